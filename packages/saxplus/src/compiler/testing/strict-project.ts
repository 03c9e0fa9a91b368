import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import * as runTime from "../../xsd/index.js";

const compilerOptions = {
  target: "es2022",
  lib: ["es2022"],
  module: "nodenext",
  types: [],
  strict: true,
  noUnusedLocals: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  declaration: true,
  skipLibCheck: true,
};

/**
 * Compiles modules by their names against the built package, in one run of `tsc`. Gives its
 * complaints, and a function that runs a module against today's source.
 */
export function compileStrictly(sources) {
  const folder = fs.mkdtempSync(join(tmpdir(), "xsd-"));
  const at = (name) => join(folder, name);
  try {
    fs.mkdirSync(at("node_modules/@x"), { recursive: true });
    fs.symlinkSync(join(__dirname, "../../.."), at("node_modules/@x/saxplus"), "junction");
    fs.writeFileSync(at("tsconfig.json"), JSON.stringify({ compilerOptions }));
    for (const [name, source] of Object.entries(sources))
      fs.writeFileSync(at(`${name}.ts`), source);
    const tsc = [require.resolve("typescript/bin/tsc")];
    const { stdout, stderr } = spawnSync(process.execPath, tsc, { cwd: folder, encoding: "utf8" });
    const scripts = new Map(
      Object.keys(sources).map((name) => [
        `./${name}.js`,
        fs.readFileSync(at(`${name}.js`), "utf8"),
      ]),
    );
    const run = (path) => {
      if (path === "@x/saxplus/xsd") return runTime;
      const exports = {};
      compileFunction(scripts.get(path), ["exports", "require"])(exports, run);
      return exports;
    };
    return { complaints: stdout + stderr, run: (name) => run(`./${name}.js`) };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
