import { badLiteral } from "./literals.js";
import { listTypes, type PostgresType, type PostgresTypes } from "./postgres-type.js";

/** What is used of a `Client` of node-postgres. */
export interface NodePostgresClient {
  /** Runs a query. */
  query(...args: never[]): unknown;
  /** Sets how this client reads a type. */
  setTypeParser(oid: number, parse: (text: string) => unknown): void;
}

/** What is used of a `Pool` of node-postgres. */
export interface NodePostgresPool {
  /** Only a pool has this. */
  readonly totalCount: number;
  /** Reports each client before it is handed out. */
  on(event: "acquire", listener: (client: NodePostgresClient) => void): unknown;
}

interface QueryConfig {
  values?: unknown;
  submit?: unknown;
}

/** The arguments of `query`, whose parameters come second or in the first's `values`. */
function withParameters(args: unknown[], prepare: (value: unknown) => unknown): unknown[] {
  const [query, values, ...others] = args as [QueryConfig | string | null, ...unknown[]];
  if (Array.isArray(values)) return [query, values.map(prepare), ...others];
  if (typeof query !== "object" || !Array.isArray(query?.values)) return args;
  const value = query.values.map(prepare);
  // A Query object is itself what runs and reports. Any other is the caller's, and may be used again.
  const prepared: unknown =
    typeof query.submit === "function"
      ? Object.assign(query, { values: value })
      : Object.create(query, { values: { value, writable: true, enumerable: true } });
  return [prepared, ...args.slice(1)];
}

function setUpClient(client: NodePostgresClient, types: PostgresType[]): void {
  for (const { to, parse } of types) client.setTypeParser(to, parse);
  const claimants = types.filter((type) => type.claims);
  if (claimants.length === 0) return;

  const prepare = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(prepare);
    const type = claimants.find((claimant) => claimant.claims!(value));
    // node-postgres calls this as it sends the query, so that an error rejects it as any other does.
    return type ? { toPostgres: () => type.serialize(value) } : value;
  };
  // It has no setting for how parameters are written.
  const query = client.query.bind(client) as (...args: unknown[]) => unknown;
  client.query = (...args: unknown[]) => query(...withParameters(args, prepare));
}

/**
 * Makes a `Client` or a `Pool` of node-postgres read and write these types, and returns it. No other
 * client is affected. It may be called again with more types.
 *
 * @example `const pool = setUpNodePostgres(new pg.Pool(), timeTypes());`
 */
export function setUpNodePostgres<Client extends NodePostgresClient | NodePostgresPool>(
  client: Client,
  types: PostgresTypes,
): Client {
  const list = listTypes(types);
  const given = Object(client) as Partial<NodePostgresClient & NodePostgresPool>;
  if (given.setTypeParser && given.query) {
    setUpClient(client as NodePostgresClient, list);
  } else if (given.on && given.totalCount !== undefined) {
    const done = new WeakSet<NodePostgresClient>();
    given.on("acquire", (acquired) => {
      if (!done.has(acquired)) setUpClient(acquired, list);
      done.add(acquired);
    });
  } else {
    throw badLiteral("a Client or a Pool of node-postgres", client);
  }
  return client;
}
