import { existsSync, readFileSync } from "node:fs";
import { cp, readFile } from "node:fs/promises";
import { join } from "node:path";
import { ROOT, run, writeFiles } from "@x/checks";
import { type Example, readPageCode } from "@x/manual";

/** The modules of this package, from which the checks take their tools. */
export const TOOLS = join(ROOT, "tooling/release/node_modules");

/** The environment of a user's shell: without what `pnpm run` adds about this workspace. */
export const userEnv: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|command)|NODE_PATH$|INIT_CWD$)|verify_deps/.test(name),
    ),
  ),
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
  NO_COLOR: "1",
};

/** Runs a command in a folder as a user would, and gives its output. */
export function runIn(cwd: string, ...argv: [string, ...string[]]): Promise<string> {
  return run(argv, { cwd, env: userEnv });
}

export function readJson<T>(...path: string[]): T {
  return JSON.parse(readFileSync(join(...path), "utf8")) as T;
}

export async function commitAll(repository: string, message: string): Promise<void> {
  await runIn(repository, "git", "add", "--all");
  await runIn(repository, "git", "commit", "--quiet", "--message", message);
}

/** Makes a repository of the checkout's files as they are now, committed or not, and installs it. */
export async function copyRepository(folder: string): Promise<void> {
  const listed = await runIn(ROOT, "git", "ls-files", "-z", "-co", "--exclude-standard");
  for (const file of listed.split("\0").filter((name) => name && existsSync(join(ROOT, name)))) {
    await cp(join(ROOT, file), join(folder, file));
  }
  await runIn(folder, "git", "init", "--quiet", "--initial-branch=main");
  await runIn(folder, "git", "config", "user.name", "Release check");
  await runIn(folder, "git", "config", "user.email", "release-check@example.com");
  await commitAll(folder, "Copy the checkout");
  await runIn(folder, "pnpm", "install", "--frozen-lockfile", "--prefer-offline");
}

/** Makes a new npm project that has these tarballs installed. */
export async function installTarballs(folder: string, tarballs: string[]): Promise<void> {
  await writeFiles(folder, { "package.json": { name: "consumer", private: true } });
  await runIn(folder, "npm", "install", "--prefer-offline", "--ignore-scripts", ...tarballs);
}

/** The first example of an installed package's README, with the files that it needs. */
export async function readmeExample(
  project: string,
  id: string,
): Promise<Example & { files: Record<string, string> }> {
  const readme = await readFile(join(project, "node_modules/@x", id, "README.md"), "utf8");
  const { examples, files } = readPageCode(readme);
  if (!examples[0]?.output) throw new Error(`The README of @x/${id} has no example with output`);
  return { ...examples[0], files };
}
