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

/** An embedded store that a test file shares among its tests, since PGlite is slow to start. */
export class TestStore extends EmbeddedStatements {
  database;

  constructor() {
    super();
    beforeAll(() => this.init(new ValueMap()));
    afterAll(() => this.shutdown());
  }

  async connect(config) {
    return (this.database = await super.connect(config));
  }

  async clear() {
    for (const table of TABLES) await this.database.query(`delete from ${table}`);
  }

  rows(table) {
    return this.database.query(`select * from ${table}`);
  }

  /** One run of the importer, on one text or several. */
  import(texts, options = {}) {
    return importEntries(partsOf([texts].flat(), options), this, options);
  }

  summary(period = PlainDateRange.BOTH_OPEN) {
    return summarise(this, period);
  }

  async credit() {
    return Number((await this.summary()).totals.EUR?.credit ?? 0);
  }
}
