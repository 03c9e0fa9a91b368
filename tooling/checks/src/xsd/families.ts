/** Real schemas: each instance is read and written back, and each damaged one is refused. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { parseXmlSync, stringifyXml, type XmlShape } from "@x/saxplus";
import { compileSchemas } from "@x/saxplus/compiler";
import type { Checklist } from "../harness/checklist.js";
import { familiesIn, refusalOf } from "./cases.js";
import { differenceOf } from "./difference.js";
import { editsAt, spotsOf } from "./edits.js";
import { lineOf, parse, serialize, type Validate, withValidator } from "./libxml.js";
import type { Module, Project } from "./modules.js";

/** How libxml2 words a fault of the identity constraints, which reading does not check. */
const IDENTITY = /identity-constraint|keyref|atomic type 'xs:ID'/;

function checkRoundTrip(file: string, shape: XmlShape<unknown>, validate: Validate): unknown {
  const original = readFileSync(file);
  const value = parseXmlSync(original, shape, { fileName: file });
  const written = stringifyXml(value, shape);
  assert.equal(validate(written)?.message, undefined, file);
  assert.equal(differenceOf(original, written, validate), undefined, file);
  // A copy has lost how its numbers were spelt, and nothing that they mean.
  const indented = stringifyXml(copyOf(value), shape, { indent: 2 });
  assert.equal(validate(indented)?.message, undefined, file);
  assert.deepEqual(parseXmlSync(indented, shape), value);
  return value;
}

/** A deep copy that shares only trees. */
function copyOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null || "children" in value) return value;
  if (Array.isArray(value)) return value.map(copyOf);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, copyOf(each)]));
}

/** Edits each kind of element once, and gives how many of the edits were damage. */
function checkEdits(files: string[], shape: XmlShape<unknown>, validate: Validate): number {
  const seen = new Set<string>();
  const faults: string[] = [];
  let damaged = 0;
  for (const file of files.toSorted((a, b) => readFileSync(a).length - readFileSync(b).length)) {
    for (const spot of spotsOf(parse(readFileSync(file)))) {
      if (seen.has(spot.element.name)) continue;
      seen.add(spot.element.name);
      for (const [kind, tree] of editsAt(spot)) {
        const text = serialize(tree);
        const theirs = validate(text);
        const ours = refusalOf(() => parseXmlSync(text, shape));
        if (theirs !== undefined && IDENTITY.test(theirs.message)) continue;
        // libxml2 skips the characters that base64 does not have, which the standard refuses.
        const isBadBase64 =
          /wrong character|negated/.test(kind) && ours?.message.includes("xs:base64Binary");
        if (theirs === undefined && isBadBase64) continue;
        if (theirs !== undefined) damaged++;
        if (ours?.line === (theirs && lineOf(theirs))) continue;
        const verdicts = `${ours?.message ?? "read"}; libxml2: ${theirs?.line} ${theirs?.message ?? "valid"}`;
        faults.push(`${spot.path} ${kind}: ${verdicts.trim().slice(0, 500)}`);
      }
    }
  }
  assert.ok(
    faults.length === 0,
    [`${faults.length} verdicts differ`, ...faults.slice(0, 5)].join("\n"),
  );
  assert.ok(damaged > 0);
  return damaged;
}

export async function checkFamilies(
  samples: string,
  checks: Checklist,
  project: Project,
): Promise<void> {
  const uses: string[] = [];
  for (const { name: family, schema, files } of familiesIn(samples)) {
    await checks.check(family, async () => {
      const rootOf = (file: string): string => parse(readFileSync(file)).name;
      let damaged = 0;
      for (const [index, root] of [...new Set(files.map(rootOf))].entries()) {
        const name = `${family}-${index}`;
        const source = compileSchemas([schema], { roots: [root] });
        assert.equal(compileSchemas([schema], { roots: [root] }), source, "a second run differs");
        const shape = ((await import(await project.add(name, source))) as Module).default!;
        const own = files.filter((file) => rootOf(file) === root);
        const values = withValidator(schema, (validate) => {
          damaged += checkEdits(own, shape, validate);
          return own.map((file) => checkRoundTrip(file, shape, validate));
        });
        await project.addUse(
          `${name}-use`,
          name,
          values.map((value) => ["default", value]),
        );
        uses.push(`${name}-use`);
      }
      return `${files.length} written back to the letter, ${damaged} damaged ones refused at the right line`;
    });
  }
  await checks.check("the families' modules compile, and what was read has their types", () =>
    project.typeCheck(uses),
  );
}
