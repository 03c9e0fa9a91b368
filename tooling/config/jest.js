#!/usr/bin/env node
// Runs Jest on the package in the working directory. Arguments are passed on.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const args = process.argv.slice(2);

const swc = {
  jsc: { target: "es2022", parser: { syntax: "typescript" } },
  module: { type: "commonjs", ignoreDynamic: true },
};

/** @type {import("jest").Config} */
const config = {
  rootDir: process.cwd(),
  roots: ["<rootDir>/src"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.ts$": [require.resolve("@swc/jest"), swc] },
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": ["$1.js", "$1.ts"] },
  // Looking up a global is very slow in Jest's sandbox, so each module gets these as variables.
  sandboxInjectedGlobals: ["Array", "Error", "Math", "Number", "Object", "String", "Symbol"],
  // Only a guard against hangs: no test measures time.
  testTimeout: 120_000,
};

// PGlite and da-factory load code with import(), which Jest allows only with this flag.
const flags = ["--experimental-vm-modules", "--disable-warning=ExperimentalWarning"];
const jest = [require.resolve("jest/bin/jest"), "--config", JSON.stringify(config)];
const { status } = spawnSync(process.execPath, [...flags, ...jest, ...args], {
  stdio: "inherit",
});
process.exitCode = status ?? 1;
