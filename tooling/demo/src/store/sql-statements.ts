import { DataStateDAException } from "@x/da-factory";
import type { ValueMap } from "@x/value";
import type { Entry } from "../statement/entry.js";
import type { Page } from "../statement/page.js";
import { commitBookings } from "./commit-bookings.js";
import { commitByPlace } from "./commit-by-place.js";
import { type Database, exclusively, planForBulk } from "./database.js";
import { migrate } from "./schema.js";
import { SqlReads } from "./sql-reads.js";
import { discardStaged, reclaimStaged, requireStaged, stage } from "./staging.js";
import type { BookingsDA, CommitOptions, Committed } from "./statement-da.js";

/** The store on any PostgreSQL. A subclass says how to reach it. */
export abstract class SqlStatements extends SqlReads implements BookingsDA {
  #database: Database | undefined;

  protected abstract connect(config: ValueMap): Promise<Database>;

  protected get open(): Database {
    if (this.#database === undefined) throw new DataStateDAException("The store is not open");
    return this.#database;
  }

  async init(config: ValueMap): Promise<void> {
    this.#database = await this.connect(config);
    await migrate(this.#database).catch(async (error: unknown) => {
      await this.shutdown();
      throw error;
    });
  }

  async shutdown(): Promise<void> {
    const database = this.#database;
    this.#database = undefined;
    await database?.close();
  }

  async stage(
    id: string,
    offset: number,
    entries: Entry[],
    pages?: Page[],
  ): Promise<Page[] | void> {
    return stage(this.open.query, id, offset, entries, pages);
  }

  async commit(id: string, count: number, options?: CommitOptions): Promise<Committed | number> {
    const database = this.open;
    const result = await exclusively(database, async (query) => {
      await planForBulk(query);
      await requireStaged(query, id, "entries", count);
      if (options) await requireStaged(query, id, "pages", options.pages);
      const committed = await (options
        ? commitBookings(query, id, options)
        : commitByPlace(query, id));
      await discardStaged(query, id);
      return committed;
    });
    // The import is stored, so a failure to tidy up must not be taken for its failure.
    await reclaimStaged(database.query).catch(() => {});
    return result;
  }

  async discard(importId: string): Promise<void> {
    await discardStaged(this.open.query, importId);
  }
}
