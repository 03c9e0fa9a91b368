import iconv from "iconv-lite";
import { parseXmlSync, xml } from "../index.js";
import { editXml } from "./index.js";

const declared = (label, body) => `<?xml version="1.0" encoding="${label}"?>${body}`;
/** Each character of these texts stands for one byte. */
const bytesOf = (text) => Buffer.from(text, "latin1");
const written = (document) => Buffer.from(document.toBytes()).toString("latin1");

test.each([
  ["ISO-8859-1", "é€", "é&#8364;"],
  ["windows-1252", "é€ж", "é€&#1078;"],
  ["koi8-r", "жé", "ж&#233;"],
  ["US-ASCII", "é𝄞", "&#233;&#119070;"],
  ["Shift_JIS", "日本語。①", "日本語。&#9312;"],
  ["EUC-JP", "日本語é", "日本語&#233;"],
  ["GB2312", "中文體", "中文&#39636;"],
  ["Big5", "中文们", "中文&#20204;"],
  ["EUC-KR", "한글똠", "한글&#46624;"],
])("%s takes %s as %s, whether the source is bytes or text", (label, text, markup) => {
  const source = declared(label, "<a>1</a>");
  for (const document of [editXml(bytesOf(source)), editXml(source)]) {
    document.root.setText(text);
    expect(iconv.decode(Buffer.from(document.toBytes()), label)).toBe(
      declared(label, `<a>${markup}</a>`),
    );
    expect(document.toString()).toBe(declared(label, `<a>${text}</a>`));
  }
});

test.each(["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"])(
  "%s keeps its mark, or lack of one",
  (label) => {
    for (const mark of ["\ufeff", ""]) {
      const document = editXml(iconv.encode(`${mark}<a>é</a>`, label));
      document.root.setAttribute("b", "𝄞");
      expect(document.toString()).toBe(`${mark}<a b="𝄞">é</a>`);
      expect(iconv.encode(document.toString(), label).equals(document.toBytes())).toBe(true);
    }
  },
);

test("text that declares UTF-16 gets the mark that XML demands", () => {
  const text = declared("UTF-16", "<a/>");
  expect(iconv.encode(`\ufeff${text}`, "utf-16le").equals(editXml(text).toBytes())).toBe(true);
});

test("a reference stands outside a CDATA section", () => {
  const document = editXml(bytesOf(declared("latin1", "<a/>")));
  document.root.append('<b c="€"><![CDATA[<€>]]></b>');
  expect(written(document)).toContain('<b c="&#8364;"><![CDATA[<]]>&#8364;<![CDATA[>]]></b>');
});

test.each([
  ["<ж/>", "a name"],
  ["<b ж=''/>", "a name"],
  ["<!--ж-->", "a comment"],
  ["<?p ж?>", "a processing instruction"],
])("%s cannot be written in Latin-1", (markup, where) => {
  const document = editXml(bytesOf(declared("ISO-8859-1", "<a/>")));
  document.root.append(markup);
  expect(() => document.toBytes()).toThrow(
    `can be written in ISO-8859-1, but found "ж" in ${where}`,
  );
});

test.each([
  ["both spellings of a character", "Shift_JIS", "\x81\xe0\x87\x90", "\xfa\x5c"],
  ["four bytes to a character", "GB18030", "\x94\x32\xbe\x34", "\x81\x40"],
  ["shifts", "ISO-2022-JP", "\x1b$BF|\x1b(B", "\x1b$BK\\\x1b(B"],
  ["Windows' characters under another label", "ISO-8859-1", "\x80", "\x8a"],
  ["UTF-8 under another label", "US-ASCII", "\xe2\x82\xac", "\xc3\xa9"],
])("untouched bytes are kept: %s", (_, label, text, name) => {
  const source = bytesOf(declared(label, `<r a="${text}" b="${text}"><${name}/>${text}</r>`));
  const document = editXml(source);
  source.fill(0);
  document.root.setAttribute("b", "1");
  document.one("*").setText("𝄞");
  const result = `<r a="${text}" b="1"><${name}>&#119070;</${name}>${text}</r>`;
  expect(written(document)).toBe(declared(label, result));
});

test("shifted texts that come to touch stay readable", () => {
  const document = editXml(
    bytesOf(declared("ISO-2022-JP", "<r>\x1b$BF|\x1b(B<a/>\x1b$BK\\\x1b(B</r>")),
  );
  document.one("a").remove();
  expect(parseXmlSync(document.toBytes(), xml.text)).toBe("日本");
});

test("a shift that a removed element has made is missed, and not in silence", () => {
  const document = editXml(bytesOf(declared("ISO-2022-JP", "<r><a>\x1b(Jx</a>\\100</r>")));
  document.one("a").remove();
  expect(() => document.toBytes()).toThrow("leave the shifts of ISO-2022-JP intact");
});

test.each(["utf-8", "us-ascii"])("a stray byte in %s is written as it was repaired", (label) => {
  const document = editXml(bytesOf(declared(label, "<a><!--\x91--><b>1</b></a>")), {
    onRepair() {},
  });
  document.one("b").setText("2");
  expect(Buffer.from(document.toBytes()).toString()).toBe(
    declared(label, "<a><!--‘--><b>2</b></a>"),
  );
});
