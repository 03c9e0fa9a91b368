// What a program meets when Node loads the built files. The project has all five packages.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { runIn } from "./sandbox.js";

const runModule = (project: string, source: string): Promise<string> =>
  runIn(project, process.execPath, "--input-type=module", "--eval", source);

export async function checkStackTrace(project: string): Promise<void> {
  const stack = await runModule(
    project,
    `import { IntegerRange } from "@x/num-range";
    try { IntegerRange.parse("5..1"); } catch (error) { console.log(error.stack); }`,
  );
  const [, url, line] = /at IntegerRange\.parse \((file:.+):(\d+):\d+\)/.exec(stack) ?? [];
  assert(url, stack);
  const lines = readFileSync(new URL(url), "utf8").split("\n");
  assert.equal(lines[Number(line) - 1]!.trim(), "return parseRange(IntegerRange, text, options);");
}

export async function checkDateFnsOnDemand(project: string): Promise<void> {
  const printed = await runModule(
    project,
    `import { createRequire } from "node:module";
    import { formatDate, PlainDate } from "@x/time-range";
    const { cache } = createRequire(import.meta.url);
    const isLoaded = () => Object.keys(cache).some((path) => /node_modules.date-fns/.test(path));
    console.log(isLoaded(), formatDate(PlainDate.of(2024, 3, 5), "d MMM"), isLoaded());`,
  );
  assert.equal(printed, "false 5 Mar true\n");
}
