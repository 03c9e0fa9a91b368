import { mkdir, symlink } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { writeFiles } from "@x/checks";
import { runIn, userEnv } from "./sandbox.js";

/**
 * What users bring. They are installed for the check alone: as dependencies of the workspace they
 * would add some 400 MB to every clone.
 */
const VERSIONS = {
  pnpm: "12.29.0",
  yarn: "1.22.22",
  "@yarnpkg/cli-dist": "4.18.1",
  bun: "1.5.0",
  deno: "2.9.6",
  workerd: "1.20261211.1",
  // The oldest that docs/installing.md states.
  typescript: "5.4.2",
};

/** No telemetry, and no look for updates. */
const QUIET = {
  DO_NOT_TRACK: "1",
  DENO_NO_UPDATE_CHECK: "1",
  pnpm_config_update_notifier: "false",
  YARN_ENABLE_TELEMETRY: "0",
};

/** A program, at the version that its title names. */
export interface Tool {
  title: string;
  command: string;
  /** A user's environment, in which `command` is this version. */
  env: NodeJS.ProcessEnv;
}

export interface UserTools {
  managers: Tool[];
  bun: Tool;
  deno: Tool;
  workerd: Tool;
  oldestTypeScript: Tool;
}

export async function installUserTools(folder: string): Promise<UserTools> {
  await writeFiles(folder, { "package.json": { private: true, dependencies: VERSIONS } });
  await runIn(folder, "npm", "install", "--prefer-offline");

  const onPath = async (command: string): Promise<Tool> => {
    const version = (await runIn(folder, command, "--version")).trim();
    return { title: `${command} ${version}`, command, env: { ...userEnv, ...QUIET } };
  };
  // Each gets a folder of its own on the path, since the two Yarns have one name.
  const installed = async (
    name: keyof typeof VERSIONS,
    command: string,
    file: string,
  ): Promise<Tool> => {
    const bin = join(folder, "bin", name);
    await mkdir(bin, { recursive: true });
    await symlink(join(folder, "node_modules", name, file), join(bin, command));
    const env = { ...userEnv, ...QUIET, PATH: bin + delimiter + userEnv.PATH };
    return { title: `${command} ${VERSIONS[name]}`, command, env };
  };

  const bun = await installed("bun", "bun", "bin/bun.exe");
  return {
    managers: [
      await onPath("npm"),
      await onPath("pnpm"),
      await installed("pnpm", "pnpm", "pnpm"),
      await installed("yarn", "yarn", "bin/yarn.js"),
      await installed("@yarnpkg/cli-dist", "yarn", "bin/yarn.js"),
      bun,
    ],
    bun,
    deno: await installed("deno", "deno", "deno"),
    workerd: await installed("workerd", "workerd", "bin/workerd"),
    oldestTypeScript: await installed("typescript", "tsc", "bin/tsc"),
  };
}
