import { mkdir } from "node:fs/promises";
import { resolve } from "node:path";
import type { ValueMap } from "@x/value";
import { type Database, queryOf } from "./database.js";
import { SqlStatements } from "./sql-statements.js";

/** The store on PostgreSQL inside this process: in memory, or in the folder `data.dir`. */
export class EmbeddedStatements extends SqlStatements {
  protected async connect(config: ValueMap): Promise<Database> {
    const name = config.getString("data.dir", "");
    const folder = name === "" ? undefined : resolve(name);
    if (folder !== undefined) await mkdir(folder, { recursive: true });
    // Loaded only when chosen: it is several megabytes of WebAssembly.
    const { PGlite } = await import("@electric-sql/pglite");
    const pglite = await PGlite.create(folder);
    return {
      query: queryOf(pglite),
      transaction: (job) => pglite.transaction((connection) => job(queryOf(connection))),
      close: () => pglite.close(),
    };
  }
}
