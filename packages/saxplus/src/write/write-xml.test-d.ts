import { expectTypeOf } from "expect-type";
import { type Infer, streamXml, stringifyXml, type Value, writeXml, xml } from "../index.js";
import type { XmlElement, XmlInput, XmlShape } from "../index.js";

declare class Money {
  static from(value: Value): Money;
  readonly cents: bigint;
  plus(other: Money): Money;
}
declare const price: Money;

const Line = xml.shape({
  price: xml.one("price", Money),
  note: xml.optional("note"),
  tags: xml.many("tag"),
});
const Order = xml.document("order", xml.shape({ lines: xml.many("line", Line) }));
declare const order: Infer<typeof Order>;
const lines = streamXml("", "line", Line);

expectTypeOf(stringifyXml(order, Order)).toEqualTypeOf<string>();
expectTypeOf(writeXml({ lines }, Order)).toEqualTypeOf<ReadableStream<Uint8Array>>();
expectTypeOf<XmlInput<Money>>().toEqualTypeOf<Money>();
stringifyXml({ lines: new Set([{ price, tags: ["a"] as const }]) }, Order);
// @ts-expect-error Only writeXml can wait.
stringifyXml({ lines }, Order);
// @ts-expect-error A string is not a list of strings.
stringifyXml({ price, tags: "abc" }, Line);
// @ts-expect-error A required field is missing.
stringifyXml({ tags: [] }, Line);
// @ts-expect-error A misspelt optional field would be lost.
stringifyXml({ price, tags: [], nots: "" }, Line);
// @ts-expect-error A number is not money.
stringifyXml({ price: 1, tags: [] }, Line);

declare const tree: XmlElement;
stringifyXml(tree, xml.tree);

const Kinds = xml.shape({ all: xml.many({ a: ["a", xml.int], b: ["b", xml.nullable(xml.text)] }) });
stringifyXml(
  {
    all: [
      { kind: "a", value: 1 },
      { kind: "b", value: null },
    ],
  },
  Kinds,
);
// @ts-expect-error The value is of the other kind.
stringifyXml({ all: [{ kind: "a", value: "" }] }, Kinds);

export function save<T>(value: T, type: XmlShape<T>): string {
  return stringifyXml(value, type);
}
