import {
  bal,
  balances,
  camt,
  file,
  ntry,
  page,
  partsOf,
  stmt,
  toArray,
} from "../testing/statements.js";
import { auditStatements } from "./audit-statements.js";

async function audit(...texts) {
  const parts = await toArray(partsOf(texts));
  const { statements, warnings } = auditStatements(
    parts.flatMap((part) => part.page ?? []),
    [],
  );
  return { verdicts: statements.map(({ balances }) => balances), warnings };
}

const credit = ntry({ amount: "10" });
const debit = ntry({ amount: "4", direction: "DBIT" });
const pending = ntry({ more: "<Sts>PDNG</Sts>" });
const summary = (content) => `<TxsSummry>${content}</TxsSummry>`;
const total = (name, count, sum, more = "") =>
  `<${name}><NbOfNtries>${count}</NbOfNtries><Sum>${sum}</Sum>${more}</${name}>`;

test.each([
  ["opening and closing", balances(1, 7)],
  ["an overdraft", balances(-10, -4)],
  ["the previous closing", bal("PRCD", 1, "2026-01-14") + bal("CLBD", 7) + bal("CLAV", 99)],
  ["an interim one", bal("OPBD", 1) + bal("ITBD", 7)],
  ["two interim ones", bal("ITBD", 1) + bal("ITBD", 7)],
  ["one for each day", balances(3, 7, "2026-01-16") + balances(1, 3)],
])("the booked entries agree with balances that are %s", async (_, figures) => {
  expect(await audit(file("S1", [credit, debit, pending], figures))).toEqual({
    verdicts: ["agree"],
    warnings: [],
  });
});

test("a closing balance may stand after the entries", async () => {
  const text = file("S1", [credit, bal("CLBD", 10)], bal("OPBD", 0));
  expect((await audit(text)).verdicts).toEqual(["agree"]);
});

test.each(["", bal("CLBD", 7), bal("OPAV", 1) + bal("CLAV", 2)])(
  "a statement without both booked balances is unchecked (%#)",
  async (figures) => {
    expect(await audit(file("S1", [credit], figures))).toEqual({
      verdicts: ["unchecked"],
      warnings: [],
    });
  },
);

test("a reversal counts in the direction written, and the difference is given", async () => {
  const reversal = ntry({ amount: "4", direction: "DBIT", more: "<RvslInd>true</RvslInd>" });
  const { verdicts, warnings } = await audit(file("S1", [debit, reversal], balances(100, 100)));
  expect(verdicts).toEqual(["differ"]);
  expect(warnings).toMatchObject([
    {
      code: "BALANCE_MISMATCH",
      message:
        'in.xml: statement "S1" for account "A1": the opening balance 100.00 and entries of -8.00 give 92.00, but the closing balance is 100.00, a difference of EUR 8.00',
      amount: "8.00",
    },
  ]);
});

test("each currency has its own balances", async () => {
  const dollars = bal("OPBD", 0, undefined, "USD") + bal("CLBD", 3, undefined, "USD");
  const text = file("S1", [credit, ntry({ currency: "USD" })], balances(0, 10) + dollars);
  expect((await audit(text)).warnings).toMatchObject([{ amount: "2.00", currency: "USD" }]);
});

test.each([
  [total("TtlNtries", 2, 14), undefined],
  [total("TtlNtries", 2, 6) + total("TtlDbtNtries", 1, -4), undefined],
  [total("TtlNtries", 3, 15) + total("TtlDbtNtries", 1, "4.000"), undefined],
  [
    total("TtlNtries", 5, 35),
    "5 entries, but has 3; a sum of 35.00, but has 15.00, a difference of 20.00",
  ],
  [total("TtlCdtNtries", 4, 11), "4 credits, but has 2"],
  [total("TtlDbtNtries", 1, 3), "a sum of debits of 3.00, but has 4.00, a difference of -1.00"],
  [
    total("TtlNtries", 3, 15, "<TtlNetNtry><Amt>7</Amt><CdtDbtInd>DBIT</CdtDbtInd></TtlNetNtry>"),
    "a net amount of -7.00, but has 7.00, a difference of -14.00",
  ],
])("the declared totals %s give the warning %s", async (content, problem) => {
  const { warnings } = await audit(file("S1", [credit, debit, pending], summary(content)));
  expect(warnings.map(({ message }) => message.split("it declares ")[1])).toEqual(
    problem ? [problem] : [],
  );
});

describe("pages", () => {
  const first = file(
    "S1",
    [credit],
    page(1, false) + bal("OPBD", 0) + summary(total("TtlNtries", 3, 24)),
  );
  const second = file("S1", [credit], page(2, false) + summary(total("TtlNtries", 1, 10)));
  const third = file("S1", [debit], page(3, true) + bal("CLBD", 16));

  test("add up together, in any order, and also if a file comes twice", async () => {
    expect(await audit(third, first, second, first)).toEqual({ verdicts: ["agree"], warnings: [] });
  });

  test("of two downloads that are cut differently are kept apart", async () => {
    const longer = file("S1", [credit, credit], page(1, false) + bal("OPBD", 0));
    const last = file("S1", [debit], page(2, true) + bal("CLBD", 16));
    expect(await audit(first, second, third, longer, last)).toEqual({
      verdicts: ["agree", "agree"],
      warnings: [],
    });
  });

  test.each([
    [[first], /missing: the pages after 1$/],
    [[third], /missing: pages 1 to 2$/],
    [[first, third], /missing: page 2; .* a difference of EUR 10\.00$/],
    [
      [camt([stmt([credit], { more: balances(0, 10) })], { header: page(1, false, "MsgPgntn") })],
      /after 1$/,
    ],
  ])("that are missing are named (%#)", async (texts, message) => {
    expect(await audit(...texts)).toMatchObject({
      verdicts: ["unchecked"],
      warnings: [{ code: "MISSING_PAGES", message: expect.stringMatching(message) }],
    });
  });

  test("of a message may each hold whole statements", async () => {
    const texts = [1, 2].map((number) =>
      camt([stmt([credit], { id: `S${number}`, more: balances(0, 10) })], {
        header: page(number, number === 2, "MsgPgntn"),
      }),
    );
    expect(await audit(...texts)).toEqual({ verdicts: ["agree", "agree"], warnings: [] });
  });
});
