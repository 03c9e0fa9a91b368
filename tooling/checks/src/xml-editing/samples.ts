// Opens real files in the editor, and compares the bytes that come back. Usage: samples.js <folder>
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseXmlSync, xml } from "@x/saxplus";
import { editXml } from "@x/saxplus/edit";
import { Checklist } from "../harness/checklist.js";

const [samples] = process.argv.slice(2);
if (samples === undefined) {
  console.error("Usage: samples.js <samples folder>");
  process.exit(2);
}
const folder = join(samples, "xml");
const checks = new Checklist({ isQuiet: true });

const rows = readFileSync(join(folder, "ANSWERS.tsv"), "utf8")
  .split(/\r?\n/)
  .slice(1)
  .filter((line) => line !== "")
  .map((line) => line.split("\t"));

for (const [file = "", , wellFormed] of rows) {
  // The others name a wrong encoding or none, and the option lets us read them.
  const options = wellFormed === "yes" ? {} : { encoding: "latin1" };
  const bytes = readFileSync(join(folder, file));
  await checks.check(`${file} comes back byte for byte`, () => {
    assert.ok(bytes.equals(editXml(bytes, options).toBytes()));
  });

  await checks.check(`${file} comes back after each element is edited and restored`, () => {
    const document = editXml(bytes, options);
    const elements = document.many(". | //*");
    for (const element of elements) element.setAttribute("added", "€");
    const edited = parseXmlSync(
      document.toBytes(),
      xml.shape({ all: xml.many("//@added") }),
      options,
    );
    assert.deepEqual(edited.all, Array<string>(elements.length).fill("€"));
    for (const element of elements) element.removeAttribute("added");
    assert.ok(bytes.equals(document.toBytes()));
    assert.deepEqual(document.root.read(xml.rawTree), parseXmlSync(bytes, xml.rawTree, options));
  });
}

checks.finish();
