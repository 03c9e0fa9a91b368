// The service and the calls whose bytes are in tooling/release/fixtures/1/http.json.
import { Decimal } from "@x/num-range";

export const METHODS = { echo: true, find: true, crash: true, secret: true } as const;
export const AUTHORIZATION = "Bearer recorded";
export const CODECS = { Decimal };

const VALUES = [
  { town: "Zürich 🏢", list: [1.5, true, null], $da: "data" },
  ...[undefined, -9007199254740993n, NaN, -0, new Date(0), Uint8Array.of(1, 2)],
  ...[new Map([["key", new Set([1, 2])]]), Decimal.from("4.9")],
];

export interface RecordedCall {
  name: string;
  method: keyof typeof METHODS;
  args: unknown[];
  /** The class and the code of the failure. Without them the arguments come back. */
  failure?: { name: string; code: string };
}

/** In their order on one client. The server's source is shut down before the last. */
export const CALLS: RecordedCall[] = [
  { name: "values", method: "echo", args: VALUES },
  { name: "large doubles", method: "echo", args: [2 ** 60, -(2 ** 53), 1e21] },
  {
    name: "exception",
    method: "find",
    args: [7],
    failure: { name: "NotFoundDAException", code: "NO_ID" },
  },
  {
    name: "fault",
    method: "crash",
    args: [],
    failure: { name: "DAException", code: "INTERNAL_ERROR" },
  },
  {
    name: "refusal",
    method: "secret",
    args: [],
    failure: { name: "NotAuthorizedDAException", code: "NOT_AUTHORIZED" },
  },
  {
    name: "shutdown",
    method: "echo",
    args: [],
    failure: { name: "ShutdownDAException", code: "SHUTDOWN" },
  },
];
