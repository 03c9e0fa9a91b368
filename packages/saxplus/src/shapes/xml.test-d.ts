import { type } from "arktype";
import { expectTypeOf } from "expect-type";
import * as v from "valibot";
import { z } from "zod";
import { stringifyXml, type XmlLocated } from "../index.js";
import { type Infer, parseXml, parseXmlSync, streamXml, type Value } from "../index.js";
import { xml, type XmlElement, type XmlField, type XmlShape, type XmlType } from "../index.js";

declare class Money {
  static from(value: Value): Money;
  readonly cents: bigint;
}

const Entry = xml.shape({
  amount: xml.one("Amt", Money),
  currency: xml.one("Amt/@Ccy"),
  count: xml.optional("Nb", xml.int),
  note: xml.optional("Note"),
  flags: xml.many("Flag", xml.boolean),
  link: xml.one("Link", (text) => new URL(text)),
  extra: xml.one("Extra", xml.tree),
  nested: xml.many("Part", xml.shape({ id: xml.one("@id", xml.bigint) })),
});
type Entry = Infer<typeof Entry>;

expectTypeOf<Entry>().toEqualTypeOf<{
  amount: Money;
  currency: string;
  count: number | undefined;
  note: string | undefined;
  flags: boolean[];
  link: URL;
  extra: XmlElement;
  nested: { id: bigint }[];
}>();

expectTypeOf(parseXml("", Entry)).toEqualTypeOf<Promise<Entry>>();
const Currency = Entry.map(({ currency }) => currency);
expectTypeOf(parseXmlSync("", Currency)).toEqualTypeOf<string>();
expectTypeOf(streamXml("", "a")).toEqualTypeOf<AsyncGenerator<string, void, undefined>>();

expectTypeOf(streamXml("", { entry: ["//Ntry", Entry], id: ["//Id", xml.int] })).toEqualTypeOf<
  AsyncGenerator<{ kind: "entry"; value: Entry } | { kind: "id"; value: number }, void, undefined>
>();

interface Folder {
  folders: Folder[];
}
const Folder: XmlShape<Folder> = xml.lazy(() => xml.shape({ folders: xml.many("f", Folder) }));
expectTypeOf(parseXmlSync("", Folder)).toEqualTypeOf<Folder>();

// @ts-expect-error A type is not a field.
xml.shape({ id: xml.int });
// @ts-expect-error A field is not a type.
xml.one("a", xml.one("b"));
// @ts-expect-error Only a stream can skip a record.
parseXmlSync("", Entry, { onInvalid() {} });

const Circle = xml.shape({ r: xml.one("@r", xml.number) });
const kinds = { circle: ["circle", Circle], note: ["text()", xml.rawText] } as const;
type Part = { kind: "circle"; value: { r: number } } | { kind: "note"; value: string };

const Drawing = xml.shape({
  link: xml.first("link"),
  width: xml.first("@width", xml.int),
  parts: xml.many({ circle: ["circle", Circle], note: ["text()", xml.rawText] }),
  only: xml.one(kinds),
  maybe: xml.optional(kinds),
  earliest: xml.first(kinds),
  lengths: xml.many({ length: ["a", (text) => text.length] }),
  depth: xml.one("depth", xml.nullable(xml.int)),
  price: xml.optional("price", xml.nullable(Money)),
  side: xml.one("side", xml.oneOf("CRDT", "DBIT")),
  inner: xml.one("a", xml.innerXml),
  outer: xml.one("a", xml.outerXml),
  raw: xml.one("a", xml.rawTree),
});

expectTypeOf(parseXmlSync("", Drawing)).toEqualTypeOf<{
  link: string | undefined;
  width: number | undefined;
  parts: Part[];
  only: Part;
  maybe: Part | undefined;
  earliest: Part | undefined;
  lengths: { kind: "length"; value: number }[];
  depth: number | null;
  price: Money | null | undefined;
  side: "CRDT" | "DBIT";
  inner: string;
  outer: string;
  raw: XmlElement;
}>();

const Document = xml.document("s:svg", Circle, { prefixes: { s: ["urn:a", "urn:b"] } });
expectTypeOf(parseXmlSync("", Document)).toEqualTypeOf<{ r: number }>();
expectTypeOf(xml.text.map(Number, String)).toEqualTypeOf<XmlShape<number>>();

// @ts-expect-error The way back must give the shape's own type.
xml.text.map(Number, (number) => number);
// @ts-expect-error A table has its own types.
xml.many(kinds, xml.int);
// @ts-expect-error Its values are text.
xml.oneOf(1, 2);

// Generic helpers over shapes keep their types.
const readWith = <T>(type: XmlType<T>): T => parseXmlSync("", type);
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- It is under test.
const withId = <F extends Record<string, XmlField<unknown>>>(fields: F) =>
  xml.shape({ ...fields, id: xml.one("@id") });
expectTypeOf(readWith(withId({ n: xml.one("n", xml.int) }))).toEqualTypeOf<{
  n: number;
  id: string;
}>();

expectTypeOf(parseXmlSync(new ArrayBuffer(0), xml.int)).toEqualTypeOf<number>();

export const Checked = xml.shape({
  mail: xml.one("mail", z.email()),
  count: xml.optional("count", v.pipe(v.string(), v.transform(Number))),
  size: xml.one("size", type("string.numeric.parse").assert),
  at: xml.many("at", xml.located(z.coerce.number())),
  rest: xml.one("rest", xml.json.map(z.object({ a: z.string() }))),
  kind: xml.one({ flag: ["flag", z.stringbool()] }),
});
expectTypeOf<Infer<typeof Checked>>().toEqualTypeOf<{
  mail: string;
  count: number | undefined;
  size: number;
  at: XmlLocated<number>[];
  rest: { a: string };
  kind: { kind: "flag"; value: boolean };
}>();
expectTypeOf(parseXmlSync("", xml.json.with({ arrays: true }))).toBeAny();
expectTypeOf(parseXmlSync(new Uint8Array(), xml.json.map(type({ a: "string" })))).toEqualTypeOf<{
  a: string;
}>();

const Placed = xml.shape({ at: xml.many("at", xml.located(xml.int)) });
stringifyXml({ at: [{ value: 1 }, ...parseXmlSync("", Placed).at] }, Placed);
// @ts-expect-error The position may be left out, but not the value.
stringifyXml({ at: [{ line: 1 }] }, Placed);
