// Reads real files and compares them with expat's answers. Usage: samples.js <samples folder>
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { createReadStream, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Decimal } from "@x/num-range";
import { parseXml, streamXml, xml, type XmlElement, type XmlSource } from "@x/saxplus";
import { DateTime, PlainDate } from "@x/time-range";
import { inChunks } from "./chunks.js";
import { Checklist } from "../harness/checklist.js";

const [samples] = process.argv.slice(2);
if (samples === undefined) {
  console.error("Usage: samples.js <samples folder>");
  process.exit(2);
}
const folder = join(samples, "xml");
const open = (file: string): XmlSource => createReadStream(join(folder, file));
const checks = new Checklist({ isQuiet: true });

function descendants(element: XmlElement): XmlElement[] {
  const children = element.children.filter((child) => typeof child !== "string");
  return [element, ...children.flatMap(descendants)];
}

/** The last four columns of ANSWERS.tsv. */
const Summary = xml
  .shape({ root: xml.one(".", xml.tree), text: xml.one(".", xml.rawText) })
  .map(({ root, text }) => {
    const elements = descendants(root);
    return [
      root.uri === "" ? root.name : `{${root.uri}}${root.name}`,
      String(elements.length),
      String(elements.flatMap(({ attributes }) => Object.keys(attributes)).length),
      createHash("sha256").update(text).digest("hex").slice(0, 16),
    ];
  });

const rows = readFileSync(join(folder, "ANSWERS.tsv"), "utf8")
  .split(/\r?\n/)
  .slice(1)
  .filter((line) => line !== "")
  .map((line) => line.split("\t"));

await checks.check("every file has an answer", () => {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.(?:xml|rss|atom|gpx)$/.test(file))
    .map((file) => file.replaceAll("\\", "/"));
  assert.deepEqual(rows.map(([file]) => file).sort(), files.sort());
});

for (const [file = "", , wellFormed = "", ...answer] of rows) {
  const bytes = readFileSync(join(folder, file));
  for (const size of [bytes.length, 1, 2, 3, 7, 64]) {
    await checks.check(`${file} in chunks of ${size}`, async () => {
      const reading = parseXml(inChunks(bytes, size), Summary);
      if (wellFormed === "yes") return assert.deepEqual(await reading, answer);
      const code = wellFormed.includes("unknown encoding") ? "UNKNOWN_ENCODING" : "INVALID_BYTES";
      await assert.rejects(reading, { name: "SAXException", code, message: /option encoding/ });
    });
  }
}

async function all<T>(records: AsyncIterable<T>): Promise<T[]> {
  const list: T[] = [];
  for await (const record of records) list.push(record);
  return list;
}

const Entry = xml.shape({
  amount: xml.one("Amt", Decimal),
  currency: xml.one("Amt/@Ccy"),
  direction: xml.one("CdtDbtInd"),
  date: xml.optional("BookgDt/Dt", PlainDate),
  time: xml.optional("BookgDt/DtTm", DateTime),
});

async function entries(file: string): Promise<string[]> {
  const found = await all(streamXml(open(file), "/Document/BkToCstmrStmt/Stmt/Ntry", Entry));
  return found.map(({ amount, currency, direction, date, time }) =>
    [direction, amount.toFixed(2), currency, date?.toString() ?? (time && "DtTm")].join(" "),
  );
}

await checks.check("two statements in one camt file", async () => {
  assert.deepEqual(await entries("camt/camt053.v2.multi.statement.xml"), [
    "CRDT 8.85 EUR 2014-12-31",
    "DBIT 7.00 EUR 2014-12-31",
  ]);
});

await checks.check("a camt entry dated by DtTm", async () => {
  assert.deepEqual(await entries("camt/camt053.v8.xml"), ["CRDT 8.85 EUR DtTm"]);
});

for (const [file, path] of [
  ["ubl-tc434-example1.xml", "cac:InvoiceLine/cbc:LineExtensionAmount"],
  ["CII_example1.xml", "//ram:SpecifiedTradeSettlementLineMonetarySummation/LineTotalAmount"],
] as const) {
  await checks.check(`the lines of ${file}`, async () => {
    const amounts = await all(streamXml(open(`en16931/${file}`), path, Decimal));
    const total = amounts.reduce((sum, amount) => sum.plus(amount));
    assert.deepEqual([amounts.length, total.toString()], [20, "229.6"]);
  });
}

await checks.check("the points of a GPX file", async () => {
  const Point = xml.shape({ lat: xml.one("@lat", xml.number), lon: xml.one("@lon", xml.number) });
  const Track = xml.shape({ points: xml.many("trkseg/trkpt", Point) });
  const Gpx = xml.shape({ waypoints: xml.many("wpt", Point), tracks: xml.many("trk", Track) });
  const { waypoints, tracks } = await parseXml(open("gpxpy/cerknicko-jezero.gpx"), Gpx);
  const points = tracks.flatMap((track) => track.points);
  assert.deepEqual([waypoints.length, tracks.length, points.length], [7, 8, 296]);
});

for (const [file, path, count, encoding] of [
  ["encoding.rss", "channel/item", 40, undefined],
  ["heise.atom", "entry", 15, undefined],
  ["uolNoticias.rss", "channel/item", 15, "latin1"],
] as const) {
  await checks.check(`the items of ${file}`, async () => {
    const Item = xml.shape({ title: xml.one("title") });
    const items = await all(streamXml(open(`rss-parser/${file}`), path, Item, { encoding }));
    assert.equal(items.length, count);
  });
}

checks.finish();
