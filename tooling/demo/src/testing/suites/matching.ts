import fc from "fast-check";
import { downloadsOfAMonth } from "../downloads.js";
import {
  bal,
  balances,
  camt,
  days,
  file,
  ntry,
  page,
  paidBy,
  stmt,
  transaction,
} from "../statements.js";
import { store } from "../store.js";

const ten = (fields) => ntry({ amount: "10.00", ...fields });
const R1 = ten({ ref: "R1" });
const R2 = ntry({ amount: "5", ref: "R2" });
const R3 = ntry({ amount: "1", ref: "R3", day: "2026-01-16" });
const DAY = days("2026-01-15");
const sequence = (number) => `<ElctrncSeqNb>${number}</ElctrncSeqNb>`;
const created = (time) => `<CreDtTm>2026-01-16T${time}:00</CreDtTm>`;
const inTransaction = (ref) => transaction(`<Refs><AcctSvcrRef>${ref}</AcctSvcrRef></Refs>`);
const COPY = "<CpyDplctInd>DUPL</CpyDplctInd>";
const PENDING = "<Sts>PDNG</Sts>";

/** Each case is a title, the credit and the files. They come one by one, in reverse, and in one run. */
function testInAnyOrder(codes, cases) {
  let results;
  beforeAll(async () => {
    const orders = cases.flatMap(([, , ...texts]) => [texts, texts.toReversed(), [texts]]);
    results = await store.importSideBySide(orders);
  });
  test.each(cases.map(([title, credit], index) => [title, credit, index]))(
    "%s: %d",
    (_, credit, index) => {
      const expected = { credit: credit.toFixed(2), codes };
      expect(results.slice(3 * index, 3 * index + 3)).toMatchObject(Array(3).fill(expected));
    },
  );
}

// prettier-ignore
describe("the bank's reference decides", () => testInAnyOrder([], [
  ["a download with another id", 10, file("A", [R1]), file("B", [R1])],
  ["downloads that overlap", 16, file("A", [R1, R2]), file("B", [R3, R2])],
  ["each kind of message", 10, file("A", [R1]), file("B", [R1], "", "052"), file("C", [R1], "", "054")],
  ["another spelling and text", 10, file("A", [R1]), file("B", [ntry({ amount: "10", ref: "R1", text: "Rent" })], "", "054")],
  ["the reference in the one transaction", 10, file("A", [R1]), file("B", [ten({ more: inTransaction("R1") })])],
  ["an entry that was pending", 15, file("A", [ten({ ref: "R1", more: PENDING }), R2]), file("A", [R1, R2])],
  ["other references", 20, file("A", [R1]), file("A", [ten({ ref: "R9" })])],
  ["one reference on two days", 20, file("A", [R1]), file("B", [ten({ ref: "R1", day: "2026-01-16" })])],
  ["equal entries in one statement", 20, file("A", [R1, R1], DAY), file("B", [R1])],
  ["equal entries on two pages", 20, file("A", [R1], page(1, false) + bal("OPBD", 0)), file("A", [R1], page(2, true) + bal("CLBD", 20)), file("B", [R1, R1])],
  ["an entry that moves to a second page", 15, file("A", [R2, R1]), file("A", [R2], page(1, false)), file("A", [R1], page(2, true))],
  ["pages that are cut elsewhere", 16, file("A", [R2, R1], page(1, false)), file("A", [R3], page(2, true)), file("A", [R2], page(1, false)), file("A", [R1, R3], page(2, true))],
  ["a reference that only counts", 20, file("A", [ten({ ref: "1", text: "One" })], balances(0, 10)), file("B", [ten({ ref: "1", text: "Two" })], balances(10, 20))],
]));

// prettier-ignore
describe("without a reference, the statements decide", () => testInAnyOrder([], [
  ["a statement sent again with more", 15, file("A", [ten()], created("08:00")), file("A", [R2, ten()], created("09:00"))],
  ["a copy with the same number", 10, file("A", [ten()], sequence(7)), file("B", [ten()], sequence("07") + COPY)],
  ["statements with the same balances", 10, file("A", [ten()], balances(0, 10)), file("B", [ten()], balances(0, 10))],
  ["statements of the same whole day", 20, file("A", [ten(), ten()], DAY), file("B", [ten(), ten()], DAY)],
  ["a day's and the month's statement", 10, file("A", [ten()], balances(0, 10)), file("B", [ten()], days("2026-01-01", "2026-01-31"))],
  ["a report that grows", 20, file("A", [ten()], bal("OPBD", 0) + bal("ITBD", 10), "052"), file("B", [ten(), ten()], bal("OPBD", 0) + bal("ITBD", 20), "052")],
  ["a notification and the statement", 10, file("A", [ten()], "", "054"), file("B", [ten()], balances(0, 10))],
  ["statements that follow each other", 30, ...[0, 10, 20].map((from) => file(`S${from}`, [ten()], DAY + balances(from, from + 10)))],
  ["one id and another payer", 20, file("A", [ten({ more: paidBy("One") })], sequence(1) + balances(0, 10)), file("A", [ten({ more: paidBy("Two") })], sequence(2) + balances(10, 20))],
  ["other payers", 20, file("A", [ten({ more: paidBy("One") })]), file("B", [ten({ more: paidBy("Two") })])],
  ["a text that is cut into other lines", 10, file("A", [ten({ text: "Rent for May" })], DAY), file("B", [ten({ text: "Rent\n for  May" })], DAY)],
]));

// prettier-ignore
describe("where nothing decides, both are kept with a warning", () => testInAnyOrder(["POSSIBLE_REPEAT"], [
  ["one reference with two texts", file("A", [R1]), file("B", [ten({ ref: "R1", text: "Rent" })])],
  ["nothing but other ids", file("A", [ten()]), file("B", [ten()])],
  ...["NOTPROVIDED", "NONREF", "n/a", "000"].map((ref) => [ref, file("A", [ten({ ref })]), file("B", [ten({ ref })])]),
  ["NtryRef, which may only count", ...["A", "B"].map((id) => file(id, [ten({ more: "<NtryRef>1</NtryRef>" })]))],
  ["pages that may be of two downloads", file("A", [R1], page(1, false) + created("08:00")), file("A", [R1], page(2, true) + created("08:01"))],
  ["one id with two legal numbers", ...[1, 2].map((number) => file("A", [ten()], `<LglSeqNb>${number}</LglSeqNb>`))],
  ["one id twice in a file", camt([stmt([ten()]), stmt([ten()])])],
  ["notifications of one id", file("A", [ten()], created("08:00"), "054"), file("A", [ten()], created("09:00"), "054")],
  ["reports that name the whole day", file("A", [ten()], DAY, "052"), file("B", [ten()], DAY, "052")],
  ["an entry that is dated back", file("A", [ten()], DAY), file("B", [ten()], days("2026-01-20"))],
  ["a reference in only one", file("A", [R1]), file("B", [ten()], "", "052")],
  ["another text in the same statement", file("A", [ten({ text: "Rent" })]), file("A", [ten({ text: "Miete" })])],
  ["references of entry and transaction", file("A", [R1], "", "052"), file("B", [ten({ more: inTransaction("T1") })], "", "054")],
].map(([title, ...texts]) => [title, 20, ...texts])));

// prettier-ignore
describe("where entries contradict the balances, both are kept", () => testInAnyOrder(["POSSIBLE_REPEAT", "NOT_IN_STATEMENT"], [
  ["new references for the same day", 20, file("A", [R1], balances(0, 10)), file("B", [ten({ ref: "R9" })], balances(0, 10))],
  ["another payer", 20, file("A", [ten({ more: paidBy("One") })], balances(0, 10)), file("B", [ten({ more: paidBy("Two") })], "", "054")],
]));

describe("pages that may be of two downloads", () => {
  const R4 = ntry({ ref: "R4" });
  const cut = (time, figures, ...parts) =>
    parts.map((entries, index) =>
      file(
        "A",
        entries,
        page(index + 1, index + 1 === parts.length) + DAY + created(time) + figures,
      ),
    );

  test.each([
    ["a reference", R1],
    ["none", ten()],
  ])("never double or drop an entry with %s in silence", async (_, moved) => {
    const [x1, x2] = cut("08:00", balances(0, 16), [R2, moved], [R4]);
    const [y1, y2] = cut("08:00", balances(0, 16), [R2], [moved, R4]);
    const [early] = cut("08:00", "", [R2, moved], [R4]);
    const [[, soon], [, late]] = ["08:01", "09:00"].map((time) => cut(time, "", [R2], [moved, R4]));
    const histories = [
      [[x1, y2, x2, y1]],
      [x1, y2, x2, y1],
      [x1, y2],
      [early, soon],
      [early, late],
    ];
    expect(await store.importSideBySide(histories)).toMatchObject([
      { credit: "16.00", codes: [] },
      { credit: "16.00", codes: [] },
      { credit: "26.00", codes: ["BALANCE_MISMATCH"] },
      { credit: "26.00", codes: ["POSSIBLE_REPEAT"] },
      {
        credit: moved === R1 ? "16.00" : "26.00",
        codes: expect.arrayContaining(["MISSING_PAGES"]),
      },
    ]);
  });

  const made = (time, number, entries) =>
    file("A", entries, page(number, number === 2) + `<CreDtTm>2026-01-${time}</CreDtTm>`);

  test("are not completed by another day's, at a bank that has one id for all", async () => {
    await store.import([made("16T08:00:00", 1, [R1]), made("16T08:00:01", 2, [R2])]);
    const { warnings } = await store.import(made("17T08:00:00", 1, [R3]));
    expect(warnings).toMatchObject([{ code: "MISSING_PAGES" }]);
  });

  test("keep their equal entries, whatever another day's pages list", async () => {
    const first = [made("16T08:00:00", 1, [R1]), made("16T08:00:01", 2, [R1])];
    const second = [made("17T08:00:00", 1, [R3]), made("17T08:00:01", 2, [R2])];
    const results = await store.importSideBySide([
      [first, second],
      [second, first],
    ]);
    expect(results).toMatchObject(Array(2).fill({ credit: "26.00" }));
  });
});

describe("pages with ids of their own", () => {
  const pagesOf = (entry, first, second) => [
    file("P1", [entry], page(1, false) + DAY + first),
    file("P2", [entry], page(2, true) + DAY + second),
  ];
  const [opening, closing, time] = [bal("OPBD", 0), bal("CLBD", 20), created("08:00")];
  const MISSING = ["MISSING_PAGES", "MISSING_PAGES"];

  test.each([
    ["add up", pagesOf(ten(), opening, closing), 20, ["agree"], []],
    [
      "follow on",
      pagesOf(ten(), opening + bal("ITBD", 10), bal("ITBD", 10) + closing),
      20,
      ["agree"],
      [],
    ],
    ["only share their time", pagesOf(ten(), time, time), 20, ["unchecked"], ["POSSIBLE_REPEAT"]],
    ["share a reference", pagesOf(R1, time, time), 20, ["unchecked"], ["POSSIBLE_REPEAT"]],
    [
      "do not add up",
      pagesOf(R1, opening, bal("CLBD", 30)),
      10,
      ["unchecked", "unchecked"],
      MISSING,
    ],
    [
      "are hours apart",
      pagesOf(R1, opening + time, closing + created("11:00")),
      10,
      ["unchecked", "unchecked"],
      MISSING,
    ],
  ])("that %s", async (_, texts, credit, verdicts, codes) => {
    const { statements, warnings } = await store.import(texts.toReversed());
    expect(statements.map(({ balances }) => balances)).toEqual(verdicts);
    expect(warnings.map(({ code }) => code)).toEqual(codes);
    expect(await store.credit()).toBe(credit);
  });

  test("keep their equal entries if they come in different runs", async () => {
    const texts = pagesOf(ten(), opening + time, closing + time);
    expect(await store.importSideBySide([texts])).toMatchObject([{ credit: "20.00", codes: [] }]);
  });
});

test("a warning names both statements, and comes once for all their entries", async () => {
  const entries = [ten(), ntry()];
  const { warnings } = await store.import([file("A", entries), file("B", entries)]);
  expect(warnings).toEqual([
    {
      code: "POSSIBLE_REPEAT",
      message:
        '2.xml: statement "B" for account "A1": 2 entries of EUR 11.00 in all, such as the credit of EUR 10.00 on 2026-01-15, may repeat what is in statement "A" in 1.xml; the files cannot tell, so both are kept',
      file: "2.xml",
      account: "A1",
      statement: "B",
      amount: "11.00",
      currency: "EUR",
    },
  ]);
});

test("a notification that splits up a statement's sum is not added in silence", async () => {
  const parts = [ntry({ amount: "3", ref: "P1" }), ntry({ amount: "7", ref: "P2" })];
  const notification = file("N", [...parts, ntry({ currency: "USD" }), R3], "", "054");
  const statement = file("S", [R1], balances(0, 10));
  const orders = [
    [statement, notification],
    [notification, statement],
  ];
  const warnings = [{ code: "NOT_IN_STATEMENT", amount: "10.00" }];
  expect(await store.importSideBySide(orders)).toMatchObject(
    Array(2).fill({ credit: "21.00", warnings }),
  );
});

test.each([
  ["with references, cut anywhere", true],
  ["without references, cut between days", false],
])(
  "any overlapping downloads of a month, in any order, give its totals: %s",
  async (_, hasReferences) => {
    const months = fc.sample(downloadsOfAMonth(hasReferences), { seed: 53, numRuns: 8 });
    const results = await store.importSideBySide(months.map(({ runs }) => runs));
    expect(results).toMatchObject(months.map(({ expected }) => expected));
    // While two statements both lack pages, entries with other texts may be each other's repeats.
    const mayDoubt = ({ runs }) =>
      !hasReferences && runs.length > 1 && runs.join().includes("Pgntn");
    const sure = results.filter((_, index) => !mayDoubt(months[index]));
    expect(sure.flatMap(({ warnings }) => warnings)).toEqual([]);
  },
);
