#!/usr/bin/env node
// Builds the package in the working directory: a published one as ESM and CommonJS, a tool as ESM.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { installBuild } from "./install-build.js";

/** @type {ts.FormatDiagnosticsHost} */
const diagnosticsHost = {
  getCanonicalFileName: (name) => name,
  getCurrentDirectory: () => process.cwd(),
  getNewLine: () => "\n",
};

/**
 * @param {ts.CompilerOptions} overrides
 * @returns {boolean} whether the sources compiled without an error
 */
function compile(overrides) {
  const json = ts.readConfigFile("tsconfig.json", ts.sys.readFile).config;
  const config = ts.parseJsonConfigFileContent(json, ts.sys, process.cwd());
  const sources = config.fileNames.filter((name) => !name.endsWith(".test-d.ts"));
  const program = ts.createProgram(sources, { ...config.options, noEmit: false, ...overrides });
  const errors = [...config.errors, ...ts.getPreEmitDiagnostics(program)];
  if (errors.length === 0) errors.push(...program.emit().diagnostics);
  process.stderr.write(ts.formatDiagnostics(errors, diagnosticsHost));
  return errors.length === 0;
}

/**
 * A library's own `type` is CommonJS, because only then does tsc keep `import()` in the CommonJS
 * build. The ESM build therefore carries a manifest of its own.
 * @param {string} folder
 * @returns {boolean}
 */
function compileLibrary(folder) {
  const esm = join(folder, "esm");
  const compiled =
    compile({ outDir: join(folder, "cjs") }) &&
    compile({
      outDir: esm,
      // The same sources have just been checked.
      noCheck: true,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    });
  if (compiled) {
    writeFileSync(join(esm, "package.json"), '{ "type": "module", "sideEffects": false }\n');
  }
  return compiled;
}

// Building beside `dist` leaves no stale file in it, and the last good build after a failure.
const staging = join(process.cwd(), `dist-${process.pid}`);
try {
  const isTool = JSON.parse(readFileSync("package.json", "utf8")).private === true;
  if (isTool ? compile({ outDir: staging }) : compileLibrary(staging)) {
    installBuild(staging);
  } else {
    process.exitCode = 1;
  }
} finally {
  rmSync(staging, { recursive: true, force: true });
}
