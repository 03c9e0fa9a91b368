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

/**
 * Keeps the rest of a transaction linear in its rows. The planner's statistics know nothing of what
 * has just been staged, and PGlite gathers none, so it would join 200,000 rows as if they were one.
 */
export async function planForBulk(query: Query): Promise<void> {
  await query(`select set_config('enable_nestloop', 'off', true),
    set_config('enable_mergejoin', 'off', true), set_config('jit', 'off', true),
    set_config('work_mem', '32MB', true)`);
}
