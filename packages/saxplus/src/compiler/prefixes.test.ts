import { fromTree, parseXmlSync, stringifyXml, toTree, xml } from "../index.js";
import { faultOf } from "../testing/reading.js";
import { element, inNamespace, loaded, root, schema } from "./testing/generated.js";

const write = (value, type, options?) =>
  stringifyXml(value, type, { declaration: false, ...options });

const content = `<xs:sequence>${element("n", "xs:int")}
  <xs:element ref="s:sig" minOccurs="0" maxOccurs="2"/>
  <xs:any namespace="urn:x" processContents="lax" minOccurs="0"/></xs:sequence>`;
const FILES = {
  "a.xsd": schema(
    `<xs:import namespace="urn:s" schemaLocation="s.xsd"/>${root(content)}`,
    `${inNamespace("a")} xmlns:s="urn:s"`,
  ),
  "s.xsd": schema(
    `<xs:element name="sig"><xs:complexType><xs:sequence>${element("v")}</xs:sequence></xs:complexType></xs:element>`,
    inNamespace("s"),
  ),
};
const R = loaded(FILES, { roots: ["r"] });
const value = { n: 1, sig: [{ v: "x" }] };

describe("the prefixes of a generated type", () => {
  const prefixed =
    '<p:r xmlns:s="urn:s" xmlns:p="urn:a"><p:n>1</p:n><s:sig><s:v>x</s:v></s:sig></p:r>';

  test.each([
    [{}, '<r xmlns="urn:a" xmlns:s="urn:s"><n>1</n><s:sig><s:v>x</s:v></s:sig></r>'],
    [{ p: "urn:a" }, prefixed],
    [{ "": "", p: "urn:a" }, prefixed],
    [{ "": "urn:z", p: "urn:a" }, prefixed],
    [
      { ds: "urn:s" },
      '<r xmlns="urn:a" xmlns:ds="urn:s"><n>1</n><ds:sig><ds:v>x</ds:v></ds:sig></r>',
    ],
    [{ "": ["urn:a", "urn:s"] }, '<r xmlns="urn:a"><n>1</n><sig xmlns="urn:s"><v>x</v></sig></r>'],
    [
      { s: "urn:a" },
      '<s:r xmlns:s="urn:a"><s:n>1</s:n><ns1:sig xmlns:ns1="urn:s"><ns1:v>x</ns1:v></ns1:sig></s:r>',
    ],
  ])("give way to %j", (prefixes, text) => {
    expect(write(value, R, { prefixes })).toBe(text);
    expect(parseXmlSync(text, R)).toEqual(value);
  });

  test("give way in a wildcard's content too, and inside a shape", () => {
    const read = parseXmlSync(
      '<r xmlns="urn:a" xmlns:x="urn:x"><n>1</n><x:e x:a="1"><n/></x:e></r>',
      R,
    );
    const Envelope = xml.document("e", xml.shape({ r: xml.one("*", R) }));
    const inside = (uri) =>
      parseXmlSync(`<e xmlns:p="${uri}"><p:r><p:n>1</p:n></p:r></e>`, Envelope);
    expect(inside("urn:a")).toEqual({ r: { n: 1 } });
    expect(faultOf(() => inside("urn:other")).code).toBe("WRONG_ROOT");
    expect(
      write({ r: read }, Envelope, { prefixes: { p: "urn:a", q: "urn:x" }, declare: "used" }),
    ).toBe(
      '<e><p:r xmlns:p="urn:a"><p:n>1</p:n><q:e xmlns:q="urn:x" q:a="1"><p:n/></q:e></p:r></e>',
    );
  });
});

describe('declare: "used"', () => {
  const used = { declare: "used" };

  test("declares a namespace on the outermost elements that are in it", () => {
    const sig = '<s:sig xmlns:s="urn:s"><s:v>x</s:v></s:sig>';
    const twice = { n: 1, sig: [{ v: "x" }, { v: "x" }] };
    expect(write(twice, R, used)).toBe(`<r xmlns="urn:a"><n>1</n>${sig}${sig}</r>`);
    expect(write({ n: 1 }, R, used)).toBe('<r xmlns="urn:a"><n>1</n></r>');
    expect(write({ n: 1 }, R)).toContain("xmlns:s");
  });

  test("counts attributes, text, markup and the keys of xml.json as uses", () => {
    const type = xml.shape({
      a: xml.one("a/@p:a"),
      b: xml.one("b"),
      c: xml.one("c", xml.innerXml),
      d: xml.one("d", xml.json),
    });
    const prefixes = { p: "urn:p", q: "urn:q" };
    const given = { a: "1", b: "p:Code", c: "<p:i/>", d: { "p:j": "" } };
    expect(
      write(given, type, { ...used, root: "r", prefixes }).replaceAll(' xmlns:p="urn:p"', " *"),
    ).toBe('<r><a * p:a="1"/><b *>p:Code</b><c *><p:i/></c><d><p:j */></d></r>');
  });

  test("is one of two words", () => {
    expect(() => write(value, R, { declare: "all" })).toThrow('declare to be "root" or "used"');
  });
});

describe("between a tree and a typed value", () => {
  const Sig = loaded({ "s.xsd": FILES["s.xsd"] }, { roots: ["sig"] });

  test("both ways lead back, also through JSON", () => {
    const tree = toTree({ v: " x " }, Sig, { prefixes: { ds: "urn:s" } });
    const inner = { name: "v", uri: "urn:s", attributes: {}, children: [" x "] };
    expect(tree).toEqual({ name: "sig", uri: "urn:s", attributes: {}, children: [inner] });
    expect(write(tree, xml.tree)).toBe('<ds:sig xmlns:ds="urn:s"><ds:v> x </ds:v></ds:sig>');
    expect(fromTree(tree, Sig)).toEqual({ v: " x " });
    expect(fromTree(JSON.parse(JSON.stringify(tree)), Sig)).toEqual({ v: " x " });
  });

  test("a shape takes a root, and tells a copy's namespaces apart by its prefixes", () => {
    const Item = xml.shape({ title: xml.one("title"), other: xml.one("dc:title") });
    const prefixes = { dc: "urn:dc" };
    const tree = structuredClone(
      toTree({ title: "a", other: "b" }, Item, { root: "item", prefixes }),
    );
    expect(fromTree(tree, Item, { prefixes })).toEqual({ title: "a", other: "b" });
    expect(fromTree(tree, xml.document("item", Item, { prefixes })).other).toBe("b");
  });

  test("a tree that does not fit is refused with a path, and no line", () => {
    const tree = { ...toTree({ v: "x" }, Sig), children: [] };
    expect(faultOf(() => fromTree(tree, Sig))).toMatchObject({
      code: "MISSING_FIELD",
      line: 0,
      message: "at /sig: Expected <v>, but found the end of <sig>",
    });
    expect(faultOf(() => fromTree(tree, R)).code).toBe("WRONG_ROOT");
    expect(() => toTree({ v: "x" }, Sig, { indent: 2 })).toThrow('but found "indent"');
  });
});
