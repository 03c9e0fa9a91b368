import fc from "fast-check";
import { parseXmlSync, SAXException, stringifyXml, xml } from "../index.js";
import { writingJobs } from "../testing/written-shapes.js";

const SEED = 20_241_101;

function attributesOf({ attributes, children }) {
  const inner = children.filter((child) => typeof child !== "string").flatMap(attributesOf);
  return [...Object.values(attributes), ...inner];
}

/** libxml2 must take the document, and find the text and the attribute values that we find. */
function expectSameReading({ XmlDocument }, text) {
  const document = XmlDocument.fromBuffer(Buffer.from(text));
  try {
    expect(document.root.content).toBe(parseXmlSync(text, xml.rawText));
    expect(document.find("//@*").map(({ value }) => value)).toEqual(
      attributesOf(parseXmlSync(text, xml.rawTree)),
    );
  } finally {
    document.dispose();
  }
}

/** The trees here are made by hand, and take their prefixes from the options. */
function withoutNamespaces(value) {
  if (typeof value !== "object" || value === null) return value;
  delete value.namespaces;
  Object.values(value).forEach(withoutNamespaces);
  return value;
}

function writtenOrRefused(...parameters) {
  try {
    return stringifyXml(...parameters);
  } catch (error) {
    if (error instanceof SAXException) return undefined;
    throw error;
  }
}

test("whatever a shape's paths are, what is written reads back, here and in libxml2", async () => {
  const libxml2 = await import("libxml2-wasm");
  let documents = 0;
  const law = fc.property(
    writingJobs,
    fc.constantFrom("root", "used"),
    ({ job: [{ type, expected }, values], indent, ...options }, declare) => {
      for (const value of values) {
        const text = writtenOrRefused(value, type, { ...options, indent, declare });
        if (text === undefined) continue;
        documents++;
        expect(withoutNamespaces(parseXmlSync(text, type, options))).toEqual(expected(value));
        expectSameReading(libxml2, text);
      }
    },
  );
  fc.assert(law, { seed: SEED, numRuns: 500 });
  // Refusing everything would keep the law too.
  expect(documents).toBeGreaterThan(500);
});

test("any text is written, unless it has a character that XML forbids", async () => {
  const libxml2 = await import("libxml2-wasm");
  const awkward = fc.constantFrom(
    ..."<>&\"' \t\r\n\u0085\u2028\ufffd😀",
    "a\ufeff",
    "]]>",
    "&#13;",
    "<!--",
  );
  const forbidden = fc.constantFrom(..."\0\x08\x0b\x1f\ufffe\uffff", "\ud800 ", " \udfff");
  const allowed = fc.oneof(awkward, fc.string({ unit: "grapheme", maxLength: 3 }));
  const texts = fc.string({ unit: allowed });
  const raw = (path) => xml.one(path, xml.rawText);
  const type = xml.shape({ a: raw("@a"), b: raw("b"), c: raw("c/text()"), d: raw("c/d/@d") });
  const law = fc.property(texts, forbidden, texts, fc.nat(2), (text, bad, rest, indent) => {
    const value = { a: text, b: text, c: rest, d: rest };
    const document = stringifyXml(value, type, { root: "r", indent });
    expect(parseXmlSync(document, type)).toEqual(value);
    expectSameReading(libxml2, document);
    for (const key of Object.keys(value)) {
      expect(
        writtenOrRefused({ ...value, [key]: text + bad + rest }, type, { root: "r" }),
      ).toBeUndefined();
    }
  });
  fc.assert(law, { seed: SEED, numRuns: 200 });
});
