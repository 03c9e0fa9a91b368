import type { ValueMap } from "@x/value";
import { type Database, queryOf } from "./database.js";
import { SqlStatements } from "./sql-statements.js";

/** A lost connection also fails the query that needs it; without a listener it would end Node. */
function ignore(): void {}

/** The store on the PostgreSQL server at `url`. */
export class PostgresStatements extends SqlStatements {
  protected async connect(config: ValueMap): Promise<Database> {
    const connectionString = config.getString("url");
    // Given no URL, node-postgres would quietly use whichever server its defaults lead to.
    if (connectionString === "") throw new Error('Key "url" is blank');
    const { Pool } = await import("pg");
    const pool = new Pool({ connectionString, connectionTimeoutMillis: 10_000 });
    pool.on("error", ignore).on("connect", (client) => client.on("error", ignore));
    return {
      query: queryOf(pool),
      async transaction(job) {
        const client = await pool.connect();
        let committed = false;
        try {
          await client.query("begin");
          const result = await job(queryOf(client));
          await client.query("commit");
          committed = true;
          return result;
        } finally {
          // Closing the connection rolls back, whatever state it is in.
          client.release(!committed);
        }
      },
      close: () => pool.end(),
    };
  }
}
