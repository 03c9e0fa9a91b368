import { parseXmlSync, streamXml, xml } from "../index.js";
import { customShape } from "../shapes/shape.js";
import { drain, faultOf, fieldOf, treeOf } from "../testing/reading.js";

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

describe("a number", () => {
  const Money = { from: (value) => ({ amount: value.getString() }) };

  test.each([
    "<price>10<vat>19</vat></price>",
    "<price>\n 10\n <vat>19</vat>\n</price>",
    "<price><net>10</net><vat>19</vat></price>",
    "<price><a>10<br/>19</a></price>",
    "<price>-<v>5</v></price>",
    "<price>10<cents>.5</cents></price>",
  ])("is not joined from %j", (text) => {
    for (const type of [xml.int, xml.number, xml.bigint, Money, parseFloat]) {
      expect(faultOf(() => fieldOf(`<r>${text}</r>`, xml.optional("price", type)))).toMatchObject({
        code: "INVALID_FIELD",
        message: expect.stringContaining('"price/text()"'),
      });
    }
  });

  test.each(["10<br/>19", "10 <br/> 19", "-<br/>5", "1<a>x</a>.5"])(
    "is not joined from the blocks %j of text()",
    (content) => {
      for (const path of ["text()", "text() | @value"]) {
        for (const type of [xml.number, xml.nullable(xml.int), Money, parseFloat]) {
          expect(faultOf(() => fieldOf(`<p>${content}</p>`, xml.first(path, type)))).toMatchObject({
            code: "INVALID_FIELD",
            message: expect.stringContaining("xml.many reads each"),
          });
        }
      }
    },
  );

  test("is not glued inside a date, a code or a longer text", () => {
    const cases = [
      ["<d>2024-05-1<sup>1</sup></d>", Money],
      ["<d><a>2024-05-1<sup>1</sup></a></d>", (text) => new Date(text)],
      ["<p>10<vat>19 percent</vat></p>", parseFloat],
      ["<c>1<x>0</x></c>", xml.oneOf("1", "10")],
      ["<l>1 2<br/>3 4</l>", (text) => text.split(" ")],
    ];
    for (const [text, type] of cases) {
      expect(faultOf(() => parseXmlSync(text, type)).message).toContain("a number in one piece");
    }
  });

  test("may stand beside others where the text itself keeps them apart", () => {
    expect(parseXmlSync("<l><i>1</i> <i>2</i></l>", (text) => text.split(" "))).toEqual(["1", "2"]);
    expect(parseXmlSync("<t><d>2024-05-01</d> <h>10:00</h></t>", Money).amount).toBe(
      "2024-05-01 10:00",
    );
    expect(parseXmlSync("<d><y>2024</y>-<m>05</m></d>", Money).amount).toBe("2024-05");
    expect(fieldOf("<p>10<br/>19</p>", xml.many("text()", xml.int))).toEqual([10, 19]);
    expect(fieldOf("<p> <a/>10<br/> </p>", xml.one("text()", xml.int))).toBe(10);
    expect(fieldOf("<p>10<br/>19</p>", xml.one("text()"))).toBe("1019");
  });

  test("is read from one element at any depth, and by text()", () => {
    expect(parseXmlSync("<p> <v>10</v> <w/></p>", xml.int)).toBe(10);
    expect(fieldOf("<price>10<vat>19</vat></price>", xml.one("text()", xml.int))).toBe(10);
  });

  test("is the only text that a converter does not get joined", () => {
    expect(parseXmlSync("<w>5<u>kg</u></w>", Money)).toEqual({ amount: "5kg" });
    expect(parseXmlSync("<p>Chapter 1<b>2</b> ends here</p>", (text) => text.length)).toBe(20);
    expect(parseXmlSync("<tel><a>030</a><n>12</n></tel>", (text) => text)).toBe("03012");
  });
});

test("xml.first takes the first match and does not read the others", () => {
  expect(fieldOf("<r><n>1</n><n>x</n></r>", xml.first("n", xml.int))).toBe(1);
  expect(fieldOf("<r><n>1<n>2</n></n></r>", xml.first("//n"))).toBe("12");
  expect(fieldOf("<r/>", xml.first("n"))).toBeUndefined();
});

describe("a table of kinds", () => {
  test("gives mixed content in order", () => {
    const field = xml.many({ bold: ["b", xml.text], plain: ["text()", xml.rawText] });
    expect(fieldOf("<p>See <b>red</b> run<i/>s</p>", field)).toEqual([
      { kind: "plain", value: "See " },
      { kind: "bold", value: "red" },
      { kind: "plain", value: " run" },
      { kind: "plain", value: "s" },
    ]);
  });

  test("gives a union by name, and its first kind for xml.first", () => {
    const kinds = { n: ["n", xml.int], any: ["*", xml.text] };
    expect(fieldOf("<r><n>1</n></r>", xml.first(kinds))).toEqual({ kind: "n", value: 1 });
    expect(fieldOf("<r><s>a</s></r>", xml.one(kinds))).toEqual({ kind: "any", value: "a" });
    expect(fieldOf("<r/>", xml.optional(kinds))).toBeUndefined();
    expect(() => fieldOf("<r/>", xml.one(kinds))).toThrow('Expected "n" or "*"');
    expect(() => fieldOf("<r><n>1</n></r>", xml.one(kinds))).toThrow("found a second");
  });

  test("gives a union by an attribute of the shape's own element", () => {
    const field = xml.one({ n: [".[@t='n']", xml.int], s: [".[@t='s']", xml.text] });
    expect(fieldOf('<r t="n">1</r>', field)).toEqual({ kind: "n", value: 1 });
  });

  test("in a stream, gives the kinds of one tag in the table's order", async () => {
    const kinds = { b: ["i/@b", xml.text], a: ["i/@a", xml.text], t: ["i/text()", xml.text] };
    const { records } = await drain(streamXml('<r><i a="1" b="2">x<j/>y</i></r>', kinds));
    expect(records.map(({ value }) => value)).toEqual(["2", "1", "x", "y"]);
  });
});

test("xml.nullable gives null for nil, and for blank text where the type needs text", () => {
  const text = `<r ${XSI} a=""><n xsi:nil="true"/><n> </n><n>1</n></r>`;
  const Shape = xml.shape({ text: xml.one(".") });
  expect(fieldOf(text, xml.many("n", xml.nullable(xml.int)))).toEqual([null, null, 1]);
  expect(fieldOf(text, xml.many("n", xml.nullable(xml.text)))).toEqual([null, "", "1"]);
  expect(fieldOf(text, xml.many("n", xml.nullable(Shape)))).toEqual([
    null,
    { text: "" },
    { text: "1" },
  ]);
  expect(fieldOf(text, xml.many("n", xml.nullable(xml.int).map(String)))).toEqual([
    "null",
    "null",
    "1",
  ]);
  expect(fieldOf(text, xml.first("n", xml.nullable(xml.int)))).toBeNull();
  expect(fieldOf(text, xml.optional("@a", xml.nullable(xml.int)))).toBeNull();
  expect(fieldOf(text, xml.optional("m", xml.nullable(xml.int)))).toBeUndefined();
});

test("xml.oneOf takes only its values", () => {
  const Side = xml.oneOf("CRDT", "DBIT");
  expect(parseXmlSync("<s> DBIT </s>", Side)).toBe("DBIT");
  expect(() => parseXmlSync("<s>dbit</s>", Side)).toThrow(
    'one of "CRDT", "DBIT", but found "dbit"',
  );
  expect(fieldOf("<r><s/></r>", xml.optional("s", Side))).toBeUndefined();
  expect(() => xml.oneOf()).toThrow("at least one");
  expect(() => xml.oneOf(["a"])).toThrow("to be text");
});

describe("a tree", () => {
  const textIn = (node) => (typeof node === "string" ? node : node.children.map(textIn).join(""));

  test("keeps the blanks of an element that has text of its own", () => {
    expect(textIn(treeOf("<p>See <b>red</b> <i>fox</i> run</p>"))).toBe("See red fox run");
    expect(textIn(treeOf("<p> <b>red</b> <i>fox</i>.</p>"))).toBe(" red fox.");
    expect(textIn(treeOf("<p> <b>red</b> <i>fox</i></p>"))).toBe("redfox");
  });

  test("keeps every blank as xml.rawTree, also inside an xml.tree", () => {
    const both = xml.shape({ tree: xml.one(".", xml.tree), raw: xml.one("p", xml.rawTree) });
    const { tree, raw } = parseXmlSync("<r> <p> <b>1</b> </p></r>", both);
    expect([textIn(tree), textIn(raw)]).toEqual(["1", " 1 "]);
  });

  test("holds the namespaces that its attributes and values use, and no others", () => {
    const inside = (markup) =>
      fieldOf(
        `<r xmlns="urn:r" xmlns:p="urn:p" xmlns:q="urn:q" ${XSI}>${markup}</r>`,
        xml.one("*", xml.tree),
      );
    expect(inside('<p:a b="c" xsi:nil="false" xml:lang="en">https://d</p:a>')).toStrictEqual({
      name: "a",
      uri: "urn:p",
      attributes: { b: "c", "xsi:nil": "false", "xml:lang": "en" },
      children: ["https://d"],
    });
    expect(inside('<a p:b="1"/>').namespaces).toEqual({ p: "urn:p" });
    expect(inside('<a b="p:c">not(q:d)</a>').namespaces).toEqual({ p: "urn:p", q: "urn:q" });
    expect(inside('<p:a xsi:type="T"/>').namespaces).toEqual({ "": "urn:r" });
    expect(inside('<p:a xmlns="urn:y">Code</p:a>').namespaces).toEqual({ "": "urn:y" });
  });
});

describe("markup", () => {
  test("is escaped, and declares the namespaces that it uses", () => {
    const text = `<r xmlns="urn:d" xmlns:p="urn:p" xmlns:t="urn:t" xmlns:unused="urn:u"><c>a &amp; <![CDATA[<]]>&#13;<b p:k="t:T" q='"&#10;'><p:i/></b></c></r>`;
    const b = 'p:k="t:T" q="&quot;&#10;"><p:i/></b>';
    const declarations = 'xmlns="urn:d" xmlns:p="urn:p" xmlns:t="urn:t"';
    expect(fieldOf(text, xml.one("c", xml.innerXml))).toBe(
      `a &amp; &lt;&#13;<b ${declarations} ${b}`,
    );
    expect(fieldOf(text, xml.one("c", xml.outerXml))).toBe(
      `<c ${declarations}>a &amp; &lt;&#13;<b ${b}</c>`,
    );
  });

  test("keeps its own declarations where they are", () => {
    const text = '<a xmlns="urn:a"><b xmlns=""><c xmlns:p="urn:p"/></b></a>';
    expect(parseXmlSync(text, xml.outerXml)).toBe(text);
  });

  test("is bound by the limit on text", () => {
    const read = () =>
      parseXmlSync(`<r>${"<a/>".repeat(30)}</r>`, xml.innerXml, { limits: { textLength: 100 } });
    expect(faultOf(read).code).toBe("LIMIT_EXCEEDED");
  });
});

describe("xml.document", () => {
  const prefixes = { i: "urn:i" };
  const Invoice = xml.document("i:Invoice", xml.shape({ id: xml.one("i:ID") }), { prefixes });
  const invoice = (uri) => `<Invoice xmlns="${uri}"><ID>1</ID></Invoice>`;

  test("carries its root and prefixes, which a call may override", () => {
    expect(parseXmlSync(invoice("urn:i"), Invoice)).toEqual({ id: "1" });
    expect(faultOf(() => parseXmlSync(invoice("urn:j"), Invoice)).code).toBe("WRONG_ROOT");
    expect(parseXmlSync(invoice("urn:j"), Invoice, { prefixes: { i: "urn:j" } })).toEqual({
      id: "1",
    });
  });

  test("reads an element inside another document", async () => {
    const text = `<envelope>${invoice("urn:i")}</envelope>`;
    expect(fieldOf(text, xml.one("i:Invoice", Invoice))).toEqual({ id: "1" });
    expect(await drain(streamXml(text, "//i:Invoice", Invoice))).toEqual({
      records: [{ id: "1" }],
    });
    expect(faultOf(() => fieldOf("<r><x/></r>", xml.one("*", Invoice))).code).toBe("WRONG_ROOT");
  });

  test("names the root of a stream whose records have another name", async () => {
    const Id = xml.document("i:Invoice", xml.int, { prefixes });
    expect(await drain(streamXml(invoice("urn:i"), "i:ID", Id))).toEqual({ records: [1] });
    expect((await drain(streamXml("<other/>", "i:ID", Id))).error.code).toBe("WRONG_ROOT");
  });

  test("may name an HTML page as the right document", () => {
    expect(parseXmlSync("<html/>", xml.document("html", xml.shape({})))).toEqual({});
  });

  test("keeps its prefixes to itself", () => {
    const inner = (uri) =>
      xml.document("*", xml.shape({ v: xml.many("k:v") }), { prefixes: { k: uri } });
    const both = xml.shape({ a: xml.one(".", inner("urn:a")), b: xml.one(".", inner("urn:b")) });
    const text = '<r><v xmlns="urn:a">1</v><v xmlns="urn:b">2</v></r>';
    expect(parseXmlSync(text, both)).toEqual({ a: { v: ["1"] }, b: { v: ["2"] } });
  });
});

test("a shape with its own reader hears its element, and fails with a position", async () => {
  const Events = customShape({
    reader() {
      const events = [];
      return {
        open(element) {
          if (element.name === "bad") element.fail("NO_GOOD", "Not here");
          events.push([element.uri, element.name, element.attributes(), element.uriOf("p")]);
        },
        text: (text) => events.push(text),
        close: (element) => events.push(`/${element.qName}`),
        result: () => events,
      };
    },
  });
  const onInvalid = jest.fn();
  const text = '<r xmlns:p="u"><i><bad/></i><i> <p:a p:b="1"/></i></r>';
  const attribute = { name: "b", uri: "u", qName: "p:b", value: "1" };
  expect(await drain(streamXml(text, "i", Events, { onInvalid }))).toEqual({
    records: [[["", "i", [], "u"], " ", ["u", "a", [attribute], "u"], "/p:a", "/i"]],
  });
  expect(onInvalid.mock.calls).toMatchObject([[{ code: "NO_GOOD", path: "/r/i/bad", column: 19 }]]);
});

test("a tree is plain data, however many children and attributes an element has", () => {
  for (let count = 0; count <= 6; count++) {
    const names = [..."abcdef"].slice(0, count);
    const leaf = (name) => ({ name, uri: "", attributes: {}, children: [] });
    const tree = treeOf(`<r> ${names.map((name) => `<${name}/> `).join("")}</r>`);
    expect(tree).toStrictEqual({ ...leaf("r"), children: names.map(leaf) });
    expect(Object.getPrototypeOf(tree.attributes)).toBe(Object.prototype);
  }
});
