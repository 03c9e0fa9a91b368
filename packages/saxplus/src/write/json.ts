/** Writes the plain objects of `xml.json`. */
import { describeInput } from "@x/value";
import { parseXmlSync } from "../match/parse-xml.js";
import type { JsonDescription } from "../shapes/description.js";
import { PLAIN_JSON } from "../shapes/json.js";
import { XmlShape } from "../shapes/shape.js";
import { JsonNames } from "./json-names.js";
import { Output } from "./output.js";
import { ExactDeclarations, OutputName } from "./output-name.js";
import { isPlainObject } from "./same-value.js";
import type { StartTag } from "./tree-tag.js";
import { type ContentWriter, each, hasMethod, withoutChunks, type Writing } from "./writing.js";

type GivenObject = Record<string, unknown>;

const AS_TEXT = "a string, a finite number, a bigint or a boolean";

function isObject(value: unknown): value is GivenObject {
  return typeof value === "object" && value !== null && isPlainObject(value) && !isList(value);
}

function isList(value: unknown): boolean {
  if (Array.isArray(value) || hasMethod(value, Symbol.asyncIterator)) return true;
  // Bytes would be written as an element for each.
  return hasMethod(value, Symbol.iterator) && !ArrayBuffer.isView(value);
}

function textOf(value: unknown, out: Output, expected = AS_TEXT): string {
  if (typeof value === "string") return value;
  const isText = Number.isFinite(value) || typeof value === "bigint" || typeof value === "boolean";
  if (isText) return String(value);
  if (value !== null) out.mistyped(expected, value);
  const advice = 'write "" for an empty element, or undefined for none';
  return out.fail("INVALID_FIELD", `Expected ${expected}, but found null; ${advice}`);
}

/** A property that is undefined is left out, as in JSON. */
function keysOf(object: GivenObject): string[] {
  return Object.keys(object).filter((key) => object[key] !== undefined);
}

/** The key of an object that wraps one element in its name. */
function onlyKeyOf(wrapper: unknown, what: string, out: Output): string {
  const expected = `an object with ${what} as its one key`;
  if (!isObject(wrapper)) out.mistyped(expected, wrapper);
  const keys = keysOf(wrapper);
  if (keys.length === 1) return keys[0]!;
  const found = keys.slice(0, 3).map((key) => describeInput(key));
  if (keys.length > found.length) found.push("more");
  return out.fail("INVALID_FIELD", `Expected ${expected}, but found ${found.join(", ") || "none"}`);
}

function isDeclaration(key: string): boolean {
  return key === "@xmlns" || key.startsWith("@xmlns:");
}

/** The namespaces that a value declares, by prefix. */
function declarationsOf(value: unknown, out: Output): Map<string, string> | undefined {
  if (!isObject(value)) return undefined;
  let declarations: Map<string, string> | undefined;
  for (const key of Object.keys(value)) {
    if (!isDeclaration(key) || value[key] === undefined) continue;
    out.enter(key);
    const uri = value[key];
    if (typeof uri !== "string") out.mistyped("a namespace's URI", uri);
    if (key === "@xmlns:") out.mistyped("a prefix after the colon", key);
    (declarations ??= new ExactDeclarations()).set(key.slice("@xmlns:".length), uri);
    out.leave();
  }
  return declarations;
}

function writeElement(
  key: string,
  value: unknown,
  outer: JsonNames,
  out: Output,
): Writing | undefined {
  if (!isObject(value)) {
    return void out.leaf(outer.element(key, out), textOf(value, out, `an object, ${AS_TEXT}`));
  }
  const declarations = declarationsOf(value, out);
  const names = outer.with(declarations);
  out.open(names.element(key, out), declarations);
  return writeObject(value, names, out, true);
}

function writeMixed(content: unknown, names: JsonNames, out: Output): Writing<number> {
  // A list of elements alone only fixes their order, and may be indented.
  if (!Array.isArray(content) || !content.every(isObject)) out.keepBlanks();
  return each(content, out, function* (item): Writing {
    if (!isObject(item)) return out.text(textOf(item, out, `an object, ${AS_TEXT}`));
    const key = onlyKeyOf(item, "an element's name", out);
    out.enter(key);
    const rest = writeElement(key, item[key], names, out);
    if (rest !== undefined) yield* rest;
    out.leave();
  });
}

/**
 * Writes attributes and content into the open element. It also `closes` that if asked, since one
 * more generator for each level would use up the stack before the limit on depth.
 */
function* writeObject(object: GivenObject, names: JsonNames, out: Output, closes = false): Writing {
  const content: string[] = [];
  for (const key of keysOf(object)) {
    if (!key.startsWith("@")) {
      content.push(key);
    } else if (!isDeclaration(key)) {
      out.enter(key);
      out.part(
        (value) => void out.attribute(names.attribute(key, out), textOf(value, out)),
        object[key],
      );
      out.leave();
    }
  }
  for (const key of content) {
    const value = object[key];
    out.enter(key);
    if (key === "#text" || key === "#content") {
      if (content.length > 1) {
        const other = describeInput(content.find((each) => each !== key));
        const message = `Expected only attributes beside "${key}", but found ${other}; list text and elements in their order in "#content"`;
        out.fail("INVALID_FIELD", message);
      }
      if (key === "#text") out.text(textOf(value, out));
      else yield* writeMixed(value, names, out);
    } else if (isList(value)) {
      yield* each(value, out, (item) => writeElement(key, item, names, out));
    } else {
      const rest = out.survey
        ? out.part(() => writeElement(key, value, names, out), value)
        : writeElement(key, value, names, out);
      if (rest !== undefined) yield* rest;
    }
    out.leave();
  }
  if (closes) out.close();
}

const writeContent: ContentWriter = (value, out) => {
  if (!isObject(value)) return void out.text(textOf(value, out, `an object, ${AS_TEXT}`));
  const declarations = declarationsOf(value, out);
  // They are on the start tag already, unless another field has named the element.
  for (const [prefix, uri] of declarations ?? []) if (!out.scope.has(prefix)) out.bind(prefix, uri);
  return writeObject(value, JsonNames.of(out.knownIn(out.scope)).with(declarations), out);
};

function* writeRootContent(document: unknown, out: Output): Writing {
  const key = onlyKeyOf(document, "the root's name", out);
  out.enter(key);
  const rest = writeContent((document as GivenObject)[key], out);
  if (rest !== undefined) yield* rest;
  out.leave();
}

export function jsonWriter({ isNamed }: JsonDescription): ContentWriter {
  return isNamed ? writeRootContent : writeContent;
}

/** The start tag of a whole document's value. */
export function rootTagOfJson(document: unknown, out: Output): StartTag {
  const key = onlyKeyOf(document, "the root's name", out);
  out.enter(key);
  const declarations = declarationsOf((document as GivenObject)[key], out);
  const names = JsonNames.of(out.scope).with(out.settings.prefixes).with(declarations);
  const name = names.element(key, out);
  out.leave();
  return { name, namespaces: declarations ?? new Map() };
}

/** The start tag of an element that its path calls `name`, if the value declares namespaces. */
export function fieldTagOfJson(
  value: unknown,
  name: OutputName,
  out: Output,
): StartTag | undefined {
  const declarations = declarationsOf(value, out);
  if (declarations === undefined) return undefined;
  // Reading has added those of outer elements, which need not be repeated where they are in force.
  const namespaces = new Map(declarations);
  const uri = name.prefix === "" ? (namespaces.get("") ?? name.uri) : name.uri;
  return { name: new OutputName(uri, name.local, name.prefix, name.slot), namespaces };
}

const COMPARABLE = /* @__PURE__ */ (() =>
  new XmlShape({ ...PLAIN_JSON, keepsDeclarations: false }))();

/** A value as it reads back, less its declarations, so that `1`, `"1"` and `["1"]` compare equal. */
export function comparableJson(value: unknown, out: Output): unknown {
  const scratch = new Output({ prefixes: out.knownIn(out.scope), indent: "" });
  scratch.heldLists = out.heldLists;
  scratch.open(new OutputName(out.scope.get("")!, "value", ""));
  const rest = writeContent(value, scratch);
  // The rehearsal holds the items of every list, so nothing is left to wait for.
  if (rest !== undefined) withoutChunks(rest, () => {}).next();
  scratch.close();
  return parseXmlSync(scratch.take(), COMPARABLE);
}
