// What the checks need of a database client, whichever it is.
import type { PostgresTypes } from "@x/time-range/postgres";

export type Row = Record<string, unknown>;

/** A table with the one column `value`. */
export interface Table {
  name: string;
  /** The column's type, or the type under its domain. */
  type: string;
}

/** One way to send a parameter: it stores the value, or finds the rows that equal it. */
export type Way = (
  | { store(table: Table, value: unknown): PromiseLike<unknown> }
  | { find(table: Table, value: unknown): PromiseLike<ArrayLike<unknown>> }
) & {
  /** The types that this way is meant for. The default is all. */
  suits?: RegExp;
  /** The types that the manual says are refused. A domain is called `a domain over numeric`. */
  refuses?: RegExp;
  /** Whether the parameter is text, which the query casts. */
  isCast?: true;
};

/** One session, set up as the manual says. */
export interface Client {
  /** Runs SQL that has no parameters, and gives the rows. */
  run(text: string): Promise<Row[]>;
  /** The usual way to store a value. */
  insert(table: Table, value: unknown): PromiseLike<unknown>;
  /** The values of a table's rows. */
  select(table: Table): Promise<unknown[]>;
  /** The other ways to send a value, by name. */
  ways: Record<string, Way>;
  /** Whether it always learns the type under a domain. */
  knowsDomains?: boolean;
  /** Whether a refusal comes as an error of the server, which has none of our codes. */
  refusesOnServer?: boolean;
  close(): Promise<void>;
}

/** Each client is installed twice: under its own name, and in its oldest stated version. */
export type Age = "oldest" | "newest";

export type Connect = (url: string, types: PostgresTypes, age: Age) => Promise<Client>;

export const SINGLE_VALUES = /[^\]]$/;
export const ARRAYS = /\]$/;

/** A module of a client. The oldest version goes by the types of the newest. */
export async function load<Module>(age: Age, name: string, path = ""): Promise<Module> {
  const alias = `${name.replace(/^@.*\//, "")}-oldest`;
  return (await import((age === "oldest" ? alias : name) + path)) as Module;
}

export function selecting(run: Client["run"]): Client["select"] {
  return async ({ name }) => (await run(`select value from ${name}`)).map((row) => row.value);
}

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}
