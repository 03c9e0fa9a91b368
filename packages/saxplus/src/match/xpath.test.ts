import fc from "fast-check";
import { parseXml, streamXml, xml } from "../index.js";
import { chunkSizes } from "../testing/documents.js";
import { drain, pieces, utf8 } from "../testing/reading.js";

const SEED = 20_240_502;
const prefixes = { k: "urn:p" };

const { element } = fc.letrec((tie) => ({
  element: fc.record({
    name: fc.constantFrom("a", "a", "b", "b", "p:a"),
    attributes: fc.uniqueArray(
      fc.tuple(fc.constantFrom("x", "y", "p:x"), fc.constantFrom("1", "/|]")),
      { selector: ([name]) => name, maxLength: 2 },
    ),
    children: fc.array(
      fc.oneof({ maxDepth: 4 }, fc.constantFrom("t", " "), tie("element"), tie("element")),
      { maxLength: 4 },
    ),
  }),
}));

/** Every element has an id and every text a number, so that a wrong match cannot look right. */
const documents = fc.tuple(element, element, element).map(([root, ...more]) => {
  let count = 0;
  function write(node, extra = "") {
    if (typeof node === "string") return node === " " ? node : `é${count++}`;
    const attributes = node.attributes.map(([name, value]) => ` ${name}="${value}"`).join("");
    const start = `<${node.name}${extra} id="${count++}"${attributes}>`;
    return `${start}${node.children.map((child) => write(child)).join("")}</${node.name}>`;
  }
  return write({ ...root, name: "a", children: [...root.children, ...more] }, ' xmlns:p="urn:p"');
});

// Each part of a path is [ours, XPath's].
const same = (text) => [text, text];
const bare = (name) => [
  name,
  `*[local-name()='${name}' and (name()='${name}' or namespace-uri()=namespace-uri(..))]`,
];
const names = fc.constantFrom(bare("a"), bare("b"), same("*"), same("*"), same("k:a"), [
  "*:a",
  "*[local-name()='a']",
]);
const predicates = fc.constantFrom("", "", "", "", "[@x]", "[@x='1']", '[@y="/|]"]', "[@k:x][@id]");
const steps = fc
  .tuple(names, predicates)
  .map(([name, predicate]) => name.map((text) => text + predicate));
const ends = fc.constantFrom(undefined, undefined, same("@id"), same("@*"), same("@k:x"), [
  "text()",
  "text()[normalize-space()]",
]);

/** `xpath` takes whether the path starts at the root. */
const routes = (...starts) =>
  fc
    .tuple(fc.constantFrom(...starts), fc.array(steps, { maxLength: 2 }), ends)
    .filter(([start, all, end]) => all.length > 0 || (end && !/\.\..*text/.test(start + end[0])))
    .map(([start, all, end]) => {
      const parts = end ? [...all, end] : all;
      const [ours, theirs] = [0, 1].map((side) => parts.map((part) => part[side]).join("/"));
      const from = (isRoot) =>
        start === "//" && !(isRoot && parts.length > 1) ? ".//" : start.replace(".[", "self::*[");
      return { ours: start + ours, xpath: (isRoot) => from(isRoot) + theirs };
    });

const paths = (...starts) =>
  fc.array(routes(...starts), { minLength: 1, maxLength: 2 }).map((all) => ({
    ours: all.map(({ ours }) => ours).join(" | "),
    xpath: (isRoot) => all.map(({ xpath }) => xpath(isRoot)).join(" | "),
  }));

const DOWN = ["", "", "./", "//", ".//", ".[@x]/"];
const CONTEXTS = [...[".", "*", "*/*", "*[@x]/b", "//*/b"].map(same), ["//b", ".//b"]];
const idOf = (node) => node.attr("id").value;

/** Runs a property with the document as libxml2 reads it, and as bytes in pieces. */
async function check(numRuns, arbitraries, holds) {
  const { XmlDocument } = await import("libxml2-wasm");
  await fc.assert(
    fc.asyncProperty(documents, chunkSizes, ...arbitraries, async (text, sizes, ...rest) => {
      const document = XmlDocument.fromString(text);
      try {
        await holds(document.root, () => pieces(utf8(text), sizes), ...rest);
      } finally {
        document.dispose();
      }
    }),
    { seed: SEED, numRuns },
  );
}

/** What XPath finds from each element at a context. */
function expectedAt(root, context, path) {
  return root.find(context[1]).map((node) => {
    const found = node.find(path.xpath(idOf(node) === "0"), prefixes);
    return { id: idOf(node), all: found.map(({ content }) => content) };
  });
}

const shapeOf = (field) => xml.shape({ id: xml.one("@id"), all: field });

test("a field finds what XPath finds, in its order", async () => {
  let found = 0;
  const arbitraries = [fc.constantFrom(...CONTEXTS), paths(...DOWN)];
  await check(400, arbitraries, async (root, source, context, path) => {
    const expected = expectedAt(root, context, path);
    const type = xml.shape({
      each: xml.many(context[0], shapeOf(xml.many(path.ours, xml.rawText))),
    });
    expect((await parseXml(source(), type, { prefixes })).each).toEqual(expected);
    if (expected.some(({ all }) => all.length > 1)) found++;
  });
  expect(found).toBeGreaterThan(100);
});

test("a stream finds what XPath finds, each match once", async () => {
  await check(150, [paths(...DOWN, "/a/")], async (root, source, path) => {
    const expected = root.find(path.xpath(true), prefixes).map(({ content }) => content);
    const { records, error } = await drain(
      streamXml(source(), path.ours, xml.rawText, { prefixes }),
    );
    expect(records.sort()).toEqual(expected.sort());
    if (error !== undefined) expect(error.code).toBe("PATH_STARTS_AT_ROOT");
  });
});

test("xml.first and name() take XPath's first element", async () => {
  const elements = paths(...DOWN).filter(({ ours }) => !/\/@|(^| )@|text\(/.test(ours));
  await check(100, [elements], async (root, source, path) => {
    const [first] = root.find(path.xpath(true), prefixes);
    const named = xml.shape({ id: xml.one("@id"), name: xml.one("name()") });
    const type = xml.shape({ first: xml.first(path.ours, named) });
    const expected = first && { id: idOf(first), name: first.name };
    expect(await parseXml(source(), type, { prefixes })).toEqual({ first: expected });
  });
});

test('".." gives what XPath gives, or an error where a match had not ended in time', async () => {
  const outcomes = { found: 0, late: 0 };
  const arbitraries = [fc.constantFrom(...CONTEXTS), paths("../", "../", "../../", "")];
  await check(500, arbitraries, async (root, source, context, path) => {
    const expected = expectedAt(root, context, path);
    const type = shapeOf(xml.many(path.ours, xml.rawText));
    const { records, error } = await drain(streamXml(source(), context[0], type, { prefixes }));
    if (error === undefined) {
      expect(records.sort((a, b) => a.id - b.id)).toEqual(expected);
      if (expected.some(({ all }) => all.length > 0)) outcomes.found++;
      return;
    }
    const upwards = path
      .xpath(false)
      .split(" | ")
      .filter((route) => route.startsWith(".."));
    const matches = `(${upwards.join(" | ")})`;
    const inTime = "(preceding::node() | preceding::*/@* | ancestor::*/@*)";
    const hasLateMatch = `(${context[1]})[count(${matches} | ${inTime}) > count(${inTime})]`;
    expect(error.code).toBe("LATE_FIELD");
    expect(root.find(hasLateMatch, prefixes)).not.toHaveLength(0);
    outcomes.late++;
  });
  expect(outcomes.found).toBeGreaterThan(50);
  expect(outcomes.late).toBeGreaterThan(50);
});

test("xml.outerXml and xml.innerXml stand on their own", async () => {
  await check(40, [], async (_root, source) => {
    const parts = xml.shape({
      tree: xml.one(".", xml.rawTree),
      outer: xml.one(".", xml.outerXml),
      inner: xml.one(".", xml.innerXml),
    });
    for await (const { tree, outer, inner } of streamXml(source(), "*/*", parts)) {
      expect(await parseXml(outer, xml.rawTree)).toEqual(tree);
      expect((await parseXml(`<w>${inner}</w>`, xml.rawTree)).children).toEqual(tree.children);
    }
  });
});
