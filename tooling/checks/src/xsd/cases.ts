import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { SAXException } from "@x/saxplus";

/** The rows of a table, without its heading. */
export function rowsOf(path: string): string[][] {
  const lines = readFileSync(path, "utf8").trimEnd().split(/\r?\n/);
  return lines.slice(1).map((line) => line.split("\t"));
}

const LEAST_FAMILIES = 13;

/** The public schemas, each with its valid documents. */
export function familiesIn(samples: string): { name: string; schema: string; files: string[] }[] {
  const instances = rowsOf(join(samples, "INSTANCES.tsv"));
  const families = rowsOf(join(samples, "SOURCES.tsv")) as [string, string][];
  assert.ok(families.length >= LEAST_FAMILIES, `only ${families.length} families are listed`);
  return families.map(([name, entry]) => {
    const files = instances
      .filter(([of]) => of === name)
      .map(([, file]) => join(samples, name, file!));
    assert.ok(files.length > 0, `the family ${name} has no instances`);
    return { name, schema: join(samples, name, entry), files };
  });
}

/** A refusal without its position and its particulars. */
export function kindOf({ code, message }: SAXException): string {
  const [expectation] = /Expected .*?(?=, but found|$)/.exec(message) ?? [message];
  return `${code}: ${expectation.replace(/"[^"]*"|<[^>]*>|\/.*\//g, "…")}`;
}

/** Gives the refusal of a job that is refused in the proper way: with a position. */
export function refusalOf(job: () => unknown): SAXException | undefined {
  try {
    return void job();
  } catch (error) {
    if (error instanceof SAXException && (error.line > 0 || error.path !== "")) return error;
    throw error;
  }
}

export function grouped<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}
