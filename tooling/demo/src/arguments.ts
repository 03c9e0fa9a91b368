import { parseArgs } from "node:util";
import { PlainDate, PlainDateRange } from "@x/time-range";

export const USAGE = `Usage: pnpm demo [statement.xml] [--config file] [--from date] [--to date] [--json]

Imports an ISO 20022 camt.053 bank statement, and prints the store's totals.

  statement.xml   the statement; without it, a sample
  --config file   a .properties file that chooses the store; without it, PostgreSQL in memory
  --from date     the first booking day to keep, such as 2026-01-01
  --to date       the last booking day to keep
  --encoding name the file's encoding, such as windows-1252, if it declares none or a wrong one
  --json          one JSON object instead of tables`;

export interface Arguments {
  file: string | undefined;
  config: string | undefined;
  encoding: string | undefined;
  period: PlainDateRange;
  json: boolean;
  help: boolean;
}

function day(flag: string, text: string | undefined): PlainDate | null {
  try {
    return text === undefined ? null : PlainDate.from(text);
  } catch (cause) {
    throw new Error(`${flag} needs a date, written like 2026-01-31`, { cause });
  }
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
      json: { type: "boolean", default: false },
      help: { type: "boolean", short: "h", default: false },
    },
  });
  if (positionals.length > 1) {
    throw new Error(`Expected one statement file, but found ${positionals.length}`);
  }
  const from = day("--from", values.from);
  const to = day("--to", values.to);
  if (from && to && from.compareTo(to) > 0) throw new Error(`--from ${from} is after --to ${to}`);
  const { config, encoding, json, help } = values;
  return {
    file: positionals[0],
    config,
    encoding,
    period: new PlainDateRange(from, to),
    json,
    help,
  };
}
