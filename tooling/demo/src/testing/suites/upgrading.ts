import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PlainDateRange } from "@x/time-range";
import {
  balances,
  camt,
  days,
  file,
  ntry,
  page,
  paidBy,
  partsOf,
  stmt,
  toArray,
} from "../statements.js";
import { store } from "../store.js";
import { migrate } from "../../store/schema.js";

/** Makes the calls of the first release's importer, and gives the number added. */
async function importAsReleased(text) {
  const entries = (await toArray(partsOf([text]))).flatMap(({ entry }) => entry ?? []);
  const newer = {
    pageIndex: undefined,
    number: undefined,
    bankReference: undefined,
    details: undefined,
    counterparty: undefined,
  };
  const id = randomUUID();
  await store.stage(
    id,
    0,
    entries.map((entry) => ({ ...entry, ...newer })),
  );
  return store.commit(id, entries.length);
}

async function outcomeOf(text) {
  const { counts, warnings } = await store.import(text);
  return [counts.added, ...warnings.map(({ code }) => code)];
}

async function openTables(version, more = "") {
  await store.database.query("drop schema public cascade");
  await store.database.query("create schema public");
  const dump = readFileSync(join(__dirname, `../../../fixtures/tables-${version}.sql`), "utf8");
  for (const statement of (dump + more).split(";\n")) await store.database.query(statement);
  await migrate(store.database);
}

test("tables of version 2 open whole, and their files add the new fields and what was dropped", async () => {
  await openTables(2);
  const { warnings } = await store.import([], { mayBeEmpty: true });
  expect((await store.summary()).totals).toEqual({ EUR: { credit: "50.00", debit: "1.00" } });
  expect(warnings).toMatchObject([{ code: "BALANCE_MISMATCH", amount: "50.00" }]);

  const cash = ntry({ amount: "50", ref: "ATM", text: "cash", more: paidBy("North") });
  const texts = [0, 50].map((opening, index) =>
    file(`S${index + 1}`, [cash], days("2026-01-15") + balances(opening, opening + 50)).replace(
      ">A1<",
      ">nl91 abna 0417 1643 00<",
    ),
  );
  expect(await outcomeOf(texts)).toEqual([1]);
  expect(await store.rows("statement_pages")).toHaveLength(3);
  const paid = { account: "NL91ABNA0417164300", counterparty: "North", description: "cash" };
  expect(await store.bookings(PlainDateRange.BOTH_OPEN)).toMatchObject([
    paid,
    paid,
    { reference: "R7" },
  ]);
});

test("a booking of version 2 that was taken for a repeat comes back without its file", async () => {
  const statement = (opening, day) =>
    file(`S${opening}`, [ntry({ day })], balances(opening, opening + 1, day));
  await store.import(file("N", [ntry({ text: "Rent" })], "", "054"));
  await store.database.query("update listed_entries set description = null");
  await store.database.query("update statement_entries set page_id = null, number = null");
  expect(await outcomeOf(statement(1, "2026-01-15"))).toEqual([0]);
  const later = [2, 3].map((opening) => statement(opening, "2026-01-16"));
  expect(await outcomeOf(later)).toEqual([3, "POSSIBLE_REPEAT"]);
});

test("the rows of an IBAN that was spelt in several ways all stay, in one account", async () => {
  const spellings = ["NL91ABNA0417164300", "NL91 ABNA 0417 1643 00", "nl91abna0417164300"];
  const rows = spellings.map(
    (iban) => `('${iban}', 'S', 1, 1, '2026-01-15', 'credit', 1, 'EUR', null, '')`,
  );
  await openTables(1, `insert into statement_entries values ${rows}`);
  expect((await store.summary()).accounts[1]).toMatchObject({ account: spellings[0], entries: 3 });
});

test("tables of version 1 open whole, and their entries are known again", async () => {
  await openTables(1);
  expect(await outcomeOf(file("S1", [ntry()]))).toEqual([0, "TAKEN_AS_STORED"]);
  expect(await outcomeOf(file("S1", [ntry()]))).toEqual([0]);
  expect((await store.summary()).totals).toEqual({ EUR: { credit: "1.00", debit: "0.05" } });
  expect(await store.rows("staged_entries")).toEqual([]);
});

describe("rows of the first release", () => {
  const R1 = ntry({ ref: "R1" });
  const counted = ntry({ more: "<NtryRef>1</NtryRef>" });

  test("are known by their place, whatever their references", async () => {
    const entries = [
      R1,
      R1,
      counted,
      ntry(),
      ntry(),
      ntry({ ref: "NONREF" }),
      ntry({ text: "Rent" }),
    ];
    const texts = [file("A", entries, page(1, false)), file("A", entries, page(2, true))];
    for (const text of texts) await importAsReleased(text);
    expect(await outcomeOf(texts[1])).toEqual([
      0,
      "MISSING_PAGES",
      "TAKEN_AS_STORED",
      "STORED_TWICE",
    ]);
    expect(await outcomeOf(texts)).toEqual([0, "TAKEN_AS_STORED", "POSSIBLE_REPEAT"]);
    expect(await store.credit()).toBe(14);
  });

  test("stand for another payer's entry only with a warning, until their own file comes", async () => {
    const [own, other] = ["One", "Two"].map((name) => file("A", [ntry({ more: paidBy(name) })]));
    await importAsReleased(own);
    expect(await outcomeOf(other)).toEqual([0, "TAKEN_AS_STORED"]);
    await store.import(own);
    expect(await store.credit()).toBe(2);
  });

  test("are known in another download by the bank's reference", async () => {
    await importAsReleased(file("A", [R1]));
    expect(await outcomeOf(file("B", [R1, ntry({ ref: "R2" })], "", "052"))).toEqual([1]);
  });

  test("without one are known by their text, in a statement that spans their day", async () => {
    await importAsReleased(file("A", [ntry({ text: "Rent" })]));
    const month = days("2026-01-01", "2026-01-31");
    expect(
      await outcomeOf(file("B", [ntry({ text: "Fee" }), ntry({ text: "Rent" })], month)),
    ).toEqual([1]);
  });

  test("are not taken for another statement's entry with the same NtryRef", async () => {
    await importAsReleased(file("A", [counted]));
    expect(await outcomeOf(file("B", [counted]))).toEqual([1, "POSSIBLE_REPEAT"]);
  });

  test("gain the new fields from their file", async () => {
    const text = file("A", [ntry({ more: paidBy("North") })], balances(0, 1));
    await importAsReleased(text);
    expect(await outcomeOf(text)).toEqual([0]);
    expect(await store.rows("statement_entries")).toMatchObject([{ counterparty: "North" }]);
  });

  test("that a statement does not have are removed only by --replace", async () => {
    const texts = ["A", "B"].map((id) => file(id, [R1], balances(0, 1)));
    for (const text of texts) await importAsReleased(text);
    expect((await store.import(texts)).removed.entries).toBe(0);
    const result = await store.import(texts, { replace: true });
    expect([result.removed.entries, result.warnings, await store.credit()]).toEqual([1, [], 1]);
  });

  test("of another statement of the day outlast --replace, despite an equal reference", async () => {
    const texts = [0, 1].map((from) => file(`S${from}`, [R1], balances(from, from + 1)));
    for (const text of texts) await importAsReleased(text);
    const { removed } = await store.import(texts[0], { replace: true });
    expect([removed.entries, await store.credit()]).toEqual([0, 2]);
  });

  test("of two banks with one account number move apart with their files", async () => {
    const texts = ["AAAAGB2L", "BBBBGB2L"].map((bic, index) =>
      file(bic, [ntry({ amount: `${index + 1}` })], balances(0, index + 1)).replace(
        "<IBAN>A1</IBAN></Id>",
        `<Othr><Id>7</Id></Othr></Id><Svcr><FinInstnId><BIC>${bic}</BIC></FinInstnId></Svcr>`,
      ),
    );
    for (const text of texts) await importAsReleased(text);
    for (const text of texts) expect(await outcomeOf(text)).toEqual([0]);
    expect((await store.summary()).accounts).toMatchObject([
      { account: "7", credit: "1.00" },
      { account: "BBBBGB2L/7", credit: "2.00" },
    ]);
  });

  test("that double a booking are all kept, and named when it is imported again", async () => {
    for (const id of ["A", "B"]) await importAsReleased(file(id, [R1]));
    const { counts, warnings } = await store.import(file("C", [R1]));
    expect([counts.added, await store.credit()]).toEqual([0, 2]);
    expect(warnings).toMatchObject([
      { code: "STORED_TWICE", amount: "1.00", message: expect.stringMatching(/"C".*"B"/) },
    ]);
    await store.database.query("delete from statement_entries where statement = 'B'");
    expect(await outcomeOf(file("B", [R1]))).toEqual([0]);
  });
});

describe("the first release's importer", () => {
  test("adds nothing that a later one has stored, under whichever statement", async () => {
    const entries = [ntry({ ref: "R1" }), ntry()];
    const texts = ["A", "B"].map((id) => file(id, entries, days("2026-01-15")));
    await store.import(texts);
    expect(await importAsReleased(texts[1])).toBe(0);
    expect(await importAsReleased(file("C", [entries[0], entries[0]]))).toBe(1);
  });

  test("is refused an entry that differs from the one in its place, or comes twice", async () => {
    await importAsReleased(file("S1", [ntry()]));
    await expect(importAsReleased(file("S1", [ntry({ text: "Rent" })]))).rejects.toThrow(
      'Entry 1 of 2026-01-15 in statement "S1" for account "A1" is already stored with another',
    );
    const twice = camt([stmt([ntry()]), stmt([ntry()])]);
    await expect(importAsReleased(twice)).rejects.toThrow("comes twice");
    expect(await store.credit()).toBe(1);
  });
});

test("tables of a later release are refused", async () => {
  await store.database.query(
    "insert into importer_versions select max(version) + 1 from importer_versions",
  );
  await expect(migrate(store.database)).rejects.toThrow("use a later release");
  await store.database.query(
    "delete from importer_versions where version = (select max(version) from importer_versions)",
  );
});
