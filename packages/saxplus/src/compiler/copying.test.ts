import fc from "fast-check";
import { SaxesParser } from "saxes";
import { fromTree, parseXmlSync, stringifyXml, toTree, validateValue, xml } from "../index.js";
import { element, expectSame, loaded, root, schema, XS, XSI } from "./testing/generated.js";
import { schemaAndDocument, spell } from "./testing/schema-documents.js";

const throughJson = (value) => JSON.parse(JSON.stringify(value));
const sequence = (...elements) => `<xs:sequence>${elements.join("")}</xs:sequence>`;
const write = (value, type, options?) =>
  stringifyXml(value, type, { declaration: false, ...options });

/** Like `PlainDate`, it drops an offset. */
class Day {
  constructor(readonly day) {}
  static from = (value) => new Day(value.getString().slice(0, 10));
  toString() {
    return this.day;
  }
  toJSON() {
    return this.day;
  }
}

/** Every name by its namespace, as another parser finds it. The names in values are all known. */
function meaningOf(text) {
  const parser = new SaxesParser({ xmlns: true });
  const events = [];
  const resolved = (value) =>
    value.replace(
      /(?:(\w+):)?(Code|Unknown|Sub|QName|int|token)\b/g,
      (_, prefix, local) =>
        `{${parser.resolve(prefix ?? "") ?? (prefix ? "unbound" : "")}}${local}`,
    );
  parser.on("opentag", ({ uri, local, attributes }) => {
    const own = Object.values(attributes).filter(({ name }) => !/^xmlns\b/.test(name));
    const texts = own.map((each) => `{${each.uri}}${each.local}=${resolved(each.value)}`);
    events.push(`<{${uri}}${local} ${texts.sort().join(" ")}>`);
  });
  parser.on("text", (value) => events.push(resolved(value)));
  parser.on("closetag", () => events.push("</>"));
  parser.write(text).close();
  return events;
}

test("a value means the same through JSON or structuredClone, and under any prefixes", () => {
  const uris = fc.constantFrom("urn:a", "urn:a", "urn:b", "urn:x", "urn:y", "urn:z");
  const prefixes = fc.record(
    {
      "": fc.oneof(fc.constant(""), uris, fc.array(uris, { minLength: 2, maxLength: 3 })),
      ...Object.fromEntries(["p", "a", "b", "y", "xsi", "ns1"].map((prefix) => [prefix, uris])),
    },
    { requiredKeys: [] },
  );
  const options = fc.record({ prefixes, declare: fc.constantFrom("root", "used") });
  const choices = fc.infiniteStream(fc.noBias(fc.nat(9999)));
  const law = fc.property(choices, fc.tuple(options, options, options), (numbers, all) => {
    const pick = (...items) => items[numbers.next().value % items.length];
    const { files, document } = schemaAndDocument(pick);
    // A clone of a converter's object has lost its class, so only JSON is tried with one.
    const types = pick({}, { date: Day });
    const type = loaded(files, { roots: ["r"], types });
    for (const each of [{}, ...all]) {
      const text = spell(document, pick);
      const meaning = meaningOf(text);
      const value = parseXmlSync(text, type);
      const copies = [value, throughJson(value), ...(types.date ? [] : [structuredClone(value)])];
      for (const copy of copies) {
        const written = write(copy, type, each);
        const about = { text, written, each };
        expectSame({ ...about, is: meaningOf(written) }, { ...about, is: meaning });
      }
      const tree = throughJson(toTree(copies[1], type, each));
      expectSame(meaningOf(write(tree, xml.rawTree)), meaning);
      expectSame(meaningOf(write(fromTree(tree, type), type)), meaning);
      expect(validateValue(copies[1], type, each)).toEqual([]);
    }
  });
  fc.assert(law, { seed: 20_261_220, numRuns: 50, endOnFailure: true });
});

describe("wildcard content through JSON", () => {
  const Open = loaded(
    { "a.xsd": schema(root(sequence('<xs:any processContents="lax"/>'))) },
    { roots: ["r"] },
  );

  test.each([
    [
      `<x:a xmlns="urn:y" xsi:type="T"/>`,
      `<ns1:a xmlns="urn:y" xmlns:ns1="urn:x" ${XSI} xsi:type="T"/>`,
    ],
    ['<x:a xmlns:y="urn:y">y:Code</x:a>', '<a xmlns:y="urn:y" xmlns="urn:x">y:Code</a>'],
    ['<x:a xmlns:y="urn:y" y:b="1"/>', '<a xmlns:y="urn:y" xmlns="urn:x" y:b="1"/>'],
  ])("keeps the meaning of %s", (content, written) => {
    const value = parseXmlSync(`<r xmlns:x="urn:x" ${XSI}>${content}</r>`, Open);
    expect(write(throughJson(value), Open)).toBe(`<r>${written}</r>`);
  });

  test("a tree that was read without namespaces cannot bring in names that nothing checks", () => {
    const any = (text) => ({ any: parseXmlSync(text, xml.rawTree, { namespaces: false }) });
    expect(write(any("<a><b/></a>"), Open)).toBe("<r><a><b/></a></r>");
    for (const text of ["<a><y:b/></a>", '<a xmlns="urn:y"/>']) {
      expect(() => write(any(text), Open)).toThrow("at any.");
    }
  });

  test("an edit may use any prefix that was in scope, whatever is declared where", () => {
    const value = parseXmlSync('<r xmlns:y="urn:y"><a/></r>', Open);
    value.any.children.push("y:Code");
    for (const options of [{ declare: "used" }, { prefixes: { y: "urn:other" } }]) {
      expect(write(value, Open, options)).toContain('<a xmlns:y="urn:y">y:Code</a>');
    }
  });
});

describe("$exact", () => {
  const listOf = (type, options?) =>
    loaded(
      { "a.xsd": schema(root(sequence(element("v", type, 'maxOccurs="9"')))) },
      { roots: ["r"], ...options },
    );

  test("has what a converter drops, for as long as the value is the same", () => {
    const Days = listOf("xs:date", { types: { date: Day } });
    const $exact = { "v[1]": { text: "2026-03-02Z", value: "2026-03-02" } };
    const stored = { v: ["2026-03-01", "2026-03-02"], $exact };
    const text = "<r><v>2026-03-01</v><v>2026-03-02Z</v></r>";
    expect(throughJson(parseXmlSync(text, Days))).toEqual(stored);
    expect(write(stored, Days)).toBe(text);
    for (const other of ["2026-03-03", new Day("2026-03-02")]) {
      expect(write({ ...stored, v: [stored.v[0], other] }, Days)).not.toContain("Z");
    }
  });

  test("has an xsi:type that decides the kind of value, and gives it to no other item", () => {
    const Anything = listOf("xs:anySimpleType");
    const stored = throughJson(
      parseXmlSync(`<r ${XS} ${XSI}><v xsi:type="xs:int">1</v><v>2</v></r>`, Anything),
    );
    expect(stored.$exact).toEqual({
      "v[0]": { text: "1", value: "1", type: "{http://www.w3.org/2001/XMLSchema}int" },
    });
    stored.v.shift();
    expect(write(stored, Anything)).toBe("<r><v>2</v></r>");
    expect(() => write({ v: ["1"], $exact: { "v[0]": 1 } }, Anything)).toThrow(
      "at v: Expected its entry in $exact",
    );
  });

  test("has what a converter drops of an empty element's default", () => {
    const body = root(sequence(element("v", "xs:date", 'fixed="2026-03-02Z"')));
    const Fixed = loaded(body, { types: { date: Day } });
    const value = parseXmlSync("<r><v/></r>", Fixed);
    expect(write(value, Fixed)).toBe("<r><v/></r>");
    expect(write(throughJson(value), Fixed)).toBe("<r><v>2026-03-02Z</v></r>");
  });

  test("serves a copy whose converter's objects are made anew, as in a remote call", () => {
    const body = sequence(element("one", "xs:date"), element("v", "xs:date", 'maxOccurs="9"'));
    const Days = loaded(root(body), { types: { date: Day } });
    const document = (one, days) =>
      `<r><one>2026-03-${one}</one>${days.map((day) => `<v>2026-03-${day}</v>`).join("")}</r>`;
    const days = ["01Z", "01+01:00", "02", "03-05:00"];
    const value = parseXmlSync(document("09Z", days), Days);
    const sent = JSON.parse(JSON.stringify(value), (key, part) =>
      key !== "text" && typeof part === "string" ? new Day(part) : part,
    );
    expect(write(sent, Days)).toBe(document("09Z", days));
    expect(write({ ...sent, one: new Day("2026-03-10"), v: sent.v.slice(2) }, Days)).toBe(
      document("10", days.slice(2)),
    );
    expect(write({ ...value, one: new Day("2026-03-09") }, Days)).toBe(document("09", days));
  });

  test("follows an item that has moved, and refuses equal ones that it cannot tell apart", () => {
    const Days = listOf("xs:date", { types: { date: Day } });
    const list = (days) => `<r>${days.map((day) => `<v>2026-03-${day}</v>`).join("")}</r>`;
    const days = ["03Z", "02", "01+01:00", "03Z"];
    for (const edit of [(v) => v.reverse(), (v) => v.slice(1), (v) => v.slice(1, 3)]) {
      const value = parseXmlSync(list(days), Days);
      const stored = throughJson(value);
      const edited = { ...value, v: edit(value.v) };
      for (const each of [edited, throughJson(edited), { ...stored, v: edit(stored.v) }]) {
        expect(write(each, Days)).toBe(list(edit([...days])));
      }
    }
    for (const twins of [
      ["01Z", "01+01:00"],
      ["03", "01", "01Z"],
    ]) {
      const stored = throughJson(parseXmlSync(list(twins), Days));
      expect(write(stored, Days)).toBe(list(twins));
      stored.v.shift();
      expect(() => write(stored, Days)).toThrow("at v: Expected items to be where $exact has them");
      expect(validateValue(stored, Days).map(({ path }) => path)).toEqual(["v"]);
    }
  });

  test("has an xsi:type that narrows, and a list that was read gives it to no other item", () => {
    const Numbers = listOf("xs:decimal");
    const read = (items) => parseXmlSync(`<r ${XS} ${XSI}>${items}</r>`, Numbers);
    const value = read('<v>2</v><v xsi:type="xs:int">1</v>');
    value.v.reverse();
    for (const each of [value, throughJson(value)]) {
      expect(write(each, Numbers)).toBe(`<r><v ${XS} ${XSI} xsi:type="xs:int">1</v><v>2</v></r>`);
    }
    const twins = read('<v xsi:type="xs:int">1</v><v xsi:type="xs:byte">1</v>');
    twins.v.shift();
    expect(() => write(twins, Numbers)).toThrow("where $exact has them");
  });

  describe("of a double that JSON lacks", () => {
    const Doubles = loaded(
      `<xs:simpleType name="List"><xs:list itemType="xs:double"/></xs:simpleType>` +
        root(
          sequence(
            element("one", "xs:double", 'nillable="true"'),
            element("v", "xs:float", 'nillable="true" maxOccurs="9"'),
            element("list", "List"),
          ) + '<xs:attribute name="a" type="xs:double"/>',
        ),
    );
    const text = `<r ${XSI} a="-INF"><one>NaN</one><v>INF</v><v xsi:nil="true"/><v>NaN</v><list>1 NaN INF</list></r>`;

    test("brings it back", () => {
      const value = parseXmlSync(text, Doubles);
      for (const copy of [throughJson(value), structuredClone(value)]) {
        expect(write(copy, Doubles)).toBe(text);
      }
    });

    test("leaves a null that the user has set, and another number", () => {
      const value = parseXmlSync(text, Doubles);
      expect(write({ ...value, one: null }, Doubles)).toContain('<one xsi:nil="true"/>');
      expect(write({ ...throughJson(value), one: 2 }, Doubles)).toContain("<one>2</one>");
    });
  });

  test("does not hold on to a prefix that an edited attribute no longer uses", () => {
    const Open = loaded(root('<xs:anyAttribute processContents="skip"/>'));
    const value = parseXmlSync('<r xmlns:y="urn:y" a="y:Code"/>', Open);
    value.anyAttribute = { a: "plain" };
    expect(write(value, Open)).toBe('<r a="plain"/>');
  });

  test("is not needed to write a converter's JSON form, while other text is still refused", () => {
    for (const date of [Day, (text) => new Day(text.slice(0, 10))]) {
      const Days = listOf("xs:date", { types: { date } });
      expect(write({ v: ["2026-03-02"] }, Days)).toBe("<r><v>2026-03-02</v></r>");
      expect(() => write({ v: ["2026-03-02+01:00"] }, Days)).toThrow("reads back");
    }
  });
});

test("writing takes a converter's JSON form that is an object, and no other object", () => {
  class Span {
    constructor(
      readonly start,
      readonly end,
    ) {}
    static from(value) {
      const content = value.getObject();
      const [start, end] =
        typeof content === "string" ? content.split("..") : [content.start, content.end];
      return new Span(Number(start), Number(end));
    }
    toString() {
      return `${this.start}..${this.end}`;
    }
    toJSON() {
      return { start: this.start, end: this.end };
    }
  }
  const Sized = xml.document("r", xml.shape({ size: xml.one("@size", Span) }));
  const text = '<r size="1..5"/>';
  expect(write(throughJson(parseXmlSync(text, Sized)), Sized)).toBe(text);
  expect(write({ size: { end: 5, start: 1 } }, Sized)).toBe(text);
  for (const size of [{ start: 1, end: 5, step: 2 }, { start: 1 }]) {
    expect(() => write({ size }, Sized)).toThrow("at size: Expected a value with a toString");
  }
});
