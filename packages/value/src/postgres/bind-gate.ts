// node-postgres sends a statement and its values in one go, and never learns the parameters' types.
// The protocol lets a client pause between the two, as postgres.js and PGlite do. This adds that pause
// to a connection, below the client's queue, so every form of call keeps its order and its errors.
import { FIRST_USER_OID } from "./parameters.js";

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
  /** Undefined if the types are needed. `lastOids` are those that the statement last had. */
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
type Wire = Record<Message, (content?: unknown) => void>;

/** What is used of the connection under a client: a method for each message, and the answers. */
export type Connection = Wire & { emit(event: string, content?: unknown): boolean };

type Held = [Message, content?: unknown][];
type Parse = { name?: string; text: string; types?: number[] };
/** The types of a statement's parameters, and of its result's columns. */
type Description = { parameters: number[]; columns: number[] };

/** A program that builds its SQL may have any number of statements. */
const MOST_STATEMENTS = 500;
/** The name of a statement that is described and never run. */
const QUESTION = "types under domains";

export function isConnection(connection: unknown): connection is Connection {
  const methods = Object(connection) as Partial<Connection>;
  return [...MESSAGES, "emit" as const].every((name) => typeof methods[name] === "function");
}

/** A copy of plain data, which the caller may change while it waits. */
function snapshot(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(snapshot);
  if (value?.constructor === Date) return new Date(value as Date);
  if (value instanceof Uint8Array) return Uint8Array.prototype.slice.call(value);
  if (value?.constructor !== Object || "toJSON" in Object(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, snapshot(item)]));
}

/** A failed call sends only the Sync that ends it. The later calls of a pipeline go on. */
function withoutCall(held: Held): Held {
  const sync = held.findIndex(([message]) => message === "sync");
  return sync < 0 ? [["sync"]] : held.slice(sync);
}

/** Has a writer write the values of every statement that is sent on a connection. */
export class BindGate {
  readonly #wire = {} as Wire;
  readonly #emit: (...args: unknown[]) => boolean;
  readonly #writer: ParameterWriter;
  readonly #lastOids = new Map<string, readonly number[]>();
  /** The calls that are sent and have not ended. Only a pipeline has any when the next one starts. */
  #unanswered: number;
  /** It waits for the next message, which shows whether the call has to pause. */
  #parse: Parse | undefined;
  /** During a pause, the messages that come after it. */
  #held: Held | undefined;
  #onIdle: (() => void) | undefined;
  /** Gives true if the answer is for the gate, and not for the client. */
  #onAnswer: ((event: string, content: unknown) => boolean) | undefined;

  constructor(connection: Connection, writer: ParameterWriter, unanswered: number) {
    this.#writer = writer;
    this.#unanswered = unanswered;
    this.#emit = connection.emit.bind(connection) as (...args: unknown[]) => boolean;
    for (const message of MESSAGES) {
      this.#wire[message] = connection[message].bind(connection);
      connection[message] = (content) => this.#send(message, content);
    }
    connection.emit = (...args) => {
      if (args[0] === "readyForQuery" && this.#unanswered > 0 && --this.#unanswered === 0) {
        this.#onIdle?.();
      }
      return this.#onAnswer?.(args[0], args[1]) || this.#emit(...args);
    };
  }

  #send(message: Message, content: unknown): void {
    if (this.#held) {
      return void this.#held.push([message, message === "bind" ? snapshot(content) : content]);
    }
    const parse = this.#parse;
    this.#parse = message === "parse" ? (content as Parse) : undefined;
    if (message === "bind" && (content as Partial<Bind> | undefined)?.values) {
      const bind = content as Bind;
      const key = bind.statement ? `name ${bind.statement}` : `SQL ${parse?.text}`;
      const values = this.#writer.atOnce(bind, this.#lastOids.get(key));
      if (values === undefined) return void this.#pause(parse, snapshot(bind) as Bind, key);
      content = { ...bind, values };
    }
    if (parse) this.#wire.parse(parse);
    if (message === "sync" || message === "query") this.#unanswered++;
    if (message !== "parse") this.#wire[message](content);
  }

  async #pause(parse: Parse | undefined, bind: Bind, key: string): Promise<void> {
    const held: Held = (this.#held = []);
    let hasFailed = false;
    try {
      // PgBouncer gives its server away after a pipeline's last Sync, whatever has followed that.
      if (this.#unanswered > 0) await new Promise<void>((resolve) => (this.#onIdle = resolve));
      const oids = await this.#typesOf(parse, bind.statement);
      if (this.#lastOids.size >= MOST_STATEMENTS) this.#lastOids.clear();
      this.#lastOids.set(key, oids);
      this.#wire.bind({ ...bind, values: this.#writer.forTypes(bind, oids) });
    } catch (error) {
      hasFailed = true;
      this.#emit("errorMessage", error);
    } finally {
      this.#held = undefined;
      for (const [message, content] of hasFailed ? withoutCall(held) : held) {
        this.#send(message, content);
      }
    }
  }

  /** For a domain this gives the type under it, which the server names only for a result's column. */
  async #typesOf(parse: Parse | undefined, name = ""): Promise<number[]> {
    const { parameters } = await this.#describe(parse, name);
    const types = [...new Set(parameters.filter((oid) => oid >= FIRST_USER_OID))];
    if (types.length === 0) return parameters;
    const text = `select ${types.map((_, index) => `$${index + 1}`).join()}`;
    const { columns } = await this.#describe({ name: QUESTION, text, types }, QUESTION);
    this.#wire.close({ type: "S", name: QUESTION });
    return parameters.map((oid) => columns[types.indexOf(oid)] ?? oid);
  }

  #describe(parse: Parse | undefined, name: string): Promise<Description> {
    if (parse) this.#wire.parse(parse);
    this.#wire.describe({ type: "S", name });
    this.#wire.flush();
    return new Promise((resolve, reject) => {
      let parameters: number[] | undefined;
      this.#onAnswer = (event, content) => {
        if (event === "parameterDescription") {
          parameters = (content as { dataTypeIDs: number[] }).dataTypeIDs;
        } else if (parameters && (event === "rowDescription" || event === "noData")) {
          const { fields = [] } = content as { fields?: { dataTypeID: number }[] };
          this.#onAnswer = undefined;
          resolve({ parameters, columns: fields.map(({ dataTypeID }) => dataTypeID) });
        } else if (event === "errorMessage") {
          this.#onAnswer = undefined;
          reject(content);
        } else {
          // The client would note the question as the SQL of its own statement.
          return event === "parseComplete" && name === QUESTION;
        }
        return true;
      };
    });
  }
}
