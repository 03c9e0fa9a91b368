// Runs every check that reads the folder of public sample files which the argument names.
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

const [folder] = process.argv.slice(2);
if (folder === undefined) {
  console.error("Usage: pnpm check:samples <folder>");
  process.exit(1);
}

for (const topic of ["properties", "xml", "xsd", "xml-editing", "importer"]) {
  const script = fileURLToPath(new URL(`${topic}/samples.js`, import.meta.url));
  const { status } = spawnSync(process.execPath, [script, resolve(folder)], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
