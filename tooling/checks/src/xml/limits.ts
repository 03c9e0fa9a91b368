// Hostile documents must be refused, naming the option to raise, by a process with a 64 MB heap.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import {
  BaseTagHandler,
  parseXml,
  SAXException,
  SAXPlusProcessor,
  streamXml,
  xml,
  type XmlLimits,
  type XmlSource,
} from "@x/saxplus";
import { Checklist } from "../harness/checklist.js";

/** A document without an end, so that only a refusal can stop its reader. */
function* endless(start: string, part: (index: number) => string): Generator<string> {
  yield start;
  for (let index = 0; ;) yield Array.from({ length: 100 }, () => part(index++)).join("");
}

/** Entities e0 to e12, each with ten references to the one before. */
function tower(bottom: string, kind: "general" | "parameter" = "general"): string {
  const [mark, sign] = kind === "general" ? ["", "&"] : ["% ", "&#37;"];
  const level = (index: number): string =>
    index === 0 ? bottom : `${sign}e${index - 1};`.repeat(10);
  return Array.from(
    { length: 13 },
    (_, index) => `<!ENTITY ${mark}e${index} "${level(index)}">`,
  ).join("");
}

const doctype = (subset: string): string => `<!DOCTYPE r [${subset}]>`;
const repeated = (text: string, start = "<r>"): XmlSource =>
  endless(doctype(`<!ENTITY e "${text}">`) + start, () => "&e;");
const defaults = (count: number, value: string): XmlSource => {
  const list = Array.from({ length: count }, (_, index) => ` a${index} CDATA "${value}"`);
  return endless(`${doctype(`<!ATTLIST a${list.join("")}>`)}<r>`, () => "<a/>");
};

const DOCUMENTS: Record<string, [limit: keyof XmlLimits, source: () => XmlSource]> = {
  "nested elements": ["depth", () => endless("", () => "<a>")],
  "nested namespaces": ["depth", () => endless("", (n) => `<p${n}:a xmlns:p${n}="urn:${n}">`)],
  "nested elements in one string": ["depth", () => "<a>".repeat(3_000_000)],
  "attributes in one tag": ["attributes", () => endless("<r", (n) => ` a${n}=""`)],
  "namespaces in one tag": ["attributes", () => endless("<r", (n) => ` xmlns:p${n}="urn:a"`)],
  "a tower of entities": ["entityExpansion", () => `${doctype(tower("ha"))}<r>&e12;</r>`],
  "a tower of empty entities": ["entityExpansion", () => `${doctype(tower(""))}<r>&e12;</r>`],
  "a tower of elements": ["entityExpansion", () => `${doctype(tower("<a/>"))}<r>&e12;</r>`],
  "a tower in an attribute": ["entityExpansion", () => `${doctype(tower(""))}<r a="&e12;"/>`],
  "a tower in a default": [
    "entityExpansion",
    () => `${doctype(`${tower("ha")}<!ATTLIST r a CDATA "&e12;">`)}<r/>`,
  ],
  "a tower of parameter entities": [
    "entityExpansion",
    () => `${doctype(`${tower("", "parameter")}%e12;`)}<r/>`,
  ],
  "a low tower, repeated": [
    "entityExpansion",
    () => endless(`${doctype(tower("x"))}<r>`, () => "&e3;"),
  ],
  "a low empty tower, repeated": [
    "entityExpansion",
    () => endless(`${doctype(tower(""))}<r>`, () => "&e3;"),
  ],
  "long text, repeated": ["entityExpansion", () => repeated("€".repeat(50_000))],
  "long text, repeated in an attribute": [
    "entityExpansion",
    () => repeated("€\t".repeat(25_000), '<r a="'),
  ],
  "escapes, repeated": ["entityExpansion", () => repeated("x&lt;".repeat(10_000))],
  "elements, repeated": ["entityExpansion", () => repeated("<a/>".repeat(10_000))],
  "elements with attributes, repeated": [
    "entityExpansion",
    () => repeated("<a b='' c='' d='' e='' f=''/>".repeat(1000)),
  ],
  "a long default": ["entityExpansion", () => defaults(1, "x".repeat(50_000))],
  "many empty defaults": ["entityExpansion", () => defaults(900, "")],
};

class Visitor extends BaseTagHandler {
  override startSubTag(): this {
    return this;
  }
}

const READERS: Record<string, (source: XmlSource) => Promise<unknown>> = {
  tree: (source) => parseXml(source, xml.tree),
  text: (source) => parseXml(source, xml.rawText),
  handlers: (source) => new SAXPlusProcessor(new Visitor()).process(source),
  async records(source) {
    for await (const record of streamXml(source, "//*", xml.shape({}))) void record;
  },
  repairing: (source) => parseXml(source, xml.rawText, { onRepair() {} }),
  async many(source) {
    const Child = xml.shape({ parent: xml.optional("../@id"), tags: xml.many("tag[@k='a']") });
    for await (const record of streamXml(source, "//*", Child, { documents: "many" })) void record;
  },
  skipping: (source) => parseXml(source, xml.shape({})),
};

const [, , only] = process.argv;
if (only === undefined) {
  const checks = new Checklist({ isQuiet: true });
  for (const title of Object.keys(DOCUMENTS)) {
    const argv = ["--max-old-space-size=64", fileURLToPath(import.meta.url), title];
    // The time-out only ends a reader that would never stop.
    await checks.check(title, () => {
      execFileSync(process.execPath, argv, { stdio: "pipe", timeout: 60_000 });
    });
  }
  checks.finish();
} else {
  const [limit, source] = DOCUMENTS[only]!;
  for (const read of Object.values(READERS)) {
    const refusal = { code: "LIMIT_EXCEEDED", message: new RegExp(`raise limits\\.${limit}\\b`) };
    await assert.rejects(read(source()), { name: SAXException.name, ...refusal });
  }
}
