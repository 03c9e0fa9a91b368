import { element, generated, root, XS, XSI } from "./testing/generated.js";

const sequence = (...elements) => `<xs:sequence>${elements.join("")}</xs:sequence>`;
const repeated = (type) => root(sequence(element("v", type, 'maxOccurs="9"')));

describe("a converter that loses a date's offset", () => {
  const dayOf = (text) => ({ day: text.slice(0, 10) });
  const withDays = (make) =>
    generated(repeated("xs:date"), {
      types: { date: "m#Day" },
      imports: {
        m: { Day: { from: (value) => make(value.getString()), format: ({ day }) => day } },
      },
    });
  const text = "<r><v>2026-03-02+14:00</v><v>2026-03-02-11:00</v></r>";

  it("keeps each offset with its own date, when that is moved or its holder is copied", () => {
    const { read, write } = withDays(dayOf);
    const value = read(text);
    expect(write({ v: [...value.v] })).toBe(text);
    value.v.shift();
    expect(write(value)).toBe("<r><v>2026-03-02-11:00</v></r>");
    value.v[0] = dayOf("2026-03-02");
    expect(write(value)).toBe("<r><v>2026-03-02</v></r>");
  });

  it("does not write the old text for a value that has changed inside", () => {
    const { read, write } = withDays(dayOf);
    const value = read("<r><v>2026-03-02Z</v></r>");
    value.v[0].day = "2026-03-03";
    expect(write(value)).toBe("<r><v>2026-03-03</v></r>");
  });

  it("gives no offset from another document to an object that the converter shares", () => {
    const shared = dayOf("2026-03-02");
    const { read, write } = withDays(() => shared);
    expect(write(read(text))).toBe(text);
    expect(write({ v: [shared] })).toBe("<r><v>2026-03-02</v></r>");
  });
});

it("does not give an item the xsi:type of the one that stood in its place", () => {
  const { read, write } = generated(repeated("xs:anySimpleType"));
  const value = read(`<r ${XS} ${XSI}><v xsi:type="xs:string">a</v><v>1</v></r>`);
  value.v.shift();
  expect(write(value)).toBe("<r><v>1</v></r>");
});

describe("a number under a pattern", () => {
  const body = (base, pattern) =>
    `<xs:simpleType name="T"><xs:restriction base="xs:${base}"><xs:pattern value="${pattern}"/>
    </xs:restriction></xs:simpleType>${repeated("T")}`;
  const options = { types: { decimal: "m#Amount" }, imports: { m: { Amount: Number } } };

  it.each([
    ["decimal", "-?\\d+\\.\\d{2}", 265, "265.00"],
    ["decimal", "-?\\d+\\.\\d{2,8}", -10.5, "-10.50"],
    ["decimal", "\\d{3}\\.\\d{2}", 1.5, "001.50"],
    ["double", "\\d+\\.\\d", 72, "72.0"],
  ])("of a %s gets the zeros that %s asks for", (base, pattern, value, text) => {
    const { expectBothWays } = generated(body(base, pattern), options);
    expectBothWays(`<r><v>${text}</v></r>`, { v: [value] });
  });

  it("is never rounded, and is left alone where it is text", () => {
    const cents = body("decimal", "\\d+\\.\\d{2}");
    expect(generated(cents, options).writeFault({ v: [1.005] }).message).toContain('found "1.005"');
    expect(generated(cents).writeFault({ v: ["1.5"] }).message).toContain('found "1.5"');
  });
});

it("refuses an abstract element where a wildcard checks it", () => {
  const { readFault, writeFault } = generated(
    element("head", "xs:string", 'abstract="true"') +
      root(sequence('<xs:any processContents="lax"/>')),
  );
  const any = { name: "head", uri: "", attributes: {}, children: [] };
  expect(readFault("<r><head/></r>").message).toContain("not abstract");
  expect(writeFault({ any }).message).toContain("not abstract");
});

describe("a value that is made by hand", () => {
  const types = `<xs:complexType name="Party"><xs:choice minOccurs="0">
      ${element("Name")}${element("Born", "xs:date")}${element("Tag", "xs:string", 'maxOccurs="2"')}
    </xs:choice></xs:complexType>
    <xs:complexType name="Id"><xs:simpleContent><xs:extension base="xs:string"/></xs:simpleContent></xs:complexType>`;
  const body = types + root(sequence(element("p", "Party"), element("id", "Id", 'minOccurs="0"')));
  let shape;
  beforeAll(() => void (shape = generated(body)));

  it.each([
    [{ p: Promise.resolve({ Name: "a" }) }, "at p: Expected an object, but found"],
    [{ p: new Map([["Name", "a"]]) }, "at p: Expected an object, but found"],
    [{ p: {}, id: "1" }, 'at id: Expected an object with the property value, but found "1"'],
    [{ p: { name: "a" } }, 'Expected the property Name, but found "name"'],
    [{ p: { x: "a" } }, 'Expected the property Name, Born or Tag, but found "x"'],
    [{ p: { Name: "a", Born: "2026-03-02" } }, "but found <Born> after <Name>"],
    [{ p: { Born: "2.3.2026" } }, "Expected an xs:date such as 2026-03-02"],
    [{ p: { Tag: null } }, "at p.Tag: Expected an array, but found null"],
  ])("is refused with its cause: %j", (value, message) => {
    expect(shape.writeFault(value).message).toContain(message);
  });

  it("may be an instance of a class", () => {
    class Party {
      get Name() {
        return "a";
      }
    }
    expect(shape.write({ p: new Party() })).toBe("<r><p><Name>a</Name></p></r>");
  });
});

it("writes only the fixed text into mixed content that has one", () => {
  const type = `<xs:complexType name="M" mixed="true">${sequence(element("b", "xs:string", 'minOccurs="0"'))}</xs:complexType>`;
  const { write, writeFault } = generated(type + element("r", "M", 'fixed="ab"'));
  const texts = (...all) => ({ content: all.map((value) => ({ kind: "#text", value })) });
  expect([write(texts("a", "b")), write({})]).toEqual(["<r>ab</r>", "<r/>"]);
  expect(writeFault(texts("a")).message).toBe('Expected the fixed value "ab", but found "a"');
  expect(writeFault({ content: [{ kind: "b", value: "" }] }).path).toBe("content[0]");
});
