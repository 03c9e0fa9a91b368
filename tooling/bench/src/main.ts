// Runs the suites that the arguments name, or all. A run of all, or one with --write, rewrites the
// figures' page from each suite's latest results.
import { existsSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { parseArgs } from "node:util";
import { chart } from "./chart.js";
import type { Suite } from "./comparison.js";
import { machine, misses, replaceSection, type Results, tables } from "./report.js";
import { summarize, summaryTable } from "./summary.js";

const SUITES = [
  "xml",
  "xml-writing",
  "xml-editing",
  "xml-schemas",
  "ranges",
  "time",
  "business-time",
  "remote",
  "importer",
  "start",
  "bundles",
];
const PAGE = new URL("../../../docs/performance.md", import.meta.url);
const CHART = new URL("performance.svg", PAGE);
const LATEST = new URL("../latest/", import.meta.url);

const latestOf = (name: string): URL => new URL(`${name}.json`, LATEST);

function refuse(message: string): never {
  console.error(message);
  process.exit(1);
}

async function writePage(): Promise<void> {
  let page = replaceSection(await readFile(PAGE, "utf8"), "machine", machine());
  const results: Results[] = [];
  for (const name of SUITES) {
    if (!existsSync(latestOf(name))) refuse(`The page needs a run of the suite ${name} too`);
    results.push(JSON.parse(await readFile(latestOf(name), "utf8")) as Results);
    page = replaceSection(page, name, tables(results.at(-1)!));
  }
  const jobs = summarize(results);
  await writeFile(PAGE, replaceSection(page, "summary", summaryTable(jobs)));
  await writeFile(CHART, chart(jobs));
  console.log("\nWrote docs/performance.md and docs/performance.svg");
}

const { values, positionals: chosen } = parseArgs({
  options: { write: { type: "boolean" } },
  allowPositionals: true,
});
if (!chosen.every((name) => SUITES.includes(name))) refuse(`The suites are ${SUITES.join(", ")}`);

await mkdir(LATEST, { recursive: true });
const missed: string[] = [];
for (const name of chosen.length > 0 ? chosen : SUITES) {
  const { suite } = (await import(`./${name}/suite.js`)) as { suite: Suite };
  console.log(`\n## ${suite.title}\n`);
  const result = { title: suite.title, ...(await suite.run()) };
  console.log(tables(result));
  await writeFile(latestOf(name), JSON.stringify(result));
  missed.push(...misses(result));
}

if (chosen.length === 0 || values.write) await writePage();
if (missed.length > 0) refuse(`\nShort of the target: ${missed.join("; ")}`);
