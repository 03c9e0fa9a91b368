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
import { writeStatement } from "./statement.js";

/** In seconds. */
export type Times = Record<"empty" | "again" | "full", number>;

const [size, held] = process.argv.slice(2).map(Number) as [number, number];
const folder = await mkdtemp(join(tmpdir(), "x-"));
const store = new EmbeddedStatements();

async function timeImport(
  id: string,
  first: number,
  count: number,
  added: number,
): Promise<number> {
  const path = join(folder, "statement.xml");
  await writeStatement(path, id, first, count);
  const job = async (): ReturnType<typeof importEntries> =>
    importEntries(readFiles(await findFiles([path])), store);
  const { seconds, result } = await timeRuns(job, { warmUps: 0, runs: 1 });
  assert.deepEqual([result.counts.read, result.counts.added, result.warnings], [count, added, []]);
  return seconds;
}

try {
  await store.init(new ValueMap({ "data.dir": join(folder, "store") }));
  const empty = await timeImport("first", 0, size, size);
  const again = await timeImport("again", 0, size, 0);
  if (held > size) await timeImport("filling", size, held - size, held - size);
  const full = await timeImport("more", held, size, size);
  report({ empty, again, full } satisfies Times);
} finally {
  await store.shutdown();
  await rm(folder, { recursive: true });
}
