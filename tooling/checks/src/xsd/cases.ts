import { readFileSync } from "node:fs";
import { SAXException } from "@x/saxplus";

/** The rows of a table, without its heading. */
export function rowsOf(path: string): string[][] {
  const lines = readFileSync(path, "utf8").trimEnd().split(/\r?\n/);
  return lines.slice(1).map((line) => line.split("\t"));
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
