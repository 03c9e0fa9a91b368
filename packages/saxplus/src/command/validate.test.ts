import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { main } from "./main.js";

const BIN = join(__dirname, "../../bin/saxplus.mjs");
const cwd = fs.mkdtempSync(join(tmpdir(), "saxplus-"));

const SCHEMA = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:element name="r"><xs:complexType><xs:sequence>
    <xs:element name="n" type="xs:int" maxOccurs="unbounded"/>
  </xs:sequence></xs:complexType></xs:element></xs:schema>`;
const GOOD = "<r><n>1</n></r>";
const BAD = "<r>\n<n>x</n>\n<n>y</n></r>";

const FILES = {
  "schemas/r.xsd": SCHEMA,
  "service.xml": `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"><types>${SCHEMA}</types></definitions>`,
  "broken.xsd": SCHEMA.replace("xs:int", "xs:nope"),
  "good.xml": GOOD,
  "bad.xml": BAD,
  "ampersand.xml": "<r><n>&</n></r>",
  "prefix.xml": "<p:r/>",
  "in/a.xml": GOOD,
  "in/b.xml.gz": gzipSync(GOOD).subarray(0, 20),
  "in/deep/c.XML": "<r>\n<n>1</r>",
  "in/deep/d.xml.gz": gzipSync("<r/>"),
  "in/notes.txt": "",
  "in/stray.xsd": "no schema",
  "in/._a.xml": "\0",
  "other/a.xlf": GOOD,
};

beforeAll(() => {
  for (const [name, content] of Object.entries(FILES)) {
    fs.mkdirSync(dirname(join(cwd, name)), { recursive: true });
    fs.writeFileSync(join(cwd, name), content);
  }
});
afterAll(() => fs.rmSync(cwd, { recursive: true }));

const outcome = ({ status, stdout, stderr }) => ({
  status,
  lines: stdout.split("\n").slice(0, -1),
  stderr,
});

/** Runs the built command, as a user does. */
function piped(line, input) {
  const args = [BIN, "validate", ...line.split(" ")];
  return outcome(spawnSync(process.execPath, args, { cwd, input, encoding: "utf8" }));
}

/** Runs it in this process, which is much quicker. */
async function validate(line) {
  const texts = { stdout: "", stderr: "" };
  for (const name of Object.keys(texts)) {
    jest.spyOn(process[name], "on").mockReturnThis();
    jest.spyOn(process[name], "write").mockImplementation((text, done) => {
      texts[name] += text;
      done?.();
      return true;
    });
  }
  const before = process.cwd();
  process.chdir(cwd);
  try {
    const status = await main(["validate", ...line.split(" ")], "0");
    return outcome({ status, ...texts });
  } finally {
    process.chdir(before);
    jest.restoreAllMocks();
  }
}

test("each fault is a line, whatever the order of the arguments", async () => {
  expect(await validate("bad.xml schemas/r.xsd good.xml")).toEqual({
    status: 1,
    lines: [
      expect.stringMatching(/^bad\.xml:2:1: Expected .*, but found "x", at \/r\/n$/),
      expect.stringMatching(/^bad\.xml:3:1: Expected .*, but found "y", at \/r\/n\[2\]$/),
    ],
    stderr: "saxplus: 1 of 2 documents is invalid\n",
  });
});

test.each(["schemas good.xml", "good.xml service.xml"])("%s is valid", async (line) => {
  const stderr = "saxplus: 1 document is valid\n";
  expect(await validate(line)).toEqual({ status: 0, lines: [], stderr });
});

test("a folder is checked to its end, and what it also holds is named", async () => {
  const { status, lines, stderr } = await validate("schemas/r.xsd in --json");
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { file: join("in/b.xml.gz"), line: 0, code: "UNREADABLE_FILE" },
    { file: join("in/deep/c.XML"), line: 2, code: "MALFORMED_XML" },
    { file: join("in/deep/d.xml.gz"), line: 1, column: 1, path: "/r", code: "MISSING_FIELD" },
  ]);
  expect(stderr).toContain(`3 of 4 documents are invalid; not checked: ${join("in/notes.txt")}`);
  expect(status).toBe(1);
});

test("a document's text cannot act on the terminal, and JSON stays JSON", () => {
  const document = '<r><n>a\u009b2J\u202e\u2028&#13;"\u{e0041}</n><b xmlns="\u009d&#10;"/></r>';
  const [text, json] = ["", " --json"].map((flag) => piped(`schemas/r.xsd${flag}`, document));
  for (const { lines } of [text, json]) {
    expect(lines).toEqual(Array(2).fill(expect.stringMatching(/^[ -~]+$/)));
  }
  expect(text.lines[0]).toContain("a\\u009b2J\\u202e\\u2028");
  expect(JSON.parse(json.lines[0])).toMatchObject({ code: "INVALID_FIELD", path: "/r/n" });
});

test("advice names the command's flags, and no option that it lacks", async () => {
  expect((await validate("schemas ampersand.xml")).lines[0]).toContain("(here: --repair)");
  expect((await validate("schemas prefix.xml")).lines[0]).not.toContain("namespaces");
});

test("--max-faults ends the search, and says so", async () => {
  const { lines, stderr } = await validate("schemas/r.xsd bad.xml --max-faults 1");
  expect(lines).toHaveLength(1);
  expect(stderr).toContain("bad.xml: stopped at --max-faults 1");
});

test.each([
  ["good.xml", "Expected a schema or a WSDL"],
  ["broken.xsd good.xml", "broken.xsd, line 3"],
  ["schemas/r.xsd absent.xml", "absent.xml: no such file"],
  ["schemas/r.xsd other", "a folder gives only .xml files"],
  ["schemas", "Expected a document"],
  ["schemas/r.xsd good.xml --root q", "a root that the schemas have, such as r"],
  ["schemas/r.xsd good.xml --max-faults 0", "--max-faults"],
])("%s ends with one line and the code 2", async (line, reason) => {
  const result = await validate(line);
  expect(result).toEqual({
    status: 2,
    lines: [],
    stderr: expect.stringMatching(/^saxplus: .*\n$/),
  });
  expect(result.stderr).toContain(reason);
});

test("a closed pipe does not turn invalid into valid", async () => {
  const child = spawn(process.execPath, [BIN, "validate", "schemas/r.xsd"], { cwd });
  await once(child.stdout.destroy(), "close");
  child.stdin.end(BAD);
  expect(await once(child, "exit")).toEqual([1, null]);
});
