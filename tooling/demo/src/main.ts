import { relative } from "node:path";
import { pipeline } from "node:stream/promises";
import { DAException } from "@x/da-factory";
import { PlainDateRange } from "@x/time-range";
import { type Arguments, readArguments, USAGE } from "./arguments.js";
import { sumOf } from "./collections.js";
import { type Imported, importEntries, RefusedImport } from "./import-entries.js";
import { type FileOnDisk, findFiles } from "./input/find-files.js";
import { readFiles } from "./input/read-files.js";
import { explain, ownFile, runProgram } from "./program.js";
import { csvOf } from "./report/csv.js";
import { Progress } from "./report/progress.js";
import { summarise } from "./report/summary.js";
import { importReport, totalsReport } from "./report/text-report.js";
import { openStore } from "./store/open-store.js";
import { BookingsDA, StatementDA } from "./store/statement-da.js";
import { countEntries, type Warning } from "./warning.js";

function printWarnings(warnings: Warning[]): void {
  for (const { message } of warnings) console.error(`Warning: ${message}`);
}

async function importFiles(
  files: FileOnDisk[],
  store: StatementDA,
  options: Arguments,
): Promise<Imported> {
  const totalBytes = sumOf(files, ({ size }) => size ?? 0);
  const progress = new Progress(process.stderr, totalBytes);
  const onProgress = (bytesRead: number): void => progress.update(bytesRead);
  const interruption = new AbortController();
  const { signal } = interruption;
  const interrupt = (): void => interruption.abort(new Error("Interrupted"));
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  try {
    const parts = readFiles(files, { ...options, signal, onProgress });
    return await importEntries(parts, store, { ...options, signal, mayBeEmpty: !options.paths[0] });
  } finally {
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
    progress.clear();
  }
}

await runProgram(async (args) => {
  const options = readArguments(args);
  const { period, csv } = options;
  if (options.help) return console.log(USAGE);
  let { paths } = options;
  let files = await findFiles(paths);
  const config = options.config ?? ownFile("config/embedded.properties");
  const store = await openStore<StatementDA>(config, csv ? BookingsDA : StatementDA);
  try {
    if (paths.length === 0 && !csv && (await store.bookedSpan(PlainDateRange.BOTH_OPEN)) === null) {
      paths = [relative("", ownFile("sample/statement.xml"))];
      files = await findFiles(paths);
    }
    const file = paths.join(", ");
    const imported = await importFiles(files, store, options).catch((error: unknown) => {
      if (error instanceof RefusedImport) printWarnings(error.warnings);
      const isNamed = files.some(({ path }) => explain(error).startsWith(path));
      if (file === "" || (isNamed && !(error instanceof DAException))) throw error;
      throw new Error(`${file}: ${explain(error)}`, { cause: error });
    });
    const { counts, ...details } = imported;
    printWarnings(details.warnings);
    if (file === "" && options.strict && details.warnings.length > 0) process.exitCode = 1;
    const title = paths.length > 3 ? `${paths[0]} and ${paths.length - 1} more` : file;
    if (csv) {
      if (file !== "") console.error(importReport(title, imported));
      return await pipeline(csvOf(store as BookingsDA, period), process.stdout, { end: false });
    }
    if (file !== "" && !options.json) console.log(`${importReport(title, imported)}\n`);
    const summary = await summarise(store, period).catch((error: unknown) => {
      const stored = `${countEntries(counts.added)} ${counts.added === 1 ? "was" : "were"} added`;
      throw new Error(`${file}: ${stored}, but the totals cannot be read`, { cause: error });
    });
    const result = { ...summary, period, import: { file, ...counts }, ...details };
    console.log(options.json ? JSON.stringify(result, null, 2) : totalsReport(summary));
  } finally {
    await store.shutdown();
  }
});
