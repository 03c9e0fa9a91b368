import fc from "fast-check";
import { parseXml, parseXmlSync, streamXml, stringifyXml, writeXml, xml } from "../index.js";
import { chunkSizes, documents } from "../testing/documents.js";
import { drain, faultOf, fieldOf, pieces, utf8 } from "../testing/reading.js";
import { textOfStream, written } from "../testing/writing.js";

const read = (text, options?) => parseXmlSync(text, xml.json, options);
const write = (value, options?) =>
  stringifyXml(value, xml.json, { declaration: false, ...options });
const recordsOf = async (...call) => (await drain(streamXml(...call))).records;

describe("reading", () => {
  test.each([
    ["<a>007</a>", "007"],
    ["<a/>", ""],
    ["<a> x<![CDATA[<]]><!--c-->y </a>", " x<y "],
    ['<a id="1"/>', { "@id": "1" }],
    ['<a id="1">x</a>', { "@id": "1", "#text": "x" }],
    ["<a>\n <b>1</b> <c/> <b>2</b><b>3</b>\n</a>", { b: ["1", "2", "3"], c: "" }],
    ["<a>See <b>this</b> <b/></a>", { "#content": ["See ", { b: "this" }, " ", { b: "" }] }],
    [
      '<a xml:space="preserve"> <b/></a>',
      { "@xml:space": "preserve", "#content": [" ", { b: "" }] },
    ],
    [
      '<a xmlns="urn:a" xmlns:p="urn:p"><p:b xmlns:p="urn:p" p:c="1"/></a>',
      { "@xmlns": "urn:a", "@xmlns:p": "urn:p", "p:b": { "@xmlns:p": "urn:p", "@p:c": "1" } },
    ],
  ])("%j, and back", (text, a) => {
    expect(read(text)).toStrictEqual({ a });
    expect(read(write({ a }, { indent: 2 }))).toStrictEqual({ a });
  });

  test("only a whole document is wrapped in its name, whatever wraps the type", async () => {
    const text = "<a><b>1</b></a>";
    const whole = { a: { b: "1" } };
    const same = (value) => value;
    for (const type of [
      xml.json,
      xml.lazy(() => xml.json),
      xml.nullable(xml.json).map(same, same),
      xml.document("a", xml.json),
    ]) {
      expect(parseXmlSync(text, type)).toEqual(whole);
      expect(await recordsOf(text, ".", type)).toEqual([whole.a]);
      expect(fieldOf(text, xml.one(".", type))).toEqual(whole.a);
      expect(stringifyXml(whole, type, { declaration: false })).toMatch(/^<a[^>]*><b>1<.b><.a>$/);
    }
  });

  test("arrays names the children that are lists even alone", () => {
    const readWith = (arrays) => parseXmlSync("<a><b><a/></b><c/></a>", xml.json.with({ arrays }));
    expect(readWith(["a", "c"])).toEqual({ a: { b: { a: [""] }, c: [""] } });
    expect(readWith(true)).toEqual({ a: { b: [{ a: [""] }], c: [""] } });
    expect(() => readWith("b")).toThrow("arrays to be true or a list of names");
    expect(() => readWith(["a/b"])).toThrow("not a path");
    expect(() => xml.json.with({ array: true })).toThrow("only the option arrays");
  });

  test("names that every object inherits are like any other", () => {
    const text = "<__proto__><__proto__><x/></__proto__><constructor/><constructor/></__proto__>";
    const value = read(text);
    expect(JSON.stringify(value)).toBe(
      '{"__proto__":{"__proto__":{"x":""},"constructor":["",""]}}',
    );
    expect(Object.getPrototypeOf(Object.values(value)[0])).toBe(Object.prototype);
    expect(write(value)).toBe(text);
  });

  test("a record gets the outer declarations that it relies on, and no others", async () => {
    const text = `<r xmlns="urn:d" xmlns:p="urn:p" xmlns:q="urn:q">
      <o>q:text</o><o id="1"/><o><b/></o><o p:id="1"/><o><p:code>q:Client</p:code></o></r>`;
    expect(await recordsOf(text, "o", xml.json)).toStrictEqual([
      "q:text",
      { "@id": "1" },
      { "@xmlns": "urn:d", b: "" },
      { "@xmlns:p": "urn:p", "@p:id": "1" },
      { "@xmlns:p": "urn:p", "@xmlns:q": "urn:q", "p:code": "q:Client" },
    ]);
  });

  test("without namespaces, the value is the same", () => {
    const text = '<p:a xmlns:p="urn:p" xmlns="urn:a"><b p:c="1"/></p:a>';
    expect(read(text, { namespaces: false })).toStrictEqual(read(text));
  });
});

describe("writing", () => {
  test("takes numbers, bigints and booleans, escapes, and leaves out undefined", () => {
    expect(write({ a: { b: [1.5, 2n, false, "<"], "@id": '"', c: undefined, d: [] } })).toBe(
      '<a id="&quot;"><b>1.5</b><b>2</b><b>false</b><b>&lt;</b></a>',
    );
  });

  test("#content fixes the order of elements", () => {
    expect(write({ a: { "#content": [{ b: 1 }, { c: 2 }, { b: 3 }] } }, { indent: 1 })).toBe(
      "<a>\n <b>1</b>\n <c>2</c>\n <b>3</b>\n</a>\n",
    );
  });

  test("takes namespaces from the options too, and checks the root", () => {
    const prefixes = { "": "urn:a", p: "urn:p" };
    expect(write({ a: { "p:b": "", c: "" } }, { prefixes })).toBe(
      '<a xmlns="urn:a" xmlns:p="urn:p"><p:b/><c/></a>',
    );
    expect(() => write({ a: "" }, { root: "b" })).toThrow('matches "b", but found <a>');
  });

  const cycle = {};
  cycle.b = cycle;
  test.each([
    [{ a: "", b: "" }, "", 'root\'s name as its one key, but found "a", "b"'],
    [{ a: ["x", "y"] }, "a", "Expected an object, a string"],
    [{ a: { b: null } }, "a.b", 'write "" for an empty element'],
    [{ a: { b: ["x", NaN] } }, "a.b[1]", "a finite number"],
    [{ a: { b: [["x"]] } }, "a.b[0]", "Expected an object, a string"],
    [{ a: { b: new Date(0) } }, "a.b", "Expected an object, a string"],
    [{ a: { b: new Uint8Array(2) } }, "a.b", "Expected an object, a string"],
    [{ a: { "@b": {} } }, 'a["@b"]', "Expected a string"],
    [{ a: { "b c": "" } }, 'a["b c"]', "Expected an XML name"],
    [{ a: { b: "\0" } }, "a.b", "U+0000"],
    [{ a: { "p:b": "" } }, 'a["p:b"]', 'add "@xmlns:p"'],
    [{ a: { "@xmlns:p": "" } }, "", 'The prefix "p" cannot be bound'],
    [{ a: { "#text": "x", b: "" } }, 'a["#text"]', 'in their order in "#content"'],
    [{ a: { "#content": [{ b: "", c: "" }] } }, 'a["#content"][0]', "its one key"],
    [{ a: { "#content": [{ "@b": "" }] } }, 'a["#content"][0]["@b"]', "an element's name"],
    [{ a: cycle }, expect.any(String), "contain itself"],
  ])("refuses what would not read back (%#)", (value, path, message) => {
    expect(faultOf(() => write(value))).toMatchObject({
      name: "SAXException",
      path,
      message: expect.stringContaining(message),
    });
  });

  test("whatever depth is read is written", () => {
    const text = `${"<a><a/>".repeat(999)}${"</a>".repeat(999)}`;
    expect(write(read(text))).toBe(text);
  });

  test("a stream of records is written as a stream", async () => {
    const text = `<r>${'<o id="1"><b>x</b></o>'.repeat(5000)}</r>`;
    const value = { r: { o: streamXml(text, "o", xml.json) } };
    expect(await textOfStream(writeXml(value, xml.json, { declaration: false }))).toBe(text);
  });

  test("as a field, it may share its element, and is checked against the others", () => {
    const fields = { id: xml.one("o/@id"), all: xml.one("o", xml.json) };
    expect(written(fields, { id: "1", all: { "@id": "1", b: ["x", "y"] } })).toBe(
      '<r><o id="1"><b>x</b><b>y</b></o></r>',
    );
    const writeAll = (all) => stringifyXml({ id: "1", all }, xml.shape(fields), { root: "r" });
    expect(writeAll({ "@id": 1, b: [2] })).toContain('<o id="1"><b>2</b></o>');
    expect(() => writeAll({ "@id": "2" })).toThrow("must agree");
  });

  test("a field's children keep their namespace, however its path spells the element", () => {
    const text = '<r xmlns="urn:a"><o><b/></o></r>';
    const options = { root: "r", prefixes: { a: "urn:a" } };
    for (const path of ["o", "a:o"]) {
      const type = xml.shape({ o: xml.one(path, xml.json) });
      const again = stringifyXml(parseXmlSync(text, type, options), type, options);
      expect(fieldOf(again, xml.many("a:o/a:b"), options)).toEqual([""]);
    }
  });
});

describe("laws", () => {
  const check = (law) => fc.assert(law, { seed: 17, numRuns: 100 });

  /** A tree, less what `xml.json` drops: the order among names, outside mixed content. */
  function grouped({ name, uri, attributes, children }) {
    const element = { name, uri, attributes };
    const all = children.map((child) => (typeof child === "string" ? child : grouped(child)));
    const elements = all.filter((child) => typeof child !== "string");
    if (elements.length === 0 || all.some((child) => child.trim && /[^ \t\r\n]/.test(child))) {
      return { ...element, children: all };
    }
    const keyOf = ({ uri, name }) => uri + name;
    return { ...element, children: elements.sort((a, b) => keyOf(a).localeCompare(keyOf(b))) };
  }
  const meaningOf = (text) => grouped(JSON.parse(JSON.stringify(parseXmlSync(text, xml.rawTree))));

  test("a document that is read, copied as JSON and written means the same, and reads the same", () =>
    check(
      fc.property(documents, fc.boolean(), fc.nat(2), ({ text }, arrays, indent) => {
        const type = xml.json.with({ arrays });
        const json = JSON.stringify(parseXmlSync(text, type));
        const again = stringifyXml(JSON.parse(json), type, { indent });
        expect(JSON.stringify(parseXmlSync(again, type))).toBe(json);
        expect(meaningOf(again)).toEqual(meaningOf(text));
      }),
    ));

  test("each record stands on its own, as its outerXml does, wherever chunks end", () =>
    check(
      fc.asyncProperty(documents, chunkSizes, async ({ text }, sizes) => {
        const inNamespace = text.replace("<r ", '<r xmlns="urn:d" ');
        const Both = xml.shape({
          json: xml.one(".", xml.json),
          markup: xml.one(".", xml.outerXml),
        });
        const { records, error } = await drain(
          streamXml(pieces(utf8(inNamespace), sizes), "//*", Both),
        );
        expect(error).toBeUndefined();
        for (const { json, markup } of records) {
          const { attributes, children } = meaningOf(markup);
          expect(meaningOf(write({ any: json }))).toMatchObject({ attributes, children });
        }
        expect(await parseXml(pieces(utf8(text), sizes), xml.json)).toEqual(read(text));
      }),
    ));
});
