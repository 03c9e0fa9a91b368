import { BindGate, isConnection } from "./bind-gate.js";
import { badLiteral } from "./literals.js";
import { parameterWriter } from "./node-postgres-values.js";
import { writeClaimed } from "./parameters.js";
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

interface Internals {
  connection?: unknown;
  pipeline?: boolean;
  readyForQuery?: boolean;
  _sentQueryQueue?: unknown[];
}

interface QueryConfig {
  values?: unknown;
  callback?: unknown;
  submit?: unknown;
}

/** The arguments of `query`, whose values come second or in the first's `values`. */
function withValues(args: unknown[], write: (value: unknown) => unknown): unknown[] {
  const [query, values, ...others] = args as [QueryConfig | string | null, ...unknown[]];
  if (Array.isArray(values)) return [query, values.map(write), ...others];
  if (typeof query !== "object" || !Array.isArray(query?.values)) return args;
  const value = query.values.map(write);
  // A Query object is itself what runs and reports. Any other is the caller's, and may be used again.
  const written: unknown = query.submit
    ? Object.assign(query, { values: value })
    : Object.create(query, { values: { value, writable: true, enumerable: true } });
  return [written, ...args.slice(1)];
}

/** Gives the client a copy of each call's values, with text for those that one of `types` claims. */
function wrapQuery(client: NodePostgresClient, types: readonly PostgresType[]): void {
  const query = client.query.bind(client) as (...args: unknown[]) => unknown;
  client.query = (...args: unknown[]) => {
    try {
      args = withValues(args, (value) => writeClaimed(types, value));
    } catch (refusal) {
      const { callback, submit } = args[0] as QueryConfig;
      const report = [...args, callback].find((one) => typeof one === "function");
      if (submit) throw refusal;
      return report ? queueMicrotask(() => void report(refusal)) : Promise.reject(refusal);
    }
    return query(...args);
  };
}

/** A pool's listener for `connect` can have sent calls before the client is set up. */
function pipelinedCalls({ pipeline, readyForQuery, _sentQueryQueue = [] }: Internals): number {
  return pipeline ? _sentQueryQueue.length + Number(readyForQuery === false) : 0;
}

function setUpClient(client: NodePostgresClient, types: PostgresType[]): void {
  for (const { to, parse } of types) client.setTypeParser(to, parse);
  const { connection } = client as Internals;
  // The native client has no connection that could be paused, so it never knows a parameter's type.
  if (!isConnection(connection)) return wrapQuery(client, types);
  new BindGate(connection, parameterWriter(types), pipelinedCalls(client as Internals));
  // A program may fill its array anew while a call waits in the client's queue.
  wrapQuery(client, []);
}

/**
 * Makes a `Client` or a `Pool` of node-postgres read and write these types, and returns it. No other
 * client is affected. It may be called again with more types.
 *
 * @example
 * `const pool = setUpNodePostgres(new pg.Pool(), timeTypes());`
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
