import { randomUUID } from "node:crypto";
import { PlainDateRange } from "@x/time-range";
import { importEntries } from "../../import-entries.js";
import { balances, bal, camt, file, ntry, page, partsOf, stmt } from "../statements.js";
import { store } from "../store.js";

const importOne = async (entries, options) =>
  (await store.import(camt([stmt(entries, options)]))).counts;
const expectNothingKept = async () => {
  for (const table of ["statement_entries", "statement_pages", "staged_entries", "staged_pages"]) {
    expect(await store.rows(table)).toEqual([]);
  }
};

test("totals are exact, by currency and month, with ISO 4217's decimals", async () => {
  await importOne([
    ntry({ amount: "0.10", day: "2026-01-31" }),
    ntry({ amount: "9007199254740993.20", day: "2026-03-01" }),
    ntry({ amount: "0.00001", direction: "DBIT", day: "2026-03-31" }),
    ...["HUF", "IQD", "ITL", "JPY"].map((currency) => ntry({ amount: "2700", currency })),
  ]);
  const { entries, totals, months } = await store.summary();
  expect(entries).toBe(7);
  expect(totals).toEqual({
    EUR: { credit: "9007199254740993.30", debit: "0.00001" },
    HUF: { credit: "2700.00", debit: "0.00" },
    IQD: { credit: "2700.000", debit: "0.000" },
    ITL: { credit: "2700", debit: "0" },
    JPY: { credit: "2700", debit: "0" },
  });
  expect(months.slice(0, 3).map(Object.values)).toEqual([
    ["2026-01", "EUR", 1, "0.10", "0.00"],
    ["2026-03", "EUR", 2, "9007199254740993.20", "0.00001"],
    ["2026-01", "HUF", 1, "2700.00", "0.00"],
  ]);
});

test("each account has its own totals, and its own references", async () => {
  const transfer = { amount: "500", ref: "R1" };
  await store.import(
    camt([
      stmt([ntry({ ...transfer, direction: "DBIT" }), ntry(transfer)]),
      stmt([ntry(transfer)], { account: "<IBAN>A2</IBAN>" }),
    ]),
  );
  expect((await store.summary()).accounts).toEqual([
    { account: "A1", currency: "EUR", entries: 2, credit: "500.00", debit: "500.00" },
    { account: "A2", currency: "EUR", entries: 1, credit: "500.00", debit: "0.00" },
  ]);
});

test("an amount on a band's edge falls in the higher band", async () => {
  await importOne(["0", "99.99", "100", "10000"].map((amount) => ntry({ amount })));
  const { bands } = await store.summary();
  expect(bands.map(({ band, credit }) => [band, credit])).toEqual([
    ["under 100", "99.99"],
    ["100 to under 1,000", "100.00"],
    ["10,000 and more", "10000.00"],
  ]);
});

test("the period includes both its days, and a wider one later adds only the rest", async () => {
  const days = ["2026-01-09", "2026-01-10", "2026-01-20", "2026-01-21"];
  const text = file("S1", [...days.map((day) => ntry({ day })), ntry({ more: "<Sts>PDNG</Sts>" })]);
  const period = new PlainDateRange("2026-01-10", "2026-01-20");
  expect((await store.import(text, { period })).counts).toEqual({
    read: 5,
    added: 2,
    alreadyStored: 0,
    outsidePeriod: 2,
    notBooked: 1,
  });
  expect((await store.import(text)).counts).toMatchObject({ added: 2, alreadyStored: 2 });
  expect((await store.summary(period)).entries).toBe(2);
  expect((await store.summary(period)).bands[0].entries).toBe(2);
});

test("a statement imported twice is stored once, with its equal entries apart", async () => {
  const entries = Array(1100).fill(ntry());
  expect(await importOne(entries)).toMatchObject({ added: 1100 });
  expect(await importOne(entries)).toMatchObject({ added: 0, alreadyStored: 1100 });
  expect(await store.credit()).toBe(1100);
  expect(await store.rows("staged_entries")).toEqual([]);
});

test("a statement id may come again on another account or day, or in another currency", async () => {
  await importOne([ntry()]);
  await importOne([ntry()], { account: "<IBAN>A2</IBAN>" });
  await importOne([ntry({ day: "2027-01-15" })]);
  await store.import(camt([stmt([ntry()]), stmt([ntry({ currency: "USD" })])]));
  expect(await store.rows("statement_entries")).toHaveLength(4);
});

test("a later file that breaks off after several batches leaves nothing of the run", async () => {
  const broken = file("S2", Array(1100).fill(ntry())).slice(0, -100);
  await expect(store.import([file("S1", [ntry()]), broken])).rejects.toThrow("2.xml");
  await expectNothingKept();
});

test("a commit that misses staged entries or pages is refused", async () => {
  await expect(store.commit(randomUUID(), 1)).rejects.toThrow("Expected 1 staged entries");
  await expect(store.commit(randomUUID(), 0, { pages: 1, strict: false })).rejects.toThrow(
    "Expected 1 staged pages",
  );
});

test("text that looks like SQL is stored as text", async () => {
  const text = `'); drop table statement_entries; -- \\ " $1`;
  await importOne([ntry({ text, ref: text })], { id: text });
  expect(await store.rows("statement_entries")).toMatchObject([
    { statement: text, description: text },
  ]);
});

test("pages that come in separate runs are checked together", async () => {
  const first = await store.import(file("S1", [ntry()], page(1, false) + bal("OPBD", 5)));
  expect(first.warnings).toMatchObject([{ code: "MISSING_PAGES" }]);
  const second = await store.import(file("S1", [ntry()], page(2, true) + bal("CLBD", 7)));
  expect(second).toMatchObject({ warnings: [], statements: [{ balances: "agree" }] });
});

test("entries that do not add up are stored as written, unless the import is strict", async () => {
  const text = file("S1", [ntry()], balances(0, 3));
  const warnings = [{ code: "BALANCE_MISMATCH", amount: "2.00" }];
  await expect(store.import(text, { strict: true })).rejects.toMatchObject({ warnings });
  await expectNothingKept();
  expect(await store.import(text)).toMatchObject({ counts: { added: 1 }, warnings });
});

test("a strict import that may repeat a booking leaves no trace", async () => {
  const texts = [file("A", [ntry()]), file("B", [ntry()])];
  await expect(store.import(texts, { strict: true })).rejects.toMatchObject({
    warnings: [{ code: "POSSIBLE_REPEAT" }],
  });
  await expectNothingKept();
});

test("a store with the first release's methods works, with a warning of what it cannot do", async () => {
  const earlier = {
    stage: (id, offset, entries) => store.stage(id, offset, entries),
    commit: (id, count) => store.commit(id, count),
    discard: (id) => store.discard(id),
  };
  const run = (options) => importEntries(partsOf([file("S1", [ntry()])]), earlier, options);
  await expect(run({ strict: true })).rejects.toThrow("--strict");
  expect(await run()).toMatchObject({
    counts: { added: 1 },
    warnings: [{ code: "EARLIER_STORE" }],
  });
  expect(await run()).toMatchObject({ counts: { added: 0, alreadyStored: 1 } });
});
