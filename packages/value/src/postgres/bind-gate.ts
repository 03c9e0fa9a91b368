// node-postgres sends a statement and its values in one go, and never learns the parameters' types.
// The protocol lets a client pause between the two, as postgres.js and PGlite do. This adds that pause
// to a connection, below the client's queue, so every form of call keeps its order and its errors.

/** The protocol's message that carries a statement's values. */
export interface Bind {
  /** The name of a prepared statement. */
  statement?: string;
  values: unknown[];
  /** A cursor has none, as it has made text of its values already. */
  valueMapper?: unknown;
}

/** Both give the values to send. */
export interface ParameterWriter {
  /** Undefined or an error if the types are needed. `lastOids` are those that the statement last had. */
  atOnce(bind: Bind, lastOids: readonly number[] | undefined): unknown[] | undefined;
  /** An error fails the call. */
  forTypes(bind: Bind, oids: readonly number[]): unknown[];
}

const MESSAGES = [
  "query",
  "parse",
  "bind",
  "describe",
  "execute",
  "close",
  "flush",
  "sync",
] as const;
type Message = (typeof MESSAGES)[number];

/** What is used of the connection under a client: a method for each message, and the answers. */
export type Connection = Record<Message, (content?: unknown) => void> & {
  emit(event: string, content?: unknown): boolean;
};

/** A program that builds its SQL may have any number of statements. */
const MOST_STATEMENTS = 500;

export function isConnection(connection: unknown): connection is Connection {
  const methods = Object(connection) as Partial<Connection>;
  return [...MESSAGES, "emit" as const].every((name) => typeof methods[name] === "function");
}

/** Has `writer` write the values of every statement that is sent on the connection. */
export function gateBinds(connection: Connection, writer: ParameterWriter): void {
  const emit = connection.emit.bind(connection) as (...args: unknown[]) => boolean;
  const wire = {} as Record<Message, (content?: unknown) => void>;
  /** By a statement's name, or else its SQL. */
  const lastOids = new Map<string, readonly number[]>();
  let sql = "";
  /** The earlier calls of a pipeline, whose answers come first. */
  let unanswered = 0;
  let paused: { bind: Bind; key: string; oids?: number[]; held: [Message, unknown][] } | undefined;

  function send(message: Message, content: unknown): void {
    if (paused) return void paused.held.push([message, content]);
    if (message === "bind") return sendOrPause(content as Bind);
    if (message === "parse") sql = (content as { text: string }).text;
    if (message === "sync" || message === "query") unanswered++;
    wire[message](content);
  }

  function sendOrPause(bind: Bind): void {
    const key = bind.statement || sql;
    try {
      const values = writer.atOnce(bind, lastOids.get(key));
      if (values !== undefined) return wire.bind({ ...bind, values });
    } catch {
      // What one type cannot hold, another can. If not, the error comes again at the call's turn.
    }
    wire.describe({ type: "S", name: bind.statement ?? "" });
    wire.flush();
    paused = { bind, key, held: [] };
  }

  function resume(): void {
    const { held } = paused!;
    paused = undefined;
    for (const [message, content] of held) send(message, content);
  }

  /** Ends the call as the server would: with one error, and nothing run up to the call's Sync. */
  function fail(error: unknown): void {
    const { held } = paused!;
    try {
      emit("errorMessage", error);
    } finally {
      const end = held.findIndex(([message]) => message === "sync");
      held.splice(0, end < 0 ? held.length : end + 1, ["sync", undefined]);
      resume();
    }
  }

  function sendDescribed(): void {
    const { bind, key, oids = [] } = paused!;
    if (lastOids.size >= MOST_STATEMENTS) lastOids.clear();
    lastOids.set(key, oids);
    try {
      wire.bind({ ...bind, values: writer.forTypes(bind, oids) });
    } catch (refusal) {
      return fail(refusal);
    }
    resume();
  }

  for (const message of MESSAGES) {
    wire[message] = connection[message].bind(connection);
    connection[message] = (content) => send(message, content);
  }
  // The caller may fill its array anew while the values wait.
  connection.bind = (content) => {
    const bind = content as Partial<Bind> | undefined;
    send("bind", { ...bind, values: Array.from(bind?.values ?? []) });
  };
  connection.emit = (...args) => {
    const [event, content] = args;
    if (event === "readyForQuery" && unanswered > 0) unanswered--;
    if (paused === undefined || unanswered > 0) return emit(...args);
    if (event === "parameterDescription") {
      paused.oids = (content as { dataTypeIDs: number[] }).dataTypeIDs;
    } else if (event === "rowDescription" || event === "noData") {
      sendDescribed();
    } else if (event === "errorMessage") {
      fail(content);
    } else {
      return emit(...args);
    }
    return true;
  };
}
