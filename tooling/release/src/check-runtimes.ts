import assert from "node:assert/strict";
import { join } from "node:path";
import { run, writeFiles } from "@x/checks";
import { visible } from "@x/manual";
import { build } from "esbuild";
import { readmeExample, type ReadmeExample } from "./sandbox.js";
import type { Tool } from "./user-tools.js";

/** Writes an installed package's example as TypeScript, in a folder of the tool's own. */
async function writeSources(
  tool: Tool,
  project: string,
  name: string,
): Promise<{ cwd: string; example: ReadmeExample }> {
  const example = await readmeExample(project, name);
  const cwd = join(project, tool.command);
  await writeFiles(cwd, { ...example.files, "example.mts": example.code });
  return { cwd, example };
}

/** Runs a package's README example on a runtime that reads TypeScript and `node_modules` itself. */
export async function runExampleOn(
  runtime: Tool,
  flags: string[],
  project: string,
  name: string,
): Promise<void> {
  const { cwd, example } = await writeSources(runtime, project, name);
  const argv: [string, ...string[]] = [runtime.command, "run", ...flags, "example.mts"];
  assert.equal(visible(await run(argv, { cwd, env: runtime.env })), example.output);
}

// It has no socket and may reach no address: `workerd test` calls the worker directly.
const WORKERD_CONFIG = `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [
  (name = "internet", network = (allow = [])),
  (name = "example", worker = (
    modules = [(name = "worker.js", esModule = embed "worker.js")],
    compatibilityDate = "2026-01-01",
  )),
]);
`;

/** A worker may do little outside a handler, and ends with it: so the handler awaits the output. */
const workerSource = (lineCount: number): string => `
export default {
  test: () => new Promise((resolve, reject) => {
    const log = console.log;
    let printed = 0;
    console.log = (...args) => {
      log(...args);
      printed += args.join(" ").split("\\n").length;
      if (printed >= ${lineCount}) resolve();
    };
    import("./example.mts").catch(reject);
  }),
};
`;

/** Bundles a package's README example as a worker, with no Node compatibility, and runs it. */
export async function runExampleOnWorkerd(
  workerd: Tool,
  project: string,
  name: string,
): Promise<void> {
  const { cwd, example } = await writeSources(workerd, project, name);
  await writeFiles(cwd, { "config.capnp": WORKERD_CONFIG });
  await build({
    stdin: { contents: workerSource(example.output.split("\n").length), resolveDir: cwd },
    bundle: true,
    format: "esm",
    conditions: ["workerd", "worker"],
    outfile: join(cwd, "worker.js"),
    logLevel: "silent",
  });
  const printed = await run([workerd.command, "test", "config.capnp"], { cwd, env: workerd.env });
  assert.equal(visible(printed), example.output);
}
