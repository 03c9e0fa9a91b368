import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { ZipFile } from "yazl";
import { file, ntry, toArray } from "../testing/statements.js";
import { findFiles } from "./find-files.js";
import { readFiles } from "./read-files.js";

let root;
beforeEach(() => (root = mkdtempSync(join(tmpdir(), "importer-"))));
afterEach(() => rmSync(root, { recursive: true }));

const XML = file("S1", [ntry({ amount: "12.34" })]);

function zip(files, options) {
  const archive = new ZipFile();
  for (const [name, content] of Object.entries(files))
    archive.addBuffer(Buffer.from(content), name, options);
  archive.end();
  return buffer(archive.outputStream);
}

/** Writes the files, reads their folder, and gives each file that was read or skipped. */
async function read(files, options) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  const parts = await toArray(readFiles(await findFiles([root]), options));
  const names = parts.flatMap(({ page, warning }) => page?.file ?? warning?.message ?? []);
  return names.map((name) => name.slice(root.length + 1));
}

test("a folder is read at any depth, with its archives, by content rather than name", async () => {
  symlinkSync(root, join(root, "loop"));
  const inner = await zip({ "d.XML": XML });
  const files = {
    "2026/b.C53": Buffer.from(`\ufeff${XML}`, "utf16le"),
    "a.xml.gz": gzipSync(XML),
    download: await zip({ "in/c.xml": XML, "c.gz": gzipSync(XML), "inner.zip": inner }),
  };
  expect(await read(files)).toEqual([
    "2026/b.C53",
    "a.xml.gz",
    "download/in/c.xml",
    "download/c.gz",
    "download/inner.zip/d.XML",
  ]);
});

test("other files are skipped with a warning, and hidden ones without", async () => {
  const files = {
    ".DS_Store": "x",
    "a.zip": await zip({ "__MACOSX/._a.xml": "x", "a.pdf": "%PDF".repeat(1e5), "a.xml": XML }),
    "b.xlsx": await zip({ "sheet.xml": "<sheet/>" }),
  };
  expect(await read(files)).toEqual([
    "a.zip/a.pdf: skipped, as it is not a camt file",
    "a.zip/a.xml",
    "b.xlsx: skipped, as it is not a camt file",
  ]);
});

const changed = (bytes, from, to) =>
  Buffer.from(bytes.toString("latin1").replace(from, to), "latin1");
function withMethod(archive, method) {
  archive.writeUInt16LE(method, archive.indexOf("PK\x01\x02") + 10);
  return archive;
}
const nested = (depth) => (depth === 0 ? XML : gzipSync(nested(depth - 1)));

test.each([
  ["broken XML", () => zip({ "a.xml": XML, "b.xml": XML.slice(0, -9) }), /in\.zip\/b\.xml, line 3/],
  ["an empty file", () => zip({ "a.xml": "" }), /in\.zip\/a\.xml/],
  [
    "a changed amount",
    async () => changed(await zip({ "a.xml": XML }, { compress: false }), "12.34", "92.34"),
    /in\.zip\/a\.xml: .*checksum/,
  ],
  [
    "a ZIP cut short",
    async () => (await zip({ "a.xml": XML })).subarray(0, -30),
    /in\.zip: .*truncated/,
  ],
  ["gzip cut short", () => gzipSync(XML).subarray(0, -4), /in\.zip: unexpected end/],
  [
    "Deflate64",
    async () => withMethod(await zip({ "a.xml": XML }), 9),
    /in\.zip\/a\.xml: .*Deflate64.*unpack the archive/,
  ],
  [
    "a packed tar file",
    () => gzipSync(`${"a.xml".padEnd(257, "\0")}${"ustar".padEnd(255, "\0")}${XML}`),
    /in\.zip: It is a tar archive.*tar -xf/,
  ],
  ["archives without end", () => nested(5), /in\.zip: Archives may lie 4 deep/],
])("%s is an error that names the innermost file once", async (_, make, message) => {
  const error = await read({ "in.zip": await make() }).catch((error) => error);
  expect(error.message).toMatch(message);
  expect(error.message.split("in.zip")).toHaveLength(2);
});

test("the limit holds for all archives together", async () => {
  const long = XML + " ".repeat(600_000);
  const files = { "a.gz": gzipSync(long), "b.zip": await zip({ "b.xml": long }) };
  expect(await read(files, { maxUnpacked: 2 })).toHaveLength(2);
  await expect(read(files, { maxUnpacked: 1 })).rejects.toThrow(
    /b\.zip\/b\.xml: .*1 MB; --max-unpacked/,
  );
});
