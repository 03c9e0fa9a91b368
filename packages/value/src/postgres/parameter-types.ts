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

/** Whether the client takes a question: the native one does not, nor one that pipelines. */
export function canAsk(client: object): boolean {
  const { connection, pipeline } = client as { connection?: Partial<Connection>; pipeline?: true };
  return typeof connection?.describe === "function" && !pipeline;
}

/**
 * What a client's `query` takes in place of SQL, as it does a cursor. The statement is described
 * and not run. Queries keep their order, so the answer is there when the next one is sent.
 */
export class ParameterTypesQuestion {
  /** The OID of each parameter, once the server has answered. */
  oids: readonly number[] = [];
  /** Why the server did not answer, such as a fault in the SQL. */
  error: unknown;
  /** A client with a `query_timeout` sets this, and stops its timer when it is called. */
  callback?: () => void;

  readonly #text: string;
  #stopListening?: () => void;

  constructor(text: string) {
    this.#text = text;
  }

  submit(connection: Connection): void {
    const listener: Listener = ({ dataTypeIDs }) => void (this.oids = dataTypeIDs);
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
    this.error = error;
    this.handleReadyForQuery();
  }

  handleReadyForQuery(): void {
    this.#stopListening?.();
    this.callback?.();
  }
}
