import fc from "fast-check";
import { parseXmlSync, streamXml, writeXml, validateValue, xml } from "../index.js";
import { element, generated, root } from "./testing/generated.js";

const MANY = 'minOccurs="0" maxOccurs="unbounded"';
const [a, b, c] = ["a", "b", "c"].map((name) => element(name));
const sequence = (items, more = "") => `<xs:sequence ${more}>${items}</xs:sequence>`;
const choice = (items, more = "") => `<xs:choice ${more}>${items}</xs:choice>`;

describe("a sequence", () => {
  const items =
    a +
    element("b", "xs:int", 'minOccurs="0"') +
    element("c", "xs:string", 'minOccurs="0" maxOccurs="2"');
  const { source, module, expectBothWays, write, readFault, writeFault } = generated(
    root(sequence(items)),
  );

  it("has optional properties and arrays, which are absent if empty", () => {
    expect(source).toContain("  a: string;\n  b?: number;\n  c?: string[];\n");
    expectBothWays("<r><a> x </a></r>", { a: " x " });
    expectBothWays("<r><a/><b>2</b><c>y</c></r>", { c: ["y"], b: 2, a: "" });
    expect(write({ a: "", b: undefined, c: [] })).toBe("<r><a/></r>");
  });

  it.each([
    ["<r/>", "MISSING_FIELD", "/r", "Expected <a>, but found the end of <r>"],
    ["<r><b>1</b></r>", "MISSING_FIELD", "/r/b", "Expected <a>, but found <b>"],
    [
      "<r><a/><a/></r>",
      "REPEATED_FIELD",
      "/r/a[2]",
      "<b>, <c> or no more elements, but found another <a>",
    ],
    ["<r><a/><c/><c/><c/></r>", "REPEATED_FIELD", "/r/c[3]", "Expected no more elements"],
    ["<r><a/><c/><b>1</b></r>", "UNEXPECTED_FIELD", "/r/b", "but found <b>"],
    ["<r><a/><z/></r>", "UNEXPECTED_FIELD", "/r/z", "but found <z>"],
    ['<r><a xmlns="urn:x"/></r>', "UNEXPECTED_FIELD", "/r/a", 'found <a> in the namespace "urn:x"'],
    ["<r><a/>text</r>", "UNEXPECTED_FIELD", "/r", 'found the text "text"'],
    ["<r><a><i/></a></r>", "UNEXPECTED_FIELD", "/r/a/i", "Expected only text"],
    ['<r><a x="1"/></r>', "UNEXPECTED_FIELD", "/r/a/@x", "but found x"],
    ["<r><a/><b>1.5</b></r>", "INVALID_FIELD", "/r/b", 'but found "1.5"'],
    ['<r xmlns="urn:x"/>', "WRONG_ROOT", "/r", 'in the namespace "urn:x"'],
  ])("refuses to read %s", (text, code, path, message) => {
    expect(readFault(text)).toMatchObject({
      code,
      path,
      line: 1,
      message: expect.stringContaining(message),
    });
  });

  it.each([
    [{}, "MISSING_FIELD", "a"],
    [{ a: 1 }, "INVALID_FIELD", "a"],
    [{ a: null }, "INVALID_FIELD", "a"],
    [{ a: "\0" }, "INVALID_CHARACTER", "a"],
    [{ a: "", b: "1" }, "INVALID_FIELD", "b"],
    [{ a: "", c: "xy" }, "INVALID_FIELD", "c"],
    [{ a: "", c: ["", "", ""] }, "REPEATED_FIELD", "c[2]"],
    [{ a: "", B: 1 }, "UNEXPECTED_FIELD", "B"],
    [[], "INVALID_FIELD", ""],
  ])("refuses to write %j", (value, code, path) => {
    expect(writeFault(value)).toMatchObject({ name: "SAXException", code, path });
  });

  it("gives its type's shape to an element of any name", () => {
    expect(parseXmlSync("<other><a>1</a></other>", module.RType)).toEqual({ a: "1" });
  });
});

describe("a choice", () => {
  const { source, expectBothWays, writeFault } = generated(root(choice(a + sequence(b + c))));

  it("sets exactly one branch", () => {
    expect(source).toContain("Exactly one of: `a`, `(b, c)`.");
    expectBothWays("<r><a/></r>", { a: "" });
    expectBothWays("<r><b/><c/></r>", { b: "", c: "" });
    expect(writeFault({}).message).toBe("Expected <a> or <b>, but found nothing more");
    expect(writeFault({ b: "" }).code).toBe("MISSING_FIELD");
    expect(writeFault({ a: "", b: "", c: "" })).toMatchObject({
      code: "UNEXPECTED_FIELD",
      path: "b",
    });
  });

  it("shares a property among its branches", () => {
    const shared = generated(root(choice(sequence(a + c) + sequence(b + c))));
    expect(shared.source).toContain("  a?: string;\n  b?: string;\n  c: string;\n");
    shared.expectBothWays("<r><b/><c/></r>", { c: "", b: "" });
  });

  it("is a list if its branches differ only in order", () => {
    const items = ["b", "a"].map((kind) => ({ kind, value: "" }));
    const { expectBothWays } = generated(root(choice(sequence(a + b) + sequence(b + a))));
    expectBothWays("<r><b/><a/></r>", { items });
  });
});

describe("order", () => {
  it("is kept in a repeated group, which is named after its definition", () => {
    const group = `<xs:group name="step">${choice(a + element("n", "xs:int"))}</xs:group>`;
    const { expectBothWays, writeFault } = generated(
      group + root(`<xs:group ref="step" ${MANY}/>`),
    );
    const step = [
      { kind: "n", value: 1 },
      { kind: "a", value: "x" },
      { kind: "n", value: 2 },
    ];
    expectBothWays("<r><n>1</n><a>x</a><n>2</n></r>", { step });
    expect(writeFault({ step: [{ kind: "z", value: 1 }] }).path).toBe("step[0].kind");
    expect(writeFault({ step: [{ kind: "n", value: "1" }] }).path).toBe("step[0].value");
  });

  it("is kept in xs:all, by the order of the properties", () => {
    const { read, write, readFault } = generated(root(`<xs:all>${a + b}</xs:all>`));
    expect(write(read("<r><b/><a/></r>"))).toBe("<r><b/><a/></r>");
    expect(write({ a: "", b: "" })).toBe("<r><a/><b/></r>");
    expect(readFault("<r><b/></r>").code).toBe("MISSING_FIELD");
    expect(readFault("<r><b/><b/></r>").code).toBe("REPEATED_FIELD");
  });

  it("is kept in mixed content, which indentation leaves alone", () => {
    const { expectBothWays, write } = generated(root(sequence(a), 'mixed="true"'));
    const content = [
      { kind: "#text", value: " " },
      { kind: "a", value: "x" },
      { kind: "#text", value: "!" },
    ];
    expectBothWays("<r> <a>x</a>!</r>", { content });
    expect(write({ content: [content[1]] }, { indent: 2 })).toBe("<r><a>x</a></r>");
  });
});

describe("a name that clashes", () => {
  it("gets a suffix", () => {
    const attributes = ["a", "constructor", "__proto__"].map(
      (name) => `<xs:attribute name="${name}"/>`,
    );
    const { expectBothWays } = generated(root(sequence(a + b + a) + attributes.join("")));
    const value = { a: "1", b: "", a_2: "2", a_3: "3", constructor_2: "4", __proto___2: "5" };
    expectBothWays('<r a="3" constructor="4" __proto__="5"><a>1</a><b/><a>2</a></r>', value);
  });

  it("is refused where reading would give it to the other property", () => {
    const optional = element("a", "xs:string", 'minOccurs="0"');
    const { writeFault } = generated(root(sequence(optional + optional)));
    expect(writeFault({ a_2: "" }).message).toContain('Expected <a> as "a"');
  });
});

it("counts to 30,000 inside a count", () => {
  const inner = element("a", "xs:string", 'maxOccurs="300"');
  const { read, readFault } = generated(root(sequence(inner, 'maxOccurs="100"')));
  expect(read(`<r>${"<a/>".repeat(3000)}</r>`).a).toHaveLength(3000);
  const flat = generated(root(sequence(element("a", "xs:string", 'maxOccurs="30000"'))));
  expect(flat.read(`<r>${"<a/>".repeat(30_000)}</r>`).a).toHaveLength(30_000);
  expect(flat.readFault(`<r>${"<a/>".repeat(30_001)}</r>`).path).toBe("/r/a[30001]");
  expect(readFault("<r/>").code).toBe("MISSING_FIELD");
});

it("reads and writes a type that holds itself", () => {
  const node = `<xs:complexType name="Node">${sequence(element("n", "Node", MANY))}</xs:complexType>`;
  const { expectBothWays, read, write, writeFault } = generated(node + element("r", "Node"));
  expectBothWays("<r><n><n/></n><n/></r>", { n: [{ n: [{}] }, {}] });
  const deep = `<r>${"<n>".repeat(998)}<n/>${"</n>".repeat(998)}</r>`;
  expect(write(read(deep))).toBe(deep);
  const endless = { n: [] };
  endless.n.push(endless);
  expect(writeFault(endless).code).toBe("LIMIT_EXCEEDED");
});

it("surveys a value of many hundred levels", () => {
  const id = '<xs:attribute name="id" type="xs:ID"/>';
  const node = `<xs:complexType name="Node">${sequence(element("n", "Node", MANY))}${id}</xs:complexType>`;
  const Node = xml.shape({
    id: xml.optional("@id"),
    n: xml.many(
      "n",
      xml.lazy(() => Node),
    ),
  });
  const { R } = generated(node + element("r", "Node")).module;
  const chain = (length, id) => (length === 1 ? { id, n: [] } : { n: [chain(length - 1, id)] });
  const found = (type, ...ids) =>
    validateValue({ n: ids.map((id) => chain(type === R ? 999 : 800, id)) }, type).map(
      ({ code, path }) => `${code} ${path.replaceAll(".n[0]", "")}`,
    );
  for (const type of [R, Node]) {
    expect(found(type, "a", "b")).toEqual([]);
    expect(found(type, 1, "a", 2)).toEqual(["INVALID_FIELD n[0].id", "INVALID_FIELD n[2].id"]);
  }
  expect(found(R, "a", "a")).toEqual(["DUPLICATE_KEY n[1].n"]);
});

it("skips what the schema does not have only in an open module", () => {
  const { read, readFault } = generated(root(sequence(a + b)), { open: true });
  expect(read('<r x="1"><z><a/></z><a y="2">t</a><b/><z/></r>')).toEqual({ a: "t", b: "" });
  expect(readFault("<r><b/><a/></r>").code).toBe("MISSING_FIELD");
});

it("pipes records from streamXml to writeXml", async () => {
  const line = `<xs:complexType name="Line">${sequence(element("n", "xs:int"))}</xs:complexType>`;
  const { module } = generated(line + root(sequence(element("l", "Line", MANY))));
  const text = `<r>${"<l><n>07</n></l>".repeat(5000)}</r>`;
  const stream = writeXml({ l: streamXml(text, "l", module.Line) }, module.default, {
    declaration: false,
  });
  expect((await new Response(stream).text()).trimEnd()).toBe(text);
});

it("agrees with a regular expression on random content models, and writes back what it read", () => {
  const counts = fc.constantFrom([1, 1], [1, 1], [0, 1], [0, ""], [1, ""], [2, 3]);
  const { particle } = fc.letrec((tie) => ({
    particle: fc.oneof(
      { maxDepth: 2 },
      fc.record({ counts, name: fc.constantFrom(..."abcdef") }),
      fc.record({
        counts,
        isChoice: fc.boolean(),
        items: fc.array(tie("particle"), { minLength: 1, maxLength: 3 }),
      }),
    ),
  }));
  const xsd = ({ counts: [min, max], name, isChoice, items }) => {
    const occurs = `minOccurs="${min}" maxOccurs="${max || "unbounded"}"`;
    return name
      ? element(name, "xs:string", occurs)
      : (isChoice ? choice : sequence)(items.map(xsd).join(""), occurs);
  };
  const pattern = ({ counts, name, isChoice, items }) =>
    `(?:${name ?? items.map(pattern).join(isChoice ? "|" : "")}){${counts}}`;
  const property = fc.property(particle, (model) => {
    const { read, write } = generated(root(sequence(xsd(model))));
    const expression = new RegExp(`^${pattern(model)}$`);
    const names = pattern(model).match(/[a-f]/g);
    // With a name twice, a model may be ambiguous, which XML Schema forbids.
    const isUnambiguous = new Set(names).size === names.length;
    const words = [""];
    for (const word of words) {
      if (words.length < 120 && word.length < 6)
        words.push(...[...new Set(names)].map((name) => word + name));
      const text = word ? `<r>${word.replace(/./g, "<$&/>")}</r>` : "<r/>";
      let value;
      try {
        value = read(text);
      } catch {
        expect(isUnambiguous && expression.test(word)).toBe(false);
        continue;
      }
      expect([expression.test(word), write(value)]).toEqual([true, text]);
    }
  });
  fc.assert(property, { seed: 20_240_611, numRuns: 40 });
});
