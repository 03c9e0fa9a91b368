import { existsSync, statSync } from "node:fs";
import { extname } from "node:path";
import { streamXml } from "../match/stream-xml.js";
import type { XmlStreamOptions } from "../options.js";
import { PLAIN_JSON } from "../shapes/json.js";
import { parsePath, type Route } from "../shapes/path.js";
import { type XmlKinds, XmlShape } from "../shapes/shape.js";
import { xml } from "../shapes/xml.js";
import { type Write, writeTo, writeToStandardOutput } from "./destination.js";
import { UsageError } from "./failure.js";
import { pairsOf, parseFlags, readingOptions } from "./flags.js";
import { JSON_HELP } from "./help.js";
import { type Input, inputsOf } from "./input.js";
import { loadShape } from "./load-shape.js";
import type { Terminal } from "./terminal.js";
import { typedJson } from "./typed-json.js";

const BATCH_LENGTH = 65_536;
const FILE_ENDING = /\.(?:xml|gz|atom|gpx|kml|osm|rss|svg|xhtml|xsd)$/i;

/** Reads one input, and gives `take` the line of each record. */
type LineMaker = (
  source: AsyncIterable<Uint8Array>,
  options: XmlStreamOptions,
  take: (line: string) => Promise<void> | void,
) => Promise<void>;

/** The last argument is the path, unless it is plainly an input. */
function isInput(argument: string, previous: string | undefined): boolean {
  if (argument === "-" || FILE_ENDING.test(argument)) return true;
  if (extname(argument) !== "" && extname(argument) === extname(previous ?? "")) return true;
  const isFile = existsSync(argument) && !statSync(argument).isDirectory();
  return isFile && (previous === undefined || /[./\\]/.test(argument));
}

function withoutShape(path: string, arrays: boolean): LineMaker {
  const { routes } = parsePath(path, true);
  const elements = routes.filter(({ takes }) => takes === "element");
  const texts = routes.filter(({ takes }) => takes !== "element");
  const names = new Set(
    elements.map(({ steps, root }) => (steps.at(-1)?.name ?? root)?.local ?? "*"),
  );
  // A record says what it is where the path does not.
  const isNamed = names.size > 1 || names.has("*");
  const Record = new XmlShape({ ...PLAIN_JSON, arrays, isNamed, keepsDeclarations: false });
  const pathOf = (some: Route[]): string => some.map(({ text }) => text).join(" | ");
  const kinds: XmlKinds = {
    ...(elements.length > 0 && { element: [pathOf(elements), Record] }),
    ...(texts.length > 0 && { text: [pathOf(texts), xml.rawText] }),
  };
  return async (source, options, take) => {
    for await (const { value } of streamXml(source, kinds, options))
      await take(JSON.stringify(value));
  };
}

async function withShape(path: string, reference: string): Promise<LineMaker> {
  const shape = await loadShape(reference);
  return async (source, options, take) => {
    const prefixes = { ...shape.prefixes, ...options.prefixes };
    for await (const value of shape.streamXml(source, path, shape.type, { ...options, prefixes })) {
      await take(typedJson(value));
    }
  };
}

/** Writes lines in batches, but holds none back while the input is awaited or after a fault. */
async function convertInput(
  input: Input,
  convert: LineMaker,
  options: XmlStreamOptions,
  write: Write,
): Promise<number> {
  let batch = "";
  let count = 0;
  function flush(): Promise<void> | void {
    const text = batch;
    batch = "";
    if (text !== "") return write(text);
  }
  async function* source(): AsyncGenerator<Uint8Array> {
    for await (const chunk of input.chunks()) {
      yield chunk;
      await flush();
    }
  }
  try {
    await convert(source(), { ...options, fileName: input.name }, (line) => {
      count++;
      batch += line + "\n";
      if (batch.length >= BATCH_LENGTH) return flush();
    });
  } finally {
    await flush();
  }
  return count;
}

export async function json(args: string[], terminal: Terminal): Promise<void> {
  const { values, positionals } = parseFlags(args, {
    shape: { type: "string" },
    arrays: { type: "boolean" },
    "no-namespaces": { type: "boolean" },
    prefix: { type: "string", multiple: true },
  });
  if (values.help) return writeToStandardOutput(JSON_HELP);
  if (values.arrays && values.shape !== undefined) {
    throw new UsageError("Expected --arrays or --shape, but found both");
  }
  const last = positionals.at(-1);
  const hasPath = last !== undefined && !isInput(last, positionals.at(-2));
  const path = hasPath ? positionals.pop()! : ".";
  const inputs = inputsOf(positionals, terminal);
  const convert =
    values.shape === undefined
      ? withoutShape(path, values.arrays ?? false)
      : await withShape(path, values.shape);
  const prefixes: Record<string, string[]> = Object.create(null);
  for (const [prefix, uri] of pairsOf("prefix", "P=URI", values.prefix))
    (prefixes[prefix] ??= []).push(uri);
  // They wait for the end of their input, so that a failure there is the only line.
  const warnings: string[] = [];
  const options: XmlStreamOptions = {
    ...readingOptions(values, terminal),
    prefixes,
    namespaces: !values["no-namespaces"],
    onNearMiss: ({ message }) => void warnings.push(message),
  };
  // Records on the same terminal show the progress well enough.
  if (values.out === undefined && process.stdout.isTTY) terminal.showsProgress = false;
  await writeTo(values.out, inputs, async (write) => {
    for (const input of inputs) {
      const count = await convertInput(input, convert, options, write);
      if (count + warnings.length === 0) warnings.push(`${input.name}: found nothing at "${path}"`);
      for (const warning of warnings.splice(0)) terminal.report(`warning: ${warning}`);
    }
  });
}
