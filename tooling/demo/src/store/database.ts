/** Runs one SQL statement and gives its rows. Values go in `parameters`, never in `sql`. */
export type Query = <Row>(sql: string, parameters?: unknown[]) => Promise<Row[]>;

/** What the store needs from a PostgreSQL, embedded or not. */
export interface Database {
  query: Query;
  /** Commits if the job resolves, and rolls back if it rejects. */
  transaction<T>(job: (query: Query) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

/** The query function of a PGlite or node-postgres connection. */
export function queryOf(connection: {
  query(sql: string, parameters?: unknown[]): Promise<{ rows: unknown[] }>;
}): Query {
  return async <Row>(sql: string, parameters?: unknown[]) =>
    (await connection.query(sql, parameters)).rows as Row[];
}

/** A transaction that waits for every other such one, in whichever process. */
export function exclusively<T>(database: Database, job: (query: Query) => Promise<T>): Promise<T> {
  return database.transaction(async (query) => {
    await query("select pg_advisory_xact_lock(hashtext('statement importer'))");
    return job(query);
  });
}
