import {
  bal,
  balances,
  camt,
  days,
  file,
  ntry,
  partsOf,
  stmt,
  times,
  toArray,
} from "../testing/statements.js";

/** The entries, with null for each that is not booked. */
async function read(text, options) {
  const parts = await toArray(partsOf([text], options));
  const entries = parts.filter(({ kind }) => kind === "entry" || kind === "notBooked");
  return JSON.parse(JSON.stringify(entries.map(({ entry }) => entry ?? null)));
}
const warningsOf = async (text) =>
  (await toArray(partsOf([text]))).flatMap(({ warning }) => warning ?? []);
const readOne = async (fields) => (await read(camt([stmt([ntry(fields)])])))[0];

test("an entry carries its place, and only its own amount", async () => {
  const more = `<AcctSvcrRef>007</AcctSvcrRef><NtryDtls><TxDtls><Amt Ccy="SEK">9</Amt>
    <RmtInf><Ustrd>a</Ustrd><Ustrd>b</Ustrd></RmtInf></TxDtls></NtryDtls>`;
  expect(await readOne({ amount: "1234567890123456.78", direction: "DBIT", more })).toEqual({
    account: "A1",
    statement: "S1",
    page: 1,
    position: 1,
    booked: "2026-01-15",
    direction: "debit",
    amount: "1234567890123456.78",
    currency: "EUR",
    reference: "007",
    description: "a b",
    pageIndex: 0,
    number: 1,
    bankReference: "007",
    valueDate: null,
    counterparty: null,
    counterpartyIban: null,
    endToEndId: null,
    creditorReference: null,
    // Stores hold these digests, so they must stay as they are.
    details: "L_siwoI_fGt8sAy2uLHxRR",
  });
});

test("each statement has its own account, page and positions", async () => {
  const text = camt(
    [
      stmt([ntry(), ntry()], { more: "<StmtPgntn><PgNb>3</PgNb></StmtPgntn>" }),
      stmt([ntry()], { id: "S2", account: "<Othr><Id>A2</Id></Othr>" }),
    ],
    { header: "<MsgPgntn><PgNb>2</PgNb></MsgPgntn>" },
  );
  expect((await read(text)).map((e) => [e.account, e.statement, e.page, e.position])).toEqual([
    ["A1", "S1", 3, 1],
    ["A1", "S1", 3, 2],
    ["A2", "S2", 2, 1],
  ]);
});

test("the first version and prefixed elements read like any other", async () => {
  const plain = camt([stmt([ntry()])]);
  const first = camt([stmt([ntry()])], { version: "053.001.01", body: "BkToCstmrStmtV01" });
  const prefixed = plain.replace(/<(\/?)/g, "<$1c:").replace("xmlns", "xmlns:c");
  expect(await read(first)).toEqual(await read(plain));
  expect(await read(prefixed)).toEqual(await read(plain));
});

test("reports, notifications and documents in an envelope read like statements", async () => {
  const plain = file("S1", [ntry()]);
  const envelope = `<Envelope xmlns="urn:bank"><AppHdr/><Body>${plain}</Body></Envelope>`;
  for (const text of [
    file("S1", [ntry()], "", "052"),
    file("S1", [ntry()], "", "054"),
    envelope,
    `<AppHdr/>${plain}`,
  ]) {
    expect(await read(text)).toEqual(await read(plain));
  }
});

test.each([
  days("2026-03-04"),
  days("2026-03-04") + balances(0, 1, "2026-03-03", "2026-03-04"),
  times("2026-03-04T08:00:00+01:00", "2026-03-04T12:30:00+01:00"),
  times("2026-03-04T00:00:00", "2026-03-05T00:00:00"),
  times("2026-03-04T00:00:00", "2026-03-05T00:00:00") + bal("CLBD", 1, "2026-03-05T00:00:00"),
  times("2026-03-03T23:00:00Z", "2026-03-04T22:59:59Z") + balances(0, 1, "2026-03-04"),
  balances(0, 1, "2026-03-04") + bal("FWAV", 1, "2026-03-05"),
  bal("PRCD", 0, "2026-03-03") + bal("CLBD", 1, "2026-03-04"),
])("an entry without a date takes its statement's only day (%#)", async (figures) => {
  expect(await read(file("S1", [ntry({ date: "" })], figures))).toMatchObject([
    { booked: "2026-03-04" },
  ]);
});

test.each([
  "",
  days("2026-03-04", "2026-03-05") + bal("CLBD", 1, "2026-03-05"),
  times("2026-03-04T00:00:00", "2026-03-05T00:00:00") + bal("CLBD", 1, "2026-03-05"),
  balances(0, 1, "2026-03-01", "2026-03-04"),
])("an entry without a date is refused if there is no only day (%#)", async (figures) => {
  await expect(read(file("S1", [ntry(), ntry({ date: "" })], figures))).rejects.toThrow(
    'in.xml: Entry 2 of statement "S1" has no date in BookgDt or ValDt',
  );
});

test("an unknown status is left out and named, unless it is said to mean booked", async () => {
  const text = file("S1", Array(2).fill(ntry({ more: "<Sts><Prtry>BOOKED</Prtry></Sts>" })));
  expect(await read(text)).toEqual([null, null]);
  expect(await warningsOf(text)).toMatchObject([
    {
      code: "UNKNOWN_STATUS",
      amount: "2.00",
      message: expect.stringContaining('--booked "BOOKED"'),
    },
  ]);
  expect(await read(text, { booked: ["BOOKED"] })).toMatchObject([
    { position: 1 },
    { position: 2 },
  ]);
});

test("a figure that cannot be read is a warning, since no entry depends on it", async () => {
  const summary = "<TxsSummry><TtlNtries><Sum>n/a</Sum></TtlNtries></TxsSummry>";
  const warnings = await warningsOf(file("S1", [ntry()], bal("OPBD", NaN) + summary));
  expect(warnings.map(({ message }) => /its (.*) is not checked/.exec(message)[1])).toEqual([
    "balance OPBD",
    "TxsSummry",
  ]);
});

test.each([
  ["<BookgDt><Dt>2026-03-02</Dt></BookgDt><ValDt><Dt>2026-02-30</Dt></ValDt>", "2026-03-02"],
  ["<BookgDt><DtTm>2026-02-01T00:20:00+01:00</DtTm></BookgDt>", "2026-02-01"],
  ["<BookgDt><Dt>2026-02-02+01:00</Dt></BookgDt><ValDt><Dt>2026-03-01</Dt></ValDt>", "2026-02-02"],
  ["<ValDt><Dt>2026-03-01</Dt></ValDt>", "2026-03-01"],
])("%s is booked on %s", async (date, day) => {
  expect((await readOne({ date })).booked).toBe(day);
});

test.each(["<Sts>PDNG</Sts>", "<Sts>\n <Cd>INFO</Cd>\n</Sts>"])(
  "%j is not booked",
  async (more) => {
    expect(await readOne({ date: "", more })).toBeNull();
  },
);

test.each([
  [{ amount: "-1" }, "without a sign"],
  [{ amount: "1,234" }, "ambiguous"],
  [{ currency: "eur" }, "currency code"],
  [{ direction: "X" }, "CRDT or DBIT"],
  [{ date: "<BookgDt><Dt>2026-02-30</Dt></BookgDt>" }, "2026-02-30"],
])("an entry with %j is refused with its position", async (fields, message) => {
  await expect(readOne(fields)).rejects.toMatchObject({
    message: expect.stringContaining(message),
    fileName: "in.xml",
    line: 2,
  });
});

test.each([
  ["<rss/>", "Document"],
  ["<Document/>", "no Stmt"],
  [camt([], { version: "057.001.02" }), "found camt.057"],
])("%s is no statement", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test("a statement may have no entries", async () => {
  expect(await read(camt([stmt([])]))).toEqual([]);
});
