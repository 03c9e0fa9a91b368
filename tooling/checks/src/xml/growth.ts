// Time and memory must not grow faster than the input, and a stream's memory not at all.
// Each case runs in a process of its own, with a 64 MB heap.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseXmlSync, streamXml, xml, type XmlStreamOptions, type XmlType } from "@x/saxplus";
import { Checklist } from "../harness/checklist.js";

/** How many times the work of its harmless twin a document may take. A linear reader takes one. */
const MOST_RATIO = 4;
const MOST_RETAINED = 16e6;

const times = (count: number, part: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => part(index)).join("");

function cpuTime(text: string): number {
  let best = Infinity;
  for (let run = 0; run < 3; run++) {
    const before = process.cpuUsage();
    parseXmlSync(text, xml.shape({ none: xml.many("//none") }), { onRepair() {} });
    const { user, system } = process.cpuUsage(before);
    best = Math.min(best, user + system);
  }
  return best;
}

/** `document` gives two of about one size, of which only the first has the awkward trait. */
function linear(document: (isAwkward: boolean) => string): () => string {
  return () => {
    const harmless = cpuTime(document(false));
    const ratio = cpuTime(document(true)) / harmless;
    assert.ok(ratio <= MOST_RATIO, `${ratio.toFixed(1)} times the work of its twin`);
    return `${ratio.toFixed(1)} times the work of its twin`;
  };
}

function liveBytes(): number {
  gc!();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

interface Stream {
  head?: string;
  /** Must hold one record. */
  part: (index: number) => string;
  count: number;
  tail?: string;
  path: string;
  type?: XmlType<unknown>;
  options?: XmlStreamOptions;
}

/** Weighs what is alive at ten points of a stream. */
function flat({ head = "", part, count, tail = "", path, type, options }: Stream) {
  function* chunks(): Generator<string> {
    yield head;
    for (let index = 0; index < count; index += 10) yield times(10, (more) => part(index + more));
    yield tail;
  }
  return async (): Promise<string> => {
    const before = liveBytes();
    const stream = streamXml(chunks(), path, type ?? xml.shape({}), options);
    let most = 0;
    let records = 0;
    while (!(await stream.next()).done) {
      if (++records % (count / 10) === 0) most = Math.max(most, liveBytes() - before);
    }
    assert.equal(records, count);
    assert.ok(most <= MOST_RETAINED, `${(most / 1e6).toFixed(1)} MB alive`);
    return `${(most / 1e6).toFixed(1)} MB alive`;
  };
}

const LONG = "u".repeat(140_000);
const IN_ROOT = { head: '<r id="1"><title>T</title>', tail: "</r>", path: "*[@n]" };

const CASES: Record<string, () => string | Promise<string>> = {
  "attributes in two long namespaces": linear((isAwkward) => {
    const [p, q, other] = isAwkward ? [`${LONG}1`, `${LONG}2`, ""] : ["1", "2", LONG + LONG];
    return `<r xmlns:p="${p}" xmlns:q="${q}" a="${other}">${'<a p:a="" q:a=""/>'.repeat(20_000)}</r>`;
  }),
  "one more prefix among 70,000": linear((isAwkward) => {
    const tag = (level: number): string => `<n${times(1000, (n) => ` xmlns:p${level}x${n}="u"`)}>`;
    const tags = '<a xmlns:q="u"/>'.repeat(56_000);
    const [starts, ends] = [times(70, tag), "</n>".repeat(70)];
    return `<r>${starts}${isAwkward ? tags + ends : ends + tags}</r>`;
  }),
  "repairs in a long DOCTYPE": linear((isAwkward) => {
    const comment = `<!--${LONG.repeat(4)}-->`;
    const entities = '<!ENTITY e "&">'.repeat(5000);
    return `<!DOCTYPE r [${isAwkward ? comment + entities : entities + comment}]><r/>`;
  }),
  "repairs under a long name": linear((isAwkward) => {
    const [name, faults] = [LONG.repeat(8), "& ".repeat(5000)];
    return `<r><${name}>${isAwkward ? faults : ""}</${name}>${isAwkward ? "" : faults}</r>`;
  }),
  "names, each in a long namespace": flat({
    ...IN_ROOT,
    path: "*:*",
    head: "<r>",
    count: 10_000,
    part: (n) => `<e${n} xmlns="${n}${LONG.slice(0, 10_000)}"/>`,
  }),
  "new names and prefixes without end": flat({
    ...IN_ROOT,
    count: 100_000,
    part: (n) => `<p${n}:e${n} xmlns:p${n}="urn:${n}" n="" a${n}=""/>`,
  }),
  "records with predicates and their parent's fields": flat({
    ...IN_ROOT,
    count: 1_000_000,
    part: (n) => `<i n="${n}"><tag k="a" v="1"/><tag k="b" v="${n}"/></i>`,
    type: xml.shape({
      id: xml.one("../@id"),
      title: xml.one("../title"),
      b: xml.one("tag[@k='b']/@v", xml.int),
    }),
  }),
  "documents, each with its own DOCTYPE": flat({
    count: 200_000,
    part: (n) =>
      `<?xml version="1.0"?><!DOCTYPE r [<!ENTITY e${n} "x">]><r id="&e${n};"><i/></r>\n`,
    path: "i",
    type: xml.shape({ id: xml.one("../@id") }),
    options: { documents: "many" },
  }),
};

const [, , only] = process.argv;
if (only === undefined) {
  const checks = new Checklist({ isQuiet: true });
  for (const title of Object.keys(CASES)) {
    const argv = ["--max-old-space-size=64", "--expose-gc", fileURLToPath(import.meta.url), title];
    // The time-out only ends a reader that would never stop.
    await checks.check(title, () => {
      const found = execFileSync(process.execPath, argv, { stdio: "pipe", timeout: 120_000 });
      console.log(`${title}: ${found.toString()}`);
    });
  }
  checks.finish();
} else {
  process.stdout.write(await CASES[only]!());
}
