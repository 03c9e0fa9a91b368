// Runs the suites that the arguments name. Without any it runs all, and rewrites the figures' page.
import { readFile, writeFile } from "node:fs/promises";
import { chart } from "./chart.js";
import type { Suite } from "./comparison.js";
import { machine, misses, replaceSection, type Results, tables } from "./report.js";

const SUITES = ["xml", "xml-writing", "ranges", "time", "remote", "importer", "bundles"];
const PAGE = new URL("../../../docs/performance.md", import.meta.url);
const CHART = new URL("performance.svg", PAGE);

const chosen = process.argv.slice(2);
if (!chosen.every((name) => SUITES.includes(name))) {
  console.error(`The suites are ${SUITES.join(", ")}`);
  process.exit(1);
}

const results = new Map<string, Results>();
for (const name of chosen.length > 0 ? chosen : SUITES) {
  const { suite } = (await import(`./${name}/suite.js`)) as { suite: Suite };
  console.log(`\n## ${suite.title}\n`);
  const result = { title: suite.title, ...(await suite.run()) };
  console.log(tables(result));
  results.set(name, result);
}

if (chosen.length === 0) {
  let page = replaceSection(await readFile(PAGE, "utf8"), "machine", machine());
  for (const [name, result] of results) page = replaceSection(page, name, tables(result));
  await writeFile(PAGE, page);
  await writeFile(CHART, chart([...results.values()]));
  console.log("\nWrote docs/performance.md and docs/performance.svg");
}

const missed = [...results.values()].flatMap(misses);
if (missed.length > 0) {
  console.error(`\nShort of the target: ${missed.join("; ")}`);
  process.exitCode = 1;
}
