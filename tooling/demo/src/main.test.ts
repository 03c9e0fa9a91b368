import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { balances, camt, file, ntry, stmt } from "./testing/statements.js";

const cwd = mkdtempSync(join(tmpdir(), "importer-"));
afterAll(() => rmSync(cwd, { recursive: true }));

// The flag spares PGlite an optimisation that so short a run gains nothing from.
const demo = (...args) =>
  spawnSync(process.execPath, ["--liftoff-only", join(__dirname, "../dist/main.js"), ...args], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, STATEMENTS_DIR: "" },
  });

const FILES = {
  "one.xml": camt([stmt([ntry({ amount: "8.85" })])]),
  "broken.xml": camt([stmt([ntry()])]).replace("</Amt>", "</Amount>"),
  "latin1.xml": Buffer.from(camt([stmt([ntry()], { id: "Zürich" })]), "latin1"),
  "short.xml": file("S1", [ntry({ more: "<Sts>OK</Sts>" })], balances(0, 3)),
  "feed.xml": "<rss/>",
  "empty.xml": "",
  "folder.properties": "da.impl.classname = embedded\ndata.dir = link",
  "unknown.properties": "da.impl.classname = nonsense",
  "own.properties": "da.impl.classname = ./own.mjs",
  // Spares the tests of bad files the start of a database.
  "own.mjs": `export default class {
    init() {} shutdown() {} async stage() {} async commit() { return 0 } async discard() {}
    async bookedSpan() { return null } sumsByPeriod() {} sumsByAmount() {}
  }`,
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
for (const name of ["store", "nothing"]) mkdirSync(join(cwd, name));
symlinkSync("store", join(cwd, "link"));

test("with no file it prints the sample's totals as tables", () => {
  const { status, stdout, stderr } = demo();
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toContain("The balances agree in 2 of 2 statements.\n");
  expect(stdout).toMatch(/^EUR +DE62000000000000123401 +12 +20,485\.70 +17,897\.72$/m);
  expect(stdout).toContain("statement.xml: 15 entries read, 15 added\n");
  expect(stdout).toMatch(/^EUR +2026-02 +5 +731\.70 +13,859\.45$/m);
  expect(stdout).toMatch(/^EUR +total +12 +20,485\.70 +17,897\.72$/m);
  expect(stdout).toMatch(/^CHF +under 100 +1 +0\.00 +7\.50$/m);
});

test("a folder, also behind a link, keeps its entries, and with no file gets no sample", () => {
  const inFolder = (...args) => demo("--", ...args, "--config", "folder.properties");
  const { stdout, stderr } = inFolder("one.xml", "--csv");
  expect(stderr).toBe("one.xml: 1 entry read, 1 added\n");
  expect(stdout).toMatch(/^account,.*\r\nA1,2026-01-15,,8\.85,EUR,,,,,,\r\n$/);
  expect(inFolder().stdout).toMatch(/^Currency +Month[^]*\nEUR +total +1 +8\.85 +0\.00\n/);
});

test("a store of the user's own gets only the period's entries", () => {
  const { stdout } = demo("one.xml", "--config", "own.properties", "--from", "2026-01-16");
  expect(stdout).toBe(
    "one.xml: 1 entry read, 0 added, 1 outside the period\n\nThe store holds no entry in the period.\n",
  );
});

test("--encoding reads a file that does not declare its own", () => {
  const args = ["latin1.xml", "--config", "own.properties"];
  expect(demo(...args).stderr).toMatch(/pass --encoding\n$/);
  expect(demo(...args, "--encoding", "latin1").stdout).toContain("1 entry read");
});

test("warnings go to standard error and into the JSON, and --strict refuses", () => {
  const args = ["short.xml", "--config", "own.properties", "--json", "--booked", "OK"];
  const { status, stdout, stderr } = demo(...args);
  const { warnings, statements } = JSON.parse(stdout);
  expect([status, warnings[0].amount, statements[0].balances]).toEqual([0, "2.00", "differ"]);
  expect(stderr).toBe(warnings.map(({ message }) => `Warning: ${message}\n`).join(""));
  const strict = demo(...args, "--strict");
  expect([strict.status, strict.stdout]).toEqual([1, ""]);
  expect(strict.stderr).toMatch(/difference of EUR 2\.00\n[^]*Nothing was imported/);
});

test.each([
  [["missing.xml"], /^missing\.xml: no such file/],
  [["nothing"], /^nothing: Found no camt/],
  [["broken.xml"], /^broken\.xml, line 2, column \d+.*<\/Amt>/],
  [["feed.xml"], /feed\.xml.*Document/],
  [["empty.xml"], /empty\.xml/],
  [["one.xml", "feed.xml"], /^feed\.xml/],
  [["--booked", "PDNG"], /means not booked/],
  [["--from", "05/03/2026"], /--from needs a date/],
  [["--from", "2026-02-01", "--to", "2026-01-01"], /is after --to/],
  [["--csv"], /cannot be used together/],
  [["--form"], /--form/],
  [["--config", "missing.properties"], /missing\.properties/],
  [["--config", "unknown.properties"], /^unknown\.properties: .*nonsense/],
])("%j fails with one line that names the cause", (args, message) => {
  const { status, stdout, stderr } = demo("--json", "--config", "own.properties", ...args);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).toMatch(/^.+\n$/);
});
