import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { writeFiles } from "@x/checks";
import { transformSync } from "esbuild";
import { runIn } from "./sandbox.js";

const SCHEMA = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:element name="bill"><xs:complexType><xs:sequence>
    <xs:element name="amount" type="xs:decimal" maxOccurs="unbounded"/>
  </xs:sequence></xs:complexType></xs:element>
</xs:schema>`;
const DOCUMENT = "<bill><amount>10.00</amount><amount>0.10</amount></bill>";
const PROGRAM = `
import { parseXmlSync, stringifyXml } from "@x/saxplus";
import Bill from "./bill.mjs";
console.log(stringifyXml(parseXmlSync("${DOCUMENT}", Bill), Bill, { declaration: false }).trim());
`;

/** Uses the command `saxplus`, and the module that it generates, in a project that has its tarball. */
export async function checkCommand(project: string): Promise<void> {
  const saxplus = (...args: string[]): Promise<string> =>
    runIn(project, join(project, "node_modules/.bin/saxplus"), ...args);
  await writeFiles(project, { "bill.xsd": SCHEMA, "bill.xml": DOCUMENT, "use.mjs": PROGRAM });
  assert.equal(await saxplus("json", "bill.xml", "amount"), '"10.00"\n"0.10"\n');

  await saxplus("generate", "bill.xsd", "--root", "bill", "--out", "bill.ts");
  const generated = await readFile(join(project, "bill.ts"), "utf8");
  await writeFiles(project, { "bill.mjs": transformSync(generated, { loader: "ts" }).code });
  assert.equal(await runIn(project, process.execPath, "use.mjs"), `${DOCUMENT}\n`);
}
