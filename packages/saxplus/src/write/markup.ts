/** Writes the values of `xml.innerXml` and `xml.outerXml`: any well-formed markup. */
import { describeInput } from "@x/value";
import { parseXmlSync } from "../match/parse-xml.js";
import { messageOf } from "../sax-exception.js";
import { XmlShape } from "../shapes/shape.js";
import { spellingOf, type XmlElement } from "../shapes/tree.js";
import { trimBlanks } from "../syntax/strings.js";
import { describeForbidden, escapeAttribute, escapeText } from "./escape.js";
import { MAX_DEPTH, type Output } from "./output.js";
import { ExactDeclarations, OUTERMOST_SCOPE, OutputName, type Scope } from "./output-name.js";
import { scopeOf, type StartTag } from "./tree-tag.js";
import { writeTreeContent } from "./tree.js";

const RAW_TREE = /* @__PURE__ */ new XmlShape<XmlElement>({ form: "tree", isRaw: true });
const INNER_XML = /* @__PURE__ */ new XmlShape<string>({ form: "markup", isOuter: false });

const START_TAG = /^<[^!?/>"'][^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>/;
/** The end of text, a comment, a processing instruction or a CDATA section. */
const END_OF_NO_TAG = /(?:[^>]|-->|\?>|\]\]>)$/;
/** This is applied only to markup as reading spells it. */
const NAME_AND_DECLARATIONS = /^<[^ />]+(?: xmlns(?::[^=]+)?="[^"]*")*/;
/** The reader's advice names options that writing does not have. */
const PLACE_OR_ADVICE = /^line .*?: |; (?:give its text in )?the option .*/g;

function read<T>(text: string, type: XmlShape<T>, out: Output): T {
  try {
    return parseXmlSync(text, type, { limits: { depth: MAX_DEPTH + 1 - out.depth } });
  } catch (cause) {
    const reason = messageOf(cause).replace(PLACE_OR_ADVICE, "");
    const message = `Expected well-formed XML, but found a fault (${reason}); HTML is written as text, by xml.text`;
    out.fail("INVALID_FIELD", message, cause);
  }
}

/** Markup as reading gives it, which stands on its own. It may use the prefixes of `scope`. */
export function respell(markup: string, scope: Scope, out: Output, defaultUri = ""): string {
  let tag = "<markup";
  for (const [prefix, uri] of new Map(out.knownIn(scope)).set("", defaultUri)) {
    tag += ` xmlns${prefix && ":"}${prefix}="${escapeAttribute(uri)}"`;
  }
  return read(`${tag}>${markup}</markup>`, INNER_XML, out);
}

function checkString(markup: unknown, out: Output): asserts markup is string {
  if (typeof markup !== "string") out.mistyped("markup as a string", markup);
  if (escapeText(markup) === undefined) out.fail("INVALID_CHARACTER", describeForbidden(markup));
}

/**
 * {@link respell} for markup that is about to be written. Reading spells an element in no namespace
 * without an `xmlns`, while an author may mean the default one by that, so neither is guessed.
 */
function checked(markup: string, scope: Scope, out: Output): string {
  const alone = respell(markup, scope, out);
  const uri = scope.get("") ?? "";
  if (uri === "" || respell(markup, scope, out, uri) === alone) return alone;
  const message = `Expected markup that names its namespace, but found ${describeInput(markup)}, which would fall into ${describeInput(uri)}; give its outermost elements an xmlns, which is "" for none`;
  return out.fail("INVALID_FIELD", message);
}

/** The parts of one element as they were given, without the blanks around it. */
function split(markup: unknown, out: Output): { element: string; tag: string; content: string } {
  checkString(markup, out);
  const element = trimBlanks(markup);
  const tag = START_TAG.exec(element)?.[0];
  if (tag === undefined || END_OF_NO_TAG.test(element.slice(-3))) {
    out.mistyped("one element and nothing around it", markup);
  }
  return { element, tag, content: element.slice(tag.length, element.lastIndexOf("<")) };
}

export function startTagOfMarkup(markup: unknown, slot: string, out: Output): StartTag {
  const bare = respell(split(markup, out).tag.replace(/\/?>$/, "/>"), out.scope, out);
  const tree = read(bare, RAW_TREE, out);
  const head = NAME_AND_DECLARATIONS.exec(bare)![0];
  const position = (prefix: string): number => head.indexOf(` xmlns${prefix && ":"}${prefix}="`);
  const own = [...(scopeOf(tree) ?? [])].filter(([prefix]) => position(prefix) !== -1);
  return {
    name: new OutputName(tree.uri, tree.name, spellingOf(tree)?.prefix ?? "", slot),
    namespaces: new ExactDeclarations(own.sort(([a], [b]) => position(a) - position(b))),
  };
}

export function writeInnerXml(markup: unknown, out: Output): undefined {
  checkString(markup, out);
  const alone = checked(markup, out.scope, out);
  if (out.copy(markup)) return;
  writeTreeContent(read(`<markup>${alone}</markup>`, RAW_TREE, out), true, out);
}

/** A default namespace from the options would take in the markup's elements that have none. */
function checkRootScope(root: XmlElement, out: Output): void {
  const own = new Map([...OUTERMOST_SCOPE, ...(scopeOf(root) ?? [])]);
  if ([...out.scope].every(([prefix, uri]) => own.get(prefix) === uri)) return;
  out.fail("INVALID_FIELD", "Expected no prefixes for a root that is markup, which has its own");
}

/** The element has been opened as {@link startTagOfMarkup} says. */
export function writeOuterXml(markup: unknown, out: Output): undefined {
  const { element, content } = split(markup, out);
  const alone = checked(element, out.outerScope, out);
  // Besides giving the tree, this refuses a second element or text after the first.
  const tree = read(alone, RAW_TREE, out);
  if (out.depth === 1 && !out.isRehearsal) checkRootScope(tree, out);
  writeTreeContent({ ...tree, children: [] }, true, out);
  if (!out.copy(content)) writeTreeContent({ ...tree, attributes: {} }, true, out);
}
