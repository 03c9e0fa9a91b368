// postgres.js takes the types as an option. That covers parameters of exactly those types; this
// covers the rest, through the client's `options`, and differs between its versions 3 and 4.
import { IllegalArgumentException } from "../exceptions.js";
import { badLiteral } from "./literals.js";
import { fillGaps, FIRST_USER_OID, guarded, type Serializer, TEXT_OIDS } from "./parameters.js";
import type { PostgresType } from "./postgres-type.js";

/** What is used of a client of postgres.js. */
export interface PostgresJsClient {
  /** Its settings. */
  readonly options: object;
}

type Debug = (connection: number, sql: string, parameters: unknown[], oids: number[]) => void;

interface Options {
  types: Record<string, PostgresType>;
  serializers: Record<number, Serializer>;
  fetch_types: boolean;
  prepare: boolean;
  debug: boolean | Debug;
  /** Only version 4 has it. */
  infer?: boolean;
}

const FIRST_CATALOG_OID = 10_000;
/** `tsrange`, `tstzrange` and their multiranges, for which a range's `toString()` is wrong. */
const INSTANT_RANGE_OIDS = [3908, 3910, 4533, 4534];
const TIMESTAMPTZ_OIDS = [1184, 1185];

/** Whether a `Date` must be written on the clocks of the columns' zone. */
function claimsDates(types: readonly PostgresType[]): boolean {
  return types.some((type) => type.claims?.(new Date(0)));
}

/**
 * If a serializer of version 3 throws while another query is under way, that other query fails and
 * the answers that follow go to the wrong callers. So the server is made to refuse: no type of ours
 * takes an error's message, and no type at all takes a NUL.
 */
function refusingOnServer(serialize: Serializer, suffix: "" | "\0"): Serializer {
  return (value) => {
    try {
      return serialize(value);
    } catch (error) {
      const { code = "ILLEGAL_ARGUMENT", message } = error as Error & { code?: string };
      return `${code}: ${message}${suffix}`;
    }
  };
}

/**
 * Version 3 declares each `Date` a `timestamptz`, which the server turns into a `timestamp` in the
 * session's zone. Only `debug` sees the declared types in time to take that back.
 */
function leaveDatesUndeclared(options: Options): void {
  const { prepare, debug } = options;
  let isBuilding = false;
  const undeclare: Debug = (connection, sql, parameters, oids) => {
    isBuilding = false;
    oids.forEach((oid, index) => {
      if (TIMESTAMPTZ_OIDS.includes(oid)) oids[index] = 0;
    });
    if (typeof debug === "function") debug(connection, sql, parameters, oids);
  };
  // A `debug` that stayed set would put each query's parameters into its logged errors. Building a
  // query reads `prepare` just before it.
  Object.defineProperties(options, {
    prepare: {
      get() {
        isBuilding = true;
        return prepare;
      },
    },
    debug: { get: () => (isBuilding ? undeclare : debug) },
  });
}

function setUpVersion3(options: Options, types: readonly PostgresType[]): void {
  const { serializers } = options;
  const guard = (oid: number, others: Serializer = String): Serializer =>
    refusingOnServer(guarded(types, oid, others), "\0");
  for (const { to, serialize } of types) serializers[to] = refusingOnServer(serialize, "");
  for (const oid of TEXT_OIDS) serializers[oid] = guard(oid, serializers[oid]);
  fillGaps(serializers, guard);
  if (claimsDates(types)) leaveDatesUndeclared(options);
}

/**
 * Version 4 looks up all domains when it first meets one, and so misses those that are made later.
 * A gap that is filled before that would keep it from looking.
 */
function fillGapsAfterLookUp(options: Options, types: readonly PostgresType[]): void {
  const { serializers } = options;
  let hasLookedUp = !options.fetch_types;
  let isAsking = false;
  const ownSerializer = (oid: number): Serializer => {
    isAsking = true;
    const serializer = serializers[oid]!;
    isAsking = false;
    return serializer;
  };
  // The look-up passes the domains of `information_schema`. Afterwards, asking for one makes an entry.
  const noteLookUp = (oid: number): void => {
    ownSerializer(oid);
    hasLookedUp ||= Object.hasOwn(serializers, oid);
  };
  fillGaps(serializers, (oid) => {
    if (isAsking || oid < FIRST_CATALOG_OID) return undefined;
    if (hasLookedUp) return guarded(types, oid, ownSerializer(oid));
    if (oid < FIRST_USER_OID) void Promise.resolve(oid).then(noteLookUp);
    return undefined;
  });
}

function setUpVersion4(options: Options, types: readonly PostgresType[]): void {
  if (options.infer && claimsDates(types)) {
    throw new IllegalArgumentException(
      "Expected a client without infer: true, with which a Date reaches a timestamp column in the session's zone and not in that of timestampTypes",
    );
  }
  const { serializers } = options;
  for (const oid of [...TEXT_OIDS, ...INSTANT_RANGE_OIDS]) {
    const isOurs = types.some(({ to }) => to === oid);
    if (!isOurs) serializers[oid] = guarded(types, oid, serializers[oid]!);
  }
  fillGapsAfterLookUp(options, types);
}

/**
 * Completes a client of postgres.js that was made with the option `types`, and returns it. Without
 * this, a range that is sent to a domain, or to text that the query casts, goes as its `toString()`.
 * Call it once, before the first query.
 *
 * @example
 * `const sql = setUpPostgresJs(postgres(url, { types: timeTypes() }));`
 */
export function setUpPostgresJs<Client extends PostgresJsClient>(client: Client): Client {
  const options = client?.options as Options | undefined;
  const types = Object.values(options?.types ?? {}).filter(({ name }) => name !== undefined);
  if (!options?.serializers || types.length === 0) {
    throw badLiteral("a client such as postgres(url, { types: timeTypes() })", client);
  }
  if (options.infer === undefined) setUpVersion3(options, types);
  else setUpVersion4(options, types);
  return client;
}
