import fc from "fast-check";
import { parseXmlSync, streamXml, xml } from "../index.js";
import { chunkSizes, documents } from "../testing/documents.js";
import { drain, faultOf, outcomeOf, pieces, textOf, treeOf, utf8 } from "../testing/reading.js";

const SEED = 20_240_502;

/** The outcome of reading with repairs, and the messages of those. */
async function repaired(source, options?) {
  const repairs = [];
  const onRepair = ({ message }) => repairs.push(message);
  return { outcome: await outcomeOf(source, { ...options, onRepair }), repairs };
}

test.each([
  ["<o>&#27;[0m</o>", "\x1b[0m", [4]],
  ["<o>a\vb\0</o>", "a\vb\0", [5, 7]],
  ["<o>&#xFFFF;\ufffe</o>", "\uffff\ufffe", [4, 12]],
  ["<o><![CDATA[\b]]><!--\b--><?p \b?></o>", "\b", [13, 21, 29]],
  ['<?xml version="1.1"?><o>\x01\x80</o>', "\x01\x80", [25, 26]],
  ["<o>1</o>\x1a", "1", [9]],
  ["<o>&#55357;&#56832;&#xD83D;&#xde01;</o>", "😀😁", [4, 20]],
  ["<o>R&D & a&&amp;</o>", "R&D & a&&", [5, 8, 11]],
  ["<o>?a=1&b=2&#;&#xZ;&;&</o>", "?a=1&b=2&#;&#xZ;&;&", [8, 12, 15, 20, 22]],
  ["<o>&\r\n&\x01</o>", "&\n&\x01", [4, 1, 2]],
  ["<o>a&nbsp;b</o>", "a&nbsp;b", [5]],
  ["<!DOCTYPE o [<!ATTLIST o a CDATA #IMPLIED]><o>1</o>", "1", [42]],
  ["<!DOCTYPE o [<!-- a -- b --->]><o>1</o>", "1", [23]],
  ['<!DOCTYPE o [<!ENTITY e "x"><!ELEMENT o>]><o>&e;</o>', "&e;", [40, 46]],
  ['<!DOCTYPE o [<!ENTITY e "A & &#1;&#55357;&#56832;">]><o>&e;</o>', "A & \x01😀", [25, 25, 25]],
  ['<!DOCTYPE o [<!ENTITY e "a&u;">]><o>&e;</o>', "a&u;", [37]],
])("%j is read with onRepair, and names it without", async (text, value, columns) => {
  const faults = [];
  expect(textOf(text, { onRepair: (fault) => faults.push(fault) })).toBe(value);
  expect(faults.map(({ name, column }) => [name, column])).toEqual(
    columns.map((column) => ["SAXException", column]),
  );
  const refusal = faultOf(() => textOf(text));
  expect(refusal).toMatchObject({ code: faults[0].code, column: columns[0] });
  expect(refusal.message).toMatch("the option onRepair");
  expect(await repaired(pieces(utf8(text), [1]))).toEqual(await repaired(text));
});

test("a stray byte in UTF-8 is read as windows-1252, wherever it stands and chunks end", async () => {
  const bytes = Buffer.from(
    '<o a="\xe9">\x91\xc3\xa9\x92\xe2\x80<caf\xe9/><!--\xff--></o>',
    "latin1",
  );
  const { outcome, repairs } = await repaired(bytes);
  expect(outcome).toMatchObject({ attributes: { a: "é" }, children: ["‘é’â€", { name: "café" }] });
  expect(repairs.map((message) => /column (\d+).*0x(..)/.exec(message).slice(1).join(" "))).toEqual(
    ["7 E9", "10 91", "12 92", "13 E2", "14 80", "19 E9", "26 FF"],
  );
  for (const size of [1, 2, 3, 7]) {
    expect(await repaired(pieces(bytes, [size]))).toEqual({ outcome, repairs });
  }
  expect(faultOf(() => textOf(bytes))).toMatchObject({
    code: "INVALID_BYTES",
    message: expect.stringMatching(/the option encoding; the option onRepair reads/),
  });
});

test("attribute values are mended as text is", async () => {
  const text = '<m t="&#55357;&#56832;" u="?a&b" v="\v&x;&"/>';
  const { outcome, repairs } = await repaired(text);
  expect(outcome.attributes).toEqual({ t: "😀", u: "?a&b", v: "\v&x;&" });
  expect(repairs).toHaveLength(5);
});

test("a kept control character is not trimmed as a blank", () => {
  expect(parseXmlSync("<o> &#27;[0m\v </o>", xml.text, { onRepair() {} })).toBe("\x1b[0m\v");
});

test("a fault in an element that no path asks for is reported too", () => {
  const onRepair = jest.fn();
  parseXmlSync("<r><a>&</a></r>", xml.shape({}), { onRepair });
  expect(onRepair.mock.calls).toMatchObject([[{ path: "/r/a", line: 1, column: 7 }]]);
});

test.each([
  "<a><b></a>",
  "<a>1 < 2</a>",
  "<a b=c/>",
  '<a\vb="c"/>',
  "<a>&#55357;</a>",
  "<a>&#55357;&amp;</a>",
  "<a>&#56832;&#55357;</a>",
  "<a>&#x110000;</a>",
  '<!DOCTYPE a [<!ENTITY e SYSTEM "e">]><a>&e;</a>',
  '<!DOCTYPE r SYSTEM "r.dtd" <r><a/></r>',
  "<!DOCTYPE r [<r><![CDATA[]]><a/>",
  "\x01<a/>",
])("%j is not mended, and does not name onRepair", async (text) => {
  const refusal = await outcomeOf(text);
  expect(refusal.message).not.toMatch("onRepair");
  expect(await repaired(text)).toEqual({ outcome: refusal, repairs: [] });
});

test("what onRepair throws ends the stream, after the records before it", async () => {
  function onRepair(fault) {
    throw fault;
  }
  const { records, error } = await drain(
    streamXml("<r><i>1</i><i>&</i></r>", "i", xml.text, { onRepair }),
  );
  expect([records, error.path]).toEqual([["1"], "/r/i[2]"]);
  const doctype = '<!DOCTYPE r [<!ENTITY e "&">]><r/>';
  expect(faultOf(() => treeOf(doctype, { onRepair })).message).toMatch(/keeps it as written$/);
});

test("limits hold, and bound the repairs that entities multiply", async () => {
  const tower = `<!ENTITY a "${"&#38;".repeat(30)} "><!ENTITY b "${"&a;".repeat(30)}">`;
  const limits = { entityExpansion: 2000 };
  for (const root of ["<r>&b;</r>", '<r a="&b;"/>', "<r/>"]) {
    const more = root === "<r/>" ? '<!ATTLIST r a CDATA "&b;">' : "";
    const { outcome } = await repaired(`<!DOCTYPE r [${tower}${more}]>${root}`, { limits });
    expect(outcome.code).toBe("LIMIT_EXCEEDED");
  }
});

test("onRepair changes nothing in a well-formed document, and is never called for one", async () => {
  await fc.assert(
    fc.asyncProperty(documents, chunkSizes, async ({ text, tree }, sizes) => {
      for (const source of [text, pieces(utf8(text), sizes)]) {
        const result = await repaired(source, { whitespace: "preserve" });
        expect(result).toEqual({ outcome: tree, repairs: [] });
      }
    }),
    { seed: SEED, numRuns: 150 },
  );
});

test("damage is mended alike under any chunking, and only where the refusal says so", async () => {
  const debris = fc.constantFrom(...'&<"\v\0', "&#1;", "&u;", "&#55357;", "&#55357;&#56832;");
  const damage = fc.array(fc.tuple(fc.nat(), debris), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(documents, damage, chunkSizes, async ({ text }, changes, sizes) => {
      const characters = [...text];
      for (const [at, added] of changes) characters.splice(at % characters.length, 0, added);
      const damaged = characters.join("");
      const result = await repaired(damaged);
      expect(await repaired(pieces(utf8(damaged), sizes))).toEqual(result);
      const plain = await outcomeOf(damaged);
      if (result.repairs.length === 0) expect(result.outcome).toEqual(plain);
      else expect(plain.message).toMatch("onRepair");
    }),
    { seed: SEED, numRuns: 400 },
  );
});
