import fc from "fast-check";
import { z } from "zod";
import { parseXmlSync, streamXml, stringifyXml, xml } from "../index.js";
import { chunkSizes, documents } from "../testing/documents.js";
import { drain, fieldOf, pieces, utf8 } from "../testing/reading.js";

const NIL = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"';

test("gives the value with its line, column and path", () => {
  const text = '<r>\n <a n="1"/>\n <a n="2"/></r>';
  expect(fieldOf(text, xml.many("a/@n", xml.located(z.coerce.number())))).toStrictEqual([
    { value: 1, line: 2, column: 2, path: "/r/a/@n" },
    { value: 2, line: 3, column: 2, path: "/r/a[2]/@n" },
  ]);
  expect(parseXmlSync(" <a/>", xml.located(xml.json))).toStrictEqual({
    value: { a: "" },
    line: 1,
    column: 2,
    path: "/a",
  });
});

test("leaves blank text, nil and joined text to its type and its field", () => {
  const at = { line: 1, column: 4, path: "/r/a" };
  const read = (a, field) => fieldOf(`<r>${a}</r>`, field);
  for (const a of ["<a/>", `<a ${NIL}/>`]) {
    expect(read(a, xml.optional("a", xml.located(xml.int)))).toBeUndefined();
    expect(read(a, xml.one("a", xml.nullable(xml.located(xml.int))))).toBeNull();
    expect(read(a, xml.one("a", xml.located(xml.nullable(xml.int))))).toEqual({
      value: null,
      ...at,
    });
  }
  const joined = "<a>10<br/>19</a>";
  expect(read(joined, xml.one("a", xml.located(String)))).toEqual({ value: "1019", ...at });
  expect(() => read(joined, xml.one("a", xml.located(xml.int)))).toThrow("in one piece");
});

test("the value is the type's, and the position is that of an error there", () => {
  const refuse = () => {
    throw new Error("Refused");
  };
  const jobs = fc.oneof(
    fc.tuple(fc.constantFrom("//@*", "//text()", "*/name()"), fc.constant(xml.rawText)),
    fc.tuple(
      fc.constantFrom("//*", "a | b/*", "."),
      fc.constantFrom(xml.text, xml.json, xml.tree, xml.shape({ up: xml.many("../@*") })),
    ),
  );
  const law = fc.asyncProperty(
    documents,
    chunkSizes,
    jobs,
    async ({ text }, sizes, [path, type]) => {
      const errors = [];
      await drain(
        streamXml(text, path, type.map(refuse), { onInvalid: (each) => errors.push(each) }),
      );
      const { records } = await drain(streamXml(text, path, type));
      expect(await drain(streamXml(pieces(utf8(text), sizes), path, xml.located(type)))).toEqual({
        records: errors.map(({ line, column, path }, at) => ({
          value: records[at],
          line,
          column,
          path,
        })),
      });
    },
  );
  return fc.assert(law, { seed: 17, numRuns: 100 });
});

test("writing takes the value, whatever the position", () => {
  const type = xml.located(
    xml.shape({
      id: xml.one("@id", xml.located(xml.int)),
      all: xml.many("a", xml.located(xml.nullable(xml.text))),
      first: xml.first("a", xml.located(xml.nullable(xml.text))),
      rest: xml.one("b", xml.located(xml.json)),
    }),
  );
  const text = '<r id="1"><a>x</a><a>y</a><b><c/></b></r>';
  const copy = JSON.parse(JSON.stringify(parseXmlSync(`\n${text}`, type)));
  const write = (value) => stringifyXml(value, type, { root: "r", declaration: false });
  expect(write(copy).replace(/ xmlns:xsi=".*?"/, "")).toBe(text);
  expect(() => write({ value: { ...copy.value, id: 1 } })).toThrow("at id: Expected { value }");
});
