import assert from "node:assert/strict";
import { join } from "node:path";
import { writeFiles } from "@x/checks";
import { visible } from "@x/manual";
import { transformSync } from "esbuild";
import { readmeExample, type ReadmeExample, runIn, TOOLS } from "./sandbox.js";

type Format = "esm" | "cjs";

/** Writes an example as `example.js` in a folder named for the format, and gives that folder. */
export async function writeExample(
  project: string,
  { code, files }: ReadmeExample,
  format: Format,
): Promise<string> {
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
  return folder;
}

/** Runs the README example of the installed package with this name. */
export async function runExample(
  project: string,
  name: string,
  format: Format,
  ...nodeFlags: string[]
): Promise<void> {
  const example = await readmeExample(project, name);
  const folder = await writeExample(project, example, format);
  const printed = await runIn(folder, process.execPath, ...nodeFlags, "example.js");
  assert.equal(visible(printed), example.output);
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
export async function runExampleInJest(project: string, name: string): Promise<void> {
  const example = await readmeExample(project, name);
  const folder = await writeExample(project, example, "cjs");
  await writeFiles(folder, {
    "example.test.js": JEST_TEST,
    "expected.json": { output: example.output },
  });
  await runIn(folder, process.execPath, join(TOOLS, "jest/bin/jest.js"));
}
