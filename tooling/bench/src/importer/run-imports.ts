// Imports statements of the size that the first argument gives into a new embedded store, which for
// the last one holds as many entries as the second argument says.
import assert from "node:assert/strict";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { importEntries } from "@x/demo/dist/import-entries.js";
import { findFiles } from "@x/demo/dist/input/find-files.js";
import { readFiles } from "@x/demo/dist/input/read-files.js";
import { EmbeddedStatements } from "@x/demo/dist/store/embedded-statements.js";
import { ValueMap } from "@x/value";
import { report, timeRuns } from "../measure.js";
import { manyStatements, oneStatement, writeMessage } from "./statement.js";

/** In seconds. */
export type Times = Record<"empty" | "again" | "full" | "many", number>;

const [size, held] = process.argv.slice(2).map(Number) as [number, number];
const folder = await mkdtemp(join(tmpdir(), "x-"));
const store = new EmbeddedStatements();

async function timeImport(
  statements: Iterable<string>,
  count: number,
  added: number,
): Promise<number> {
  const path = join(folder, "statement.xml");
  await writeMessage(path, statements);
  const job = async (): ReturnType<typeof importEntries> =>
    importEntries(readFiles(await findFiles([path])), store);
  const { seconds, result } = await timeRuns(job, { warmUps: 0, runs: 1 });
  assert.deepEqual([result.counts.read, result.counts.added, result.warnings], [count, added, []]);
  return seconds;
}

try {
  await store.init(new ValueMap({ "data.dir": join(folder, "store") }));
  const empty = await timeImport(oneStatement("first", 0, size), size, size);
  const again = await timeImport(oneStatement("again", 0, size), size, 0);
  const rest = held - size;
  if (rest > 0) await timeImport(oneStatement("filling", size, rest), rest, rest);
  const full = await timeImport(oneStatement("more", held, size), size, size);
  await store.shutdown();
  await store.init(new ValueMap({ "data.dir": join(folder, "other") }));
  const many = await timeImport(manyStatements(size), size, size);
  report({ empty, again, full, many } satisfies Times);
} finally {
  await store.shutdown();
  await rm(folder, { recursive: true });
}
