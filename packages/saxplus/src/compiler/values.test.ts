import { parseXmlSync, xml } from "../index.js";
import { faultOf } from "../testing/reading.js";
import { element, generated, root, schema, sourceOf } from "./testing/generated.js";

const restriction = (base, facets, name = "T") => {
  const rows = Object.entries(facets).flatMap(([facet, values]) =>
    [values].flat().map((value) => `<xs:${facet} value="${value}"/>`),
  );
  return `<xs:simpleType name="${name}"><xs:restriction base="${base}">${rows.join("")}</xs:restriction></xs:simpleType>`;
};
const holding = (type) => root(`<xs:sequence>${element("v", type)}</xs:sequence>`);

it.each([
  ["xs:boolean", {}, "boolean", "true", true],
  ["xs:unsignedInt", {}, "number", "4294967295", 4294967295],
  ["xs:long", {}, "string", "9007199254740993", "9007199254740993"],
  ["xs:positiveInteger", {}, "string", "1", "1"],
  ["xs:positiveInteger", { maxInclusive: 99 }, "number", "1", 1],
  ["xs:integer", { totalDigits: 15 }, "number", "-1", -1],
  ["xs:integer", { totalDigits: 16 }, "string", "-1", "-1"],
  ["xs:integer", { enumeration: ["1", "+02"] }, "1 | 2", "2", 2],
  ["xs:int", { pattern: "\\d{5}" }, "number", "00042", 42],
  ["xs:boolean", { pattern: "0|1" }, "boolean", "1", true],
  ["xs:double", {}, "number", "-INF", -Infinity],
  ["xs:float", {}, "number", "NaN", NaN],
  ["xs:decimal", { enumeration: ["1.5"] }, "string", "1.50", "1.50"],
  ["xs:date", {}, "string", "2024-02-29+02:00", "2024-02-29+02:00"],
  ["xs:base64Binary", {}, "string", "AAAA\nAA==", "AAAA\nAA=="],
  ["xs:token", { enumeration: ["a", " b "] }, '"a" | "b"', "b", "b"],
  ["xs:NMTOKENS", {}, "string[]", "a b", ["a", "b"]],
])("maps %s with %j to %s", (base, facets, type, text, value) => {
  const { source, expectBothWays } = generated(restriction(base, facets) + holding("T"));
  expect(source).toContain(`export type T = ${type};`);
  const $exact = /^(?:-INF|NaN)$/.test(text) ? { v: { text, value } } : undefined;
  expectBothWays(`<r><v>${text}</v></r>`, { v: value, $exact });
});

it("maps a list to an array, and a union to text", () => {
  const types = `<xs:simpleType name="U"><xs:union memberTypes="xs:int xs:date"/></xs:simpleType>
    <xs:simpleType name="L"><xs:list itemType="U"/></xs:simpleType>`;
  const { expectBothWays, readFault, writeFault } = generated(types + holding("L"));
  expectBothWays("<r><v>01 2024-01-01</v></r>", { v: ["01", "2024-01-01"] });
  expect(readFault("<r><v>x</v></r>").message).toContain(
    "each item to be an xs:integer, or an xs:date",
  );
  expect(writeFault({ v: ["1 2"] }).message).toContain("without blanks");
});

it("writes a value as it was spelt, until it changes", () => {
  const attributes = '<xs:attribute name="b" type="xs:boolean"/>';
  const { read, write } = generated(
    root(`<xs:sequence>${element("x", "xs:double", 'maxOccurs="2"')}</xs:sequence>${attributes}`),
  );
  const text = '<r b="1"><x> 72.0 </x><x>1E3</x></r>';
  const value = read(text);
  expect(value).toEqual({ b: true, x: [72, 1000] });
  expect(write(value)).toBe(text);
  value.b = false;
  value.x.reverse();
  expect(write(value)).toBe('<r b="false"><x>1000</x><x>72</x></r>');
});

it("keeps the spelling of an item at any place in a list of any length", () => {
  const { read, write } = generated(
    root(`<xs:sequence>${element("x", "xs:int", 'maxOccurs="unbounded"')}</xs:sequence>`),
  );
  for (let length = 1; length <= 5; length++) {
    const x = Array.from({ length }, (_, index) => index + 1);
    for (const padded of x) {
      const text = `<r>${x.map((each) => `<x>${each === padded ? "0" : ""}${each}</x>`).join("")}</r>`;
      const value = read(text);
      expect(value).toStrictEqual({ x });
      expect(write(value)).toBe(text);
    }
  }
});

it("tells apart texts that come again and look alike", () => {
  const { read, readFault } = generated(
    restriction("xs:string", { pattern: "[A-Z]+" }) +
      root(`<xs:sequence>${element("x", "T", 'maxOccurs="unbounded"')}</xs:sequence>`),
  );
  const x = ["ABCDE", "AXCDE", "ABCDE", "EUR", "ABCDE", "AXCDE", "EUR"];
  expect(read(`<r>${x.map((each) => `<x>${each}</x>`).join("")}</r>`)).toStrictEqual({ x });
  expect(readFault("<r><x>ABCDE</x><x>AbCDE</x></r>").message).toContain('"AbCDE"');
  expect(readFault("<r><x>ABCDE</x><x/></r>").code).toBe("INVALID_FIELD");
});

it("refuses to write blanks that reading would change", () => {
  const { read, writeFault } = generated(holding("xs:token"));
  expect(read("<r><v> a \n b </v></r>")).toEqual({ v: "a b" });
  expect(writeFault({ v: "a  b" }).code).toBe("INVALID_FIELD");
});

it("keeps the meaning and the spelling of a qualified name", () => {
  const files = {
    "m.xsd": schema(
      holding("xs:QName"),
      'targetNamespace="urn:m" elementFormDefault="qualified" xmlns:m="urn:m"',
    ),
  };
  const { expectBothWays, read, write, readFault } = generated(files);
  const around = (inner) => `<m:r xmlns:m="urn:m"><m:v${inner}</m:v></m:r>`;
  expectBothWays(around(' xmlns:p="urn:p">p:a'), { v: { name: "a", uri: "urn:p", prefix: "p" } });
  expectBothWays(around(' xmlns="urn:m">a'), { v: { name: "a", uri: "urn:m" } });
  expectBothWays(around(">a"), { v: { name: "a", uri: "" } });
  expect(write(read(around("> m:a ")))).toBe(around("> m:a "));
  expect(readFault(around(">q:a")).message).toContain("whose prefix is declared");
});

it("compares qualified names of an enumeration by namespace", () => {
  const files = {
    "m.xsd": schema(
      restriction("xs:QName", { enumeration: "p:a" }) + holding("T"),
      'xmlns:p="urn:p"',
    ),
  };
  const { read, readFault } = generated(files);
  expect(read('<r xmlns:q="urn:p"><v>q:a</v></r>').v.uri).toBe("urn:p");
  expect(readFault('<r xmlns:p="urn:other"><v>p:a</v></r>').code).toBe("INVALID_FIELD");
});

it("lets a simple type read an attribute of a shape", () => {
  const { module } = generated(restriction("xs:string", { length: 3 }) + holding("T"));
  const shape = xml.shape({ code: xml.one("@c", module.T) });
  expect(parseXmlSync('<a c="EUR"/>', shape)).toEqual({ code: "EUR" });
  expect(faultOf(() => parseXmlSync('<a c="EU"/>', shape)).message).toContain(
    "exactly 3 characters",
  );
});

describe("a converter", () => {
  const Cents = {
    from: (value) =>
      BigInt(
        value
          .getString()
          .replace(/^(\d+)$/, "$1.00")
          .replace(".", ""),
      ),
    format: (cents) => `${cents / 100n}.${String(cents % 100n).padStart(2, "0")}`,
  };
  const items = element("a", "Price") + element("n", "xs:int");
  const body =
    restriction("xs:decimal", { maxInclusive: 100 }, "Price") +
    root(`<xs:sequence>${items}</xs:sequence>`);
  const imports = { "./money.js": { Cents } };

  it.each(["decimal", "Price"])("for %s reads its restrictions, after their facets", (name) => {
    const { source, expectBothWays, read, write, writeFault } = generated(body, {
      types: { [name]: "./money.js#Cents" },
      imports,
    });
    expect(source).toContain('import { Cents } from "./money.js";');
    expectBothWays("<r><a>10.50</a><n>1</n></r>", { a: 1050n, n: 1 });
    expect(write(read("<r><a>10</a><n>1</n></r>"))).toBe("<r><a>10</a><n>1</n></r>");
    expect(writeFault({ a: 10_001n, n: 1 }).message).toBe(
      'at a: Expected at most 100, but found "100.01"',
    );
    expect(writeFault({ a: 10.5, n: 1 }).path).toBe("a");
  });

  it("must name a type and an export", () => {
    expect(() => sourceOf(body, { types: { price: "m#C" } })).toThrow("such as Price");
    expect(() => sourceOf(body, { types: { Price: "m" } })).toThrow("module#export");
    expect(() => sourceOf(body, { types: { Price: "m#a;b" } })).toThrow("module#export");
  });
});
