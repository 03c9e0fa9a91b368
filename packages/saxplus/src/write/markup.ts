/** Writes the values of `xml.innerXml` and `xml.outerXml`, which must read back to the letter. */
import { describeInput } from "@x/value";
import { parseXmlSync } from "../match/parse-xml.js";
import { messageOf } from "../sax-exception.js";
import { XmlShape } from "../shapes/shape.js";
import type { XmlElement } from "../shapes/tree.js";
import { escapeAttribute } from "./escape.js";
import { MAX_DEPTH, type Output } from "./output.js";
import { ExactDeclarations, OutputName, type Scope } from "./output-name.js";
import { type StartTag, startTagOf, writeTreeContent } from "./tree.js";

const RAW_TREE = /* @__PURE__ */ new XmlShape<XmlElement>({ form: "tree", isRaw: true });
const INNER_XML = /* @__PURE__ */ new XmlShape<string>({ form: "markup", isOuter: false });

// These are applied only to markup as reading spells it.
const START_TAG = /^<[^>"]*(?:"[^"]*"[^>"]*)*>/;
const NAME_AND_DECLARATIONS = /^<[^ />]+(?: xmlns(?::[^=]+)?="[^"]*")*/;

function read<T>(text: string, type: XmlShape<T>, out: Output): T {
  try {
    return parseXmlSync(text, type, { limits: { depth: MAX_DEPTH + 1 - out.depth } });
  } catch (cause) {
    const reason = messageOf(cause).replace(/^line .*?: /, "");
    out.fail("INVALID_FIELD", `Expected well-formed markup, but found a fault: ${reason}`, cause);
  }
}

/** Refuses markup that would read otherwise as the content of an element with this scope. */
function checkSpelling(markup: unknown, scope: Scope, out: Output): asserts markup is string {
  if (typeof markup !== "string") out.mistyped("markup as a string", markup);
  let tag = "<markup";
  for (const [prefix, uri] of scope)
    tag += ` xmlns${prefix && ":"}${prefix}="${escapeAttribute(uri)}"`;
  const back = read(`${tag}>${markup}</markup>`, INNER_XML, out);
  if (back === markup) return;
  let same = 0;
  while (back[same] === markup[same]) same++;
  const excerpt = (text: string): string => describeInput(text.slice(Math.max(0, same - 20)));
  const message = `Expected markup as reading gives it, ${excerpt(back)}, but found ${excerpt(markup)}`;
  out.fail("INVALID_FIELD", message);
}

/** The element of the start tag, without its content. */
function bareElement(markup: string, out: Output): XmlElement {
  const tag = START_TAG.exec(markup)?.[0] ?? out.mistyped("one element", markup);
  return read(tag.replace(/\/?>$/, "/>"), RAW_TREE, out);
}

export function startTagOfMarkup(markup: unknown, slot: string, out: Output): StartTag {
  if (typeof markup !== "string") out.mistyped("markup as a string", markup);
  const tree = bareElement(markup, out);
  const { name, namespaces = [] } = startTagOf(tree);
  const head = NAME_AND_DECLARATIONS.exec(markup)![0];
  const position = (prefix: string): number => head.indexOf(` xmlns${prefix && ":"}${prefix}="`);
  const own = [...namespaces].filter(([prefix]) => position(prefix) !== -1);
  return {
    name: new OutputName(name.uri, name.local, name.prefix ?? "", slot),
    namespaces: new ExactDeclarations(own.sort(([a], [b]) => position(a) - position(b))),
  };
}

export function writeInnerXml(markup: unknown, out: Output): undefined {
  checkSpelling(markup, out.scope, out);
  if (out.copy(markup)) return;
  writeTreeContent(read(`<markup>${markup}</markup>`, RAW_TREE, out), true, out);
}

/** The element has been opened as {@link startTagOfMarkup} says. */
export function writeOuterXml(markup: unknown, out: Output): undefined {
  checkSpelling(markup, out.outerScope, out);
  // Besides giving the tree, this refuses a second element or text after the first.
  const tree = read(markup, RAW_TREE, out);
  if (/\s$/.test(markup)) out.mistyped("one element and nothing after it", markup);
  const head = NAME_AND_DECLARATIONS.exec(markup)![0];
  if (out.depth === 1 && !out.isRehearsal && !out.markup.endsWith(head)) {
    out.fail("INVALID_FIELD", "Expected no prefixes for a root that is markup, which has its own");
  }
  const content = markup.slice(START_TAG.exec(markup)![0].length, markup.lastIndexOf("<"));
  writeTreeContent({ ...tree, children: [] }, true, out);
  if (!out.copy(content)) writeTreeContent({ ...tree, attributes: {} }, true, out);
}
