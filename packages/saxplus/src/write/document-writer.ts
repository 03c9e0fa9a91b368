import { badArgument } from "../arguments.js";
import { describeType } from "../shapes/describe.js";
import type { Description } from "../shapes/description.js";
import { forDocument } from "../shapes/json.js";
import type { Step } from "../syntax/step.js";
import { rootWriter } from "./compile/type-writers.js";
import { innermost, layersOf } from "./compile/types.js";
import { Vocabulary } from "./compile/vocabulary.js";
import { canBind, type Scope } from "./output-name.js";
import type { WriteSettings } from "./write-options.js";
import type { ContentWriter } from "./writing.js";

export interface DocumentWriter {
  readonly write: ContentWriter;
  /** What the root declares. */
  readonly prefixes: Scope;
}

const ANY_NAME: Step = { text: "*", prefix: "*", local: "*" };

/** The latest writer of each type, and the options that it was made for. */
const latest = new WeakMap<object, [options: string, DocumentWriter]>();

function mayNameItself(type: Description): boolean {
  const core = innermost(type);
  if (core.form === "json") return true;
  if (core.form !== "shape")
    return core.form === "tree" || (core.form === "markup" && core.isOuter);
  return core.fields.some(({ choices }) => choices[0]!.path.routes[0]!.text === "name()");
}

function make(type: Description, settings: WriteSettings): DocumentWriter {
  if (type.form === "custom" && type.codec.documentFor !== undefined) {
    const chosen = type.codec.documentFor(settings.root, settings.prefixes);
    return make(describeType(chosen), { ...settings, root: undefined });
  }
  const document = layersOf(type).find((layer) => layer.form === "document");
  const root = settings.root ?? document?.root;
  if (root === undefined && !mayNameItself(type)) {
    throw badArgument("the root's name, as the option root or from xml.document", root);
  }
  const all = new Map([...(document?.prefixes ?? []), ...settings.prefixes]);
  for (const [prefix, [uri]] of all) {
    if (uri === "" || canBind(prefix, uri!)) continue;
    throw badArgument(`a prefix that XML lets stand for ${JSON.stringify(uri)}`, prefix);
  }
  const vocabulary = new Vocabulary(all, settings.prefixes);
  const write = rootWriter(type, root ?? ANY_NAME, vocabulary);
  return { write, prefixes: new Map([["", all.get("")?.[0] ?? ""], ...vocabulary.declared]) };
}

/** Throws for a type that cannot be written, whatever the value. */
export function documentWriterOf(type: unknown, settings: WriteSettings): DocumentWriter {
  const { root, prefixes } = settings;
  const options = (root?.text ?? "") + (prefixes.size === 0 ? "" : JSON.stringify([...prefixes]));
  const known = latest.get(type as object);
  if (known?.[0] === options) return known[1];
  const writer = make(forDocument(describeType(type)), settings);
  latest.set(type as object, [options, writer]);
  return writer;
}
