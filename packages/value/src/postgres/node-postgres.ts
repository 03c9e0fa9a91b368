import { badLiteral } from "./literals.js";
import { canDescribe, describeParameters } from "./parameter-types.js";
import { writeClaimed } from "./parameters.js";
import { listTypes, type PostgresType, type PostgresTypes } from "./postgres-type.js";
import { QueryCall } from "./query-call.js";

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

type Query = (...args: unknown[]) => unknown;

/** A call's values as they are to be sent. Without their types, undefined if those are needed. */
function writeValues(
  types: readonly PostgresType[],
  { values, isCursor }: QueryCall,
  oids?: readonly number[],
): unknown[] | undefined {
  if (!isCursor) return values.map((value, index) => writeClaimed(types, value, oids?.[index]));
  const written = [...values];
  for (const type of types) {
    for (const [index, text] of written.entries()) {
      if (typeof text !== "string" || !type.claimsText?.(text)) continue;
      if (oids === undefined) return undefined;
      written[index] = type.serializeFor!(text, oids[index] ?? 0);
    }
  }
  return written;
}

/**
 * The client has no setting for how parameters are written, so this wraps its `query`. All values
 * are written before the client gets the call, since an error while it sends one can hang it.
 *
 * Nearly every value has one text that suits all columns. For the others, the server describes the
 * statement first. That question takes the call's place until it is answered, and later calls wait,
 * so their order holds and the client never has more calls at once than the program has made.
 */
function writeParameters(client: NodePostgresClient, types: readonly PostgresType[]): void {
  const query = client.query.bind(client) as Query;
  /** Settles once all calls that wait have been passed on. */
  let backlog: Promise<unknown> | undefined;

  client.query = (...args: unknown[]) => {
    const call = new QueryCall(args);
    const { connection } = client as { connection?: unknown };
    const canAsk = canDescribe(client, call);
    let values: readonly unknown[] | undefined;
    try {
      values = writeValues(types, call) ?? (canAsk ? undefined : call.values);
    } catch (refusal) {
      // What one column cannot hold, another can: a `tstzrange` takes an hour that clocks repeat.
      if (!canAsk) return call.resultOf(Promise.reject(refusal), connection);
    }
    if (values !== undefined && backlog === undefined) return query(...call.withValues(values));

    const passedOn = Promise.resolve(backlog).then(async () => {
      try {
        values ??= writeValues(types, call, await describeParameters(query, call))!;
        return { result: query(...call.withValues(values)) };
      } finally {
        if (backlog === turn) backlog = undefined;
      }
    });
    const turn = passedOn.catch(() => "is reported to the caller");
    backlog = turn;
    return call.resultOf(passedOn, connection);
  };
}

function setUpClient(client: NodePostgresClient, types: PostgresType[]): void {
  for (const { to, parse } of types) client.setTypeParser(to, parse);
  const claimants = types.filter((type) => type.claims);
  if (claimants.length > 0) writeParameters(client, claimants);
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
