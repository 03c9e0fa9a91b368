import { type FileHandle, open } from "node:fs/promises";
import { relative } from "node:path";
import { getSystemErrorMap } from "node:util";
import { DAException } from "@x/da-factory";
import type { PlainDateRange } from "@x/time-range";
import { readArguments, USAGE } from "./arguments.js";
import { type ImportCounts, importEntries } from "./import-entries.js";
import { explain, ownFile, runProgram } from "./program.js";
import { Progress } from "./report/progress.js";
import { summarise } from "./report/summary.js";
import { textReport } from "./report/text-report.js";
import { readStatement } from "./statement/read-statement.js";
import { openStore } from "./store/open-store.js";
import type { StatementDA } from "./store/statement-da.js";

async function openFile(fileName: string): Promise<FileHandle> {
  return open(fileName).catch((error: NodeJS.ErrnoException) => {
    throw new Error(
      `${fileName}: ${getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message}`,
    );
  });
}

async function importFile(
  file: FileHandle,
  { fileName, encoding }: { fileName: string; encoding?: string },
  period: PlainDateRange,
  store: StatementDA,
): Promise<ImportCounts> {
  const progress = new Progress(process.stderr, (await file.stat()).size);
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort(new Error("Interrupted"));
  process.once("SIGINT", interrupt);
  try {
    const entries = readStatement(file.createReadStream({ autoClose: false }), {
      fileName,
      encoding,
      signal: interruption.signal,
      onProgress: (bytesRead) => progress.update(bytesRead),
    });
    return await importEntries(entries, period, store);
  } catch (error) {
    const isNamed = !(error instanceof DAException) && explain(error).includes(fileName);
    throw isNamed ? error : new Error(`${fileName}: ${explain(error)}`, { cause: error });
  } finally {
    process.off("SIGINT", interrupt);
    progress.clear();
  }
}

await runProgram(async (args) => {
  const { period, json, help, encoding, ...paths } = readArguments(args);
  if (help) return console.log(USAGE);
  const fileName = paths.file ?? relative("", ownFile("sample/statement.xml"));
  const file = await openFile(fileName);
  let store: StatementDA | undefined;
  try {
    store = await openStore(paths.config ?? ownFile("config/embedded.properties"));
    const counts = await importFile(file, { fileName, encoding }, period, store);
    const summary = await summarise(store, period);
    console.log(
      json
        ? JSON.stringify({ ...summary, period, import: { file: fileName, ...counts } }, null, 2)
        : textReport(fileName, counts, summary),
    );
  } finally {
    await Promise.all([file.close(), store?.shutdown()]);
  }
});
