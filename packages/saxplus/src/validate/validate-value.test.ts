import fc from "fast-check";
import { element, loaded, schema } from "../compiler/testing/generated.js";
import { stringifyXml, validateValue, xml } from "../index.js";
import { writingJobs } from "../testing/written-shapes.js";

const found = (...parameters) =>
  validateValue(...parameters).map(({ code, path }) => `${code} ${path}`);

describe("a value of a shape", () => {
  const Line = xml.shape({
    sku: xml.one("@sku"),
    qty: xml.one("n/qty", xml.int),
    note: xml.optional("n/note"),
  });
  const Order = xml.shape({
    lines: xml.many("lines/line", Line),
    extra: xml.optional("e", xml.tree),
  });

  test("has each of its faults named, and needs no root", () => {
    const extra = { name: "e", uri: "", attributes: { a: 1, "p:b": "" }, children: [null, "\0"] };
    const lines = [{ qty: 1.5, note: "\0" }, { sku: "a", qty: 1 }, 7];
    expect(found({ lines: lines.values(), extra }, Order)).toEqual([
      "MISSING_FIELD lines[0].sku",
      "INVALID_FIELD lines[0].qty",
      "INVALID_CHARACTER lines[0].note",
      "INVALID_FIELD lines[2]",
      "INVALID_FIELD extra.attributes.a",
      'UNDECLARED_PREFIX extra.attributes["p:b"]',
      "INVALID_FIELD extra.children[0]",
      "INVALID_CHARACTER extra.children[1]",
    ]);
    expect(found({ lines: [lines[1]] }, Order)).toEqual([]);
    expect(found(null, Order)).toEqual(["INVALID_FIELD "]);
    expect(found({ a: { b: null, "@c": {}, d: [1, null] } }, xml.json)).toEqual([
      'INVALID_FIELD a["@c"]',
      "INVALID_FIELD a.b",
      "INVALID_FIELD a.d[1]",
    ]);
  });

  test("is searched until maxFaults, or until it proves to contain itself", () => {
    const lines = Array(500).fill({ sku: "a" });
    expect(validateValue({ lines }, Order)).toHaveLength(100);
    expect(validateValue({ lines }, Order, { maxFaults: Infinity })).toHaveLength(500);
    expect(() => validateValue({ lines }, Order, { maxFaults: 0 })).toThrow("maxFaults");
    const Node = xml.shape({
      nodes: xml.many(
        "n",
        xml.lazy(() => Node),
      ),
    });
    const loop = { nodes: [] };
    loop.nodes.push(loop, loop);
    expect(validateValue(loop, Node).map(({ code }) => code)).toEqual(["LIMIT_EXCEEDED"]);
  });

  test("has faults exactly if writing refuses it, and writing's fault is among them", () => {
    let refused = 0;
    const law = fc.property(writingJobs, ({ job: [{ type }, values], ...options }) => {
      for (const value of values) {
        let message;
        try {
          stringifyXml(value, type, options);
        } catch (error) {
          if (error.code === "UNWRITABLE_SHAPE") return;
          message = error.message;
          refused++;
        }
        const messages = validateValue(value, type, options).map((fault) => fault.message);
        expect(messages[0]).toBe(message);
      }
    });
    fc.assert(law, { seed: 20_261_220, numRuns: 150 });
    expect(refused).toBeGreaterThan(30);
  });
});

describe("a value of a schema's type", () => {
  const item = `<xs:complexType name="Item"><xs:sequence>
      ${element("code", "xs:int")}${element("tag", "xs:token", 'maxOccurs="2"')}
      <xs:choice>${element("a")}${element("b")}</xs:choice>${element("day", "xs:date")}
      <xs:any namespace="##local" processContents="lax" minOccurs="0"/></xs:sequence>
    <xs:attribute name="id" type="xs:ID"/><xs:attribute name="next" type="xs:IDREF"/></xs:complexType>`;
  const R = loaded(
    {
      "a.xsd":
        schema(`${item}${element("count", "xs:int")}<xs:element name="r"><xs:complexType><xs:sequence>
        ${element("item", "Item", 'maxOccurs="9"')}${element("pick", "xs:int", 'minOccurs="0"')}
        </xs:sequence></xs:complexType>
        <xs:key name="codes"><xs:selector xpath="item"/><xs:field xpath="code"/></xs:key>
        <xs:keyref name="picks" refer="codes"><xs:selector xpath="pick"/><xs:field xpath="."/></xs:keyref>
      </xs:element>`),
    },
    { roots: ["r"] },
  );
  const good = { code: 1, tag: ["t"], a: "😀\n😀", day: "2026-03-02" };
  const tree = (name, ...children) => ({ name, uri: "", attributes: {}, children });

  test.each([
    [{}, []],
    [
      { code: "1", day: "x", id: "1", Day: "" },
      ["UNEXPECTED_FIELD Day", "INVALID_FIELD id", "INVALID_FIELD code", "INVALID_FIELD day"],
    ],
    [{ tag: undefined }, ["MISSING_FIELD tag"]],
    [{ tag: [], day: undefined }, ["MISSING_FIELD tag", "MISSING_FIELD day"]],
    [{ tag: ["a", " b", "c", "d"] }, ["INVALID_FIELD tag[1]", "REPEATED_FIELD tag[2]"]],
    [{ a: undefined }, ["MISSING_FIELD day"]],
    [{ b: "", day: "x" }, ["UNEXPECTED_FIELD b", "INVALID_FIELD day"]],
    [
      { any: tree("e", tree("count", "x"), tree("count", "y")) },
      ["INVALID_FIELD any.children[0]", "INVALID_FIELD any.children[1]"],
    ],
  ])("with %j has one fault for each cause", (change, faults) => {
    const expected = faults.map((fault) => fault.replace(" ", " item[0]."));
    expect(found({ item: [{ ...good, ...change }] }, R)).toEqual(expected);
  });

  test("has its keys checked with namespaces: false too", () => {
    const key = '<xs:unique name="k"><xs:selector xpath="*"/><xs:field xpath="."/></xs:unique>';
    const content = `<xs:sequence>${element("v", "xs:int", 'maxOccurs="2"')}</xs:sequence>`;
    const body = `<xs:element name="r"><xs:complexType>${content}</xs:complexType>${key}</xs:element>`;
    const Keyed = loaded({ "a.xsd": schema(body, 'targetNamespace="urn:a"') });
    expect(found({ v: [1, 1] }, Keyed, { namespaces: false })).toEqual(["DUPLICATE_KEY v[1]"]);
  });

  test("has its keys and IDs checked, which writing does not", () => {
    const value = {
      item: [
        { ...good, id: "a" },
        { ...good, code: 2, next: "z" },
        { ...good, id: "a" },
      ],
      pick: 9,
    };
    const faults = [
      "UNKNOWN_KEY item[1].next",
      "DUPLICATE_KEY item[2].id",
      "DUPLICATE_KEY item[2]",
      "UNKNOWN_KEY pick",
    ];
    for (const indent of [0, 2]) expect(found(value, R, { indent })).toEqual(faults);
    expect(validateValue(value, R).at(-1).message).toMatch(/^at pick: Expected .*"9"/);
    expect(stringifyXml(value, R)).toContain("<pick>9</pick>");
    value.item[0].day = "";
    expect(found(value, R)).toEqual(["INVALID_FIELD item[0].day", ...faults]);
  });
});
