// Runs in the browser, and writes what it found into the page.
import { DAFactory } from "@x/da-factory";
import { Decimal, DecimalRange, IntegerRange, RangeSet } from "@x/num-range";
import { streamXml, xml } from "@x/saxplus";
import { DateTimeRange, formatDate, PlainDate, PlainDateRange } from "@x/time-range";
import { codecs, Prices } from "./prices.js";

const Stay = xml.shape({
  room: xml.one("@room"),
  from: xml.one("from", PlainDate),
  to: xml.one("to", PlainDate),
  price: xml.one("price", Decimal),
});

const config = { "da.remote.source.url": new URL("/rpc", location.href).href };
const prices = await DAFactory.create(config, Prices, { codecs });
const lines: string[] = [];
const taken: PlainDateRange[] = [];

for await (const { room, from, to, price } of streamXml(await fetch("/stays.xml"), "stay", Stay)) {
  const stay = new PlainDateRange(from, to);
  const { total, id } = await prices.quote(stay, price);
  const isCheap = DecimalRange.parse("[0,100)").contains(total);
  lines.push(`${room} ${formatDate(from, "d MMM yyyy")} ${total.toFixed(2)} ${isCheap} ${id}`);
  taken.push(stay);
}

const refused = await prices
  .quote(PlainDateRange.BOTH_OPEN, Decimal.from(1))
  .catch((e: Error) => e);
await prices.shutdown();

const day = DateTimeRange.createInZone("2024-11-03", "2024-11-03", "America/New_York");
lines.push(
  String(refused),
  String(RangeSet.of(PlainDateRange, taken).gaps()),
  String(RangeSet.parse(IntegerRange, "{[1,3],[4,6]}")),
  `${[...day.splitBy("hour", { timeZone: "America/New_York" })].length} hours`,
);
document.body.appendChild(document.createElement("pre")).textContent = lines.join("\n");
