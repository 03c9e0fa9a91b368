import { buffer } from "node:stream/consumers";
import { compileSamples } from "../compiler/compile-samples.js";
import { compileSchemas } from "../compiler/compile-schemas.js";
import { WSDL_URI } from "../compiler/load/wsdl.js";
import { settingsOf, type XmlStreamOptions } from "../options.js";
import { Reader } from "../read/reader.js";
import { SAXException } from "../sax-exception.js";
import { readPieces } from "../source/feed.js";
import { XS_URI } from "../xsd/names.js";
import { writeTo, writeToStandardOutput } from "./destination.js";
import { UsageError } from "./failure.js";
import { pairsOf, parseFlags, readingOptions } from "./flags.js";
import { GENERATE_HELP } from "./help.js";
import { type Input, inputsOf } from "./input.js";
import type { Terminal } from "./terminal.js";

function isNamedAsSchema({ path }: Input): boolean {
  return /\.(?:xsd|wsdl)(?:\.gz)?$/i.test(path);
}

/** Looks at the root of an input whose name does not say what it is. */
async function isSchema(input: Input, options: XmlStreamOptions): Promise<boolean> {
  if (isNamedAsSchema(input)) return true;
  const quiet = { ...options, fileName: input.name, onRepair: options.onRepair && (() => {}) };
  const reader = new Reader(settingsOf(quiet, true));
  let root: string | undefined;
  reader.consumer = {
    wantsText: false,
    open: ({ uri, name }) => ((root ??= `{${uri}}${name.local}`), false),
    text() {},
    close() {},
  };
  const pieces = readPieces(input.preview(), reader);
  while (root === undefined && !(await pieces.next()).done);
  await pieces.return();
  return root === `{${XS_URI}}schema` || root === `{${WSDL_URI}}definitions`;
}

/** The compiler reads plain files by itself, but neither gzip nor a pipe. */
async function contentsOf(inputs: Input[]): Promise<Map<string, Uint8Array>> {
  const contents = new Map<string, Uint8Array>();
  for (const input of inputs) {
    if (!/\.xsd$/i.test(input.path)) contents.set(input.name, await buffer(input.chunks()));
  }
  return contents;
}

async function fromSamples(inputs: Input[], options: XmlStreamOptions): Promise<string> {
  try {
    return await compileSamples(new Map(inputs.map((each) => [each.name, each.chunks()])), options);
  } catch (error) {
    const isSchema = error instanceof SAXException && error.code === "WRONG_ROOT";
    if (!isSchema) throw error;
    throw new UsageError(`${error.fileName}: expected a sample, as before it, but found a schema`);
  }
}

export async function generate(args: string[], terminal: Terminal): Promise<void> {
  const { values, positionals } = parseFlags(args, {
    root: { type: "string", multiple: true },
    type: { type: "string", multiple: true },
    open: { type: "boolean" },
  });
  if (values.help) return writeToStandardOutput(GENERATE_HELP);
  const types = Object.fromEntries(pairsOf("type", "T=MODULE#X", values.type, true));
  const inputs = inputsOf(positionals, terminal);
  const options = readingOptions(values, terminal);
  const areSchemas = inputs.some(isNamedAsSchema) || (await isSchema(inputs[0]!, options));
  const others = areSchemas
    ? (["encoding", "repair", "documents"] as const)
    : (["root", "type", "open"] as const);
  const stray = others.find((flag) => values[flag] !== undefined);
  if (stray !== undefined) {
    const [wanted, found] = areSchemas
      ? ["a sample", "a schema"]
      : ["a schema", "a sample document"];
    throw new UsageError(
      `${inputs[0]!.name}: expected ${wanted} for --${stray}, but found ${found}`,
    );
  }
  await writeTo(values.out, inputs, async (write) => {
    const module = areSchemas
      ? compileSchemas(
          inputs.map(({ name }) => name),
          { roots: values.root, types, open: values.open, contents: await contentsOf(inputs) },
        )
      : await fromSamples(inputs, options);
    terminal.clear();
    await write(module);
  });
}
