import { badLiteral } from "./literals.js";
import { canAsk, ParameterTypesQuestion } from "./parameter-types.js";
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
  text?: unknown;
  values?: unknown;
  submit?: unknown;
}

/** The arguments of `query`, whose parameters come second or in the first's `values`. */
function withParameters(
  args: unknown[],
  prepare: (value: unknown, index: number) => unknown,
): unknown[] {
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

  const write = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(write);
    return claimants.find((claimant) => claimant.claims!(value))?.serialize(value) ?? value;
  };
  const query = client.query.bind(client) as (...args: unknown[]) => unknown;

  const ask = (statement: unknown): ParameterTypesQuestion | undefined => {
    const text = typeof statement === "string" ? statement : (statement as QueryConfig)?.text;
    if (typeof text !== "string" || !canAsk(client)) return undefined;
    const question = new ParameterTypesQuestion(text);
    query(question);
    return question;
  };

  // It has no setting for how parameters are written.
  client.query = (...args: unknown[]) => {
    let question: ParameterTypesQuestion | undefined;
    const prepare = (value: unknown, index: number): unknown => {
      try {
        return write(value);
      } catch (refusal) {
        // What a tsrange cannot hold, a tstzrange can, so here the parameter's real type decides.
        question ??= ask(args[0]);
        // node-postgres calls this as it sends the query, so an error rejects it as any other does.
        const toPostgres = (): string => {
          const type = types.find(({ to }) => to === question?.oids[index]);
          if (type === undefined) throw question?.error ?? refusal;
          return type.serialize(value);
        };
        return { toPostgres };
      }
    };
    return query(...withParameters(args, prepare));
  };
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
