import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PlainDateRange } from "@x/time-range";
import { ValueMap } from "@x/value";
import { importEntries } from "../import-entries.js";
import { summarise } from "../report/summary.js";
import { readStatement } from "../statement/read-statement.js";
import { camt, ntry, stmt } from "../testing/statements.js";
import { EmbeddedStatements } from "./embedded-statements.js";
import { migrate } from "./schema.js";

let database;
class ReleasedStatements extends EmbeddedStatements {
  async connect(config) {
    database = await super.connect(config);
    const dump = readFileSync(join(__dirname, "../../fixtures/tables-1.sql"), "utf8");
    for (const statement of dump.split(";\n")) await database.query(statement);
    return database;
  }
}

const store = new ReleasedStatements();
beforeAll(() => store.init(new ValueMap()));
afterAll(() => store.shutdown());

test("tables of version 1 open whole, and their entries are known again", async () => {
  const entries = readStatement(camt([stmt([ntry()])]), { fileName: "in.xml" });
  const counts = await importEntries(entries, PlainDateRange.BOTH_OPEN, store);
  expect(counts).toMatchObject({ added: 0, alreadyStored: 1 });
  expect((await summarise(store, PlainDateRange.BOTH_OPEN)).totals).toEqual({
    EUR: { credit: "1.00", debit: "0.05" },
  });
  expect(await database.query("select 1 from staged_entries")).toEqual([]);
});

test("tables of a later release are refused", async () => {
  await database.query(
    "insert into importer_versions select max(version) + 1 from importer_versions",
  );
  await expect(migrate(database)).rejects.toThrow("use a later release");
});
