import { DataStateDAException } from "@x/da-factory";
import type { DecimalRange } from "@x/num-range";
import type { PlainDateRange } from "@x/time-range";
import type { ValueMap } from "@x/value";
import type { Entry } from "../statement/entry.js";
import type { Page } from "../statement/page.js";
import { atMost, type Warning } from "../warning.js";
import { commitBookings } from "./commit-bookings.js";
import { commitByPlace } from "./commit-by-place.js";
import { type Database, exclusively, planForBulk, type Query } from "./database.js";
import { migrate } from "./schema.js";
import {
  discardStaged,
  reclaimStaged,
  requireStaged,
  stageEntries,
  stagePages,
} from "./staging.js";
import type { CommitOptions, Committed, StatementDA, Sums } from "./statement-da.js";
import { bookedSpan, sumsByAmount, sumsByPeriod } from "./sums.js";

/** Takes back a strict commit, and gives its result. */
async function refused(query: Query, warnings: Warning[]): Promise<Committed> {
  await query("rollback to savepoint staged");
  return { added: 0, warnings };
}

/** The store on any PostgreSQL. A subclass says how to reach it. */
export abstract class SqlStatements implements StatementDA {
  #database: Database | undefined;

  protected abstract connect(config: ValueMap): Promise<Database>;

  get #open(): Database {
    if (this.#database === undefined) throw new DataStateDAException("The store is not open");
    return this.#database;
  }

  async init(config: ValueMap): Promise<void> {
    this.#database = await this.connect(config);
    try {
      await migrate(this.#database);
    } catch (error) {
      await this.shutdown();
      throw error;
    }
  }

  async shutdown(): Promise<void> {
    const database = this.#database;
    this.#database = undefined;
    await database?.close();
  }

  async stage(
    importId: string,
    offset: number,
    entries: Entry[],
    pages?: Page[],
  ): Promise<Page[] | void> {
    await stageEntries(this.#open.query, importId, offset, entries);
    if (pages !== undefined) return stagePages(this.#open.query, importId, pages);
  }

  async commit(
    importId: string,
    count: number,
    options?: CommitOptions,
  ): Promise<Committed | number> {
    const database = this.#open;
    const result = await exclusively(database, async (query) => {
      await planForBulk(query);
      await requireStaged(query, importId, "entries", count);
      const committed = options
        ? await this.#commitBookings(query, importId, options)
        : await commitByPlace(query, importId);
      await discardStaged(query, importId);
      return committed;
    });
    // The import is stored, so a failure to tidy up must not be taken for its failure.
    await reclaimStaged(database.query).catch(() => {});
    return result;
  }

  async #commitBookings(
    query: Query,
    importId: string,
    options: CommitOptions,
  ): Promise<Committed> {
    await requireStaged(query, importId, "pages", options.pages);
    await query("savepoint staged");
    const { added, warnings: all } = await commitBookings(query, importId);
    const warnings = atMost(all);
    return options.strict && warnings.length > 0 ? refused(query, warnings) : { added, warnings };
  }

  async discard(importId: string): Promise<void> {
    await discardStaged(this.#open.query, importId);
  }

  async bookedSpan(period: PlainDateRange): Promise<PlainDateRange | null> {
    return bookedSpan(this.#open.query, period);
  }

  async sumsByPeriod(
    periods: PlainDateRange[],
    options?: { byAccount: boolean },
  ): Promise<Sums<PlainDateRange>[]> {
    return sumsByPeriod(this.#open.query, periods, options?.byAccount ?? false);
  }

  async sumsByAmount(period: PlainDateRange, bands: DecimalRange[]): Promise<Sums<DecimalRange>[]> {
    return sumsByAmount(this.#open.query, period, bands);
  }
}
