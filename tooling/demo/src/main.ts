import { relative } from "node:path";
import { DAException } from "@x/da-factory";
import { type Arguments, readArguments, USAGE } from "./arguments.js";
import { sumOf } from "./collections.js";
import { type Imported, importEntries, RefusedImport } from "./import-entries.js";
import { type FileOnDisk, findFiles } from "./input/find-files.js";
import { readFiles } from "./input/read-files.js";
import { explain, ownFile, runProgram } from "./program.js";
import { Progress } from "./report/progress.js";
import { summarise } from "./report/summary.js";
import { textReport } from "./report/text-report.js";
import { openStore } from "./store/open-store.js";
import type { StatementDA } from "./store/statement-da.js";
import { countEntries, type Warning } from "./warning.js";

function printWarnings(warnings: Warning[]): void {
  for (const { message } of warnings) console.error(`Warning: ${message}`);
}

async function importFiles(
  files: FileOnDisk[],
  store: StatementDA,
  { period, strict, booked, encoding, maxUnpacked }: Arguments,
): Promise<Imported> {
  const totalBytes = sumOf(files, ({ size }) => size ?? 0);
  const progress = new Progress(process.stderr, totalBytes);
  const onProgress = (bytesRead: number): void => progress.update(bytesRead);
  const interruption = new AbortController();
  const { signal } = interruption;
  const interrupt = (): void => interruption.abort(new Error("Interrupted"));
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  try {
    const parts = readFiles(files, { period, booked, encoding, maxUnpacked, signal, onProgress });
    return await importEntries(parts, store, { period, strict, signal });
  } finally {
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
    progress.clear();
  }
}

await runProgram(async (args) => {
  const options = readArguments(args);
  const { period } = options;
  if (options.help) return console.log(USAGE);
  const paths =
    options.paths.length > 0 ? options.paths : [relative("", ownFile("sample/statement.xml"))];
  const file = paths.join(", ");
  const files = await findFiles(paths);
  const store = await openStore(options.config ?? ownFile("config/embedded.properties"));
  try {
    const imported = await importFiles(files, store, options).catch((error: unknown) => {
      if (error instanceof RefusedImport) printWarnings(error.warnings);
      const isNamed =
        !(error instanceof DAException) &&
        files.some(({ path }) => explain(error).startsWith(path));
      throw isNamed ? error : new Error(`${file}: ${explain(error)}`, { cause: error });
    });
    const { counts, statements, warnings } = imported;
    printWarnings(warnings);
    const summary = await summarise(store, period).catch((error: unknown) => {
      const stored = `${countEntries(counts.added)} ${counts.added === 1 ? "was" : "were"} added`;
      throw new Error(`${file}: ${stored}, but the totals cannot be read`, { cause: error });
    });
    const result = { ...summary, period, import: { file, ...counts }, statements, warnings };
    const title = paths.length > 3 ? `${paths[0]} and ${paths.length - 1} more` : file;
    console.log(
      options.json ? JSON.stringify(result, null, 2) : textReport(title, imported, summary),
    );
  } finally {
    await store.shutdown();
  }
});
