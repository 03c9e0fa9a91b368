/** The W3C's valid and invalid documents from Sun and Microsoft, held against `validateXml`. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseXmlSync, validateXml, type XmlShape } from "@x/saxplus";
import { loadSchemas } from "@x/saxplus/compiler";
import type { Checklist } from "../harness/checklist.js";
import { run } from "../harness/commands.js";
import { inTemporaryFolder } from "../harness/folders.js";
import { grouped, kindOf, refusalOf, rowsOf } from "./cases.js";

const CASES = 2539;
const LEAST_SHARE = 0.99;

type Case = [schemas: string, document: string, expected: string, libxml2: string];

/** Why our verdict is wrong; undefined if it is right. A schema that we refuse is always a miss. */
async function missOf(
  content: Buffer,
  type: XmlShape<unknown>,
  expected: string,
): Promise<string | undefined> {
  const faults = await validateXml(content, type);
  const refusal = refusalOf(() => parseXmlSync(content, type));
  const isListed =
    refusal === undefined || faults.some(({ message }) => message === refusal.message);
  assert.ok(isListed, `Validation lacks the fault of reading: ${refusal?.message}`);
  if (expected !== "valid") return faults.length > 0 ? undefined : "an invalid document passes";
  return faults[0] && `a valid document is refused, ${kindOf(faults[0])}`;
}

async function judge(folder: string): Promise<string> {
  const cases = rowsOf(join(folder, "CASES.tsv")) as Case[];
  assert.equal(cases.length, CASES);
  const misses: { kind: string; document: string }[] = [];
  for (const [schemas, group] of grouped(cases, ([paths]) => paths)) {
    let type!: XmlShape<unknown>;
    const paths = schemas.split(" ").map((path) => join(folder, path));
    const refusal = refusalOf(() => (type = loadSchemas(paths)));
    for (const [, document, expected] of group) {
      const kind = refusal
        ? `the schema is refused, ${kindOf(refusal)}`
        : await missOf(readFileSync(join(folder, document)), type, expected);
      if (kind !== undefined) misses.push({ kind, document });
    }
  }
  const right = CASES - misses.length;
  const theirs = cases.filter(([, , expected, libxml2]) => libxml2 === expected).length;
  const text = [
    `${right} of ${CASES} (${((100 * right) / CASES).toFixed(1)}%), and libxml2 ${theirs}`,
    ...[...grouped(misses, ({ kind }) => kind)].map(
      ([kind, all]) => `      ${all.length} × ${kind} (${all[0]!.document})`,
    ),
  ].join("\n");
  assert.ok(right / CASES >= LEAST_SHARE, text);
  return text;
}

export async function checkVerdicts(samples: string, checks: Checklist): Promise<void> {
  await checks.check("the W3C's verdicts on documents", () =>
    inTemporaryFolder(async (folder) => {
      await run(["tar", "xzf", join(samples, "w3c-validation-suite.tar.gz"), "-C", folder]);
      return judge(folder);
    }),
  );
}
