import { expectTypeOf } from "expect-type";
import { type Infer, parseXml, parseXmlSync, streamXml, type Value } from "../index.js";
import { xml, type XmlElement, type XmlShape } from "../index.js";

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
