import { camt, ntry, stmt } from "../testing/statements.js";
import { readStatement } from "./read-statement.js";

async function read(text) {
  const entries = [];
  for await (const entry of readStatement(text, { fileName: "in.xml" })) entries.push(entry);
  return JSON.parse(JSON.stringify(entries));
}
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

test.each([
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
  [{ more: "<Sts><Prtry>PENDING</Prtry></Sts>" }, "the status BOOK"],
  [{ date: "" }, "BookgDt or ValDt"],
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
  [camt([], { version: "052.001.02" }), "found camt.052"],
])("%s is no statement", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test("a statement may have no entries", async () => {
  expect(await read(camt([stmt([])]))).toEqual([]);
});
