import { createRequire } from "node:module";
import vm from "node:vm";

const swc = {
  jsc: { target: "es2022", parser: { syntax: "typescript" } },
  module: { type: "commonjs", ignoreDynamic: true },
};

// PGlite and da-factory load code with import(), which Jest allows only under this flag of Node's.
// Editors do not pass it, but Jest's workers inherit it from here.
const FLAGS = ["--experimental-vm-modules", "--disable-warning=ExperimentalWarning"];
if (!("SourceTextModule" in vm)) process.execArgv.push(...FLAGS);

/** @type {import("jest").Config} */
export default {
  // With a limit, Jest runs even a single file in a worker.
  workerIdleMemoryLimit: "2GB",
  roots: ["<rootDir>/src"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.ts$": [createRequire(import.meta.url).resolve("@swc/jest"), swc] },
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": ["$1.js", "$1.ts"] },
  // Looking up a global is very slow in Jest's sandbox, so each module gets these as variables.
  sandboxInjectedGlobals: ["Array", "Error", "Math", "Number", "Object", "String", "Symbol"],
  // Only a guard against hangs: no test measures time.
  testTimeout: 120_000,
  coveragePathIgnorePatterns: ["/node_modules/", "/dist/", "/testing/"],
};
