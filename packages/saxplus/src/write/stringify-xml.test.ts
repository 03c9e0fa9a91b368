import { parseXmlSync, stringifyXml, xml } from "../index.js";
import { faultOf } from "../testing/reading.js";
import { refusal, written } from "../testing/writing.js";

const { one, optional, many, first, shape } = xml;
const BARE = { declaration: false };
const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

describe("paths", () => {
  test("fields come in order, and share the elements of a common prefix", () => {
    const fields = {
      amount: one("Tx/Amt", xml.number),
      id: one("@id", xml.int),
      notes: many("Tx/Notes/Note"),
      paid: one("Paid", xml.boolean),
      currency: one("Tx/Amt/@Ccy"),
    };
    expect(
      written(fields, { amount: 1.5, id: 7, notes: ["a", ""], paid: false, currency: "EUR" }),
    ).toBe(
      '<r id="7"><Tx><Amt Ccy="EUR">1.5</Amt><Notes><Note>a</Note><Note/></Notes></Tx><Paid>false</Paid></r>',
    );
  });

  test("undefined and an empty list write nothing, not even the elements above them", () => {
    const fields = { a: optional("x/y/a"), b: many("x/b"), c: first("x/y/@c") };
    expect(written(fields, { b: [] })).toBe("<r/>");
    expect(written(fields, { b: [], c: "" })).toBe('<r><x><y c=""/></x></r>');
  });

  test("a predicate writes its attribute, and alternatives write the first", () => {
    const fields = {
      doi: one("id[@type='doi']"),
      isbn: one("id[@type='isbn']"),
      name: one("name | title"),
    };
    expect(written(fields, { doi: "1", isbn: "2", name: "n" })).toBe(
      '<r><id type="doi">1</id><id type="isbn">2</id><name>n</name></r>',
    );
  });

  test("a table of kinds keeps its order, also by xsi:type and in mixed content", () => {
    const parts = many({ text: ["p/text()", xml.rawText], bold: ["p/b", xml.text] });
    const pet = one({
      cat: ["pet[@xsi:type='z:Cat']", xml.text],
      dog: ["pet[@xsi:type='z:Dog']", xml.text],
    });
    const value = {
      parts: [
        { kind: "bold", value: "a" },
        { kind: "text", value: " and " },
        { kind: "bold", value: "b" },
      ],
      pet: { kind: "dog", value: "x" },
    };
    expect(written({ parts, pet }, value, { prefixes: { z: "urn:z" }, indent: 1 })).toBe(
      `<r xmlns:z="urn:z" ${XSI}>\n <p><b>a</b> and <b>b</b></p>\n <pet xsi:type="z:Dog">x</pet>\n</r>\n`,
    );
  });

  test("a field at name() names the element of a *", () => {
    const entries = many("*", shape({ key: one("name()"), value: one(".") }));
    expect(written({ entries }, { entries: [{ key: "a", value: "1" }] })).toBe("<r><a>1</a></r>");
    expect(refusal({ entries }, { entries: [{ key: "a><b", value: "" }] })).toBe(
      'INVALID_FIELD at entries[0].key: Expected an XML name without a prefix, but found "a><b"',
    );
  });

  test.each([
    ["//a", '"//" in "//a"'],
    ["b | ../@a", '".." in "../@a"'],
    ["*", 'found "*"'],
    ["@*", 'found "@*"'],
    ["p:a", 'no "p" there'],
  ])("%s is refused whatever the value, even behind a lazy type", (path, reason) => {
    const fields = {
      list: many(
        "x",
        xml.lazy(() => shape({ field: optional(path) })),
      ),
    };
    expect(refusal(fields, { list: [] })).toMatch(/^UNWRITABLE_SHAPE at list\.field: /);
    expect(refusal(fields, { list: [] })).toContain(reason);
  });
});

describe("text", () => {
  test("markup, CR, and tabs and line ends in attributes survive", () => {
    const text = "AT&T; <a> ]]> \"' \r\n\t😀";
    expect(
      written({ a: one("@a", xml.rawText), b: one("b", xml.rawText) }, { a: text, b: text }),
    ).toBe(
      `<r a="AT&amp;T; &lt;a&gt; ]]&gt; &quot;' &#13;&#10;&#9;😀"><b>AT&amp;T; &lt;a&gt; ]]&gt; "' &#13;\n\t😀</b></r>`,
    );
  });

  test.each([
    ["a\0", "U+0000 at index 1"],
    ["&\x1b", "U+001B at index 1"],
    ["\uffff", "U+FFFF at index 0"],
    ["😀\ud83d", "the lone surrogate U+D83D at index 2"],
    ["\ude00\ud83d", "the lone surrogate U+DE00 at index 0"],
  ])("%j is refused", (text, found) => {
    for (const path of ["a", "@a"]) {
      expect(refusal({ a: one(path) }, { a: text })).toBe(
        `INVALID_CHARACTER at a: Expected only characters that XML allows, but found ${found}`,
      );
    }
  });

  test("indent leaves text, mixed content and xml:space alone", () => {
    const fields = {
      a: one("x/a", xml.rawText),
      own: one("y/text()", xml.rawText),
      b: one("y/z/b"),
      space: one("s/@xml:space"),
      c: one("s/c"),
    };
    expect(
      written(fields, { a: " ", own: "", b: "1", space: "preserve", c: "2" }, { indent: "\t" }),
    ).toBe(
      '<r>\n\t<x>\n\t\t<a> </a>\n\t</x>\n\t<y><z><b>1</b></z></y>\n\t<s xml:space="preserve"><c>2</c></s>\n</r>\n',
    );
  });
});

describe("values", () => {
  test.each([
    [xml.text, undefined, "MISSING_FIELD", "Expected a string, but found undefined"],
    [xml.text, 1, "INVALID_FIELD", "Expected a string, but found 1"],
    [xml.text, null, "INVALID_FIELD", "only xml.nullable takes it"],
    [xml.int, 1.5, "INVALID_FIELD", "a safe integer"],
    [xml.int, "1", "INVALID_FIELD", "a safe integer"],
    [xml.number, NaN, "INVALID_FIELD", "a finite number"],
    [xml.bigint, 1, "INVALID_FIELD", "reads back"],
    [xml.boolean, "true", "INVALID_FIELD", "a boolean"],
    [xml.oneOf("A"), "a", "INVALID_FIELD", 'one of "A"'],
    [shape({}), [], "INVALID_FIELD", "an object"],
    [shape({}), new Map(), "INVALID_FIELD", "an object"],
    [shape({}), Promise.resolve({}), "INVALID_FIELD", "an object"],
    [JSON.parse, { a: 1 }, "INVALID_FIELD", "a toString of its own"],
    [(text) => new Date(text), new Date(0), "INVALID_FIELD", "a toString of its own"],
    [(text) => text.toUpperCase(), "a", "INVALID_FIELD", 'while reading gives "A"'],
  ])(
    "a value that is missing or mistyped is refused with its path (%#)",
    (type, price, code, reason) => {
      const fault = refusal(
        { lines: many("line", shape({ price: one("price", type) })) },
        { lines: [{ price }] },
      );
      expect(fault).toContain(`${code} at lines[0].price: `);
      expect(fault).toContain(reason);
    },
  );

  test("numbers keep every digit and their sign", () => {
    const fields = {
      a: many("a", xml.number),
      b: one("b", BigInt),
      c: one("c", xml.number.with({ decimalMark: "," })),
    };
    expect(written(fields, { a: [1e21, 5e-324, 0.1 + 0.2], b: 2n ** 70n, c: 1234.567 })).toBe(
      "<r><a>1e+21</a><a>5e-324</a><a>0.30000000000000004</a><b>1180591620717411303424</b><c>1234,567</c></r>",
    );
  });

  test("null is xsi:nil, and blank where there is no element for that", () => {
    const fields = {
      a: one("a", xml.nullable(shape({ b: one("b") }))),
      c: one("@c", xml.nullable(xml.int)),
    };
    expect(written(fields, { a: null, c: null })).toBe(`<r ${XSI} c=""><a xsi:nil="true"/></r>`);
    expect(refusal({ c: one("@c", xml.nullable(xml.text)) }, { c: null })).toContain("found null");
  });

  test("a converter writes by its format or by toString, and never loses anything", () => {
    const cents = { from: (value) => value.getNumber(), format: (amount) => amount.toFixed(2) };
    const fields = { a: one("a", cents), b: one("b", (text) => new URL(text)) };
    const b = new URL("https://example.com/?a&b");
    expect(written(fields, { a: 10, b })).toBe(
      "<r><a>10.00</a><b>https://example.com/?a&amp;b</b></r>",
    );
    expect(refusal(fields, { a: 1.005, b })).toBe(
      'INVALID_FIELD at a: Expected a value that reads back from "1.00", but found 1.005, while reading gives 1',
    );
    expect(refusal(fields, { a: 1, b: b.href })).toMatch(/^INVALID_FIELD at b: /);
    expect(faultOf(() => stringifyXml("1", cents, { root: "r" })).cause).toBeInstanceOf(TypeError);
  });

  test("map takes its way back", () => {
    const words = xml.text.map(
      (text) => text.split(" "),
      (list) => list.join(" "),
    );
    const point = shape({ x: one("@x", xml.int) }).map(
      ({ x }) => [x],
      ([x]) => ({ x }),
    );
    expect(written({ a: one("@a", words), p: one("p", point) }, { a: ["b", "c"], p: [1] })).toBe(
      '<r a="b c"><p x="1"/></r>',
    );
    expect(refusal({ a: one("a", words) }, { a: ["b c"] })).toMatch(/^INVALID_FIELD at a: /);
    expect(refusal({ a: optional("a", xml.text.map(String)) }, {})).toMatch(
      /^UNWRITABLE_SHAPE at a: /,
    );
  });

  test("a string is no list, and a key of Object.prototype is an ordinary one", () => {
    expect(refusal({ a: many("a") }, { a: "bc" })).toContain('an iterable, but found "bc"');
    expect(
      stringifyXml({}, shape({ constructor: optional("c") }), { root: "r", declaration: false }),
    ).toBe("<r/>");
  });

  test("1,000 levels are written, and a value that contains itself is refused", () => {
    const Node = shape({
      name: optional("@name"),
      nodes: many(
        "n",
        xml.lazy(() => Node),
      ),
    });
    let deep = { nodes: [] };
    for (let level = 1; level < 1000; level++) deep = { nodes: [deep] };
    expect(stringifyXml(deep, Node, { root: "n" }).match(/<n/g)).toHaveLength(1000);
    const loop = { nodes: [] };
    loop.nodes.push(loop);
    const same = (node) => node;
    const Layered = shape({
      nodes: many("n", xml.nullable(xml.lazy(() => Layered).map(same, same))),
      name: first("n/@name"),
    });
    for (const type of [Node, Layered]) {
      expect(faultOf(() => stringifyXml(loop, type, { root: "n" })).code).toBe("LIMIT_EXCEEDED");
    }
  });
});

describe("documents", () => {
  const Feed = xml.document("feed", shape({ a: one("title"), b: one("i:title/@i:lang") }), {
    prefixes: { "": "urn:feed", i: ["urn:i2", "urn:i1"] },
  });

  test("a document brings its root, and declares its namespaces there", () => {
    expect(stringifyXml({ a: "1", b: "2" }, Feed)).toBe(
      '<?xml version="1.0" encoding="UTF-8"?>\n<feed xmlns="urn:feed" xmlns:i="urn:i2"><title>1</title><i:title i:lang="2"/></feed>',
    );
    expect(stringifyXml({ a: "1", b: "2" }, Feed, { prefixes: { i: "urn:i1" } })).toContain(
      'xmlns:i="urn:i1"',
    );
  });

  test("a document inside another keeps its own namespaces", () => {
    expect(
      written(
        { feed: one("s:Body/*", Feed) },
        { feed: { a: "1", b: "2" } },
        { prefixes: { s: "urn:s" } },
      ),
    ).toBe(
      '<r xmlns:s="urn:s" xmlns:i="urn:i2"><s:Body><feed xmlns="urn:feed"><title>1</title><i:title i:lang="2"/></feed></s:Body></r>',
    );
  });

  test("a tree is written back whole, with the namespaces of its attributes and values", () => {
    const text = `<a:r xmlns:a="urn:a" xmlns:t="urn:t" ${XSI}><a:p xsi:type="t:T" xml:lang="en">See <b xmlns="urn:b">red</b> <i/></a:p></a:r>`;
    expect(stringifyXml(parseXmlSync(text, xml.tree), xml.tree, { declaration: false })).toBe(text);
    const { p } = parseXmlSync(text, shape({ p: one("p", xml.tree) }));
    expect(written({ p: one("*", xml.tree) }, { p }, { prefixes: { t: "urn:other" } })).toContain(
      `<a:p xmlns:a="urn:a" xmlns:t="urn:t" ${XSI} xsi:type="t:T"`,
    );
  });

  test.each([
    [{ name: "b" }, 'at a: Expected an element that matches "a", but found <b>'],
    [{ attributes: { "a b": "" } }, 'at a.attributes["a b"]: Expected an XML name'],
    [{ attributes: { xmlns: "u" } }, 'found the declaration "xmlns"'],
    [{ attributes: { "p:a": "" } }, "add it to prefixes"],
    [{ namespaces: { p: 1 } }, "at a.namespaces: Expected an object of URIs"],
    [{ children: [" "] }, "xml.rawTree keeps it"],
    [{ children: [1] }, "at a.children[0]: Expected an element, but found 1"],
  ])("a tree with %j is refused", (change, reason) => {
    const a = { name: "a", uri: "", attributes: {}, children: [], ...change };
    expect(refusal({ a: one("a", xml.tree) }, { a })).toContain(reason);
  });

  test("a tree's copy keeps what its prefixes mean", () => {
    const tree = parseXmlSync('<r xmlns:p="urn:p" xmlns:q="urn:q"><a p:b="q:c"/></r>', xml.tree);
    expect(stringifyXml(JSON.parse(JSON.stringify(tree)), xml.tree, BARE)).toBe(
      '<r><a xmlns:p="urn:p" xmlns:q="urn:q" p:b="q:c"/></r>',
    );
  });

  test.each([
    '<svg xmlns="urn:s"><use xlink:href="#a"/></svg>',
    '<r><a:b:c id="1" xmlns:a="urn:a" xml:space="preserve"> <d xmlns="urn:d"><e/></d></a:b:c></r>',
  ])("a tree that was read without namespaces is written as it was: %s", (text) => {
    const tree = parseXmlSync(text, xml.tree, { namespaces: false });
    expect(stringifyXml(tree, xml.tree, BARE)).toBe(text);
    const copy = structuredClone(tree);
    expect(stringifyXml(copy, xml.tree, { ...BARE, namespaces: false })).toBe(text);
    expect(() => stringifyXml(copy, xml.tree)).toThrow("namespaces: false");
  });

  test("such a tree never declares a prefix twice", () => {
    const tree = parseXmlSync('<r xmlns:p="urn:p"/>', xml.tree, { namespaces: false });
    const under = (p) => stringifyXml(tree, xml.tree, { ...BARE, prefixes: { p } });
    expect(under("urn:p")).toBe('<r xmlns:p="urn:p"/>');
    expect(() => under("urn:other")).toThrow('Expected the prefix "p" to stand for "urn:p"');
  });

  test("a tree may be edited", () => {
    const tree = parseXmlSync('<r xmlns="urn:r"> <a/> <b>1</b> </r>', xml.rawTree);
    tree.children.splice(1, 1);
    tree.children[2].children = [""];
    const edited = { ...tree, attributes: { ...tree.attributes, id: "1" } };
    expect(stringifyXml(edited, xml.rawTree, BARE)).toBe('<r xmlns="urn:r" id="1">  <b/> </r>');

    const a = { name: "a", uri: "", attributes: { id: "1" }, children: ["b", "", "c"] };
    const type = shape({ a: one("a[@id]", xml.tree) });
    expect(stringifyXml({ a }, type, { ...BARE, root: "r" })).toBe('<r><a id="1">bc</a></r>');
  });

  test.each(["a", "a[@id]"])("markup at %s may be spelt in any way", (path) => {
    const options = { ...BARE, root: "r", prefixes: { p: "urn:p" } };
    const content = "<p:b c='>'></p:b><br /><!--c--><![CDATA[<&]]>&#169; >";
    const inner = shape({ a: one(path, xml.innerXml), id: one(`${path}/@id`) });
    expect(parseXmlSync(stringifyXml({ a: content, id: "1" }, inner, options), inner).a).toBe(
      '<p:b xmlns:p="urn:p" c=">"/><br/>&lt;&amp;© &gt;',
    );
    const outer = shape({ a: one(path, xml.outerXml) });
    expect(stringifyXml({ a: `\n<a id = '">'\n>${content}</a >\n` }, outer, options)).toBe(
      `<r xmlns:p="urn:p"><a id="&quot;&gt;">${content}</a></r>`,
    );
  });

  test("markup may be the root, with its declarations in any order", () => {
    const text = '<a xmlns:p="urn:p" xmlns="urn:d"><b/></a>';
    expect(stringifyXml(text, xml.outerXml, BARE)).toBe(text);
    expect(stringifyXml('<a xmlns=""/>', xml.outerXml, BARE)).toBe("<a/>");
    const moved = () =>
      stringifyXml('<p:a xmlns:p="urn:p"><b/></p:a>', xml.outerXml, { prefixes: { "": "urn:d" } });
    expect(moved).toThrow("Expected no prefixes for a root that is markup");
  });

  test("markup is not moved into the default namespace", () => {
    const [fields, options] = [{ a: one("a", xml.innerXml) }, { prefixes: { "": "urn:d" } }];
    expect(refusal(fields, { a: "<p/>" }, options)).toContain("outermost elements an xmlns");
    expect(written(fields, { a: '<p xmlns=""/>' }, options)).toContain('<a><p xmlns=""/></a>');
  });

  test("markup is written only if it is well-formed", () => {
    const fields = { inner: one("a", xml.innerXml), outer: many("b", xml.outerXml) };
    const outer = ['<b xmlns="urn:b" c="1"><d/></b>'];
    expect(written(fields, { inner: "x <i>&amp;</i>", outer })).toBe(
      `<r><a>x <i>&amp;</i></a>${outer}</r>`,
    );
    for (const inner of [
      "AT&T",
      "</a><a>",
      "</markup><markup>",
      "<br>",
      "&nbsp;",
      "<p:a/>",
      "]]>",
    ]) {
      expect(refusal(fields, { inner, outer })).toMatch(/^INVALID_FIELD at inner: /);
    }
    expect(refusal(fields, { inner: "<!--\ud800-->", outer })).toMatch(/^INVALID_CHARACTER/);
    for (const after of [
      "<b/>",
      "x>",
      "<!--</b>-->",
      "<![CDATA[]]>",
      "<?p?>",
      "&#32;",
      " <![CDATA[]]>",
    ]) {
      expect(refusal(fields, { inner: "", outer: [`<b></b>${after}`] })).toMatch(/at outer\[0\]: /);
    }
  });

  test.each([
    {},
    { root: "a b" },
    { root: "r", indent: "x" },
    { root: "r", pretty: true },
    { root: "r", prefixes: { xml: "u" } },
  ])("the options %j are refused", (options) => {
    expect(faultOf(() => stringifyXml("", xml.text, options)).name).toBe(
      "IllegalArgumentException",
    );
  });
});
