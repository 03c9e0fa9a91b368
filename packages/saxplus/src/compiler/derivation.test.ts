import { element, generated, inNamespace, root, schema, XS, XSI } from "./testing/generated.js";

const sequence = (items) => `<xs:sequence>${items}</xs:sequence>`;
const derived = (name, how, base, content, kind = "complexContent") =>
  `<xs:complexType name="${name}"><xs:${kind}><xs:${how} base="${base}">${content}</xs:${how}></xs:${kind}></xs:complexType>`;
const party = (more = "") =>
  `<xs:complexType name="Party" ${more}>${sequence(element("name"))}<xs:attribute name="id" type="xs:int"/></xs:complexType>` +
  derived("Firm", "extension", "Party", sequence(element("vat")));

describe("xsi:type", () => {
  const { source, expectBothWays, readFault, writeFault } = generated(
    party() + root(sequence(element("p", "Party"))),
  );

  it("is the tag of a union", () => {
    expect(source).toContain("export interface Firm extends Party {");
    expect(source).toContain('(Party & { $type?: "Party" }) | (Firm & { $type: "Firm" })');
    expectBothWays(`<r ${XSI}><p><name/></p></r>`, { p: { name: "" } });
    expectBothWays(`<r ${XSI}><p xsi:type="Party"><name/></p></r>`, {
      p: { $type: "Party", name: "" },
    });
    const firm = { $type: "Firm", id: 1, name: "", vat: "V" };
    expectBothWays(`<r ${XSI}><p id="1" xsi:type="Firm"><name/><vat>V</vat></p></r>`, { p: firm });
  });

  it("must name a subtype", () => {
    expect(readFault(`<r ${XSI}><p xsi:type="Other"/></r>`).message).toContain(
      "xsi:type to be Party or Firm",
    );
    expect(writeFault({ p: { name: "", vat: "" } }).path).toBe("p.vat");
    expect(writeFault({ p: { $type: "Other", name: "" } }).path).toBe("p.$type");
  });

  it("is needed for an abstract type, and refused where it is blocked", () => {
    const abstract = generated(party('abstract="true"') + element("r", "Party"));
    expect(abstract.readFault("<r><name/></r>").code).toBe("MISSING_FIELD");
    expect(abstract.writeFault({ name: "" }).path).toBe("$type");
    const firm = `<r ${XSI} xsi:type="Firm"><name/><vat/></r>`;
    expect(abstract.read(firm).$type).toBe("Firm");
    for (const body of [
      party('block="#all"') + element("r", "Party"),
      party() + element("r", "Party", 'block="extension"'),
    ]) {
      expect(generated(body).readFault(firm).path).toBe("/r/@xsi:type");
    }
  });

  it("narrows a simple type, and is written back while the value fits it", () => {
    const { read, write, readFault } = generated(root(sequence(element("n", "xs:decimal"))));
    const value = read(`<r ${XS} ${XSI}><n xsi:type="xs:int">5</n></r>`);
    const n = { text: "5", value: "5", type: "{http://www.w3.org/2001/XMLSchema}int" };
    expect(value).toEqual({ n: "5", $exact: { n } });
    expect(write(value)).toContain('xsi:type="xs:int">5<');
    expect(write(Object.assign(value, { n: "5.5" }))).toBe("<r><n>5.5</n></r>");
    expect(readFault(`<r ${XS} ${XSI}><n xsi:type="xs:int">5.5</n></r>`).code).toBe(
      "INVALID_FIELD",
    );
    expect(readFault(`<r ${XS} ${XSI}><n xsi:type="xs:date">5</n></r>`).path).toBe(
      "/r/n/@xsi:type",
    );
  });
});

it("restricts the content and attributes of a base", () => {
  const narrow = derived(
    "Narrow",
    "restriction",
    "Party",
    `${sequence(element("name"))}<xs:attribute name="id" use="prohibited"/>`,
  );
  expect(
    generated(party() + narrow + element("r", "Narrow")).readFault('<r id="1"><name/></r>').path,
  ).toBe("/r/@id");
});

it("gives simple content as value, beside the attributes", () => {
  const attributes = '<xs:attribute name="ccy" use="required"/><xs:attribute name="value"/>';
  const amount = derived("Amount", "extension", "xs:decimal", attributes, "simpleContent");
  const cents = derived(
    "Cents",
    "restriction",
    "Amount",
    '<xs:fractionDigits value="2"/>',
    "simpleContent",
  );
  const { expectBothWays, readFault, writeFault } = generated(
    amount + cents + element("r", "Cents"),
  );
  expectBothWays('<r ccy="EUR" value="v">10.00</r>', { value: "10.00", ccy: "EUR", value_2: "v" });
  expect(readFault("<r>1</r>").message).toContain("Expected the attribute ccy");
  expect(writeFault({ value: "1" })).toMatchObject({ code: "MISSING_FIELD", path: "ccy" });
  expect(writeFault({ value: "1.001", ccy: "EUR" }).message).toBe(
    'at value: Expected at most 2 digits after the point, but found "1.001"',
  );
});

describe("a substitution group", () => {
  const members =
    element("shape", "xs:decimal", 'abstract="true"') +
    element("circle", "xs:int", 'substitutionGroup="shape"') +
    '<xs:element name="dot" substitutionGroup="circle"/>';

  it("is a list in order, with the members of its members", () => {
    const { expectBothWays, readFault } = generated(
      members + root(sequence('<xs:element ref="shape" maxOccurs="9"/>')),
    );
    const shape = [
      { kind: "dot", value: 1 },
      { kind: "circle", value: 2 },
    ];
    expectBothWays("<r><dot>1</dot><circle>2</circle></r>", { shape });
    expect(readFault("<r><shape>1</shape></r>").message).toContain("Expected <circle> or <dot>");
  });

  it("is one item where it occurs once, also in xs:all", () => {
    const { expectBothWays } = generated(
      members + root(`<xs:all>${element("a")}<xs:element ref="shape"/></xs:all>`),
    );
    expectBothWays("<r><dot>1</dot><a/></r>", { shape: { kind: "dot", value: 1 }, a: "" });
  });
});

describe("nil", () => {
  const nillable = 'nillable="true" minOccurs="0"';
  const items =
    element("n", "xs:int", nillable) +
    element("p", "Party", nillable) +
    element("s", "xs:string", 'minOccurs="0"');
  const { expectBothWays, readFault, writeFault } = generated(party() + root(sequence(items)));

  it("is null, which is not absent", () => {
    expectBothWays(`<r ${XSI}/>`, {});
    expectBothWays(`<r ${XSI}><n xsi:nil="true"/><p xsi:nil="true"/></r>`, { n: null, p: null });
  });

  it("keeps its attributes", () => {
    expectBothWays(`<r ${XSI}><p id="7" xsi:nil="true"/></r>`, { p: { $nil: true, id: 7 } });
    expect(writeFault({ p: { $nil: true, name: "lost" } }).path).toBe("p.name");
  });

  it("is refused with content, and where it is not allowed", () => {
    expect(readFault(`<r ${XSI}><n xsi:nil="true">1</n></r>`).code).toBe("UNEXPECTED_FIELD");
    expect(readFault(`<r ${XSI}><s xsi:nil="true"/></r>`).path).toBe("/r/s/@xsi:nil");
  });
});

describe("default and fixed values", () => {
  const items =
    element("n", "xs:int", 'default="5" minOccurs="0"') +
    element("s", "xs:string", 'default="x" minOccurs="0"');
  const attributes =
    '<xs:attribute name="d" default="x"/><xs:attribute name="f" type="xs:decimal" fixed="1.0"/>';
  const { expectBothWays, read, write, readFault, writeFault } = generated(
    root(sequence(items) + attributes),
  );

  it("leave absent what is absent, and fill an empty element", () => {
    expectBothWays("<r/>", {});
    expect(read("<r><n/></r>")).toEqual({ n: 5 });
    expect(write(read("<r><n/></r>"))).toBe("<r><n/></r>");
    expect(writeFault({ s: "" }).message).toContain('an empty element stands for "x"');
  });

  it("are compared by value", () => {
    expectBothWays('<r f="1.00"/>', { f: "1.00" });
    expect(readFault('<r f="2"/>').message).toContain('Expected the fixed value "1.0"');
    expect(writeFault({ f: "2" }).path).toBe("f");
  });
});

describe("a wildcard", () => {
  const withWildcard = (process, options = {}) => {
    const content = `<xs:sequence><xs:any processContents="${process}" minOccurs="0"/></xs:sequence>
      <xs:anyAttribute namespace="##other" processContents="${process}"/>`;
    return generated(
      { "m.xsd": schema(root(content) + element("n", "xs:int"), inNamespace("m")) },
      options,
    );
  };
  const lax = withWildcard("lax");
  const tree = (name, uri, ...children) => ({ name, uri, attributes: {}, children });

  it("writes elements and attributes back as they came", () => {
    const text = `<r xmlns="urn:m" xmlns:v="urn:v" xmlns:o="urn:o" o:a="v:x"><o:e ${XS} ${XSI} xsi:type="xs:int"> 1 </o:e></r>`;
    const value = lax.read(text);
    expect(value.anyAttribute).toEqual({ "{urn:o}a": "v:x" });
    expect(value.any).toMatchObject({ name: "e", uri: "urn:o", children: [" 1 "] });
    expect(lax.write({ ...value })).toBe(text);
  });

  it("checks what is declared, unless it skips", () => {
    const text = '<r xmlns="urn:m"><e><n>x</n></e></r>';
    expect(lax.readFault(text).path).toBe("/r/e/n");
    expect(lax.writeFault({ any: tree("e", "urn:m", tree("n", "urn:m", "x")) }).path).toBe(
      "any.children[0]",
    );
    expect(withWildcard("skip").read(text).any.name).toBe("e");
  });

  it("refuses what is not declared if it is strict, unless the module is open", () => {
    const text = '<r xmlns="urn:m"><e/></r>';
    const strict = withWildcard("strict");
    expect(strict.readFault(text).message).toContain("that one of the schemas declares");
    expect(strict.writeFault({ anyAttribute: { "{urn:o}a": "" } }).code).toBe("UNEXPECTED_FIELD");
    expect(withWildcard("strict", { open: true }).read(text).any).toEqual(tree("e", "urn:m"));
  });

  it("refuses a namespace that it does not allow", () => {
    expect(lax.readFault('<r xmlns="urn:m" a="1"/>').path).toBe("/r/@a");
    expect(lax.writeFault({ anyAttribute: { a: "1" } }).path).toBe("anyAttribute.a");
  });

  it("has a tree for an element without a type", () => {
    const { expectBothWays, writeFault } = generated(root(sequence('<xs:element name="u"/>')));
    expectBothWays("<r><u>a<i/></u></r>", { u: tree("u", "", "a", tree("i", "")) });
    expect(writeFault({ u: tree("other", "") }).path).toBe("u");
  });
});

it("keeps where a document says that its schema is", () => {
  const text = `<r ${XSI} xsi:noNamespaceSchemaLocation="r.xsd"/>`;
  generated(root("")).expectBothWays(text, { $noNamespaceSchemaLocation: "r.xsd" });
  const simple = generated(element("r"));
  expect(simple.read(text)).toEqual({ value: "" });
  expect(simple.write(simple.read(text))).toBe(text);
});
