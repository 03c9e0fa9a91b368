import fc from "fast-check";
import iconv from "iconv-lite";
import { parseXmlSync, xml } from "../index.js";
import { documents } from "../testing/documents.js";
import { editXml } from "./index.js";
import { editJobs } from "./testing/edit-jobs.js";

const SEED = 20_261_220;
const RUNS = 80;

let libxml2;
beforeAll(async () => {
  libxml2 = await import("libxml2-wasm");
});

const ESCAPED = { amp: "&", lt: "<", gt: ">", quot: '"', "#x9": "\t", "#xA": "\n", "#xD": "\r" };
const unescape = (text) => text.replace(/&([^;]+);/g, (_, name) => ESCAPED[name]);

/** What libxml2 reads, taken from its canonical form, in which everything has one spelling. */
function judged(text) {
  const { XmlDocument, ParseOption } = libxml2;
  const options = { encoding: "utf-8", option: ParseOption.XML_PARSE_NOENT };
  const document = XmlDocument.fromBuffer(Buffer.from(text), options);
  const canonical = document.canonicalizeToString({ withComments: false });
  document.dispose();
  const open = [{ children: [] }];
  const tokens = canonical.matchAll(/<\?[^]*?\?>|<(\/?)([^\s>]+)((?: [^=]+="[^"]*")*)>|([^<]+)/g);
  for (const [, slash, name, pairs, block] of tokens) {
    if (block !== undefined) open.at(-1).children.push(unescape(block));
    else if (slash) open.pop();
    else if (name !== undefined) {
      const entries = [...pairs.matchAll(/ ([^=]+)="([^"]*)"/g)];
      const attributes = Object.fromEntries(
        entries.map(([, key, value]) => [key, unescape(value)]),
      );
      const element = { name, attributes, children: [] };
      open.at(-1).children.push(element);
      open.push(element);
    }
  }
  return open[0].children.find(isElement);
}

const isElement = (node) => typeof node !== "string";
const hasText = (nodes) => nodes.some((node) => !isElement(node) && /[^ \t\n]/.test(node));

function withParents(element, parent = undefined) {
  const children = element.children.filter(isElement);
  return [[element, parent], ...children.flatMap((child) => withParents(child, element))];
}

/** Joins neighbouring texts, and drops the indentation in the elements that `mayIndent` names. */
function normalised({ name, attributes, children }, mayIndent) {
  const joined = [];
  for (const child of children) {
    if (isElement(child)) joined.push(normalised(child, mayIndent));
    else if (mayIndent.has(name) || child === "") continue;
    else joined.push(typeof joined.at(-1) === "string" ? joined.pop() + child : child);
  }
  return { name, attributes, children: joined };
}

/** Makes the edit on a tree, and gives the names of the elements whose blanks may differ. */
function editTree(element, parent, { verb, name, text }, added) {
  if (verb === "setText") element.children = [text];
  if (verb === "setAttribute") element.attributes[name] = text;
  if (verb === "removeAttribute") delete element.attributes[name];
  if (/Text|Attribute/.test(verb)) return new Set();
  const changed = verb === "append" ? element : parent;
  const nodes = verb === "remove" ? [] : added.children;
  const isMixed = hasText(changed.children) || hasText(nodes);
  const index = verb === "append" ? Infinity : parent.children.indexOf(element);
  const removed = verb === "remove" || verb === "replace" ? 1 : 0;
  changed.children.splice(verb === "insertAfter" ? index + 1 : index, removed, ...nodes);
  const elements = [changed, ...withParents(added).map(([each]) => each)];
  return new Set(isMixed ? [] : elements.filter((e) => !hasText(e.children)).map((e) => e.name));
}

/** Where an element's start tag begins and ends, and where the element ends. */
function rangeOf(text, name) {
  const start = text.indexOf(`<${name}`, text.indexOf("-->]>"));
  const tag = /^(?:[^"'>]|"[^"]*"|'[^']*')*>/.exec(text.slice(start))[0];
  const tagEnd = start + tag.length;
  const end = tag.endsWith("/>") ? tagEnd : text.indexOf(">", text.indexOf(`</${name}`)) + 1;
  return { start, tagEnd, end };
}

/** The range of the old text that an edit may change. An insertion may change nothing. */
function allowedRange(text, name, verb) {
  const { start, tagEnd, end } = rangeOf(text, name);
  if (verb.endsWith("Attribute")) return [start + name.length + 1, tagEnd - 1];
  const isOpened = tagEnd === end && (verb === "setText" || verb === "append");
  if (isOpened) return [text.slice(0, end - 2).trimEnd().length, end];
  if (verb === "setText") return [tagEnd, text.lastIndexOf("<", end - 1)];
  if (verb !== "remove" && verb !== "replace") return undefined;
  const blanksBefore = /[ \t]*$/.exec(text.slice(0, start))[0];
  const restOfLine = /^[ \t]*(?:\r\n?|\n)?/.exec(text.slice(end))[0];
  return [start - blanksBefore.length, end + restOfLine.length];
}

function expectSplice(before, after, range) {
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  const [start, end] = range ?? [same, same];
  expect(
    before.slice(0, start) +
      after.slice(start, after.length - before.length + end) +
      before.slice(end),
  ).toBe(after);
}

test("each edit gives what it gives on libxml2's tree, and changes only its own span", () => {
  const made = new Set();
  const law = fc.property(editJobs, ({ text, encoding, edits }) => {
    const source = iconv.encode(text, encoding);
    const document = editXml(source);
    expect(source.equals(document.toBytes())).toBe(true);
    let before = text;
    for (const edit of edits) {
      const { verb, name, markup } = edit;
      const tree = judged(before);
      const candidates = withParents(tree).filter(([each]) => each.name !== "i");
      const [element, parent] = candidates[edit.target % candidates.length];
      if (parent === undefined && !/^set|Attribute|append/.test(verb)) continue;
      const handle = parent === undefined ? document.root : document.one(`//${element.name}`);
      if (verb === "setText" && element.children.some(isElement)) {
        expect(() => handle.setText(edit.text)).toThrow("found the child");
        continue;
      }
      if (verb.endsWith("Attribute")) handle[verb](name, edit.text);
      else handle[verb](verb === "setText" ? edit.text : markup);
      made.add(`${verb} ${encoding}`);

      const bytes = Buffer.from(document.toBytes());
      const after = iconv.decode(bytes, encoding);
      const prolog = text.slice(0, text.indexOf("-->]>") + 5);
      const added = judged(`${prolog}<added xmlns:p="urn:p">${markup}</added>`);
      const mayIndent = editTree(element, parent, edit, added);
      expect(normalised(judged(after), mayIndent)).toEqual(normalised(tree, mayIndent));
      expectSplice(before, after, allowedRange(before, element.name, verb));
      expect(document.root.read(xml.rawTree)).toEqual(parseXmlSync(bytes, xml.rawTree));
      before = after;
    }
  });
  fc.assert(law, { seed: SEED, numRuns: RUNS });
  expect(made.size).toBe(8 * 6);
});

test("a look-up finds the elements that a field finds, and they read the same", () => {
  const paths = ["a", "*/*", "//a", "//a/b", "//r/*", "p:a | b/a", "//*[@a]", "//*:a[@b='']", "."];
  const Record = xml.shape({ tree: xml.one(".", xml.rawTree), above: xml.many("../@*") });
  const law = fc.property(documents, fc.constantFrom(...paths), ({ text }, path) => {
    const { records } = parseXmlSync(text, xml.shape({ records: xml.many(path, Record) }));
    const document = editXml(text);
    expect(document.many(path).map((element) => element.read(Record))).toEqual(records);
    // An edit that changes nothing still unfolds its element.
    for (const element of document.many("//*")) element.removeAttribute("absent");
    expect(document.many(path).map((element) => element.read(Record))).toEqual(records);
    expect(document.toString()).toBe(text);
  });
  fc.assert(law, { seed: SEED, numRuns: RUNS });
});
