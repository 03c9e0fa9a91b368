import { copyFile, mkdir, readdir, readFile, realpath, symlink } from "node:fs/promises";
import { join } from "node:path";
import ts from "typescript";
import { RELEASES, RELEASED_SCOPE, ROOT, run, writeFiles } from "../harness/index.js";

/** Compiles a package of the earlier release into `node_modules`. Its types were checked then. */
async function install(folder: string, id: string, name: string): Promise<void> {
  const [archive, root] = [join(folder, `${id}.tar`), join(folder, "node_modules", name)];
  await mkdir(root, { recursive: true });
  const tree = `${RELEASES["1.1"]}:packages/${id}/src`;
  await run(["git", "archive", "--output", archive, tree], { cwd: ROOT });
  await run(["tar", "-xf", archive], { cwd: root });

  const exports = { ".": "./index.js", "./*": "./*/index.js" };
  const files = { "package.json": JSON.stringify({ name, type: "module", exports }) };
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  for (const file of await readdir(root, { recursive: true })) {
    if (!file.endsWith(".ts") || file.includes("test")) continue;
    const source = await readFile(join(root, file), "utf8");
    const { outputText } = ts.transpileModule(source, { compilerOptions });
    Object.assign(files, { [file.replace(/ts$/, "js")]: outputText });
  }
  await writeFiles(root, files);
}

/** Puts the ledger's server beside the earlier release, taken from git, and gives its file. */
export async function earlierLedgerServer(folder: string): Promise<string> {
  await install(folder, "value", `${RELEASED_SCOPE}value`);
  await install(folder, "da-factory", "@x/da-factory");
  const lruCache = await realpath(join(ROOT, "packages/da-factory/node_modules/lru-cache"));
  await symlink(lruCache, join(folder, "node_modules/lru-cache"), "junction");
  await writeFiles(folder, { "package.json": '{ "type": "module" }' });
  for (const file of ["ledger.js", "ledger-server.js"]) {
    await copyFile(new URL(file, import.meta.url), join(folder, file));
  }
  return join(folder, "ledger-server.js");
}
