// Validation's memory must not grow with the document, nor its time faster than the keys.
// Each case runs in a process of its own, with a heap of a set size.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { validateXml, xml, type XmlShape } from "@x/saxplus";
import { loadSchemas } from "@x/saxplus/compiler";
import { Checklist } from "../harness/checklist.js";
import { run } from "../harness/commands.js";

/** How many times a key's cost may grow from a tenth of the keys to all. A quadratic check takes 10. */
const MOST_GROWTH = 4;

const SCHEMA = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:element name="log"><xs:complexType><xs:sequence>
    <xs:element name="entry" maxOccurs="unbounded">
      <xs:complexType>
        <xs:sequence>
          <xs:element name="day" type="xs:date"/>
          <xs:element name="note" type="xs:string"/>
          <xs:any processContents="lax"/>
        </xs:sequence>
        <xs:attribute name="n" type="xs:int"/>
      </xs:complexType>
      <xs:unique name="day"><xs:selector xpath="day"/><xs:field xpath="."/></xs:unique>
    </xs:element>
  </xs:sequence></xs:complexType></xs:element>
  <xs:element name="parts">
    <xs:complexType><xs:sequence><xs:element name="part" maxOccurs="unbounded"><xs:complexType>
      <xs:attribute name="n" type="xs:string"/>
      <xs:attribute name="in" type="xs:string"/>
    </xs:complexType></xs:element></xs:sequence></xs:complexType>
    <xs:key name="number"><xs:selector xpath="part"/><xs:field xpath="@n"/></xs:key>
    <xs:keyref name="holder" refer="number"><xs:selector xpath="part"/><xs:field xpath="@in"/></xs:keyref>
  </xs:element>
</xs:schema>`;

const schemaType = (): XmlShape<unknown> =>
  loadSchemas(["scale.xsd"], { contents: new Map([["scale.xsd", SCHEMA]]) });

const entry = (day: string): string =>
  `<entry n="1"><day>${day}</day><note>${"Paid in full. ".repeat(70)}</note><more>x</more></entry>\n`;

/** The one fault is in the last entry, so finding it shows that all were read. */
async function validateLog(type: XmlShape<unknown>, size: number): Promise<string> {
  const chunk = Buffer.from(entry("2026-03-02").repeat(64));
  const count = Math.ceil(size / chunk.length);
  function* chunks(): Generator<Buffer> {
    yield Buffer.from("<log>");
    for (let index = 0; index < count; index++) yield chunk;
    yield Buffer.from(`${entry("soon")}</log>`);
  }
  const faults = await validateXml(chunks(), type);
  assert.deepEqual(
    faults.map(({ path }) => path),
    [`/log/entry[${64 * count + 1}]/day`],
  );
  return `${64 * count} entries`;
}

/** The CPU time for each key. Half of the references come before their keys, and one has none. */
async function costOfKey(type: XmlShape<unknown>, count: number): Promise<number> {
  function* chunks(): Generator<string> {
    yield "<parts>";
    for (let start = 0; start < count; start += 1000) {
      const part = (_: unknown, at: number): string =>
        `<part n="p${start + at}" in="p${count - start - at}"/>`;
      yield Array.from({ length: 1000 }, part).join("\n");
    }
    yield '<part n="p7"/></parts>';
  }
  const before = process.cpuUsage();
  const faults = await validateXml(chunks(), type);
  const { user, system } = process.cpuUsage(before);
  assert.deepEqual(
    faults.map(({ code }) => code),
    ["UNKNOWN_KEY", "DUPLICATE_KEY"],
  );
  return (user + system) / count;
}

const CASES: Record<string, [heap: number, job: () => Promise<string>]> = {
  "1 GB against a schema": [64, () => validateLog(schemaType(), 1e9)],
  "300 MB against a shape": [
    64,
    () => {
      const fields = { day: xml.one("day", xml.oneOf("2026-03-02")), all: xml.one(".", xml.tree) };
      const entries = xml.many("entry", xml.shape(fields));
      return validateLog(xml.shape({ entries, notes: xml.many("entry/note") }), 3e8);
    },
  ],
  "a million keys with their references": [
    512,
    async () => {
      const type = schemaType();
      await costOfKey(type, 2e4);
      const few = await costOfKey(type, 1e5);
      const growth = (await costOfKey(type, 1e6)) / few;
      const text = `a key costs ${growth.toFixed(1)} times what one of 100,000 does`;
      assert.ok(growth <= MOST_GROWTH, text);
      return text;
    },
  ],
};

const [chosen] = process.argv.slice(2);
if (chosen === undefined) {
  const checks = new Checklist();
  for (const [name, [heap]] of Object.entries(CASES)) {
    const flag = `--max-old-space-size=${heap}`;
    await checks.check(`validating ${name}, in a ${heap} MB heap`, () =>
      run([process.execPath, flag, fileURLToPath(import.meta.url), name]),
    );
  }
  checks.finish();
} else {
  process.stdout.write(await CASES[chosen]![1]());
}
