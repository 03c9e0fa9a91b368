import { parseXmlSync, stringifyXml, xml } from "../index.js";
import { refusal, written } from "../testing/writing.js";

const { one, optional, many, first, shape } = xml;

test("two lists on one element go side by side", () => {
  const fields = { amounts: many("Amt", xml.int), currencies: many("Amt/@Ccy") };
  expect(written(fields, { amounts: [1, 2], currencies: ["EUR", "USD"] })).toBe(
    '<r><Amt Ccy="EUR">1</Amt><Amt Ccy="USD">2</Amt></r>',
  );
  expect(refusal(fields, { amounts: [1], currencies: ["EUR", "USD"] })).toMatch(
    /^INVALID_FIELD at amounts: /,
  );
  expect(
    written(
      { values: many("*"), keys: many("*/name()") },
      { keys: ["a", "b"], values: ["1", "2"] },
    ),
  ).toBe("<r><a>1</a><b>2</b></r>");
});

test("two views of the same thing are written once, if they agree", () => {
  const fields = { raw: one("a"), number: one("a", xml.int), head: first("b"), all: many("b") };
  const value = { raw: "007", number: 7, head: "x", all: ["x", "y"] };
  expect(written(fields, value)).toBe("<r><a>007</a><b>x</b><b>y</b></r>");
  expect(refusal(fields, { ...value, number: 8 })).toBe(
    'INVALID_FIELD at number: Expected a value that reads back, but found 8, which would read as 7; the fields at "a", "b" must agree',
  );
  expect(refusal(fields, { ...value, head: undefined })).toMatch(/^INVALID_FIELD at head: /);
});

test("a tree agrees with the fields that were taken from it", () => {
  const type = shape({ id: one("@id"), b: one("b"), whole: one(".", xml.tree) });
  const text = '<r id="1"><b>2</b><c/></r>';
  expect(stringifyXml(parseXmlSync(text, type), type, { root: "r", declaration: false })).toBe(
    text,
  );
});

test("an inner shape shares its element with other fields", () => {
  const fields = {
    head: one("channel", shape({ title: one("title"), lang: one("@lang") })),
    items: many("channel/item"),
    own: one(".", shape({ version: one("@version") })),
  };
  expect(
    written(fields, { head: { title: "t", lang: "en" }, items: ["i"], own: { version: "2" } }),
  ).toBe('<r version="2"><channel lang="en"><title>t</title><item>i</item></channel></r>');
});

test("a field that would also read another's element is refused only when it does", () => {
  const fields = { doi: optional("id[@type='doi']"), ids: many("id") };
  expect(written(fields, { ids: ["1"] })).toBe("<r><id>1</id></r>");
  expect(refusal(fields, { doi: "2", ids: ["1"] })).toContain(
    "at ids: Expected a value that reads back, but found 1 item, which would read as 2 items",
  );
});

test("a bare name is told from a prefixed one, unless that is in its parent's namespace", () => {
  const fields = { a: one("link"), b: one("p:link") };
  const prefixes = { p: "urn:p" };
  expect(written(fields, { a: "1", b: "2" }, { prefixes })).toContain("<link>1</link><p:link>2");
  expect(refusal(fields, { a: "1", b: "2" }, { prefixes, root: "p:r" })).toContain(
    "at a: Expected a value that reads back, but reading would find a second match",
  );
});

test("an absent number leaves its element to the attribute, which absent text cannot", () => {
  expect(written({ a: optional("a", xml.int), b: one("a/@b") }, { b: "1" })).toBe(
    '<r><a b="1"/></r>',
  );
  expect(refusal({ a: optional("a"), b: one("a/@b") }, { b: "1" })).toMatch(
    /^MISSING_FIELD at a: /,
  );
});

test("a field may repeat a predicate's attribute, but not contradict it", () => {
  const fields = { a: one("a[@t='x']", shape({ t: one("@t") })) };
  expect(written(fields, { a: { t: "x" } })).toBe('<r><a t="x"/></r>');
  expect(refusal(fields, { a: { t: "y" } })).toContain(
    'at a.t: Expected "x", which the path gives @t',
  );
});

const text = (value) => ({ kind: "text", value });

test.each([
  [
    "an alternative that another field writes",
    { a: optional("a | b"), b: one("b") },
    { b: "1" },
    "a",
  ],
  ["text that takes in a child's", { all: one("."), b: one("b") }, { all: "x", b: "y" }, "all"],
  [
    "a shape that another field makes exist",
    { a: optional("a", shape({})), b: one("a/b") },
    { b: "1" },
    "a",
  ],
  ["a predicate that nothing satisfies", { a: one("a[@id]") }, { a: "1" }, "a"],
  [
    "a predicate's attribute that is undefined",
    { a: one("a[@t='x']", shape({ t: optional("@t") })) },
    { a: {} },
    "a.t",
  ],
  [
    "an xsi:nil that hides a value",
    { a: optional("a", shape({ nil: one("@xsi:nil") })) },
    { a: { nil: "1" } },
    "a.nil",
  ],
  [
    "a name that is not the element's",
    { a: one("a", shape({ name: one("name()") })) },
    { a: { name: "b" } },
    "a.name",
  ],
  [
    "two texts in a row",
    { a: many({ text: ["text()", xml.text], b: ["b", xml.text] }) },
    { a: [text("1"), text("2")] },
    "a[1].value",
  ],
  [
    "a kind that matches another too",
    { a: many({ any: ["a", xml.text], text: ["a[@t='1']", xml.text] }) },
    { a: [text("1")] },
    "a",
  ],
  [
    "a null that would hide the shape around it",
    { a: optional("a", shape({ b: one(".", xml.nullable(shape({}))) })) },
    { a: { b: null } },
    "a.b",
  ],
  [
    "an absent document whose element has another name",
    { a: optional("a", xml.document("x", xml.int)), b: one("a/@b") },
    { b: "1" },
    "a",
  ],
  [
    "a tree that is not its document's root",
    { a: one("*", xml.document("a", xml.tree)) },
    { a: { name: "x", uri: "", attributes: {}, children: [] } },
    "a",
  ],
  ["two values for one attribute", { a: many("@a") }, { a: ["1", "2"] }, "a"],
  ["blanks that read as undefined", { a: optional("a", String) }, { a: "" }, "a"],
  [
    "a tree of another name for the element itself",
    { a: one(".", xml.tree) },
    { a: { name: "x", uri: "", attributes: {}, children: [] } },
    "a",
  ],
])("%s is refused", (_, fields, value, path) => {
  expect(refusal(fields, value)).toContain(` at ${path}: `);
});
