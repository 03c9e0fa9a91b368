// These run the built command, as a user does.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { Terminal } from "./terminal.js";

const PACKAGE = join(__dirname, "../..");
const BIN = join(PACKAGE, "bin/saxplus.mjs");
const cwd = fs.mkdtempSync(join(tmpdir(), "saxplus-"));
const at = (name) => join(cwd, name);
const drafts = () => fs.readdirSync(cwd).filter((name) => name.endsWith(".tmp"));

const PAGES =
  '<wiki><page id="01"><t>a</t><t> b </t><n/></page><page><p x="1">c <i>d</i></p><v u="m">2</v></page></wiki>';
const SCHEMA = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:element name="price" type="xs:decimal"/><xs:element name="other" type="xs:string"/></xs:schema>`;

beforeAll(() => {
  const installed = at("node_modules/@x/saxplus");
  fs.mkdirSync(dirname(installed), { recursive: true });
  fs.symlinkSync(PACKAGE, installed, "junction");
  fs.writeFileSync(at("pages.xml"), PAGES);
  fs.writeFileSync(at("cut.xml.gz"), gzipSync(PAGES).subarray(0, 30));
  fs.writeFileSync(at("broken.xml"), "<wiki><page>1</page>\n<page>&</page></wiki>");
  fs.writeFileSync(at("price.xsd"), SCHEMA);
  fs.writeFileSync(
    at("page.cjs"),
    `const { xml } = require("@x/saxplus");
    module.exports = { Page: xml.shape({ id: xml.optional("@id", xml.bigint), t: xml.many("t") }) };`,
  );
});
afterAll(() => fs.rmSync(cwd, { recursive: true }));

function saxplus(line, input = "") {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...line.split(" ")], {
    cwd,
    input,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

test("json guesses no types and drops nothing, also from gzip on standard input", () => {
  expect(saxplus("json //page", gzipSync(PAGES))).toEqual({
    status: 0,
    stdout:
      '{"@id":"01","t":["a"," b "],"n":""}\n' +
      '{"p":{"@x":"1","#content":["c ",{"i":"d"}]},"v":{"@u":"m","#text":"2"}}\n',
    stderr: "",
  });
  expect(saxplus("json --arrays", "<a><b>1</b></a>").stdout).toBe('{"a":{"b":["1"]}}\n');
});

test("json reads with a shape from a module", () => {
  expect(saxplus("json pages.xml page --shape ./page.cjs#Page").stdout).toBe(
    '{"id":"1","t":["a","b"]}\n{"t":[]}\n',
  );
});

test.each([
  ["json pages.xml track.gpx", "track.gpx: no such file"],
  ["json page.cjs other.cjs", "other.cjs: no such file"],
  ["json pages.xml --out new/", 'Expected the name of a file for --out, but found "new/"'],
])("%s fails, and names the argument", (line, reason) => {
  const { status, stderr } = saxplus(line);
  expect(stderr).toContain(reason);
  expect(status).not.toBe(0);
});

test("json says when it has found nothing, and what it has repaired", () => {
  expect(saxplus("json pages.xml Page")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^saxplus: warning: .*<page>.*\n$/),
  });
  expect(saxplus("json broken.xml page --repair")).toMatchObject({
    stdout: '"1"\n"&"\n',
    stderr: expect.stringMatching(/^saxplus: repaired: broken.xml, line 2, .*\n$/),
  });
});

test("generate tells samples from schemas, and passes the schema's options on", () => {
  expect(saxplus("generate", PAGES).stdout).toContain("export default WikiDocument;");
  expect(
    saxplus("generate price.xsd --root price --type decimal=./money.js#Money -o new/price.ts"),
  ).toEqual({ status: 0, stdout: "", stderr: "" });
  const code = fs.readFileSync(at("new/price.ts"), "utf8");
  expect(code).toContain('import { Money } from "./money.js";');
  expect(code).not.toContain("other");
  expect(saxplus("generate --root price", gzipSync(SCHEMA)).stdout).toContain("xsd.document");
});

test.each([
  ["json nowhere.xml //a", 1, "nowhere.xml: no such file or directory"],
  ["json cut.xml.gz //a", 1, "cut.xml.gz: broken gzip data"],
  ["json broken.xml page", 1, "broken.xml, line 2, column 7, at /wiki/page[2]: "],
  ["json pages.xml page --shape ./page.cjs#Nope", 1, 'expected the export "Nope", but found Page'],
  ["generate price.xsd pages.xml", 1, "pages.xml, line 1"],
  ["generate pages.xml --root a", 2, "expected a schema for --root"],
  ["json pages.xml --nope", 2, "--nope"],
])("%s ends with one line, and leaves the output as it was", (line, status, reason) => {
  fs.writeFileSync(at("out.txt"), "before");
  const result = saxplus(`${line} --out out.txt`);
  expect(result).toEqual({ status, stdout: "", stderr: expect.stringMatching(/^saxplus: .*\n$/) });
  expect(result.stderr).toContain(reason);
  expect(fs.readFileSync(at("out.txt"), "utf8")).toBe("before");
  expect(drafts()).toEqual([]);
});

test("an input is never overwritten", () => {
  expect(saxplus("json pages.xml --out ./pages.xml").status).toBe(2);
  expect(fs.readFileSync(at("pages.xml"), "utf8")).toBe(PAGES);
});

test("--out /dev/stdout adds to the file that the shell has opened", () => {
  fs.writeFileSync(at("log.txt"), "before\n");
  const log = fs.openSync(at("log.txt"), "a");
  const args = [BIN, "json", "--no-namespaces", "--out", "/dev/stdout"];
  spawnSync(process.execPath, args, { input: "<p:a/>", stdio: ["pipe", log, "pipe"] });
  fs.closeSync(log);
  expect(fs.readFileSync(at("log.txt"), "utf8")).toBe('before\n{"p:a":""}\n');
});

test("a record is handed on while the input is open, and a closed pipe ends it quietly", async () => {
  const child = spawn(process.execPath, [BIN, "json", "-", "a"]);
  const errors = child.stderr.toArray();
  child.stdin.write(`<r>${" ".repeat(2000)}<a>1</a>`);
  expect(String(await once(child.stdout, "data"))).toBe('"1"\n');
  await once(child.stdout.destroy(), "close");
  child.stdin.write("<a>2</a>");
  expect(await once(child, "exit")).toEqual([0, null]);
  expect(await errors).toEqual([]);
});

test("an interrupted run leaves neither half a file nor its draft", async () => {
  const watcher = fs.watch(cwd);
  const child = spawn(process.execPath, [BIN, "json", "-", "a", "--out", "half.txt"], { cwd });
  await once(watcher, "change");
  watcher.close();
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  expect([fs.existsSync(at("half.txt")), drafts()]).toEqual([false, []]);
});

test("progress is one line on a terminal, which a message replaces", () => {
  const terminal = Object.assign(new Terminal(), { showsProgress: true, updatedAt: -Infinity });
  const write = jest.spyOn(process.stderr, "write").mockReturnValue(true);
  terminal.progress("a.xml", 1e6, 4e6);
  terminal.report("two\nlines\x1b");
  const texts = write.mock.calls.flat();
  write.mockRestore();
  expect(texts).toEqual([
    "\r1.0 MB of 4.0 MB (25%) a.xml\x1b[K",
    "\r\x1b[K",
    "saxplus: two lines\n",
  ]);
});

test("--help names the options", () => {
  expect(saxplus("generate --help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--root"),
  });
});
