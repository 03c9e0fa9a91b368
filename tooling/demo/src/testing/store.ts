import { setFlagsFromString } from "node:v8";
import { PlainDateRange } from "@x/time-range";
import { ValueMap } from "@x/value";
import { importEntries } from "../import-entries.js";
import { summarise } from "../report/summary.js";
import { EmbeddedStatements } from "../store/embedded-statements.js";
import { partsOf } from "./statements.js";

const TABLES = [
  "statement_entries",
  "statement_pages",
  "listed_entries",
  "staged_entries",
  "staged_pages",
];

// Optimising PGlite's WebAssembly costs more than a test run gains from it.
setFlagsFromString("--liftoff-only");

class TestStore extends EmbeddedStatements {
  database;

  async connect(config) {
    return (this.database = await super.connect(config));
  }

  async clear() {
    await this.database.query(
      `do $$ begin ${TABLES.map((name) => `delete from ${name};`).join("")} end $$`,
    );
  }

  rows(table) {
    return this.database.query(`select * from ${table}`);
  }

  /** One run of the importer, on one text or several. */
  import(texts, options = {}) {
    return importEntries(partsOf([texts].flat(), options), this, options);
  }

  /**
   * Plays histories of runs at once, each on an account of its own, since a run's fixed cost would
   * otherwise dominate. Gives each one's sums in EUR and the warnings of its last run. `isWarned`
   * also counts a possible repeat in an earlier run, which is named only once.
   */
  async importSideBySide(histories, options) {
    await this.clear();
    const steps = Math.max(...histories.map((runs) => runs.length));
    const results = [];
    for (let left = steps; left > 0; left--) {
      const texts = histories.flatMap((runs, index) =>
        [runs.at(-left) ?? []].flat().map((text) => text.replaceAll(">A1<", `>${index}<`)),
      );
      results.push(await this.import(texts, { ...options, mayBeEmpty: true }));
    }
    const { accounts } = await this.summary();
    return histories.map((_, index) => {
      const isOwn = ({ account }) => account === String(index);
      const warnings = results.at(-1).warnings.filter(isOwn);
      const isDoubt = (own) => isOwn(own) && own.code === "POSSIBLE_REPEAT";
      const isWarned = warnings.length > 0 || results.some((run) => run.warnings.some(isDoubt));
      const sums = accounts.find((own) => isOwn(own) && own.currency === "EUR");
      const codes = [...new Set(warnings.map(({ code }) => code))];
      return { credit: "0.00", debit: "0.00", ...sums, warnings, codes, isWarned };
    });
  }

  summary(period = PlainDateRange.BOTH_OPEN) {
    return summarise(this, period);
  }

  async credit() {
    const sql =
      "select sum(amount) from statement_entries where direction = 'credit' and currency = 'EUR'";
    return Number((await this.database.query(sql))[0].sum);
  }
}

/** The one embedded store of a test file. Each test finds it empty. */
export const store = new TestStore();
beforeAll(() => store.init(new ValueMap()));
beforeEach(() => store.clear());
afterAll(() => store.shutdown());
