import fc from "fast-check";
import { parseXmlSync, xml } from "../index.js";
import { faultOf, fieldOf, treeOf } from "../testing/reading.js";

describe("types", () => {
  test("text is never guessed to be a number", () => {
    const text = "<r><zip> 01234 </zip><sku>12E3</sku></r>";
    expect(fieldOf(text, xml.many("*"))).toEqual(["01234", "12E3"]);
  });

  test("a long integer is exact as text and as a bigint, and an error as an int", () => {
    const text = "<id>9007199254740993</id>";
    expect(parseXmlSync(text, xml.text)).toBe("9007199254740993");
    expect(parseXmlSync(text, xml.bigint)).toBe(9007199254740993n);
    expect(faultOf(() => parseXmlSync(text, xml.int)).code).toBe("INVALID_FIELD");
  });

  test("xml.number gives the double that Number gives", () => {
    fc.assert(
      fc.property(fc.stringMatching(/^\d{1,10}(\.\d{1,9})?$/), (text) => {
        expect(parseXmlSync(`<n>${text}</n>`, xml.number)).toBe(Number(text));
      }),
      { seed: 7, numRuns: 1000 },
    );
  });

  test("grouped numbers need a decimalMark", () => {
    expect(() => parseXmlSync("<n>1.234,5</n>", xml.number)).toThrow("decimalMark");
    expect(parseXmlSync("<n>1.234,5</n>", xml.number.with({ decimalMark: "," }))).toBe(1234.5);
  });

  test("the built-in constructors read exactly, and Date is refused", () => {
    expect(parseXmlSync("<a>false</a>", Boolean)).toBe(false);
    expect(parseXmlSync("<a>1.5</a>", Number)).toBe(1.5);
    expect(() => parseXmlSync("<a>x</a>", Number)).toThrow("Expected a number");
    expect(() => parseXmlSync("<a/>", BigInt)).toThrow("blank text");
    expect(() => xml.one("a", Date)).toThrow("DateTime");
  });

  test("an attribute does not change the shape of a result", () => {
    expect(parseXmlSync('<t type="text">Hi</t>', xml.text)).toBe("Hi");
  });

  test("mixed content is in order as a tree, and joined as text", () => {
    const text = "<p>a <b>b</b> c</p>";
    const bold = { name: "b", uri: "", attributes: {}, children: ["b"] };
    expect(treeOf(text).children).toEqual(["a ", bold, " c"]);
    expect(parseXmlSync(text, xml.text)).toBe("a b c");
    expect(parseXmlSync("<p> <b>1</b> <b>2</b></p>", xml.rawText)).toBe(" 1 2");
  });

  test("names that objects inherit are ordinary", () => {
    const text = '<r __proto__="1"><constructor>a</constructor></r>';
    const shape = xml.shape({ ["__proto__"]: xml.one("@__proto__"), c: xml.one("constructor") });
    expect(JSON.stringify(parseXmlSync(text, shape))).toBe('{"__proto__":"1","c":"a"}');
    expect(Object.entries(treeOf(text).attributes)).toEqual([["__proto__", "1"]]);
  });

  test("a converter, a function and map each make a type", () => {
    const Length = { from: (value) => value.getString().length };
    const shape = xml
      .shape({
        a: xml.one("@a", Length),
        b: xml.one("b", (text) => text.split(",")),
        c: xml.one("c", xml.boolean),
      })
      .map(Object.values);
    expect(parseXmlSync('<r a="xyz"><b> 1,2 </b><c>1</c></r>', shape)).toEqual([
      3,
      ["1", "2"],
      true,
    ]);
  });

  test("a shape may contain itself, but not be itself", () => {
    const Node = xml.lazy(() => xml.shape({ id: xml.one("@id"), kids: xml.many("n", Node) }));
    expect(parseXmlSync('<n id="1"><n id="2"><n id="3"/></n></n>', Node)).toEqual({
      id: "1",
      kids: [{ id: "2", kids: [{ id: "3", kids: [] }] }],
    });
    const Endless = xml.lazy(() => xml.shape({ self: xml.one(".", Endless) }));
    expect(() => parseXmlSync("<n/>", Endless)).toThrow("step into a child");
  });
});

describe("counts", () => {
  test("many is always an array", () => {
    expect(fieldOf("<r><i>a</i></r>", xml.many("i"))).toEqual(["a"]);
    expect(fieldOf("<r/>", xml.many("i"))).toEqual([]);
  });

  test.each([xml.one("i"), xml.optional("i")])("a second match is refused", (field) => {
    expect(faultOf(() => fieldOf("<r><i/>\n<i/></r>", field))).toMatchObject({
      code: "REPEATED_FIELD",
      line: 2,
      path: "/r/i[2]",
    });
  });

  test("optional is undefined for none, for nil and for an empty number", () => {
    const nil = '<r xmlns:n="http://www.w3.org/2001/XMLSchema-instance"><i n:nil="true"/></r>';
    expect(fieldOf("<r/>", xml.optional("i"))).toBeUndefined();
    expect(fieldOf(nil, xml.optional("i"))).toBeUndefined();
    expect(fieldOf("<r><i> </i></r>", xml.optional("i", xml.int))).toBeUndefined();
    expect(fieldOf("<r><i/></r>", xml.optional("i"))).toBe("");
    expect(fieldOf("<r><i/></r>", xml.optional("i", xml.shape({})))).toEqual({});
    expect(() => fieldOf("<r><i/></r>", xml.one("i", xml.int))).toThrow("/r/i");
  });

  test("a field that does not fit has its file, position, path and cause", () => {
    const text = '<orders><order/><order/>\n<order><qty n="2.5"/></order></orders>';
    const read = () => fieldOf(text, xml.many("order/qty/@n", xml.int), { fileName: "o.xml" });
    expect(faultOf(read)).toMatchObject({
      code: "INVALID_FIELD",
      fileName: "o.xml",
      line: 2,
      column: 8,
      path: "/orders/order[3]/qty/@n",
      cause: { name: "ValueException" },
    });
  });

  test.each([
    ["<r><Qty/></r>", 'did you mean "Qty"'],
    ["<r><qyt/></r>", 'did you mean "qyt"'],
    ['<r qty="1"/>', 'did you mean "@qty"'],
    ["<r><line><qty/></line></r>", 'did you mean "line/qty"'],
    ['<r xmlns:p="u"><p:qty/></r>', 'did you mean "p:qty"'],
    ["<r><price/></r>", 'there is only "price"'],
  ])("a field that %s lacks names the near miss", (text, hint) => {
    expect(faultOf(() => fieldOf(text, xml.one("qty")))).toMatchObject({
      code: "MISSING_FIELD",
      message: expect.stringContaining(hint),
    });
  });
});

describe("paths", () => {
  const text = `<r id="0" xmlns:p="urn:p" xmlns:q="urn:p"><a id="1">1<a id="2">2</a></a><p:a p:id="3">3</p:a><q:a>4</q:a><b><a>5</a></b></r>`;

  test.each([
    [".", ["12345"]],
    ["a", ["12"]],
    ["b/a", ["5"]],
    ["@id", ["0"]],
    ["*/@id", ["1"]],
    ["*/@*:id", ["1", "3"]],
    ["*", ["12", "3", "4", "5"]],
    ["*/a", ["2", "5"]],
    ["//a", ["12", "2", "5"]],
    ["//a/a", ["2"]],
    ["//@id", ["0", "1", "2"]],
    ["p:a", ["3"]],
    ["p:*", ["3"]],
    ["known:a", ["3", "4"]],
    ["known:a/@known:id", ["3"]],
    ["*:a", ["12", "3", "4"]],
  ])("%s finds %j", (path, found) => {
    expect(fieldOf(text, xml.many(path), { prefixes: { known: "urn:p" } })).toEqual(found);
  });

  test("a prefixed document and one with a default namespace read the same", () => {
    expect(fieldOf('<x:w xmlns:x="urn:s"><x:v>1</x:v></x:w>', xml.one("v"))).toBe("1");
    expect(fieldOf('<w xmlns="urn:s"><v>1</v></w>', xml.one("v"))).toBe("1");
  });

  test("a prefix that is bound anew is matched anew", () => {
    const rebound = '<r xmlns:p="u"><p:a>1</p:a><p:a xmlns:p="v">2</p:a><p:a>3</p:a></r>';
    expect(fieldOf(rebound, xml.many("k:a"), { prefixes: { k: "u" } })).toEqual(["1", "3"]);
  });

  test.each(["", "/a", "a/", "a//b", "a[1]", "@a/b", "..", "a b"])("%j is not a path", (path) => {
    expect(faultOf(() => xml.one(path)).code).toBe("INVALID_PATH");
  });

  test("a type that cannot work is refused when the shape is made", () => {
    expect(() => xml.one("a", undefined)).toThrow("as the type");
    expect(() => xml.one("@a", xml.tree)).toThrow("a path to an element");
    expect(() => xml.shape({ a: xml.int })).toThrow('the field "a"');
  });
});
