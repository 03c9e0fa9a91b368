import { join } from "node:path";
import { run, writeFiles } from "@x/checks";
import { type Published, specifiersOf } from "./packages.js";
import { readmeExample, runIn, TOOLS } from "./sandbox.js";
import type { Tool } from "./user-tools.js";

const STRICT = {
  strict: true,
  skipLibCheck: false,
  skipDefaultLibCheck: true,
  noEmit: true,
  target: "es2022",
};
const BROWSER = { lib: ["es2022", "dom"], types: [] };
const NODE = { lib: ["es2022"], types: ["node"], typeRoots: [join(TOOLS, "@types")] };
const NODENEXT = { module: "nodenext" };
const BUNDLER = { module: "esnext", moduleResolution: "bundler" };

/**
 * Compiles every entry as a browser project and as a Node project does, and the README's example,
 * with our own TypeScript and with the oldest that we support.
 */
export async function checkTypes(
  project: string,
  published: Published,
  oldest: Tool,
): Promise<void> {
  const { code, files } = await readmeExample(project, `@x/${published.id}`);
  const entries = specifiersOf(published)
    .map((specifier, index) => `export * as entry${index} from "${specifier}";`)
    .join("\n");
  const folder = join(project, "types");
  const everything = ["entries.mts", "entries.cts", "example.mts", "example.cts"];
  const configs = [
    { compilerOptions: { ...STRICT, ...NODENEXT, ...NODE }, files: everything },
    { compilerOptions: { ...STRICT, ...BUNDLER, ...NODE }, files: ["entries.mts", "example.mts"] },
    { compilerOptions: { ...STRICT, ...BUNDLER, ...BROWSER }, files: ["entries.mts"] },
  ];
  const sources = everything.map((name) => [name, name.startsWith("entries") ? entries : code]);
  await writeFiles(folder, { ...files, ...Object.fromEntries(sources) });
  for (const config of configs) {
    await writeFiles(folder, { "tsconfig.json": config });
    await Promise.all([
      runIn(folder, process.execPath, join(TOOLS, "typescript/bin/tsc")),
      run([oldest.command], { cwd: folder, env: oldest.env }),
    ]);
  }
}
