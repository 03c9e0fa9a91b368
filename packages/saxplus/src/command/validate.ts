import { loadSchemas } from "../compiler/compile-schemas.js";
import { reasonOf, type SAXException } from "../sax-exception.js";
import type { XmlShape } from "../shapes/shape.js";
import { validateXml, type XmlValidateOptions } from "../validate/validate-xml.js";
import { ClosedPipe, writeTo, writeToStandardOutput } from "./destination.js";
import { ExitError, FileFault, UsageError, visible, withFlag } from "./failure.js";
import { parseFlags, readingOptions } from "./flags.js";
import { VALIDATE_HELP } from "./help.js";
import type { Input } from "./input.js";
import { contentsOf } from "./schema-inputs.js";
import type { Terminal } from "./terminal.js";
import { sortInputs } from "./validate-inputs.js";

const [VALID, INVALID, UNCHECKED] = [0, 1, 2];

/** A line of `--json`. */
interface Fault {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly path: string;
  readonly code: string;
  readonly message: string;
}

/** Advice to use options of the library that make no sense against a schema. */
const NEEDLESS_ADVICE = /; (?:namespaces: false|streamXml reads several)[^;]*$/;

function faultOf(file: string, exception: SAXException): Fault {
  const { line, column, path, code } = exception;
  const message = reasonOf(exception).replace(NEEDLESS_ADVICE, "");
  return { file, line, column, path, code, message: withFlag(message) };
}

function asText({ file, line, column, path, message }: Fault): string {
  const shortPath = path.length > 160 ? `…${path.slice(-160)}` : path;
  return `${file}${line > 0 ? `:${line}:${column}` : ""}: ${message}${path && `, at ${shortPath}`}`;
}

function maxFaultsOf(text = "100"): number {
  if (text === "all") return Infinity;
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text);
  throw new UsageError(`Expected a count from 1, or "all", for --max-faults, but found "${text}"`);
}

async function faultsIn(
  input: Input,
  type: XmlShape<unknown>,
  options: XmlValidateOptions,
): Promise<Fault[]> {
  const { name } = input;
  let exceptions: SAXException[];
  try {
    exceptions = await validateXml(input.chunks(), type, { ...options, fileName: name });
  } catch (error) {
    // One broken file must not keep the others from being checked.
    if (!(error instanceof FileFault)) throw error;
    const message = error.reason;
    return [{ file: name, line: 0, column: 0, path: "", code: "UNREADABLE_FILE", message }];
  }
  const ofSchema = exceptions.find(({ code }) => code === "INVALID_SCHEMA");
  if (ofSchema !== undefined) throw ofSchema;
  return exceptions.map((exception) => faultOf(name, exception));
}

function summaryOf(documents: number, invalid: number, skipped: readonly string[]): string {
  const verdict = invalid === 0 ? "valid" : "invalid";
  const counts =
    documents === 1
      ? `1 document is ${verdict}`
      : `${invalid || documents} of ${documents} documents ${invalid === 1 ? "is" : "are"} ${verdict}`;
  const others = skipped.length > 1 ? ` and ${skipped.length - 1} more` : "";
  return skipped.length === 0 ? counts : `${counts}; not checked: ${skipped[0]}${others}`;
}

async function check(args: string[], terminal: Terminal): Promise<number | void> {
  const { values, positionals } = parseFlags(args, {
    json: { type: "boolean" },
    "max-faults": { type: "string" },
    root: { type: "string", multiple: true },
    open: { type: "boolean" },
  });
  if (values.help) return writeToStandardOutput(VALIDATE_HELP);
  if (values.documents !== undefined) throw new UsageError("Unknown option '--documents'");
  const maxFaults = maxFaultsOf(values["max-faults"]);
  const { encoding, onRepair } = readingOptions(values, terminal);
  const { schemas, documents, skipped } = await sortInputs(positionals, terminal);
  const type = loadSchemas(
    schemas.map(({ name }) => name),
    { roots: values.root, open: values.open, contents: await contentsOf(schemas) },
  );

  const format = values.json ? JSON.stringify : asText;
  let invalid = 0;
  await writeTo(values.out, [...schemas, ...documents], async (write) => {
    for (const document of documents) {
      const faults = await faultsIn(document, type, { encoding, onRepair, maxFaults });
      if (faults.length === 0) continue;
      invalid++;
      terminal.clear();
      await write(faults.map((fault) => `${visible(format(fault))}\n`).join(""));
      if (faults.length < maxFaults) continue;
      terminal.report(`${document.name}: stopped at --max-faults ${maxFaults}; there may be more`);
    }
  });
  terminal.report(summaryOf(documents.length, invalid, skipped));
  return invalid === 0 ? VALID : INVALID;
}

/** The exit code 1 is kept for invalid documents, so that a script can rely on it. */
export async function validate(args: string[], terminal: Terminal): Promise<number | void> {
  try {
    return await check(args, terminal);
  } catch (error) {
    // Only faults are written, so a reader that has stopped has been given one.
    if (error instanceof ClosedPipe) return INVALID;
    throw error instanceof UsageError ? error : new ExitError(UNCHECKED, error);
  }
}
