import { PlainDateRange } from "@x/time-range";
import { bal, balances, days, file, ntry, paidBy, times } from "../statements.js";
import { store } from "../store.js";

const [FIRST, SECOND, THIRD, FOURTH] = [1, 2, 3, 4].map((day) => `2026-03-0${day}`);
const MONTH = days(FIRST, "2026-03-31") + balances(100, 150, FIRST, "2026-03-31");

const pay = (amount, fields) =>
  ntry({
    amount: String(Math.abs(amount)),
    direction: amount < 0 ? "DBIT" : "CRDT",
    day: SECOND,
    text: "rent",
    ...fields,
  });
const from = (name, amount, ref) => pay(amount, { ref, more: paidBy(name) });
const made = (hour, day = SECOND) => `<CreDtTm>${day}T${hour}:00:00</CreDtTm>`;
const numbered = (number) => `<ElctrncSeqNb>${number}</ElctrncSeqNb>`;
const hours = (first, last) => times(`${SECOND}T${first}:00:00`, `${SECOND}T${last}:59:59`);
const daily = (id, entries, opening, closing, more = made(20), day = SECOND) =>
  file(id, entries, more + days(day) + balances(opening, closing, day));
const sentAt = (hour, text) => text.replace("</GrpHdr>", `${made(hour)}</GrpHdr>`);
const ofAccount = (account, text, bank = "") =>
  text.replace("<IBAN>A1</IBAN></Id>", `${account}</Id>${bank}`);

const RENT = pay(50, { ref: "B1" });
const UNIQUE = { ref: "UNIQUE-A1" };
const WRONG = daily("S", [RENT, pay(120, { ref: "B2" })], 100, 270);
const RIGHT = daily("S", [RENT, pay(102, { ref: "B2" })], 100, 252, made("09", THIRD));

const ordersOf = (texts) =>
  texts.length < 2
    ? [texts]
    : texts.flatMap((text, index) =>
        ordersOf(texts.toSpliced(index, 1)).map((rest) => [text, ...rest]),
      );

/** Each case is a title, what is expected and the files. They come in one run, and one by one in every order. */
function testInAllOrders(options, cases) {
  const histories = cases.map(([, , ...texts]) => [[texts], ...ordersOf(texts)]);
  let results;
  beforeAll(async () => {
    const all = await store.importSideBySide(histories.flat(), options);
    results = histories.map((own) => all.splice(0, own.length));
  });
  test.each(cases.map(([title, expected], index) => [title, expected, index]))(
    "%s",
    (_, expected, index) => {
      expect(results[index]).toMatchObject(results[index].map(() => ({ codes: [], ...expected })));
    },
  );
}

// prettier-ignore
const CORRECTIONS = [
  ["another amount", "272.00", "152.00", WRONG, RIGHT],
  ["an entry less", "170.00", "50.00", WRONG, daily("S", [RENT], 100, 150, made("09", THIRD))],
  ["an entry more", "170.00", "170.00", daily("S", [RENT], 100, 150, made(19)), WRONG],
  ["another day", "100.00", "50.00", file("S", [RENT], made(20) + MONTH), file("S", [pay(50, { ref: "B1", day: THIRD })], made("09", "2026-04-02") + MONTH)],
  ["a time in another zone", "57.00", "7.00", daily("S", [RENT], 100, 150, `<CreDtTm>${THIRD}T09:00:00+01:00</CreDtTm>`), daily("S", [pay(7)], 100, 107, `<CreDtTm>${THIRD}T08:30:00Z</CreDtTm>`)],
  ["only the message's time", "57.00", "7.00", sentAt(21, daily("S", [RENT], 100, 150)), sentAt(22, daily("S", [pay(7)], 100, 107))],
  ["another payer", "50.00", "50.00", daily("S", [from("North", 50)], 100, 150), daily("S", [from("South", 50)], 100, 150, made(21))],
];

// prettier-ignore
describe("what follows on shares no booking", () => testInAllOrders({}, [
  ["one reference in the first and third statement", { credit: "107.00" }, daily("S1", [from("North", 50, "1")], 100, 150, made(10)), daily("S2", [from("West", 7, "1")], 150, 157, made(14)), daily("S3", [from("South", 50, "1")], 157, 207)],
  ["one reference and one text", { debit: "100.00" }, daily("S1", [pay(-50, { ref: "ATM" })], 100, 50, made(12)), daily("S2", [pay(-50, { ref: "ATM" })], 50, 0)],
  ["a reference that looks unique", { credit: "100.00" }, daily("S1", [pay(50, UNIQUE)], 100, 150, made(12)), daily("S2", [pay(50, UNIQUE)], 150, 200)],
  ["notifications that count from 1", { credit: "100.00" }, file("N1", [from("North", 50, "1")], made("09"), "054"), file("N2", [from("South", 50, "1")], made(15), "054")],
  ["reports of other hours", { credit: "100.00" }, file("R1", [from("North", 50, "1")], hours("00", 11), "052"), file("R2", [from("South", 50, "1")], hours(12, 17), "052")],
  ["a balance that comes again", { credit: "100.00", debit: "50.00" }, file("S1", [pay(50)], numbered(1) + hours("00", "09") + balances(100, 150, SECOND)), file("S2", [pay(-50)], numbered(2) + hours(10, 13) + balances(150, 100, SECOND)), file("S3", [pay(50)], numbered(3) + hours(14, 23) + balances(100, 150, SECOND))],
  ["one that comes again under the whole day's period", { credit: "100.00", debit: "50.00" }, daily("S1", [pay(50)], 100, 150, made(10)), daily("S2", [pay(-50)], 150, 100, made(14)), daily("S3", [pay(50)], 100, 150)],
  ["one id for all of a day's statements", { credit: "100.00" }, daily("S", [pay(50)], 100, 150, made(10)), daily("S", [pay(50)], 150, 200)],
  ["and one number", { credit: "57.00" }, daily("S", [pay(50)], 100, 150, numbered(1) + made(10)), daily("S", [pay(7)], 150, 157, numbered(1) + made(20))],
  ["ids that do not sort, all made at once", { credit: "100.00", debit: "50.00" }, daily("C", [pay(50)], 100, 150), daily("B", [pay(-50)], 150, 100), daily("A", [pay(50), pay(0)], 100, 150)],
  ["hours in UTC", { credit: "100.00" }, ...[[FIRST, 23, 10], [SECOND, 11, 22]].map(([day, first, last], index) => file(`S${index}`, [pay(50)], times(`${day}T${first}:00:00Z`, `${SECOND}T${last}:59:59Z`) + balances(50 * index, 50 * index + 50, SECOND))), file("S2", [], times(`${SECOND}T23:00:00Z`, `${THIRD}T10:59:59Z`) + balances(100, 100, THIRD))],
  ["periods that share a day", { credit: "100.00" }, file("A", [pay(50)], days(FIRST, SECOND) + balances(100, 150, FIRST, SECOND)), file("B", [pay(50)], days(SECOND, THIRD) + balances(150, 200, SECOND, THIRD))],
  ["the next number after idle hours", { credit: "100.00" }, file("S1", [pay(50)], numbered(1) + hours("00", "09") + balances(100, 150, SECOND)), file("S2", [pay(50)], numbered(2) + hours(14, 23) + balances(150, 200, SECOND)), file("N", [pay(50)], made(15), "054")],
  ["but a later download may list all again", { credit: "57.00", debit: "50.00" }, daily("A", [RENT, pay(-50, { ref: "B2" })], 100, 100, made(10)), daily("B", [RENT, pay(-50, { ref: "B2" }), pay(7)], 100, 107)],
]));

// prettier-ignore
describe("what is listed again is stored once", () => testInAllOrders({}, [
  ["a swept day under a new id", { credit: "50.00" }, ...["A", "B"].map((id, index) => daily(id, [pay(50), pay(-50)], 0, 0, made(10 + index, THIRD)))],
  ["swept days that are made in the evening", { credit: "100.00" }, ...[SECOND, THIRD].flatMap((day) => [22, 23].map((hour) => daily(day + hour, [pay(50, { day }), pay(-50, { day })], 0, 0, made(hour, day), day)))],
  ["payers in another order and wording", { credit: "100.00" }, daily("S", [from("North", 50), from("South", 50)], 0, 100), file("N", ["South", "North"].map((name) => pay(50, { text: "SEPA", more: paidBy(name) })), made(12), "054")],
  ["a download that ends the day at the same balance", { credit: "57.00" }, daily("A", [pay(7), pay(50)], 100, 157, ""), daily("B", [pay(50)], 107, 157, "")],
  ["a day within a report that has no balances", { credit: "50.00" }, file("R1", [pay(50)], days(FIRST, THIRD), "052"), file("R2", [pay(50)], days(SECOND, FOURTH), "052")],
  ["a notification that leads from one balance to the next", { credit: "50.00" }, daily("S1", [], 100, 100, "", FIRST), file("N", [pay(50)], "", "054"), daily("S3", [], 150, 150, "", THIRD)],
]));

// prettier-ignore
describe("what the files leave open is kept, with a warning", () => testInAllOrders({}, [
  ["a notification with only a value date", { credit: "100.00", codes: ["POSSIBLE_REPEAT"] }, file("N", [pay(50, { ...UNIQUE, date: `<ValDt><Dt>${FIRST}</Dt></ValDt>` })], made(20), "054"), daily("S", [pay(50, UNIQUE)], 100, 150)],
  ["a notification in UTC", { credit: "100.00", codes: ["POSSIBLE_REPEAT"] }, file("N", [pay(50, { ...UNIQUE, date: `<BookgDt><DtTm>${FIRST}T23:30:00Z</DtTm></BookgDt>` })], made(20), "054"), daily("S", [pay(50, UNIQUE)], 100, 150)],
  ["a report whose entry moves to the next day", { credit: "100.00", codes: ["POSSIBLE_REPEAT", "BALANCE_JUMP"] }, file("R", [pay(50, UNIQUE)], made(20) + days(SECOND) + bal("OPBD", 100, SECOND) + bal("ITBD", 150, SECOND), "052"), daily("S", [pay(50, { ...UNIQUE, day: THIRD })], 100, 150, made(20, THIRD), THIRD)],
  ["equal notifications with a word for a reference", { credit: "100.00", codes: ["POSSIBLE_REPEAT"] }, ...["N1", "N2"].map((id) => file(id, [pay(50, { ref: "ATM" })], "", "054"))],
  ["one reference in notifications of two times", { credit: "100.00", codes: ["POSSIBLE_REPEAT"] }, ...[10, 17].map((hour) => file(`N${hour}`, [RENT], made(hour), "054"))],
  ["a correction under a new id, which could precede the first", { credit: "50.00", codes: ["NOT_IN_STATEMENT"] }, daily("A", [RENT], 100, 150, made(12)), daily("B", [], 100, 100, made(13))],
  ["a notification that is later than the statement", { credit: "100.00", codes: ["POSSIBLE_REPEAT"] }, daily("S1", [pay(50)], 100, 150, made(10)), file("N", [pay(50)], made(12), "054")],
  ["the first and third of three equal statements", { credit: "100.00", codes: ["POSSIBLE_REPEAT"] }, ...[1, 3].map((number) => daily(`S${number}`, [pay(50)], 100, 150, numbered(number)))],
  ["an id for all days, and a gap in one", { credit: "57.00", codes: ["BALANCE_JUMP"] }, daily("S", [], 100, 100, "", FIRST), daily("S", [pay(50)], 100, 150, made(10)), daily("S", [pay(7)], 160, 167)],
  ...CORRECTIONS.map(([title, credit, , ...texts]) => [`a correction: ${title}`, { credit, codes: ["CORRECTED_STATEMENT"] }, ...texts]),
]));

// prettier-ignore
describe("--replace leaves the later version", () => testInAllOrders({ replace: true }, [
  ...CORRECTIONS.map(([title, , credit, ...texts]) => [title, { credit }, ...texts]),
  ["and no notification that a month's statement lacks", { credit: "50.00" }, file("S", [RENT], MONTH), file("N", [pay(120)], made(12), "054")],
  ["but one that may belong to another statement of the day", { credit: "170.00", codes: ["NOT_IN_STATEMENT"] }, daily("S2", [RENT], 100, 150), file("N", [pay(120)], made(12), "054")],
]));

test("a correction names both versions, and --replace says what it removed, for good", async () => {
  const { warnings } = await store.import([WRONG, RIGHT]);
  expect(warnings[0].message).toBe(
    '2.xml: statement "S" for account "A1": it corrects statement "S" in 1.xml, and until --replace the store keeps the 1 entry that only the earlier version has: a difference of EUR 120.00 on 2026-03-02',
  );
  expect(await store.import(RIGHT, { replace: true, strict: true })).toMatchObject({
    removed: { entries: 1, bookings: [{ booked: SECOND, amount: "120", reference: "B2" }] },
  });
  expect(await store.import([WRONG, RIGHT])).toMatchObject({ counts: { added: 0 }, warnings: [] });
  expect(await store.credit()).toBe(152);
});

test("--replace also names what it drops of a version that comes in the same run", async () => {
  expect(await store.import([WRONG, RIGHT], { replace: true })).toMatchObject({
    counts: { added: 3, alreadyStored: 1 },
    removed: { entries: 1, bookings: [{ amount: "120" }] },
  });
});

test("a version of which a day is left out replaces nothing", async () => {
  const [, , , earlier, later] = CORRECTIONS[3];
  await store.import(earlier);
  const period = new PlainDateRange(FIRST, SECOND);
  const { warnings } = await store.import(later, { replace: true, period });
  expect([warnings[0].code, await store.credit()]).toEqual(["CORRECTED_STATEMENT", 50]);
});

test("a missing statement is named in every run, but refuses only an import of its days", async () => {
  await store.import(daily("S1", [RENT], 100, 150));
  const later = daily("S3", [pay(9, { day: FOURTH })], 4000, 4009, made(20), FOURTH);
  const message =
    'in.xml: statement "S3" for account "A1": the balance jumps from 150.00 to 4000.00 after statement "S1" in in.xml, so a statement may be missing: a difference of EUR 3850.00 from 2026-03-02 to 2026-03-04';
  const warnings = [{ code: "BALANCE_JUMP", message, amount: "3850.00" }];
  await expect(store.import(later, { strict: true })).rejects.toMatchObject({ warnings });
  await store.import(later);
  const next = daily("S4", [], 4009, 4009, "", "2026-03-05");
  expect(await store.import(next, { strict: true })).toMatchObject({ warnings });
  const missing = daily("S2", [pay(3850, { day: THIRD })], 150, 4000, "", THIRD);
  expect((await store.import(missing)).warnings).toEqual([]);
});

test("a row that was deleted by hand is missed, and comes back with its file", async () => {
  await store.import(WRONG);
  await store.database.query("delete from statement_entries where reference = 'B2'");
  const { warnings } = await store.import([], { mayBeEmpty: true });
  expect(warnings).toMatchObject([{ code: "BALANCE_MISMATCH", account: "A1", amount: "120.00" }]);
  expect(await store.import(WRONG)).toMatchObject({ counts: { added: 1 }, warnings: [] });
});

test("a day's missing first statement does not lose its notification to the next", async () => {
  const issue = (opening, hour, day) =>
    daily(`S${opening}`, [pay(50, { day })], opening, opening + 50, made(hour, day), day);
  const first = issue(100, 10, SECOND);
  const rest = [issue(150, 14, SECOND), issue(200, 10, THIRD), issue(250, 14, THIRD)];
  const notified = file("N", [pay(50)], made("09"), "054");
  const histories = [[[notified, ...rest]], [notified, ...rest], [notified, rest, first]];
  expect(await store.importSideBySide(histories)).toMatchObject([
    { credit: "200.00", codes: ["POSSIBLE_REPEAT"] },
    { credit: "200.00", isWarned: true },
    { credit: "200.00", codes: [] },
  ]);
});

test("where numbers skip a statement that cancels out, other references stay apart", async () => {
  const pair = (ref) => [pay(50, { ref: `${ref}1` }), pay(-50, { ref: `${ref}2` })];
  const { warnings } = await store.import([
    daily("S1", [], 100, 100, numbered(1), FIRST),
    file("N", pair("A"), made("09"), "054"),
    daily("S3", pair("B"), 100, 100, numbered(3)),
    daily("S4", [], 100, 100, numbered(4), THIRD),
  ]);
  expect([warnings.at(-1).code, await store.credit()]).toEqual(["NOT_IN_STATEMENT", 100]);
});

test("a statement settles a doubt, and the run says which row was a repeat", async () => {
  await store.import(["N1", "N2"].map((id) => file(id, [pay(50)], "", "054")));
  const result = await store.import(daily("S", [pay(50)], 100, 150, ""));
  expect(result).toMatchObject({ removed: { entries: 1 }, warnings: [] });
  expect(await store.credit()).toBe(50);
});

test("an IBAN is one account in any spelling, and a number at two banks is two", async () => {
  const text = daily("S", [RENT], 100, 150);
  const ibans = ["NL91abna0417164300", "NL91 ABNA 0417 1643 00", "NL91ABNA0417164300"];
  const at = (bic) =>
    ofAccount(
      "<Othr><Id>123401</Id></Othr>",
      text,
      `<Svcr><FinInstnId><BIC>${bic}</BIC></FinInstnId></Svcr>`,
    );
  await store.import([ofAccount(`<IBAN>${ibans[0]}</IBAN>`, text), at("AAAAGB2L")]);
  const others = ibans.map((iban) => ofAccount(`<IBAN>${iban}</IBAN>`, text));
  const { warnings } = await store.import([...others, at("BBBBGB2L"), at("AAAAGB2LXXX")]);
  const { accounts } = await store.summary();
  expect([warnings, ...accounts.map(({ account, credit }) => [account, credit])]).toEqual([
    [],
    ["123401", "50.00"],
    ["BBBBGB2L/123401", "50.00"],
    ["NL91ABNA0417164300", "50.00"],
  ]);
});
