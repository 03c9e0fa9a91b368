import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { parseXml, xml } from "../index.js";
import { faultOf, latin1, pieces, textOf, utf8 } from "../testing/reading.js";

const declared = (encoding, content) =>
  `<?xml version="1.0" encoding="${encoding}"?><a>${content}</a>`;

test("UTF-8 may be cut at any byte", async () => {
  const bytes = utf8("<a>é€𝄞</a>");
  for (let cut = 0; cut <= bytes.length; cut++) {
    expect(await parseXml([bytes.slice(0, cut), bytes.slice(cut)], xml.text)).toBe("é€𝄞");
  }
});

test.each([
  ["ISO-8859-1", "café"],
  ["windows-1252", "5 € “net”"],
  ["ISO-8859-15", "5 €"],
  ["windows-1251", "Привет"],
  ["KOI8-R", "Привет"],
  ["Shift_JIS", "日本語表示"],
  ["EUC-KR", "한국어"],
  ["Big5", "中文"],
  ["UTF-16LE", "é𝄞"],
  ["UTF-16BE", "é𝄞"],
  ["UTF-32LE", "é𝄞"],
  ["UTF-32BE", "é𝄞"],
])("a declaration of %s is followed, whole and byte by byte", async (encoding, text) => {
  const bytes = iconv.encode(declared(encoding, text), encoding);
  expect(textOf(bytes, { strict: true })).toBe(text);
  expect(await parseXml(pieces(bytes, [1]), xml.text)).toBe(text);
});

test.each([
  ["windows-1252", "€é a€€€€bcdef"],
  ["UTF-16LE", "𝄞é𝄞a"],
  ["UTF-16BE", "𝄞é𝄞a"],
])("a long text in %s is whole, even if a callback reads another", async (encoding, part) => {
  const text = part.repeat(8000);
  const bytes = iconv.encode(declared(encoding, `<b/><c>${text}</c>`), encoding);
  const other = () => textOf(iconv.encode(declared(encoding, "é".repeat(99)), encoding));
  const type = xml.shape({ b: xml.one("b", other), c: xml.one("c") });
  for (const size of [bytes.length, 1001]) {
    expect(await parseXml(pieces(bytes, [size]), type)).toEqual({ b: "é".repeat(99), c: text });
  }
});

test.each([
  ["a byte that its encoding lacks", latin1("<a>\xe1b\xff</a>"), "iso-8859-7"],
  ["half a pair in UTF-16", Buffer.from("<a>ab\ud800c</a>", "utf16le"), "utf-16le"],
])("%s is an error at its place", async (_, bytes, encoding) => {
  for (const size of [1, 3, 99]) {
    await expect(parseXml(pieces(bytes, [size]), xml.text, { encoding })).rejects.toMatchObject({
      code: "INVALID_BYTES",
      column: 6,
    });
  }
});

test("undeclared Latin-1 is an error at the byte, until encoding names it", () => {
  const bytes = latin1("<a>\ncafé</a>");
  expect(faultOf(() => textOf(bytes))).toMatchObject({
    code: "INVALID_BYTES",
    line: 2,
    column: 4,
    message: expect.stringMatching(/0xE9.*option encoding/),
  });
  expect(textOf(bytes, { encoding: "latin1" })).toBe("\ncafé");
});

test.each([
  ["big5-hkscs", "\x9d\xef"],
  ["gbk", "\xff"],
  ["windows-874", "\xdb"],
])("%s never gives a private-use character in the place of an error", (encoding, bytes) => {
  let text;
  try {
    text = textOf(latin1(declared(encoding, bytes)));
  } catch (error) {
    text = error.code;
  }
  // A runtime that knows Hong Kong's characters reads the first.
  expect(["INVALID_BYTES", "嘅"]).toContain(text);
});

test("a character that the end of the input cuts is an error", () => {
  expect(faultOf(() => textOf(utf8("<a/>€").slice(0, -1))).code).toBe("INVALID_BYTES");
});

test("half a surrogate pair in text is an error", () => {
  expect(faultOf(() => textOf("<a>\ud800x</a>"))).toMatchObject({ column: 4 });
});

test("a mark beats the option, which beats the charset, which beats the declaration", async () => {
  const served = (body, charset) =>
    new Response(body, { headers: { "content-type": `text/xml; charset=${charset}` } });
  const bytes = latin1(declared("utf-8", "é"));
  expect(textOf(utf8("\ufeff<a>é</a>"), { encoding: "latin1" })).toBe("é");
  expect(await parseXml(served(bytes, "utf-8"), xml.text, { encoding: "latin1" })).toBe("é");
  expect(await parseXml(served(bytes, "iso-8859-1"), xml.text)).toBe("é");
});

test("text is never decoded again, whatever it declares", () => {
  expect(textOf(`\ufeff${declared("ISO-8859-1", "€")}`)).toBe("€");
});

test.each([
  ["blank lines before the declaration", `\n\n${declared("utf-8", "é")}`, "MALFORMED_XML"],
  ["UTF-8 declared as UTF-16", declared("utf-16", "é"), "ENCODING_MISMATCH"],
  ["UTF-8 declared as ASCII", declared("us-ascii", "é"), "INVALID_BYTES"],
  ["a UTF-8 mark before Latin-1's name", `\ufeff${declared("latin1", "é")}`, "ENCODING_MISMATCH"],
])("only strict refuses %s", (_, text, code) => {
  expect(textOf(utf8(text))).toBe("é");
  expect(faultOf(() => textOf(utf8(text), { strict: true })).code).toBe(code);
});

test("an unknown encoding is named", () => {
  expect(() => textOf(utf8(declared("klingon", "")))).toThrow(/"klingon".*option encoding/);
});

test.each([
  ["gzip", gzipSync("<a/>")],
  ["zip archive", latin1("PK\x03\x04rest")],
  ["PDF", utf8("%PDF-1.7")],
  ["JSON", utf8(' {"error": 1}')],
  ["HTML page", utf8("<!doctype html><title>502</title>")],
  ["HTML page", utf8("<html><body><hr><p>Bad gateway</body></html>")],
  ["file name", "data/orders.xml"],
])("what is not XML is named: %s", (name, source) => {
  expect(faultOf(() => textOf(source))).toMatchObject({
    code: "NOT_XML",
    message: expect.stringContaining(name),
  });
});
