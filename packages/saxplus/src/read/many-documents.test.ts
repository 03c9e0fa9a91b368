import fc from "fast-check";
import iconv from "iconv-lite";
import { streamXml, xml } from "../index.js";
import { chunkSizes, documents } from "../testing/documents.js";
import { drain, latin1, outcomeOf, pieces, utf8 } from "../testing/reading.js";

const SEED = 20_240_503;
const DECLARATION = '<?xml version="1.0"?>';

const many = (source, options?, type = xml.text) =>
  drain(streamXml(source, ".", type, { documents: "many", ...options }));

test.each([
  `${DECLARATION}<a/>\n${DECLARATION}<a/>`,
  "<a/><!DOCTYPE a><a/>",
  "<a/>\n<a/>",
  "<a/>\ufeff<a/>",
])("%j names the option documents", async (text) => {
  expect(await outcomeOf(text)).toEqual({
    code: "MALFORMED_XML",
    message: expect.stringContaining('documents: "many"'),
  });
});

test("paths start at each root, and each root is checked", async () => {
  const text = "<r><i>1</i></r><r><i>2</i></r>\n<x><i>3</i></x>";
  const read = (path) => drain(streamXml(text, path, xml.int, { documents: "many" }));
  expect(await read("i")).toEqual({ records: [1, 2, 3] });
  expect(await read("/r/i")).toMatchObject({ records: [1, 2], error: { code: "WRONG_ROOT" } });
});

test("an error's position counts from the start of the source", async () => {
  const { records, error } = await many("<r>1</r>\n<r>2</r>\n<r><a></r>");
  expect(records).toEqual(["1", "2"]);
  expect(error).toMatchObject({ line: 3, column: 7, path: "/r[3]/a" });
});

test.each([
  ['<!DOCTYPE r [<!ENTITY e "1">]><r/>', "<r>&e;</r>", "UNDECLARED_ENTITY"],
  ['<?xml version="1.1"?><r/>', "<r>&#1;</r>", "MALFORMED_XML"],
  ['<r xmlns:p="u"/>', "<p:r/>", "UNDECLARED_PREFIX"],
  ["<r/>", DECLARATION, "UNEXPECTED_END"],
  ["<r/>", "<!DOCTYPE r>", "UNEXPECTED_END"],
  ["<r/>", `${DECLARATION}${DECLARATION}<r/>`, "MALFORMED_XML"],
  ["<r/>", `<r>${DECLARATION}<r/>`, "MALFORMED_XML"],
  ["<r/>", "12:00 <r/>", "MALFORMED_XML"],
])("after %j, %j is refused", async (first, second, code) => {
  expect(await many(`${first}\n${second}`)).toMatchObject({ records: [""], error: { code } });
});

test("each document has its own entities and defaults", async () => {
  const text = (n) => `<!DOCTYPE r [<!ENTITY e "${n}"><!ATTLIST r a${n} CDATA "x">]><r>&e;</r>`;
  expect((await many(`${text(1)}${text(2)}<r/>`, {}, xml.tree)).records).toEqual([
    { name: "r", uri: "", attributes: { a1: "x" }, children: ["1"] },
    { name: "r", uri: "", attributes: { a2: "x" }, children: ["2"] },
    { name: "r", uri: "", attributes: {}, children: [] },
  ]);
});

test("the limit on entities is for the whole source", async () => {
  const text = `<!DOCTYPE r [<!ENTITY e "${"x".repeat(100)}">]><r>${"&e;".repeat(100)}</r>`;
  const { records, error } = await many(text.repeat(10), { limits: { entityExpansion: 10_000 } });
  expect([records.length, error.code]).toEqual([1, "LIMIT_EXCEEDED"]);
});

test("a blank source holds no document", async () => {
  for (const source of ["", " \n", []]) expect(await many(source)).toEqual({ records: [] });
});

const IN_LATIN1 = latin1('<?xml version="1.0" encoding="latin1"?><r>é</r><!-- é --><?é é?>\n');

test.each([
  "<r>ü</r>",
  "<ü>ü</ü>",
  '<!DOCTYPE r [<!ENTITY e "ü">]><r>&e;</r>',
  `\ufeff${DECLARATION}<r>ü</r>`,
])("%j is UTF-8 also after a document in another encoding", async (text) => {
  const bytes = Buffer.concat([IN_LATIN1, utf8(text), IN_LATIN1]);
  for (const size of [1, 7, 1000]) {
    expect(await many(pieces(bytes, [size]))).toEqual({ records: ["é", "ü", "é"] });
  }
});

test("one declaration for many roots takes the option encoding", async () => {
  const bytes = Buffer.concat([IN_LATIN1, latin1("<r>ü</r>")]);
  expect((await many(bytes)).error.message).toMatch(/byte 0xFC.*option encoding/);
  expect(await many(bytes, { encoding: "latin1" })).toEqual({ records: ["é", "ü"] });
});

test("a document that the next one cuts short is named as the cause", async () => {
  expect((await many(`<r>1${DECLARATION}<r>2</r>`)).error.message).toMatch("is cut short");
});

test("the option encoding, and UTF-16, hold for every document", async () => {
  const text = '<?xml version="1.0" encoding="koi8-r"?><r>é</r>';
  const records = ["é", "é"];
  expect(await many(latin1(text + text), { encoding: "latin1" })).toEqual({ records });
  expect(await many(Buffer.from(`\ufeff${text}\ufeff${text}`, "utf16le"))).toEqual({ records });
});

test("documents in their own encodings give their trees under any chunking", async () => {
  const part = fc.record({
    document: documents,
    encoding: fc.constantFrom("utf-8", "UTF-8", "gb18030", undefined),
    after: fc.constantFrom("", "\n", "\r\n \n", "<!-- é -->", "\n<?p ?>\n"),
  });
  const parts = fc.array(part, { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(parts, chunkSizes, fc.boolean(), async (all, sizes, strict) => {
      const texts = all.map(({ document, encoding, after }) => {
        const label = encoding === undefined ? "" : ` encoding="${encoding}"`;
        return `<?xml version="1.0"${label}?>${document.text}${after}`;
      });
      const bytes = Buffer.concat(
        texts.map((text, at) => iconv.encode(text, all[at].encoding ?? "utf-8")),
      );
      const records = all.map(({ document }) => document.tree);
      for (const source of [bytes, pieces(bytes, sizes), pieces(texts.join(""), sizes)]) {
        expect(await many(source, { whitespace: "preserve", strict }, xml.tree)).toEqual({
          records,
        });
      }
    }),
    { seed: SEED, numRuns: 80 },
  );
});
