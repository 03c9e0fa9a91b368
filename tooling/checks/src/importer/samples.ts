// Runs the importer on the camt files of the samples folder that the argument names.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Decimal } from "@x/num-range";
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

/** Without trailing zeros, which the answers write as the files do. */
function exactly(totals: string): string {
  return totals.replace(/[\d.]+/g, (amount) => Decimal.from(amount).toFixed());
}

const VERDICTS: Record<string, string> = { agree: "yes", differ: "no", unchecked: "-" };

const answers = readFileSync(join(samples, "statements/ANSWERS.tsv"), "utf8").trim().split("\n");
for (const [name = "", entries, totals = "", balances] of answers
  .slice(1)
  .map((line) => line.split("\t"))) {
  await list.check(`the importer totals and checks ${name}`, async () => {
    const result = await runImport([join(samples, "statements", name)]);
    const found = Object.entries(result.totals).map(
      ([code, sums]) => `${code}:${sums.credit}/${sums.debit}`,
    );
    assert.deepEqual(
      [
        String(result.entries),
        exactly(found.join(",") || "-"),
        result.statements.map((own) => VERDICTS[own.balances]).join(","),
      ],
      [entries, exactly(totals), balances],
    );
  });
}
list.finish();
