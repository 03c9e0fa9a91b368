import { mkdir } from "node:fs/promises";
import { resolve } from "node:path";
import { DAException } from "@x/da-factory";
import type { ValueMap } from "@x/value";
import { type Database, queryOf } from "./database.js";
import { lockFolder } from "./lock-folder.js";
import { SqlStatements } from "./sql-statements.js";

/** The store on PostgreSQL inside this process: in memory, or in the folder `data.dir`. */
export class EmbeddedStatements extends SqlStatements {
  protected async connect(config: ValueMap): Promise<Database> {
    const name = config.getString("data.dir", "");
    const folder = name === "" ? undefined : resolve(name);
    if (folder !== undefined) await mkdir(folder, { recursive: true });
    // Two PGlites on one folder would each lose what the other writes.
    const unlock = folder === undefined ? undefined : await lockFolder(folder);
    // Loaded only when chosen: it is several megabytes of WebAssembly.
    const { PGlite } = await import("@electric-sql/pglite");
    const pglite = await PGlite.create(folder).catch(async (cause: unknown) => {
      await unlock?.();
      throw new DAException(`The database in ${folder ?? "memory"} cannot be opened`, { cause });
    });
    return {
      query: queryOf(pglite),
      transaction: (job) => pglite.transaction((connection) => job(queryOf(connection))),
      close: () => pglite.close().finally(unlock),
    };
  }
}
