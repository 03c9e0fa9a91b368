import { parseXmlSync, xml } from "../index.js";
import { faultOf, fieldOf, outcomeOf, pieces, textOf, treeOf } from "../testing/reading.js";

test("references are replaced once", () => {
  expect(textOf("<a>it&#39;s &amp;lt;</a>")).toBe("it's &lt;");
});

test("line ends are normalised in text, and become spaces in attributes", () => {
  expect(treeOf('<a b="1\r\n2\t3&#10;">1\r\n2\r3&#13;</a>')).toMatchObject({
    attributes: { b: "1 2 3\n" },
    children: ["1\n2\n3\r"],
  });
});

test("XML 1.1 has its own line ends and control characters", () => {
  expect(textOf('<?xml version="1.1"?><a>1\u00852&#1;</a>')).toBe("1\n2\u0001");
  expect(() => textOf("<a>&#1;</a>")).toThrow("a character that XML allows");
});

test.each([
  ["<u>/p?a=1&b=2</u>", "MALFORMED_XML", 1, 10, "/u", /write "&" itself as &amp;/],
  ["<r>\n <a/><a>\n</b></r>", "MALFORMED_XML", 3, 1, "/r/a[2]", /<\/a> to close the tag of line 2/],
  ["<r>𝄞 1 < 2</r>", "MALFORMED_XML", 1, 9, "/r", /write "<" itself as &lt;/],
  ['<r a="1" a="2"/>', "MALFORMED_XML", 1, 1, "/r", /"a" twice/],
  ["<r/>\r\n<r/>", "MALFORMED_XML", 2, 1, "", /one root element/],
  ["<r>\0</r>", "MALFORMED_XML", 1, 4, "/r", /U\+0000/],
  ["<r>a]]>b</r>", "MALFORMED_XML", 1, 7, "/r", /\]\]>/],
  ["<r><p:a/></r>", "UNDECLARED_PREFIX", 1, 4, "/r/p:a", /namespaces: false/],
  ["<r><a>", "UNEXPECTED_END", 1, 7, "/r/a", /Expected <\/a>/],
  ["<r><!-- a", "UNEXPECTED_END", 1, 10, "/r", /starts at line 1, column 4/],
  ["", "UNEXPECTED_END", 1, 1, "", /a root element/],
])("%j is refused at its fault, however it is cut", async (text, code, line, column, path, why) => {
  const error = faultOf(() => treeOf(text, { fileName: "in.xml" }));
  expect(error).toMatchObject({ name: "SAXException", code, line, column, path });
  expect(error.message).toMatch(`in.xml, line ${line}, column ${column}`);
  expect(error.message).toMatch(why);
  const cut = await outcomeOf(pieces(text, [1]), { fileName: error.fileName });
  expect(cut).toEqual({ code, message: error.message });
});

test("a fault inside a skipped element is still a fault", () => {
  expect(() => parseXmlSync("<r><a><b></a></r>", xml.shape({}))).toThrow("Expected </b>");
});

test("a namespace declaration ends with its element", () => {
  const { children } = treeOf('<r xmlns="urn:1"><a xmlns="urn:2"/><a/><a xmlns=""/></r>');
  expect(children.map(({ uri }) => uri)).toEqual(["urn:2", "urn:1", ""]);
});

test("a prefix is gone once its element has ended, among however many others", () => {
  const others = Array.from({ length: 3000 }, (_, n) => `<a xmlns:q${n}="u"/>`).join("");
  const text = `<r xmlns:k="kept"><p:a xmlns:p="u"/>${others}<k:a/><p:a/></r>`;
  expect(faultOf(() => treeOf(text))).toMatchObject({
    code: "UNDECLARED_PREFIX",
    path: "/r/p:a[2]",
  });
});

test("a declaration that repeats is read in its own surroundings", () => {
  const inner = '<b xmlns:q="v"><p:c/></b>';
  const { children } = treeOf(`<r><a xmlns:p="1">${inner}</a><a xmlns:p="2">${inner}</a></r>`);
  expect(children.map((a) => a.children[0].children[0].uri)).toEqual(["1", "2"]);
});

test("two prefixes of one namespace cannot name one attribute twice", () => {
  expect(() => treeOf('<r xmlns:p="u" xmlns:q="u" p:a="" q:a=""/>')).toThrow("twice");
});

test("a repeated attribute is found in a tag that looks like the one before", () => {
  expect(() => treeOf('<r><a x="1" y="2"/><a x="1" x="2"/></r>')).toThrow('"x" twice');
});

test("without namespaces a colon is a letter and xmlns an attribute", () => {
  expect(treeOf('<p:a xmlns="u"/>', { namespaces: false })).toMatchObject({
    name: "p:a",
    uri: "",
    attributes: { xmlns: "u" },
  });
});

test("a document is read alike whatever was read before it", () => {
  const Shape = xml.shape({ a: xml.one("p:a") });
  const read = (text) => parseXmlSync(text, Shape, { prefixes: { p: "1" } });
  expect(read('<r xmlns="1"><a>x</a><b/></r>')).toEqual({ a: "x" });
  expect(faultOf(() => read('<r xmlns="2"><a>x</a></r>'))).toMatchObject({
    code: "MISSING_FIELD",
    path: "/r",
  });
  expect(treeOf('<r xmlns:q="1" xml:space="preserve"><q:a/> </r>').children).toHaveLength(2);
  expect(treeOf("<r><a/> </r>").children).toHaveLength(1);
  expect(faultOf(() => treeOf("<r><q:a/></r>"))).toMatchObject({
    code: "UNDECLARED_PREFIX",
    path: "/r/q:a",
  });
});

test("a prefixed child is at home by its own parent, whatever an earlier one declared", () => {
  const atHome = '<a xmlns="u"><p:b xmlns:p="u">1</p:b></a>';
  const foreign = '<a><p:b xmlns="u" xmlns:p="u">2</p:b></a>';
  const A = xml.shape({ b: xml.optional("b") });
  const inTurn = [atHome, foreign, atHome];
  expect(inTurn.map((text) => parseXmlSync(text, A).b)).toEqual(["1", undefined, "1"]);
  const inOne = fieldOf(`<r>${inTurn.join("")}</r>`, xml.many("a", A));
  expect(inOne.map(({ b }) => b)).toEqual(["1", undefined, "1"]);
});

test("the root option checks the name, and the namespace of a known prefix", () => {
  const options = { root: "a:feed", prefixes: { a: "urn:atom" } };
  expect(textOf('<feed xmlns="urn:atom">1</feed>', options)).toBe("1");
  expect(faultOf(() => textOf('<feed xmlns="urn:other"/>', options))).toMatchObject({
    code: "WRONG_ROOT",
    message: expect.stringMatching(/urn:atom.*urn:other/),
  });
});

test("a document with more names than are remembered is read whole", () => {
  const names = Array.from({ length: 40_000 }, (_, index) => `<n${index}>${index}</n${index}>`);
  const numbers = fieldOf(`<r>${names.join("")}</r>`, xml.many("*", xml.int));
  expect(numbers).toEqual(names.map((_, index) => index));
});

test.each([
  ["depth", 2, "<a><b/></a>", "<a><b><c/></b></a>"],
  ["attributes", 2, '<a b="" c=""/>', '<a b="" c="" xmlns=""/>'],
  ["textLength", 20, `<a>${"x".repeat(20)}</a>`, `<a>${"x".repeat(21)}</a>`],
  ["textLength", 20, "<a><!--x--></a>", `<a><!--${"x".repeat(20)}--></a>`],
  ["textLength", 20, '<a b="x"/>', `<a b="${"x".repeat(20)}"/>`],
])("input at limits.%s is read, and input past it names it", async (name, limit, fits, past) => {
  const options = { limits: { [name]: limit } };
  expect(treeOf(fits, options).name).toBe("a");
  const refusal = await outcomeOf(past, options);
  expect(refusal).toEqual({
    code: "LIMIT_EXCEEDED",
    message: expect.stringContaining(`raise limits.${name}`),
  });
  expect(await outcomeOf(pieces(past, [1]), options)).toEqual(refusal);
});

test("a raised depth is not bound by the call stack", () => {
  const deep = `${"<a>".repeat(50_000)}x${"</a>".repeat(50_000)}`;
  expect(textOf(deep, { limits: { depth: Infinity } })).toBe("x");
});

test.each([
  [{ encodng: "utf-8" }, /"encodng"/],
  [{ encoding: "klingon" }, /known encoding/],
  [{ limits: { depth: -1 } }, /limits\.depth/],
  [{ whitespace: "keep" }, /"skip" or "preserve"/],
  [{ entities: { "&nbsp;": " " } }, /bare name/],
  [{ prefixes: { p: [] } }, /at least one string/],
  [{ documents: "many" }, /"documents"/],
  [{ root: "a/b" }, /one element/],
])("the option %j is refused", (options, message) => {
  expect(() => textOf("<a/>", options)).toThrow(message);
});
