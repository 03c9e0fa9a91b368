import { badArgument } from "../arguments.js";
import { describeType } from "../shapes/describe.js";
import type { Description, DocumentDescription } from "../shapes/description.js";
import { forDocument } from "../shapes/json.js";
import type { Prefixes, Step } from "../syntax/step.js";
import { fixedRootOf } from "./compile/custom-writer.js";
import { rootWriter } from "./compile/type-writers.js";
import { innermost, layersOf } from "./compile/types.js";
import { prefixesLeftTo, Vocabulary } from "./compile/vocabulary.js";
import type { NamespaceSettings } from "./namespaces.js";
import { canBind } from "./output-name.js";
import { PrefixChoice } from "./prefix-choice.js";
import type { WriteSettings } from "./write-options.js";
import type { ContentWriter } from "./writing.js";

export interface DocumentWriter extends Pick<NamespaceSettings, "prefixes" | "choice"> {
  readonly write: ContentWriter;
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

function documentOf(type: Description): DocumentDescription | undefined {
  return layersOf(type).find((layer) => layer.form === "document");
}

/** Whether a type can be written only with the option `root`. */
export function lacksRoot(type: Description): boolean {
  if (type.form === "custom" && type.codec.documentFor !== undefined) return false;
  return documentOf(type) === undefined && !mayNameItself(type);
}

/** A generated root leaves a default namespace that its schemas do not know to where it begins. */
function rootDefault(all: Prefixes, document: DocumentDescription | undefined): string {
  const uri = all.get("")?.[0] ?? "";
  if (document === undefined || fixedRootOf(document) === undefined) return uri;
  return [...document.prefixes.values()].some(([own]) => own === uri) ? uri : "";
}

function make(type: Description, settings: WriteSettings): DocumentWriter {
  if (type.form === "custom" && type.codec.documentFor !== undefined) {
    const chosen = type.codec.documentFor(settings.root, settings.prefixes);
    return make(describeType(chosen), { ...settings, root: undefined });
  }
  if (settings.root === undefined && lacksRoot(type)) {
    throw badArgument("the root's name, as the option root or from xml.document", undefined);
  }
  const document = documentOf(type);
  const choice = new PrefixChoice(settings.prefixes);
  const all = new Map([...(document ? prefixesLeftTo(document, choice) : []), ...choice.given]);
  for (const [prefix, uris] of all) {
    const uri = uris
      .slice(0, prefix === "" ? undefined : 1)
      .find((each) => each && !canBind(prefix, each));
    if (uri) throw badArgument(`a prefix that XML lets stand for ${JSON.stringify(uri)}`, prefix);
  }
  const vocabulary = new Vocabulary(all, choice);
  const ownRoot = document === undefined || fixedRootOf(document) ? ANY_NAME : document.root;
  const write = rootWriter(type, settings.root ?? ownRoot, vocabulary);
  const prefixes = new Map([["", rootDefault(all, document)], ...vocabulary.declared]);
  return { write, prefixes, choice };
}

/** Throws for a type that cannot be written, whatever the value. */
export function documentWriterOf(type: unknown, settings: WriteSettings): DocumentWriter {
  const { root, prefixes, declaresUsed } = settings;
  // The root remembers its tag by the writer's prefixes, so each way of declaring needs its own.
  const table = prefixes.size === 0 ? "" : JSON.stringify([...prefixes]);
  const options = (root?.text ?? "") + table + (declaresUsed ? " used" : "");
  const known = latest.get(type as object);
  if (known?.[0] === options) return known[1];
  const writer = make(forDocument(describeType(type)), settings);
  latest.set(type as object, [options, writer]);
  return writer;
}
