import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { faultOf, textOf, treeOf } from "../testing/reading.js";

const withSubset = (subset, root) => `<!DOCTYPE r [${subset}]>${root}`;

test("an undeclared entity is an error, until entities gives its text", () => {
  const text = '<!DOCTYPE a SYSTEM "a.dtd"><a>x&nbsp;y</a>';
  expect(() => textOf(text)).toThrow(/&nbsp;.*option entities/);
  expect(textOf(text, { entities: { nbsp: "\u00a0" } })).toBe("x\u00a0y");
});

test("the text of the entities option is not markup", () => {
  expect(textOf("<a>&e;</a>", { entities: { e: "<b>&amp;" } })).toBe("<b>&amp;");
});

test("names that objects inherit are not entities", () => {
  expect(faultOf(() => textOf("<a>&constructor;</a>")).code).toBe("UNDECLARED_ENTITY");
});

test("an entity may give a namespace", () => {
  expect(treeOf('<!DOCTYPE s [<!ENTITY n "urn:s">]><s xmlns="&n;"/>').uri).toBe("urn:s");
});

test("entities nest and hold markup, and the first declaration binds", () => {
  const subset = `<!ENTITY a "1"><!ENTITY a "2"><!ENTITY b "x<i n='&a;'>&a;</i>y">`;
  expect(treeOf(withSubset(subset, "<r>(&b;)</r>")).children).toEqual([
    "(x",
    { name: "i", uri: "", attributes: { n: "1" }, children: ["1"] },
    "y)",
  ]);
});

test("a parameter entity may hold declarations", () => {
  expect(textOf(withSubset(`<!ENTITY % p "<!ENTITY e 'x'>">%p;`, "<r>&e;</r>"))).toBe("x");
});

test("defaults are added, and tokens are normalised", () => {
  const subset = '<!ATTLIST r a CDATA "1" b NMTOKENS #IMPLIED c CDATA "3" xmlns CDATA #FIXED "u">';
  expect(treeOf(withSubset(subset, '<r b=" x  y " c=" z "/>'))).toMatchObject({
    uri: "u",
    attributes: { a: "1", b: "x y", c: " z " },
  });
});

test("an external entity is never opened", () => {
  const folder = mkdtempSync(join(tmpdir(), "saxplus-"));
  try {
    const file = join(folder, "part.ent");
    writeFileSync(file, '<!ENTITY e "read">');
    const url = pathToFileURL(file);
    const codeOf = (text) => faultOf(() => textOf(`${text}<r>&e;</r>`)).code;
    expect(codeOf(`<!DOCTYPE r [<!ENTITY e SYSTEM "${url}">]>`)).toBe("EXTERNAL_ENTITY");
    expect(codeOf(`<!DOCTYPE r [<!ENTITY % p SYSTEM "${url}">%p;]>`)).toBe("UNDECLARED_ENTITY");
    expect(codeOf(`<!DOCTYPE r SYSTEM "${url}">`)).toBe("UNDECLARED_ENTITY");
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test.each([
  ['<!ENTITY e "&f;"><!ENTITY f "&e;">', "<r>&e;</r>", /refers to itself/],
  ['<!ENTITY e "<a>">', "<r>&e;</a></r>", /end of the entity/],
  ['<!ENTITY e "</r>">', "<r>&e;", /no end tag here/],
  ['<!ENTITY e "<">', '<r a="&e;"/>', /found "<"/],
  ["\n<!ELEMENT r (a,b|c)>", "<r/>", /line 2, column 17/],
])("the subset %j is refused", (subset, root, message) => {
  expect(() => textOf(withSubset(subset, root))).toThrow(message);
});

test.each(["ha", ""])("a tower of %j is refused, naming the limit", (bottom) => {
  const levels = Array.from(
    { length: 10 },
    (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`,
  );
  const text = withSubset(`<!ENTITY e0 "${bottom}">${levels.join("")}`, "<r>&e10;</r>");
  expect(() => textOf(text)).toThrow("raise limits.entityExpansion");
});

test("predefined and numeric references count against nothing", () => {
  const text = `<r>${"&amp;&#65;".repeat(1000)}</r>`;
  expect(textOf(text, { limits: { entityExpansion: 0 } })).toBe("&A".repeat(1000));
});
