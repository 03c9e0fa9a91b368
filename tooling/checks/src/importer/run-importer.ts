import assert from "node:assert/strict";
import { join } from "node:path";
import { attempt, type Outcome, ROOT } from "../harness/index.js";

export const DEMO = join(ROOT, "tooling/demo");

/** The part of the importer's JSON that the checks read. */
export interface Result {
  entries: number;
  totals: Record<string, { credit: string; debit: string }>;
  months: { month: string }[];
  import: { added: number; alreadyStored: number };
}

export function attemptImport(args: string[], env: NodeJS.ProcessEnv = {}): Promise<Outcome> {
  return attempt([process.execPath, join(DEMO, "dist/main.js"), "--json", ...args], {
    env: { ...process.env, STATEMENTS_DIR: "", ...env },
  });
}

export async function runImport(args: string[], env?: NodeJS.ProcessEnv): Promise<Result> {
  const { status, stdout, stderr } = await attemptImport(args, env);
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout) as Result;
}
