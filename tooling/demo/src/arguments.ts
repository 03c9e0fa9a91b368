import { parseArgs } from "node:util";
import { PlainDate, PlainDateRange } from "@x/time-range";
import { DEFAULT_MAX_UNPACKED_MB } from "./input/unpacker.js";
import { NOT_BOOKED } from "./statement/camt-shapes.js";

export const USAGE = `Usage: pnpm demo [file or folder...] [options]

Imports ISO 20022 bank statements (camt.052, .053 and .054), and prints the store's totals.

  file or folder     XML, gzip or ZIP; without any, an empty store gets a sample
  --config file      a .properties file that chooses the store; without it, PostgreSQL in memory
  --from date        the first booking day to keep, such as 2026-01-01
  --to date          the last booking day to keep
  --strict           import nothing if there is a warning
  --replace          let a corrected statement take the place of the earlier version
  --booked status    a status of the bank's own that means booked; may be repeated
  --encoding name    the files' encoding, such as windows-1252, if they declare none or a wrong one
  --max-unpacked MB  the most that all archives may unpack to (${DEFAULT_MAX_UNPACKED_MB})
  --json             one JSON object instead of tables
  --csv              the stored bookings instead of totals`;

export interface Arguments extends Record<"strict" | "replace" | "json" | "csv" | "help", boolean> {
  paths: string[];
  config?: string;
  encoding?: string;
  period: PlainDateRange;
  booked: string[];
  /** In megabytes. */
  maxUnpacked: number;
}

function day(flag: string, text: string | undefined): PlainDate | null {
  try {
    return text === undefined ? null : PlainDate.from(text);
  } catch (cause) {
    throw new Error(`${flag} needs a date, written like 2026-01-31`, { cause });
  }
}

function megabytes(flag: string, text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new Error(`${flag} needs a whole number of megabytes, such as 5000`);
}

export function readArguments(args: string[]): Arguments {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      config: { type: "string" },
      encoding: { type: "string" },
      from: { type: "string" },
      to: { type: "string" },
      booked: { type: "string", multiple: true, default: [] },
      "max-unpacked": { type: "string", default: String(DEFAULT_MAX_UNPACKED_MB) },
      strict: { type: "boolean", default: false },
      replace: { type: "boolean", default: false },
      csv: { type: "boolean", default: false },
      json: { type: "boolean", default: false },
      help: { type: "boolean", short: "h", default: false },
    },
  });
  const from = day("--from", values.from);
  const to = day("--to", values.to);
  if (from && to && from.compareTo(to) > 0) throw new Error(`--from ${from} is after --to ${to}`);
  if (values.json && values.csv) throw new Error("--json and --csv cannot be used together");
  const pending = values.booked.find((status) => NOT_BOOKED.has(status));
  if (pending) throw new Error(`--booked cannot be ${pending}, which means not booked`);
  const maxUnpacked = megabytes("--max-unpacked", values["max-unpacked"]);
  return { ...values, paths: positionals, period: new PlainDateRange(from, to), maxUnpacked };
}
