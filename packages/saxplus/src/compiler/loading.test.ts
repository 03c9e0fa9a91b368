import { faultOf } from "../testing/reading.js";
import { compileSchemas } from "./index.js";
import {
  element,
  generated,
  inNamespace,
  load,
  root,
  schema,
  sourceOf,
} from "./testing/generated.js";

const sequence = (items) => `<xs:sequence>${items}</xs:sequence>`;
const importing = (location) =>
  schema(
    `<xs:import namespace="urn:o" ${location}/>${root(sequence('<xs:element ref="o:n"/>'))}`,
    'xmlns:o="urn:o"',
  );
const other = schema(element("n", "xs:int"), inNamespace("o"));
const URL = 'schemaLocation="https://example.com/v1/o.xsd"';

describe("an import", () => {
  it.each([
    ["at its location", { "m.xsd": importing('schemaLocation="a%20b/o.xsd"'), "a b/o.xsd": other }],
    [
      "beside the entry, for a URL",
      { "m.xsd": importing(URL), "any.xsd": other, "broken.xsd": "<" },
    ],
    ["beside the entry, without a location", { "m.xsd": importing(""), "any.xsd": other }],
    [
      "among the arguments",
      { "m.xsd": importing(URL), "far/x.xsd": other },
      ["m.xsd", "far/x.xsd"],
    ],
    [
      "by its file's name among several",
      { "m.xsd": importing(URL), "a.xsd": schema("", inNamespace("o")), "o.xsd": other },
    ],
  ])("is found %s", (_, files, entries = undefined) => {
    const { expectBothWays } = generated(files, { entries });
    expectBothWays('<r xmlns:o="urn:o"><o:n>1</o:n></r>', { n: 1 });
  });

  it.each([
    [
      { "m.xsd": importing(URL) },
      '"urn:o" at "https://example.com/v1/o.xsd", but found no such file',
    ],
    [{ "m.xsd": importing("") }, '"n" in the namespace "urn:o", but found no schema for that'],
    [{ "m.xsd": importing(""), "a.xsd": other, "b.xsd": other }, "several (a.xsd, b.xsd)"],
    [{ "m.xsd": schema('<xs:include schemaLocation="gone.xsd"/>') }, 'the schema at "gone.xsd"'],
  ])("is named if it is missing: %#", (files, message) => {
    expect(faultOf(() => sourceOf(files))).toMatchObject({
      code: "MISSING_SCHEMA",
      line: 2,
      message: expect.stringContaining(message),
    });
  });

  it("needs no file for the xml: attributes", () => {
    const body = `<xs:import namespace="http://www.w3.org/XML/1998/namespace" schemaLocation="http://www.w3.org/2001/xml.xsd"/>`;
    const { expectBothWays, readFault } = generated(body + root('<xs:attribute ref="xml:lang"/>'));
    expectBothWays('<r xml:lang="de"/>', { lang: "de" });
    expect(readFault('<r xml:lang="?"/>').path).toBe("/r/@xml:lang");
  });
});

it("follows circular includes, and gives an included schema its namespace", () => {
  const { expectBothWays } = generated({
    "m.xsd": schema(`<xs:include schemaLocation="a.xsd"/>${element("r", "m:A")}`, inNamespace("m")),
    "a.xsd": schema(
      `<xs:include schemaLocation="b.xsd"/><xs:complexType name="A"><xs:attribute name="b" type="B"/></xs:complexType>`,
    ),
    "b.xsd": schema(
      `<xs:include schemaLocation="a.xsd"/><xs:simpleType name="B"><xs:restriction base="xs:int"/></xs:simpleType>`,
    ),
  });
  expectBothWays('<r xmlns="urn:m" b="1"/>', { b: 1 });
});

it("takes schemas that are not on the disk", () => {
  const files = { "nowhere/m.xsd": importing('schemaLocation="o.xsd"'), "nowhere/o.xsd": other };
  const contents = new Map(Object.entries(files));
  expect(compileSchemas(["nowhere/m.xsd"], { contents })).toBe(sourceOf(files));
});

it("applies a redefinition", () => {
  const extension = `<xs:complexContent><xs:extension base="A">${sequence(element("b"))}</xs:extension></xs:complexContent>`;
  const { expectBothWays } = generated({
    "m.xsd": schema(
      `<xs:redefine schemaLocation="a.xsd"><xs:complexType name="A">${extension}</xs:complexType></xs:redefine>`,
    ),
    "a.xsd": schema(
      `<xs:complexType name="A">${sequence(element("a"))}</xs:complexType>${element("r", "A")}`,
    ),
  });
  expectBothWays("<r><a/><b/></r>", { a: "", b: "" });
});

describe("a bad schema", () => {
  const simple = (facets, base = "xs:string") =>
    `<xs:simpleType name="T"><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>${element("r", "T")}`;
  const chain = Array.from(
    { length: 1000 },
    (_, at) =>
      `<xs:attributeGroup name="g${at}"><xs:attributeGroup ref="g${at - 1}"/></xs:attributeGroup>`,
  ).join("");
  const doubling = Array.from(
    { length: 40 },
    (_, at) =>
      `<xs:group name="g${at}">${sequence(at === 39 ? element("a") : `<xs:group ref="g${at + 1}"/>`.repeat(2))}</xs:group>`,
  );

  it.each([
    [element("r", "Nothing"), "INVALID_SCHEMA", 'the type "Nothing" in no namespace'],
    [element("r", "xs:dateTimeStamp"), "INVALID_SCHEMA", "that XML Schema 1.0 has built in"],
    [element("r", "q:T"), "INVALID_SCHEMA", "whose prefix is declared"],
    [element("r") + element("r"), "INVALID_SCHEMA", "another at main.xsd, line 2"],
    [element("a b"), "INVALID_SCHEMA", "an XML name"],
    [element("r", "xs:int", 'fixed="x"'), "INVALID_SCHEMA", 'but found "x"'],
    [
      root(sequence(element("a", "xs:int", 'maxoccurs="2"'))),
      "INVALID_SCHEMA",
      "but found maxoccurs",
    ],
    [
      root(sequence(element("a", "xs:int", 'minOccurs="2"'))),
      "INVALID_SCHEMA",
      "at most maxOccurs",
    ],
    [root("<xs:sequense/>"), "INVALID_SCHEMA", "but found <sequense>"],
    [simple('<xs:pattern value="(?=a)"/>'), "INVALID_SCHEMA", 'in the pattern "(?=a)"'],
    [simple('<xs:maxInclusive value="1"/>'), "INVALID_SCHEMA", "fits xs:string"],
    [simple("", "T"), "INVALID_SCHEMA", "refers to itself"],
    [
      `<xs:group name="g">${sequence('<xs:group ref="g"/>')}</xs:group>${root('<xs:group ref="g"/>')}`,
      "INVALID_SCHEMA",
      "hold itself",
    ],
    [chain + root('<xs:attributeGroup ref="g999"/>'), "UNSUPPORTED_SCHEMA", "rest on each other"],
    [root('<xs:assert test="@a"/>'), "UNSUPPORTED_SCHEMA", "<assert>, which is of version 1.1"],
    [doubling.join("") + root('<xs:group ref="g0"/>'), "UNSUPPORTED_SCHEMA", "at most 50000 parts"],
  ])("is refused with its line: %#", (body, code, message) => {
    const fault = faultOf(() => sourceOf(body));
    expect(fault).toMatchObject({ name: "SAXException", code, line: 2 });
    expect(fault.message).toMatch(/^main\.xsd, line 2, column \d+: [^\n]+$/);
    expect(fault.message).toContain(message);
  });

  it("is refused if it is none, or not there", () => {
    expect(() => sourceOf({ "a.xsd": "<html/>" })).toThrow("Expected <schema> in the namespace");
    expect(faultOf(() => sourceOf({ "a.xsd": "{}" })).line).toBe(1);
    expect(() => sourceOf({}, { entries: ["gone.xsd"] })).toThrow(
      "gone.xsd: Expected a schema, but found no such file",
    );
    expect(() => sourceOf("")).toThrow("a global element or type");
  });
});

describe("a module", () => {
  const body = `<xs:complexType name="A"/><xs:complexType name="B"/>${element("a", "A")}${element("b", "B")}`;

  it("exports what its roots reach, and a single root as the default", () => {
    expect(Object.keys(load(sourceOf(body))).sort()).toEqual(["A", "AType", "B", "BType"]);
    const one = load(sourceOf(body, { roots: ["{}b"] }));
    expect(Object.keys(one).sort()).toEqual(["B", "BType", "default"]);
    expect(one.default).toBe(one.B);
    expect(() => sourceOf(body, { roots: ["A"] })).toThrow(
      "a root that the schemas have, such as a",
    );
  });

  it("keeps the names and documentation of a schema as text", () => {
    const nasty = "*/ throw 1; /* `${x}` \\u2028 &#x2028; &quot; @ts-nocheck @internal";
    const documentation = `<xs:annotation><xs:documentation>${nasty}</xs:documentation></xs:annotation>`;
    const names = ["class", "Object", "xsd", "a.b-c", "XmlShape", "__esModule", "ünï·"];
    const types = names.map(
      (name) => `<xs:simpleType name="${name}">${documentation}<xs:restriction base="xs:string">
        <xs:enumeration value="${nasty}">${documentation}</xs:enumeration></xs:restriction></xs:simpleType>`,
    );
    const attributes = names.map(
      (name) => `<xs:attribute name="${name}" type="${name}" default="${nasty}"/>`,
    );
    const { source, read } = generated({
      "a\nthrow 2.xsd": schema(types.join("") + root(attributes.join(""))),
    });
    expect(read(`<r a.b-c="${nasty}"/>`)["a.b-c"]).toContain("*/ throw 1");
    expect(source).not.toMatch(/\u2028|^ \*.* @internal/m);
  });

  it("is printed with its documentation", () => {
    const documented = (text) =>
      `<xs:annotation><xs:documentation>${text}</xs:documentation></xs:annotation>`;
    const line = `<xs:element name="line" type="xs:decimal" maxOccurs="unbounded">${documented("An amount.")}</xs:element>`;
    const source = sourceOf(
      `<xs:complexType name="Bill">${documented("What is\n owed.")}${sequence(line)}</xs:complexType>${element("bill", "Bill")}`,
    );
    expect(source).toMatchSnapshot();
  });
});
