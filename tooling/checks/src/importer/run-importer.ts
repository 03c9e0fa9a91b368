import assert from "node:assert/strict";
import { type ChildProcess, spawn } from "node:child_process";
import { join } from "node:path";
import { attempt, type Outcome, ROOT } from "../harness/index.js";

export const DEMO = join(ROOT, "tooling/demo");

const TOKEN = "a secret for this check";

/** The part of the importer's JSON that the checks read. */
export interface Result {
  entries: number;
  totals: Record<string, { credit: string; debit: string }>;
  accounts: unknown[];
  import: { added: number; alreadyStored: number };
  statements: { balances: string }[];
  warnings: { code: string }[];
}

/** `demo` is the folder of a built importer, and `env` what chooses its store. */
export function attemptImport(
  args: string[],
  env: NodeJS.ProcessEnv = {},
  demo = DEMO,
): Promise<Outcome> {
  return attempt([process.execPath, join(demo, "dist/main.js"), "--json", ...args], {
    env: { ...process.env, STATEMENTS_DIR: "", ...env },
  });
}

export async function runImport(
  args: string[],
  env?: NodeJS.ProcessEnv,
  demo?: string,
): Promise<Result> {
  const { status, stdout, stderr } = await attemptImport(args, env, demo);
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout) as Result;
}

export interface Server {
  process: ChildProcess;
  /** What leads an importer to it. */
  env: NodeJS.ProcessEnv;
}

/** Every server that has been started, for the check to stop when it ends. */
export const servers: ChildProcess[] = [];

/** `env` and `args` choose the server's store. */
export async function startServer(
  env: NodeJS.ProcessEnv,
  args: string[] = [],
  demo = DEMO,
): Promise<Server> {
  const child = spawn(process.execPath, [join(demo, "dist/server.js"), "--port", "0", ...args], {
    env: { ...process.env, ...env, STATEMENTS_TOKEN: TOKEN },
    stdio: ["ignore", "pipe", "inherit"],
  });
  servers.push(child);
  for await (const line of child.stdout) {
    const url = /http:\S+/.exec(String(line))?.[0];
    if (url) return { process: child, env: { STATEMENTS_URL: url, STATEMENTS_TOKEN: TOKEN } };
  }
  throw new Error("The server ended before it listened");
}

/** The arguments that choose one of the configuration files which come with an importer. */
export function config(name: "embedded" | "postgres" | "remote", demo = DEMO): string[] {
  return ["--config", join(demo, `config/${name}.properties`)];
}
