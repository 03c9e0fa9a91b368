/** The W3C's tests: NIST's verdicts on simple types, and Sun's and Boeing's valid documents. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseXmlSync, stringifyXml } from "@x/saxplus";
import { compileSchemas } from "@x/saxplus/compiler";
import type { Checklist } from "../harness/checklist.js";
import { run } from "../harness/commands.js";
import { grouped, kindOf, refusalOf, rowsOf } from "./cases.js";
import { differenceOf } from "./difference.js";
import { parse, type Validate, withValidator } from "./libxml.js";
import type { Module, Project } from "./modules.js";

const LEAST_SHARE = { nist: 0.99, others: 0.92 };

interface Case {
  readonly set: string;
  readonly schemas: string;
  readonly instance: string;
  readonly isValid: boolean;
}

interface Outcome {
  readonly test: Case;
  /** Why the case is a miss. */
  readonly miss?: string | undefined;
  /** Whether the miss is a document that came back changed or invalid. */
  readonly isSilent?: boolean;
  /** Whether libxml2 refuses the original, so that the result could only be compared with it. */
  readonly isUnvalidated?: boolean;
}

/** The export whose root is that of the document. */
function documentOf(module: Module, source: string, content: Uint8Array): string | undefined {
  const names = [...source.matchAll(/^export const (\S+): .* =\s+xsd\.document\(/gm)].map(
    (match) => match[1]!,
  );
  const isOther = (name: string): boolean =>
    refusalOf(() => parseXmlSync(content, module[name]!))?.code === "WRONG_ROOT";
  return names.length === 1 ? names[0] : names.find((name) => !isOther(name));
}

class Suite {
  readonly outcomes: Outcome[] = [];
  readonly uses: string[] = [];

  constructor(
    private readonly folder: string,
    private readonly project: Project,
  ) {}

  async run(name: string, tests: Case[]): Promise<void> {
    const paths = tests[0]!.schemas.split(" ").map((path) => join(this.folder, path));
    let source = "";
    const refusal = refusalOf(() => (source = compileSchemas(paths)));
    if (refusal !== undefined) {
      this.outcomes.push(...tests.map((test) => ({ test, miss: kindOf(refusal) })));
      return;
    }
    const module = (await import(await this.project.add(name, source))) as Module;
    const values: [string, unknown][] = [];
    withValidator(paths[0]!, (validate) => {
      for (const test of tests)
        this.outcomes.push({ test, ...this.judge(test, module, source, validate, values) });
    });
    if (values.length > 0) await this.project.addUse(`${name}-use`, name, values);
    this.uses.push(values.length > 0 ? `${name}-use` : name);
  }

  private judge(
    test: Case,
    module: Module,
    source: string,
    validate: Validate,
    values: [string, unknown][],
  ): Omit<Outcome, "test"> {
    const original = readFileSync(join(this.folder, test.instance));
    const document = documentOf(module, source, original);
    if (document === undefined) {
      assert.ok(
        parse(original).attributes.some(({ qName }) => qName.endsWith(":type")),
        test.instance,
      );
      return { miss: "WRONG_ROOT: the root is not declared, and has only an xsi:type" };
    }
    let value: unknown;
    let written = "";
    const refusal = refusalOf(() => (value = parseXmlSync(original, module[document]!)));
    if (!test.isValid) return { miss: refusal ? undefined : "an invalid document is read" };
    const unwritable =
      refusal ?? refusalOf(() => (written = stringifyXml(value, module[document]!)));
    if (unwritable !== undefined) return { miss: kindOf(unwritable) };
    values.push([document, value]);
    // libxml2 has misses of its own, so it is heard only on a document that it takes as it came.
    const heard = validate(original) === undefined ? validate : undefined;
    const miss = heard?.(written)?.message ?? differenceOf(original, written, heard);
    return { miss, isSilent: miss !== undefined, isUnvalidated: heard === undefined };
  }
}

function summary(outcomes: Outcome[], least: number): string {
  const misses = outcomes.filter(({ miss }) => miss !== undefined);
  const share = 1 - misses.length / outcomes.length;
  const kinds = [...grouped(misses, ({ miss }) => miss!)].map(
    ([kind, all]) => `      ${all.length} × ${kind} (${all[0]!.test.instance})`,
  );
  const count = `${outcomes.length - misses.length} of ${outcomes.length} (${(share * 100).toFixed(1)}%)`;
  const unvalidated = outcomes.filter(({ isUnvalidated }) => isUnvalidated).length;
  const note = `${count}, of which ${unvalidated} are valid ones that libxml2 refuses as they came`;
  const text = [note, ...kinds].join("\n");
  assert.ok(share >= least, text);
  assert.ok(!misses.some(({ isSilent }) => isSilent), `A document was changed in silence: ${text}`);
  return text;
}

export async function checkW3c(
  samples: string,
  checks: Checklist,
  project: Project,
): Promise<void> {
  await run(["tar", "xzf", join(samples, "w3c-schema-suite.tar.gz"), "-C", project.folder]);
  const tests = rowsOf(join(project.folder, "CASES.tsv")).map(
    ([set, schemas, instance, expected]): Case => ({
      set: set!,
      schemas: schemas!,
      instance: instance!,
      isValid: expected === "valid",
    }),
  );
  const suite = new Suite(project.folder, project);
  const groups = [...grouped(tests, ({ schemas }) => schemas).values()];
  for (const [index, group] of groups.entries()) await suite.run(`w3c-${index}`, group);

  const nist = suite.outcomes.filter(({ test }) => test.set === "nist");
  const others = suite.outcomes.filter(({ test }) => test.set !== "nist");
  await checks.check("NIST's verdicts", () => summary(nist, LEAST_SHARE.nist));
  await checks.check("Sun's and Boeing's documents, valid and unchanged", () =>
    summary(others, LEAST_SHARE.others),
  );
  await checks.check("the suite's modules compile, and what was read has their types", () =>
    project.typeCheck(suite.uses),
  );
}
