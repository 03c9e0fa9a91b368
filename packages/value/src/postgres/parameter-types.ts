// node-postgres sends parameters without learning their types. This asks the server for them.
import type { QueryCall } from "./query-call.js";

/** What is used of the connection under a client. */
interface Connection {
  parse(statement: { text: string }): void;
  describe(target: { type: "S"; name: "" }): void;
  sync(): void;
  on(event: "parameterDescription", listener: Listener): unknown;
  removeListener(event: "parameterDescription", listener: Listener): unknown;
}

type Listener = (message: { dataTypeIDs: number[] }) => void;

/** What a client's `query` takes in place of SQL, as it does a cursor. It runs nothing. */
class Description {
  /** A client with a `query_timeout` wraps this, and stops its timer when it is called. */
  callback: (error: unknown, oids?: number[]) => void;
  /** The call's own limit, as describing waits for a table's lock just as running does. */
  readonly query_timeout: unknown;

  readonly #text: string;
  #oids: number[] = [];
  #stopListening?: () => void;

  constructor({ text, timeout }: QueryCall, callback: Description["callback"]) {
    this.#text = text!;
    this.query_timeout = timeout;
    this.callback = callback;
  }

  submit(connection: Connection): void {
    const listener: Listener = ({ dataTypeIDs }) => void (this.#oids = dataTypeIDs);
    connection.on("parameterDescription", listener);
    this.#stopListening = () => connection.removeListener("parameterDescription", listener);
    connection.parse({ text: this.#text });
    connection.describe({ type: "S", name: "" });
    connection.sync();
  }

  handleRowDescription(): void {
    // The columns of the result are of no interest.
  }

  handleError(error: unknown): void {
    this.#stopListening?.();
    this.callback(error);
  }

  handleReadyForQuery(): void {
    this.#stopListening?.();
    this.callback(null, this.#oids);
  }
}

/** The native client and one that pipelines take no such question, and a mere name has no SQL. */
export function canDescribe(client: object, call: QueryCall): boolean {
  const { connection, pipeline } = client as { connection?: Partial<Connection>; pipeline?: true };
  return call.text !== undefined && connection?.describe !== undefined && !pipeline;
}

/** The OID of each parameter of a call's statement. A fault in the SQL rejects. */
export function describeParameters(
  query: (description: object) => unknown,
  call: QueryCall,
): Promise<number[]> {
  return new Promise((resolve, reject) => {
    query(new Description(call, (error, oids) => (error ? reject(error) : resolve(oids!))));
  });
}
