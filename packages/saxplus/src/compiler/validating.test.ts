import fc from "fast-check";
import { parseXmlSync, validateXml, xml } from "../index.js";
import { faultOf } from "../testing/reading.js";
import { element, generated, loaded, root, XS, XSI } from "./testing/generated.js";

const found = async (text, type) =>
  (await validateXml(text, type)).map(({ code, path }) => `${code} ${path}`);

const sequence = (...items) => `<xs:sequence>${items.join("")}</xs:sequence>`;
const attribute = (name, type, more = "") =>
  `<xs:attribute name="${name}" type="${type}" ${more}/>`;
const holder = (name, content, more = "", constraints = "") =>
  `<xs:element name="${name}" ${more}><xs:complexType>${content}</xs:complexType>${constraints}</xs:element>`;
const constraint = (kind, name, selector, ...fields) =>
  `<xs:${kind} name="${name}" ${kind === "keyref" ? 'refer="k"' : ""}><xs:selector xpath="${selector}"/>${fields.map((each) => `<xs:field xpath="${each}"/>`).join("")}</xs:${kind}>`;
const MANY = 'minOccurs="0" maxOccurs="unbounded"';
const OPTIONAL = 'minOccurs="0"';

/** A document of empty elements, one for each letter. */
const spelt = (letters) => `<r>${[...letters].map((each) => `<${each}/>`).join("")}</r>`;

describe("one fault for each cause", () => {
  const ordered = loaded(root(sequence(...[..."abcdef"].map((name) => element(name)))));
  const optional = loaded(
    root(sequence(...[..."abcd"].map((name) => element(name, "xs:string", OPTIONAL)))),
  );
  const unordered = loaded(
    root(`<xs:all>${[..."abc"].map((name) => element(name)).join("")}</xs:all>`),
  );
  const counted = loaded(
    root(sequence(element("a", "xs:string", 'minOccurs="3" maxOccurs="4"'), element("b"))),
  );

  test.each([
    ["a missing child", ordered, "acdef", ["MISSING_FIELD /r/c"]],
    ["a gap of several", ordered, "aef", ["MISSING_FIELD /r/e"]],
    ["a missing end", ordered, "abcd", ["MISSING_FIELD /r"]],
    ["a stranger", ordered, "abxcdef", ["UNEXPECTED_FIELD /r/x"]],
    ["a misspelt child", ordered, "abxdef", ["UNEXPECTED_FIELD /r/x"]],
    ["a child three times", ordered, "abbbbbcdef", ["REPEATED_FIELD /r/b[2]"]],
    ["two that are swapped", ordered, "acbdef", ["MISSING_FIELD /r/c"]],
    ["one that is early", ordered, "aebcdf", ["MISSING_FIELD /r/e"]],
    ["one that is late", ordered, "acdebf", ["MISSING_FIELD /r/c"]],
    ["an optional one that is early", optional, "dabc", ["UNEXPECTED_FIELD /r/a"]],
    ["a misspelt one in any order", unordered, "cxa", ["UNEXPECTED_FIELD /r/x"]],
    ["a stranger again and again", ordered, "abxxxxxcdef", ["UNEXPECTED_FIELD /r/x"]],
    [
      "a misspelt one and a missing one",
      unordered,
      "xa",
      ["MISSING_FIELD /r", "UNEXPECTED_FIELD /r/x"],
    ],
    ["too few", counted, "ab", ["MISSING_FIELD /r/b"]],
    ["far too many", counted, "aaaaaaaaaaaab", ["REPEATED_FIELD /r/a[5]"]],
    ["two gaps", ordered, "acef", ["MISSING_FIELD /r/c", "MISSING_FIELD /r/e"]],
    [
      "a stranger and a missing end",
      ordered,
      "xabcde",
      ["MISSING_FIELD /r", "UNEXPECTED_FIELD /r/x"],
    ],
  ])("%s", async (_, type, letters, faults) => {
    expect(await found(spelt(letters), type)).toEqual(faults);
  });

  test("any one child that is dropped, added, changed or moved", async () => {
    const letter = fc.constantFrom("", ..."abcdefx");
    const edit = fc.tuple(fc.nat(5), fc.nat(1), letter, fc.option(fc.nat(5)));
    const property = fc.asyncProperty(edit, async ([at, dropped, added, movedTo]) => {
      const letters = [..."abcdef"];
      if (movedTo === null) letters.splice(at, dropped, added);
      else letters.splice(movedTo, 0, ...letters.splice(at, 1));
      const text = spelt(letters.join(""));
      const messages = (await validateXml(text, ordered)).map(({ message }) => message);
      const isSame = letters.join("") === "abcdef";
      expect(messages).toEqual(isSame ? [] : [faultOf(() => parseXmlSync(text, ordered)).message]);
    });
    await fc.assert(property, { seed: 18, numRuns: 400 });
  });

  const typed = loaded(
    root(
      sequence(element("n", "xs:int"), holder("g", sequence(element("m", "xs:int")))) +
        attribute("currency", "xs:token", 'use="required"'),
    ),
  );

  test.each([
    [
      "the content of a misplaced child",
      '<r currency=""><g><m>x</m></g></r>',
      ["MISSING_FIELD /r/g", "INVALID_FIELD /r/g/m"],
    ],
    [
      "children for text",
      '<r currency=""><n><a/><b/></n><g><m>1</m></g></r>',
      ["UNEXPECTED_FIELD /r/n/a"],
    ],
    ["text for children", '<r currency=""><n>1</n><g>1</g></r>', ["UNEXPECTED_FIELD /r/g"]],
    [
      "a misspelt attribute",
      '<r curency=""><n>1</n><g><m>1</m></g></r>',
      ["UNEXPECTED_FIELD /r/@curency"],
    ],
    [
      "another attribute",
      '<r x=""><n>1</n><g><m>1</m></g></r>',
      ["UNEXPECTED_FIELD /r/@x", "MISSING_FIELD /r"],
    ],
    [
      "an unknown type",
      `<r currency="" ${XSI}><n>1</n><g xsi:type="T"><x/></g></r>`,
      ["INVALID_FIELD /r/g/@xsi:type"],
    ],
    [
      "a nil that is not allowed",
      `<r currency="" ${XSI}><n xsi:nil="1"/><g><m>1</m></g></r>`,
      ["INVALID_FIELD /r/n/@xsi:nil"],
    ],
  ])("%s", async (_, text, faults) => {
    expect(await found(text, typed)).toEqual(faults);
  });

  test("a schema's type inside a shape, and maxFaults inside it", async () => {
    const envelope = xml.shape({ id: xml.one("@id"), body: xml.many("r", ordered) });
    const text = `<e>${spelt("acef")}${spelt("abcde")}</e>`;
    expect(await found(text, envelope)).toEqual([
      "MISSING_FIELD /e",
      "MISSING_FIELD /e/r/c",
      "MISSING_FIELD /e/r/e",
      "MISSING_FIELD /e/r[2]",
    ]);
    expect(await validateXml(text, envelope, { maxFaults: 1 })).toMatchObject([{ path: "/e/r/c" }]);
  });

  test("a text that comes again is judged by the type and prefixes of its own place", async () => {
    const either =
      '<xs:simpleType name="U"><xs:union memberTypes="xs:QName xs:int"/></xs:simpleType>';
    const type = loaded(
      root(sequence(element("s", "xs:string", MANY), element("u", "U", MANY))) + either,
    );
    const text = `<r ${XS} ${XSI}><s>a b</s><s xsi:type="xs:Name">a b</s><u xmlns:p="urn:p">p:a</u><u>p:a</u></r>`;
    expect(await found(text, type)).toEqual(["INVALID_FIELD /r/s[2]", "INVALID_FIELD /r/u[2]"]);
  });

  test("a converter can refuse, as in reading", async () => {
    const even = (text) => (Number(text) % 2 === 0 ? Number(text) : JSON.parse("odd"));
    const type = loaded(root(sequence(element("n", "xs:decimal", MANY))), {
      types: { decimal: even },
    });
    expect(await found("<r><n>2</n><n>3</n></r>", type)).toEqual(["INVALID_FIELD /r/n[2]"]);
  });
});

describe("keys", () => {
  const item = holder(
    "i",
    attribute("n", "xs:decimal") + attribute("of", "xs:string", 'default="x"'),
    MANY,
  );
  const use = holder("u", attribute("n", "xs:int") + attribute("of", "xs:token"), MANY);
  const { module, read, write } = generated(
    holder(
      "r",
      sequence(use, item, use),
      "",
      constraint("key", "k", "i", "@n", "@of") + constraint("keyref", "ref", ".//u", "@n", "@of"),
    ),
  );

  test.each([
    [
      "references before and after",
      '<u n="1" of="x"/><i n="1.0"/><i n="1" of="y"/><u n="01" of=" y"/>',
      [],
    ],
    ["a reference without all its fields", '<u n="9"/>', []],
    ["one value in two spellings", '<i n="1"/><i n="1.0" of="x"/>', ["DUPLICATE_KEY /r/i[2]"]],
    ["a missing field", "<i/>", ["INVALID_KEY /r/i"]],
    [
      "a reference to nothing",
      '<u n="2" of="x"/><i n="1"/><i n="1"/>',
      ["UNKNOWN_KEY /r/u", "DUPLICATE_KEY /r/i[2]"],
    ],
    [
      "references to a garbled key",
      '<i n="1?"/><u n="1" of="x"/><u n="1" of="x"/>',
      ["INVALID_FIELD /r/i/@n"],
    ],
    [
      "a reference into a misspelt element",
      '<I n="1" of="x"/><u n="1" of="x"/>',
      ["UNEXPECTED_FIELD /r/I"],
    ],
  ])("%s", async (_, content, faults) => {
    expect(await found(`<r>${content}</r>`, module.default)).toEqual(faults);
  });

  test("the messages name the key and the value", async () => {
    const faults = await validateXml(
      '<r><i n="1"/><i n="1"/>\n<u n="2" of="x"/></r>',
      module.default,
      { fileName: "a.xml" },
    );
    expect(faults.map(({ message }) => message)).toEqual([
      'a.xml, line 1, column 14, at /r/i[2]: Expected each (@n, @of) once for the key k, but found ("1", "x") again',
      'a.xml, line 2, column 1, at /r/u: Expected (@n, @of) to be a value of the key k, but found ("2", "x")',
    ]);
  });

  test("reading and writing do not check them", () => {
    const text = '<r><i n="1"/><i n="1"/><u n="2" of="x"/></r>';
    expect(write(read(text))).toBe(text);
  });

  test("a key holds inside its element, and an outer reference sees those that are unambiguous", async () => {
    const group = holder(
      "g",
      sequence(element("v", "xs:int", MANY)),
      MANY,
      constraint("unique", "k", "v", "."),
    );
    const type = loaded(
      holder(
        "r",
        sequence(group, element("u", "xs:int", MANY)),
        "",
        constraint("keyref", "ref", "u", "."),
      ),
    );
    const text = "<r><g><v>1</v><v>2</v></g><g><v>2</v></g><u>1</u><u>2</u></r>";
    expect(await found(text, type)).toEqual(["UNKNOWN_KEY /r/u[2]"]);
  });

  test("a key that nested elements declare has one fault for one value", async () => {
    const content = sequence(`<xs:element ref="r" ${MANY}/>`) + attribute("n", "xs:int");
    const type = loaded(holder("r", content, "", constraint("unique", "k", ".//r", "@n")));
    expect(await found('<r><r><r n="1"/><r n="1"/></r></r>', type)).toEqual([
      "DUPLICATE_KEY /r/r/r[2]",
    ]);
  });

  test("a field is one value of a simple type, and types tell values apart", async () => {
    const fields =
      element("a", "xs:int", MANY) +
      element("b", "xs:string", OPTIONAL) +
      holder("c", "", OPTIONAL);
    const type = loaded(
      holder(
        "r",
        sequence(holder("i", sequence(fields), MANY)),
        "",
        constraint("unique", "k", "i", "a | b | c"),
      ),
    );
    const text = "<r><i><a>1</a></i><i><b>1</b></i><i/><i><a>2</a><a>3</a></i><i><c/></i></r>";
    expect(await found(text, type)).toEqual(["INVALID_KEY /r/i[4]", "INVALID_KEY /r/i[5]"]);
  });

  test("a path that XML Schema does not allow stops validation only", async () => {
    const type = loaded(
      holder("r", sequence(element("a")), "", constraint("key", "k", "a[1]", ".")),
    );
    expect(parseXmlSync("<r><a/></r>", type)).toEqual({ a: "" });
    expect(await found("<r><a/></r>", type)).toEqual(["INVALID_SCHEMA /r"]);
  });
});

describe("IDs and entities", () => {
  const attributes =
    attribute("id", "xs:ID") + attribute("to", "xs:IDREFS") + attribute("picture", "xs:ENTITY");
  const type = loaded(root(sequence(holder("h", attributes), holder("a", attributes, MANY))));

  test.each([
    ["references before and after", '<r><h id="x" to="y x"/><a id=" y "/></r>', []],
    ["an ID twice", '<r><h id="x"/><a id="x"/></r>', ["DUPLICATE_KEY /r/a/@id"]],
    ["a reference to nothing", '<r><h id="x"/><a/><a to="x z"/></r>', ["UNKNOWN_KEY /r/a[2]/@to"]],
    ["the ID of a repeated element", '<r><h id="x"/><h id="x"/></r>', ["REPEATED_FIELD /r/h[2]"]],
    ["a reference to a missing element", '<r><a to="x"/></r>', ["MISSING_FIELD /r/a"]],
    ["an undeclared entity", '<r><h picture="p"/></r>', ["UNKNOWN_KEY /r/h/@picture"]],
    [
      "a declared entity",
      '<!DOCTYPE r [<!ENTITY p SYSTEM "p" NDATA png>]><r><h picture="p"/></r>',
      [],
    ],
    [
      "an entity that another file may declare",
      '<!DOCTYPE r SYSTEM "r.dtd"><r><h picture="p"/></r>',
      [],
    ],
  ])("%s", async (_, text, faults) => {
    expect(await found(text, type)).toEqual(faults);
  });
});

describe("what only validation refuses", () => {
  const type = loaded(
    root(
      sequence(
        holder("empty", "", OPTIONAL),
        element("nil", "xs:int", `${OPTIONAL} nillable="true"`),
        element("sealed", "xs:int", `${OPTIONAL} block="restriction"`),
        element("any", "xs:anyType", OPTIONAL),
      ),
    ),
  );

  test.each([
    ["<empty> </empty>", "UNEXPECTED_FIELD /r/empty"],
    ['<nil xsi:nil="true"> </nil>', "UNEXPECTED_FIELD /r/nil"],
    ['<sealed xsi:type="xs:byte">1</sealed>', "INVALID_FIELD /r/sealed/@xsi:type"],
    ['<any xsi:type="Unknown"/>', "INVALID_FIELD /r/any/@xsi:type"],
  ])("%s", async (content, fault) => {
    const text = `<r ${XS} ${XSI}>${content}</r>`;
    expect(parseXmlSync(text, type)).toBeDefined();
    expect(await found(text, type)).toEqual([fault]);
  });
});

describe("rare constructs", () => {
  test("mixed content with a fixed value has that text and no children", async () => {
    const content = `<xs:complexType mixed="true">${sequence(element("a", "xs:string", OPTIONAL))}</xs:complexType>`;
    const type = loaded(`<xs:element name="r" fixed="yes">${content}</xs:element>`);
    expect(await found("<r>yes</r>", type)).toEqual([]);
    expect(await found("<r>no</r>", type)).toEqual(["INVALID_FIELD /r"]);
    expect(await found("<r>yes<a/></r>", type)).toEqual(["UNEXPECTED_FIELD /r/a"]);
  });

  test("an extension of anyType that adds no elements holds anything", () => {
    const extension = `<xs:extension base="xs:anyType">${attribute("n", "xs:int")}</xs:extension>`;
    const { read, write } = generated(root(`<xs:complexContent>${extension}</xs:complexContent>`));
    const text = '<r n="1" other="x">a<b/></r>';
    expect(write(read(text))).toBe(text);
  });
});
