// What UBL's Invoice costs its user, each step in a process of its own.
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { Reading } from "../comparison.js";

const SCHEMA = fileURLToPath(
  new URL(
    "../../../../../shared/samples/xsd/ubl/schema/maindoc/UBL-Invoice-2.1.xsd",
    import.meta.url,
  ),
);

const USE = `import { parseXmlSync, stringifyXml } from "@x/saxplus";
import Invoice from "./invoice.js";

export function withoutNotes(text: string): string {
  return stringifyXml({ ...parseXmlSync(text, Invoice), Note: [] }, Invoice);
}
`;

const IMPORT = `const start = performance.now();
await import("./invoice.js");
console.log(performance.now() - start);`;

function reading(step: string, milliseconds: number, limit: number): Reading {
  const spell = (time: number): string => `${Math.round(time).toLocaleString("en-US")} ms`;
  return {
    title: `UBL's Invoice: ${step} (under ${spell(limit)})`,
    value: spell(milliseconds),
    holds: milliseconds < limit,
  };
}

/** The schema is other people's, so there are no readings where the shared samples are absent. */
export async function ublReadings(): Promise<Reading[]> {
  if (!existsSync(SCHEMA)) return [];
  const { resolve } = createRequire(import.meta.url);
  const command = join(dirname(resolve("@x/saxplus/package.json")), "bin/saxplus.mjs");
  const tsc = [
    resolve("typescript/bin/tsc"),
    ..."--ignoreConfig --strict --skipLibCheck --module nodenext".split(" "),
  ];
  // Inside this package, so that the module finds @x/saxplus.
  const cwd = await mkdtemp(fileURLToPath(new URL("ubl-", import.meta.url)));
  const node = (...args: string[]): Promise<{ stdout: string }> =>
    promisify(execFile)(process.execPath, args, { cwd });
  async function time(...args: string[]): Promise<number> {
    const start = performance.now();
    await node(...args);
    return performance.now() - start;
  }
  try {
    await writeFile(join(cwd, "use.ts"), USE);
    const generating = await time(
      command,
      "generate",
      SCHEMA,
      "--root",
      "Invoice",
      "--out",
      "invoice.ts",
    );
    const checking = await time(...tsc, "--noEmit", "use.ts");
    await node(...tsc, "--noCheck", "invoice.ts");
    const importing = Number((await node("--input-type=module", "-e", IMPORT)).stdout);
    return [
      reading("generating the module", generating, 5000),
      reading("importing it, with the library", importing, 300),
      reading("type-checking a file that uses it", checking, 10_000),
    ];
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}
