import { randomUUID } from "node:crypto";
import { PlainDateRange } from "@x/time-range";
import { ValueMap } from "@x/value";
import { importEntries } from "./import-entries.js";
import { summarise } from "./report/summary.js";
import { readStatement } from "./statement/read-statement.js";
import { EmbeddedStatements } from "./store/embedded-statements.js";
import { camt, ntry, on, stmt } from "./testing/statements.js";

let database;
class OpenStatements extends EmbeddedStatements {
  async connect(config) {
    return (database = await super.connect(config));
  }
}

const store = new OpenStatements();
const always = PlainDateRange.BOTH_OPEN;
const importText = (text, period = always) =>
  importEntries(readStatement(text, { fileName: "in.xml" }), period, store);
const importOne = (entries, options) => importText(camt([stmt(entries, options)]));
const rows = (table) => database.query(`select * from ${table}`);

beforeAll(() => store.init(new ValueMap()));
beforeEach(() => database.query("truncate statement_entries, staged_entries"));
afterAll(() => store.shutdown());

test("totals are exact, by currency and month, with each currency's decimals", async () => {
  await importOne([
    ntry({ amount: "0.10", date: on("2026-01-31") }),
    ntry({ amount: "9007199254740993.20", date: on("2026-03-01") }),
    ntry({ amount: "0.00001", direction: "DBIT", date: on("2026-03-31") }),
    ntry({ amount: "2700", currency: "JPY" }),
  ]);
  const { entries, totals, months } = await summarise(store, always);
  expect(entries).toBe(4);
  expect(totals).toEqual({
    EUR: { credit: "9007199254740993.30", debit: "0.00001" },
    JPY: { credit: "2700", debit: "0" },
  });
  expect(months.map(Object.values)).toEqual([
    ["2026-01", "EUR", 1, "0.10", "0.00"],
    ["2026-03", "EUR", 2, "9007199254740993.20", "0.00001"],
    ["2026-01", "JPY", 1, "2700", "0"],
  ]);
});

test("an amount on a band's edge falls in the higher band", async () => {
  await importOne(["0", "99.99", "100", "10000"].map((amount) => ntry({ amount })));
  const { bands } = await summarise(store, always);
  expect(bands.map(({ band, credit }) => [band, credit])).toEqual([
    ["under 100", "99.99"],
    ["100 to under 1,000", "100.00"],
    ["10,000 and more", "10000.00"],
  ]);
});

test("the period includes both its days, and a wider one later adds only the rest", async () => {
  const days = ["2026-01-09", "2026-01-10", "2026-01-20", "2026-01-21"];
  const text = camt([
    stmt([...days.map((d) => ntry({ date: on(d) })), ntry({ more: "<Sts>PDNG</Sts>" })]),
  ]);
  const period = new PlainDateRange("2026-01-10", "2026-01-20");
  expect(await importText(text, period)).toEqual({
    read: 5,
    added: 2,
    alreadyStored: 0,
    outsidePeriod: 2,
    notBooked: 1,
  });
  expect(await importText(text)).toMatchObject({ added: 2, alreadyStored: 2 });
  expect((await summarise(store, period)).entries).toBe(2);
  expect((await summarise(store, period)).bands[0].entries).toBe(2);
});

test("a statement imported twice is stored once, with its equal entries apart", async () => {
  const entries = Array(2500).fill(ntry());
  expect(await importOne(entries)).toMatchObject({ added: 2500 });
  expect(await importOne(entries)).toMatchObject({ added: 0, alreadyStored: 2500 });
  expect((await summarise(store, always)).totals.EUR.credit).toBe("2500.00");
  expect(await rows("staged_entries")).toEqual([]);
});

test("a statement id may come again on another account or day", async () => {
  await importOne([ntry()]);
  await importOne([ntry()], { account: "<IBAN>A2</IBAN>" });
  await importOne([ntry({ date: on("2027-01-15") })]);
  expect(await rows("statement_entries")).toHaveLength(3);
});

test("an entry that differs from the stored one stops the import", async () => {
  await importOne([ntry()]);
  await expect(importOne([ntry({ amount: "2" }), ntry()])).rejects.toThrow(
    'Entry 1 of 2026-01-15 in statement "S1" for account "A1"',
  );
  expect(await rows("statement_entries")).toHaveLength(1);
});

test("an entry with another text is not taken for the stored one", async () => {
  await importOne([ntry({ more: "<AddtlNtryInf>Rent</AddtlNtryInf>" })]);
  await expect(importOne([ntry()])).rejects.toThrow("already stored with another");
});

test("a statement that comes again with entries gone or booked counts each once", async () => {
  await importOne([ntry({ more: "<Sts>PDNG</Sts>" }), ntry()]);
  expect(await importOne([ntry()])).toMatchObject({ added: 0 });
  expect(await importOne([ntry({ date: on("2026-01-14") }), ntry()])).toMatchObject({ added: 1 });
});

test("statements of one id and account may differ by currency", async () => {
  const text = camt([stmt([ntry()]), stmt([ntry({ currency: "USD" })])]);
  expect(await importText(text)).toMatchObject({ added: 2 });
});

test.each(["1.00", "2"])("two statements of one id in a file are refused (%s)", async (amount) => {
  const text = camt([stmt([ntry()]), stmt([ntry({ amount })])]);
  await expect(importText(text)).rejects.toThrow("comes twice");
  expect(await rows("statement_entries")).toEqual([]);
});

test("a file that breaks off after several batches leaves nothing", async () => {
  const text = camt([stmt(Array(2500).fill(ntry()))]);
  await expect(importText(text.slice(0, -100))).rejects.toThrow("in.xml");
  expect([await rows("statement_entries"), await rows("staged_entries")]).toEqual([[], []]);
});

test("a commit that misses staged entries is refused", async () => {
  await expect(store.commit(randomUUID(), 1)).rejects.toThrow("Expected 1 staged entries");
});

test("text that looks like SQL is stored as text", async () => {
  const text = `'); drop table statement_entries; -- \\ " $1`;
  await importOne([ntry({ more: `<AddtlNtryInf>${text}</AddtlNtryInf>` })], { id: text });
  expect(await rows("statement_entries")).toMatchObject([{ statement: text, description: text }]);
});
