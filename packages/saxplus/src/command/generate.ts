import { compileSamples } from "../compiler/compile-samples.js";
import { compileSchemas } from "../compiler/compile-schemas.js";
import type { XmlStreamOptions } from "../options.js";
import { SAXException } from "../sax-exception.js";
import { writeTo, writeToStandardOutput } from "./destination.js";
import { UsageError } from "./failure.js";
import { pairsOf, parseFlags, readingOptions } from "./flags.js";
import { GENERATE_HELP } from "./help.js";
import { type Input, inputsOf } from "./input.js";
import { contentsOf, isNamedAsSchema, isSchema } from "./schema-inputs.js";
import type { Terminal } from "./terminal.js";

async function fromSamples(inputs: Input[], options: XmlStreamOptions): Promise<string> {
  try {
    return await compileSamples(new Map(inputs.map((each) => [each.name, each.chunks()])), options);
  } catch (error) {
    if (!(error instanceof SAXException && error.code === "WRONG_ROOT")) throw error;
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
