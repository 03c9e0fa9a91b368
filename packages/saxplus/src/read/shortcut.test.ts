import { parseXmlSync, xml } from "../index.js";
import { faultOf, fieldOf, outcomeOf, pieces, textOf, utf8 } from "../testing/reading.js";

// A byte at a time, all markup is left to saxes, which is what the shortcut must agree with.
test.each([
  "<r>\r\n  <a\r\n b='é\t&#10;'/>€𝄞<![CDATA[]\r\n]]]><!-- - é --><a></x></r>",
  "<r><имя я='1'>ж</имя><имя я='1'>ж</имя><имя я='1'>ж</имя></x>",
  "<r><a/><ab/><a/><a1/><a/><aé/><abcd/><abcde/><abcd/></r>",
  "<r>a]]b]>c]]&gt;&#x5D;]>]]></r>",
  "<r>&lt;&gt;&amp;&quot;&apos;&#0065;&#x1f600;&ampx;</r>",
  "<r>a\rb\r\r\n<a b\n=\n'\r'></a\n><?p?><?p ?é? ?></x>",
  "<r><?p?x?></r>",
  "<r><?XmL ?></r>",
  '<!DOCTYPE r [<!ENTITY e "<a>é</a>">]><r>é&e;é&e;]]&e;>\né&u;</r>',
  "<r>&#x;</r>",
  "<r>&#X41;</r>",
  "<r>&#4294967361;</r>",
  '<r><a b="1"c="2"/></r>',
  '<r><a b="1" / ></r>',
  "<r><!-- a --- --></r>",
  '<?xml version="1.1"?><r>\r\u0085\u2028<a>\x7f</a></r>',
  '<?xml version="1.0" encoding="UTF-8"?><?xml version="1.0"?><r/>',
  '<?xml version="1.0"?>x',
])("%j reads the same whole as a byte at a time", async (text) => {
  const options = { whitespace: "preserve" };
  expect(await outcomeOf(text, options)).toEqual(await outcomeOf(pieces(utf8(text), [1]), options));
});

test.each([
  ["an overlong pair", [0xc1, 0xbc]],
  ["an overlong triple", [0xe0, 0x82, 0xa0]],
  ["an overlong four", [0xf0, 0x82, 0x82, 0xac]],
  ["a surrogate", [0xed, 0xa0, 0x80]],
  ["a number past Unicode", [0xf4, 0x90, 0x80, 0x80]],
  ["a character cut short", [0xe2, 0x82]],
  ["a stray continuation", [0x80]],
])("%s is refused, also where the text is not wanted", (_, bad) => {
  const bytes = Uint8Array.of(...utf8("<r><a>é"), ...bad, ...utf8("</a></r>"));
  for (const type of [xml.text, xml.shape({})]) {
    expect(faultOf(() => parseXmlSync(bytes, type))).toMatchObject({
      code: "INVALID_BYTES",
      column: 8,
    });
  }
});

test("long text is whole wherever a piece ends in it", () => {
  const written = "é&amp;]]\r\n𝄞&#x20AC;x".repeat(3000);
  for (let shift = 0; shift < 25; shift++) {
    const text = `<r${" ".repeat(shift)}>${written}</r>`;
    expect(textOf(shift % 2 ? text : utf8(text)) === "é&]]\n𝄞€x".repeat(3000)).toBe(true);
  }
});

test("long CDATA is whole wherever a piece ends in it", () => {
  const written = "é<&]]\r\n]x".repeat(8000);
  for (let shift = 0; shift < 11; shift++) {
    const text = `<r${" ".repeat(shift)}>a<![CDATA[${written}]]>b</r>`;
    expect(textOf(utf8(text)) === `a${written.replaceAll("\r", "")}b`).toBe(true);
  }
});

test("a field may read another document in the middle of this one", () => {
  const inner = (n) => `<i>&lt;n>${n}${" ".repeat(200)}&lt;/n></i>`;
  const field = xml.many("i", (text) => parseXmlSync(`${text}<!--${"x".repeat(999)}-->`, xml.int));
  expect(fieldOf(`<r>${inner(1)}${inner(2)}${inner(3)}</r>`, field)).toEqual([1, 2, 3]);
});

test("text is the same without Node's Buffer", () => {
  const { Buffer } = globalThis;
  globalThis.Buffer = undefined;
  try {
    jest.isolateModules(() => {
      const { parseXmlSync, xml } = jest.requireActual("../index.js");
      const { children } = parseXmlSync("<r>\ufeff€&lt;𝄞<a/>plain</r>", xml.tree);
      expect([children[0], children[2]]).toEqual(["\ufeff€<𝄞", "plain"]);
    });
  } finally {
    globalThis.Buffer = Buffer;
  }
});
