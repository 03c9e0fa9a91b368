import { inspect } from "node:util";
import type { Client, Table } from "./clients/client.js";

let tableCount = 0;

/** A temporary table. `definition` is SQL for its column, if that is more than the type. */
export async function createTable(client: Client, type: string, definition = type): Promise<Table> {
  const name = `sample_${tableCount++}`;
  await client.run(`create temporary table ${name} (value ${definition})`);
  return { name, type };
}

/** The domain is made while the client is connected, as a migration would. */
export async function createTableOfDomain(client: Client, type: string): Promise<Table> {
  const domain = `pg_temp.domain_${tableCount}`;
  await client.run(`create domain ${domain} as ${type}`);
  return createTable(client, type, domain);
}

/** Drizzle wraps the client's error. */
export function hasCode(code: string): (error: unknown) => boolean {
  return (error) => {
    const { code: own, cause } = error as { code?: string; cause?: { code?: string } };
    return (own ?? cause?.code) === code;
  };
}

/** A value with its class and its exact text. */
export function show(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(show);
  return typeof value === "object" && value ? `${value.constructor.name} ${value}` : inspect(value);
}
