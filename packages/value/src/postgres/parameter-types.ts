// node-postgres sends parameters without learning their types. This asks the server for them.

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

  readonly #text: string;
  #oids: number[] = [];
  #stopListening?: () => void;

  constructor(text: string, callback: Description["callback"]) {
    this.#text = text;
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

/**
 * The OID of each parameter of a statement. It is undefined if the client takes no such question,
 * as the native one and one that pipelines do not. A fault in the SQL rejects.
 */
export async function describeParameters(
  client: object,
  query: (description: object) => unknown,
  text: string | undefined,
): Promise<number[] | undefined> {
  const { connection, pipeline } = client as { connection?: Partial<Connection>; pipeline?: true };
  if (text === undefined || connection?.describe === undefined || pipeline) return undefined;
  return new Promise((resolve, reject) => {
    query(new Description(text, (error, oids) => (error ? reject(error) : resolve(oids))));
  });
}
