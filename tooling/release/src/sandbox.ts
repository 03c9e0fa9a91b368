import { existsSync, readdirSync, readFileSync } from "node:fs";
import { cp, readFile } from "node:fs/promises";
import { join } from "node:path";
import { ROOT, run, writeFiles } from "@x/checks";
import { type Example, readPageCode, visible } from "@x/manual";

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
  // The copy of the repository has the sources that the checkout has just built.
  TURBO_CACHE_DIR: process.env.TURBO_CACHE_DIR ?? join(ROOT, ".turbo/cache"),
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

/** The paths of the tarballs in a project's `vendor` folder. */
export function tarballsOf(project: string): string[] {
  return readdirSync(join(project, "vendor")).map((name) => join(project, "vendor", name));
}

/** Makes an npm project of a folder, with the tarballs of its `vendor` folder installed. */
export async function installTarballs(project: string): Promise<void> {
  await writeFiles(project, { "package.json": { name: "consumer", private: true } });
  const flags = ["--prefer-offline", "--ignore-scripts"];
  await runIn(project, "npm", "install", ...flags, ...tarballsOf(project));
}

/** The first example of a README, with the files that it needs. */
export interface ReadmeExample extends Example {
  files: Record<string, string>;
}

export function firstExample(readme: string): ReadmeExample {
  const { examples, files } = readPageCode(readme);
  if (!examples[0]?.output) throw new Error("The README has no example with output");
  return { ...examples[0], output: visible(examples[0].output), files };
}

/** The first example of the installed package with this name. */
export async function readmeExample(project: string, name: string): Promise<ReadmeExample> {
  return firstExample(await readFile(join(project, "node_modules", name, "README.md"), "utf8"));
}
