import { PlainDateRange } from "@x/time-range";
import { csvOf } from "../../report/csv.js";
import { file, ntry, on, toArray, transaction } from "../statements.js";
import { store } from "../store.js";

const batchesOf = (period = PlainDateRange.BOTH_OPEN) => toArray(csvOf(store, period));
const linesOf = async (period) => (await batchesOf(period)).join("").split("\r\n").slice(1, -1);

const PARTIES = transaction(`<Refs><EndToEndId>E17</EndToEndId></Refs><RltdPties>
  <Dbtr><Pty><Nm>North, Ltd</Nm></Pty></Dbtr><DbtrAcct><Id><IBAN>NL91 ABNA 0417 1643 00</IBAN></Id></DbtrAcct>
  <Cdtr><Nm>South</Nm></Cdtr></RltdPties>
  <RmtInf><Ustrd>say "rent"</Ustrd><Strd><CdtrRefInf><Ref>RF18539007547034</Ref></CdtrRefInf></Strd></RmtInf>`);

test("the CSV has each booking's days, signed amount, other party, references and text", async () => {
  const date = `${on("2026-01-15")}<ValDt><Dt>2026-01-14</Dt></ValDt>`;
  await store.import(
    file("S1", [
      ntry({ amount: "8.5", date, ref: "R1", more: PARTIES }),
      ntry({ direction: "DBIT", more: PARTIES }),
      ntry({ direction: "DBIT", more: `<RvslInd>true</RvslInd>${PARTIES}` }),
    ]),
  );
  const rest = 'E17,RF18539007547034,"say ""rent"""';
  expect((await batchesOf()).join("").split("\r\n")).toEqual([
    "account,booked,valueDate,amount,currency,counterparty,counterpartyIban,reference,endToEndId,creditorReference,description",
    `A1,2026-01-15,2026-01-14,8.50,EUR,"North, Ltd",NL91ABNA0417164300,R1,${rest}`,
    `A1,2026-01-15,,-1.00,EUR,South,,,${rest}`,
    `A1,2026-01-15,,-1.00,EUR,"North, Ltd",NL91ABNA0417164300,,${rest}`,
    "",
  ]);
});

test("a bank's text stays text in a spreadsheet", async () => {
  const guarded = [
    "=1+1",
    "+49 30",
    "-x",
    "@a",
    "'a",
    "007",
    "210000000003139471430009017",
    "1-2",
    "1e5",
  ];
  const texts = [...guarded, "17", "a=b", "a;=b", "a\nb"];
  await store.import(
    file(
      "S1",
      texts.map((text) => ntry({ text })),
    ),
  );
  expect((await linesOf()).map((line) => line.split(",").at(-1))).toEqual([
    ...guarded.map((text) => `'${text}`),
    ...["17", "a=b", '"a;=b"', '"a\nb"'],
  ]);
});

test("the CSV comes in batches, with each booking of the period once and in order", async () => {
  const text = "x".repeat(400_000);
  const entries = ["14", "16", "15", "15", "15", "15", "17"].map((day, index) =>
    ntry({ day: `2026-01-${day}`, ref: `R${index}`, text }),
  );
  await store.import(file("S1", entries));
  const period = new PlainDateRange("2026-01-15", "2026-01-16");
  expect(await batchesOf(period)).toHaveLength(3);
  expect((await linesOf(period)).map((line) => line.split(",")[7])).toEqual([
    "R2",
    "R3",
    "R4",
    "R5",
    "R1",
  ]);
});
