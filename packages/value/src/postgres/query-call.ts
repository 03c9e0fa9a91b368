// The forms of a call of node-postgres's `query`: SQL or settings, with a promise or a callback, or
// an object that runs itself, such as a `Query`, a `Cursor` or a `QueryStream`.

type Callback = (error: unknown) => void;

interface Statement {
  text?: unknown;
  values?: unknown;
  callback?: Callback;
  query_timeout?: unknown;
  /** These two mark an object that runs itself. */
  submit?: unknown;
  handleError?(error: unknown, connection: unknown): void;
  /** A `QueryStream` has a cursor, and a cursor has `read` and `close`. */
  cursor?: Statement;
  read?: unknown;
  close?(...args: unknown[]): unknown;
}

/** The arguments of one call. */
export class QueryCall {
  /** The SQL, unless only the name of a prepared statement was given. */
  readonly text: string | undefined;
  readonly values: readonly unknown[];
  readonly timeout: unknown;
  /** A cursor has turned its values into text before the client sees it. */
  readonly isCursor: boolean;

  readonly #args: unknown[];
  readonly #statement: Statement;
  /** What holds the SQL and, unless they come second, the values. */
  readonly #holder: Statement;
  readonly #runsItself: boolean;

  constructor(args: unknown[]) {
    const [first, second] = args;
    this.#args = args;
    this.#statement = typeof first === "string" ? { text: first } : (Object(first) as Statement);
    this.#runsItself = typeof this.#statement.submit === "function";
    this.#holder = (this.#runsItself && this.#statement.cursor) || this.#statement;
    this.isCursor = this.#runsItself && typeof this.#holder.read === "function";
    const values = Array.isArray(second) && !this.#runsItself ? second : this.#holder.values;
    this.values = Array.isArray(values) ? [...values] : [];
    this.timeout = this.#statement.query_timeout;
    this.text = typeof this.#holder.text === "string" ? this.#holder.text : undefined;
  }

  /** The arguments with other values. Settings are copied, since the caller may use them again. */
  withValues(values: readonly unknown[]): unknown[] {
    if (values.length === 0) return this.#args;
    const [first, second, ...others] = this.#args;
    if (this.#runsItself) {
      this.#holder.values = values;
      return this.#args;
    }
    if (Array.isArray(second)) return [first, values, ...others];
    const property = { value: values, writable: true, enumerable: true };
    return [Object.create(this.#statement, { values: property }), ...this.#args.slice(1)];
  }

  /**
   * What `query` returns for a call that is passed on later. If it never is, the reason reaches the
   * caller once, in the way that any error of a query does.
   */
  resultOf(passedOn: Promise<{ result: unknown }>, connection: unknown): unknown {
    const statement = this.#statement;
    const given = this.#args.find((argument) => typeof argument === "function");
    const callback = (given as Callback | undefined) ?? statement.callback;
    if (!this.#runsItself) {
      if (callback === undefined) return passedOn.then(({ result }) => result);
      passedOn.catch(callback);
      return undefined;
    }
    const settled = passedOn.catch((error: unknown) => {
      statement.callback ??= callback;
      statement.handleError?.(error, connection);
    });
    if (this.isCursor) closeOnlyAfter(this.#holder, settled);
    return statement;
  }
}

/** A cursor that is closed before it is submitted would open later, and hold the client for good. */
function closeOnlyAfter(cursor: Statement, submitted: Promise<unknown>): void {
  const close = cursor.close?.bind(cursor);
  if (close === undefined) return;
  let isSubmitted = false;
  const waiting = submitted.then(() => (isSubmitted = true));
  // `close` is looked up again, since an earlier set-up of the client may hold the cursor back next.
  cursor.close = (...args) =>
    isSubmitted ? close(...args) : waiting.then(() => cursor.close!(...args));
}
