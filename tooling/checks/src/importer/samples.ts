// Runs the importer on the camt files of the samples folder that the argument names.
import assert from "node:assert/strict";
import { join } from "node:path";
import { Checklist } from "../harness/index.js";
import { runImport } from "./run-importer.js";

const samples = process.argv[2];
assert(samples, "Name the samples folder");

const ANSWERS = [
  ["camt053.v2.multi.statement.xml", 2, { credit: "8.85", debit: "7.00" }],
  ["camt053.v2.minimal.xml", 1, { credit: "8.85", debit: "0.00" }],
  ["camt053.v8.xml", 1, { credit: "8.85", debit: "0.00" }],
] as const;

const list = new Checklist();
for (const [name, entries, EUR] of ANSWERS) {
  await list.check(`the importer totals ${name}`, async () => {
    const day = ["--from", "2014-12-31", "--to", "2014-12-31"];
    const result = await runImport([join(samples, "xml/camt", name), ...day]);
    assert.deepEqual([result.entries, result.totals], [entries, { EUR }]);
  });
}
list.finish();
