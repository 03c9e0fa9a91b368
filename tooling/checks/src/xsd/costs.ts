/** What the largest schema costs its user, in processor time, which a busy machine does not add to. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { compileSchemas } from "@x/saxplus/compiler";
import type { Checklist } from "../harness/checklist.js";
import { run } from "../harness/commands.js";
import { writeFiles } from "../harness/folders.js";
import type { Project } from "./modules.js";

const USE = `import { parseXmlSync, stringifyXml } from "@x/saxplus";
import Invoice from "./invoice.js";
export function renumber(text: string, id: string): string {
  const invoice = parseXmlSync(text, Invoice);
  const lines = invoice.InvoiceLine.filter((line) => line.LineExtensionAmount.value !== "0");
  return stringifyXml({ ...invoice, ID: { value: id }, InvoiceLine: lines }, Invoice);
}`;

/** Runs statements in a new process, and gives the milliseconds that they took, imports included. */
async function costOf(statements: string, { folder }: Project): Promise<number> {
  const script = `const [cpu, start] = [process.cpuUsage(), performance.now()];
    ${statements};
    const { user, system } = process.cpuUsage(cpu);
    console.log(Math.min((user + system) / 1000, performance.now() - start));`;
  return Math.round(
    Number(await run([process.execPath, "--input-type=module", "-e", script], { cwd: folder })),
  );
}

export async function checkCosts(
  samples: string,
  project: Project,
  checks: Checklist,
): Promise<void> {
  const schema = join(samples, "ubl/schema/maindoc/UBL-Invoice-2.1.xsd");
  const within = (title: string, limit: number, statements: string): Promise<void> =>
    checks.check(`UBL's Invoice: ${title} in under ${limit} ms`, async () => {
      const cost = await costOf(statements, project);
      assert.ok(cost < limit, `${cost} ms`);
      return `${cost} ms`;
    });

  const generate = `(await import("@x/saxplus/compiler")).compileSchemas([${JSON.stringify(schema)}], { roots: ["Invoice"] })`;
  await within("generating", 5000, generate);
  await project.add("invoice", compileSchemas([schema], { roots: ["Invoice"] }));
  await within("importing", 300, 'await import("./invoice.js")');
  await writeFiles(project.folder, { "renumber.ts": USE });
  const typeCheck = `const { default: ts } = await import("typescript");
    const options = { strict: true, skipLibCheck: true, noEmit: true, types: [], module: ts.ModuleKind.NodeNext };
    if (ts.getPreEmitDiagnostics(ts.createProgram(["renumber.ts"], options)).length > 0) process.exit(1)`;
  await within("type-checking a file that uses it", 10_000, typeCheck);
}
