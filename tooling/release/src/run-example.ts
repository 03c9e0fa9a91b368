import assert from "node:assert/strict";
import { join } from "node:path";
import { writeFiles } from "@x/checks";
import { visible } from "@x/manual";
import { transformSync } from "esbuild";
import { readmeExample, runIn, TOOLS } from "./sandbox.js";

type Format = "esm" | "cjs";

/** Writes an installed package's README example as `example.js` in a folder named for the format. */
async function writeExample(
  project: string,
  id: string,
  format: Format,
): Promise<{ folder: string; output: string }> {
  const { code, files, output } = await readmeExample(project, id);
  const sources = Object.entries({ ...files, "example.ts": code }).map(([name, text]) =>
    name.endsWith(".ts")
      ? [
          name.replace(/ts$/, "js"),
          transformSync(text, { loader: "ts", format, target: "es2022" }).code,
        ]
      : [name, text],
  );
  const folder = join(project, format);
  await writeFiles(folder, {
    ...Object.fromEntries(sources),
    "package.json": { type: format === "esm" ? "module" : "commonjs" },
  });
  return { folder, output: visible(output) };
}

export async function runExample(
  project: string,
  id: string,
  format: Format,
  ...nodeFlags: string[]
): Promise<void> {
  const { folder, output } = await writeExample(project, id, format);
  assert.equal(visible(await runIn(folder, process.execPath, ...nodeFlags, "example.js")), output);
}

const JEST_TEST = `
const { format } = require("node:util");
const { output } = require("./expected.json");

test("the README's example prints what it shows", async () => {
  const lines = [];
  await new Promise((resolve) => {
    jest.spyOn(console, "log").mockImplementation((...args) => {
      lines.push(...format(...args).split("\\n"));
      if (lines.length >= output.split("\\n").length) resolve();
    });
    require("./example.js");
  });
  expect(lines.map((line) => line.trimEnd()).join("\\n")).toBe(output);
}, 60000);
`;

/** With no configuration and no flags, as `npm install jest` leaves it. */
export async function runExampleInJest(project: string, id: string): Promise<void> {
  const { folder, output } = await writeExample(project, id, "cjs");
  await writeFiles(folder, { "example.test.js": JEST_TEST, "expected.json": { output } });
  await runIn(folder, process.execPath, join(TOOLS, "jest/bin/jest.js"));
}
