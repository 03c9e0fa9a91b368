// Holds the modules and the validation of public schemas against libxml2.
// Usage: main.js <the samples' xsd folder> [families] [w3c] [damages] [verdicts]
import { resolve } from "node:path";
import { Checklist } from "../harness/checklist.js";
import { inTemporaryFolder } from "../harness/folders.js";
import { checkDamages } from "./damages.js";
import { checkComparison } from "./difference.js";
import { checkFamilies } from "./families.js";
import { Project } from "./modules.js";
import { checkVerdicts } from "./verdicts.js";
import { checkW3c } from "./w3c.js";

const PARTS = new Map(
  Object.entries({
    families: checkFamilies,
    w3c: checkW3c,
    damages: checkDamages,
    verdicts: checkVerdicts,
  }),
);

const [samples, ...wanted] = process.argv.slice(2);
if (samples === undefined || !wanted.every((name) => PARTS.has(name))) {
  console.error(`Usage: main.js <the samples' xsd folder> [${[...PARTS.keys()].join("] [")}]`);
  process.exit(2);
}
const checks = new Checklist();
await checks.check("the comparison sees each kind of change", checkComparison);
await inTemporaryFolder(async (folder) => {
  const project = await Project.in(folder);
  for (const [name, check] of PARTS) {
    if (wanted.length === 0 || wanted.includes(name))
      await check(resolve(samples), checks, project);
  }
});
checks.finish();
