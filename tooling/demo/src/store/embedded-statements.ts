import { DAException } from "@x/da-factory";
import type { ValueMap } from "@x/value";
import { openDataFolder } from "./data-folder.js";
import { type Database, queryOf } from "./database.js";
import { SqlStatements } from "./sql-statements.js";

/** The store on PostgreSQL inside this process: in memory, or in the folder `data.dir`. */
export class EmbeddedStatements extends SqlStatements {
  protected async connect(config: ValueMap): Promise<Database> {
    const name = config.getString("data.dir", "");
    const { path: folder, unlock } = name === "" ? {} : await openDataFolder(name);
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
