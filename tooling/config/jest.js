#!/usr/bin/env node
// Runs Jest on the package in the working directory. Arguments are passed on, except for a first
// --entry=FILE, which stands in for index.js so that the same tests can try a build.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const args = process.argv.slice(2);
const entry = args[0]?.startsWith("--entry=") && args.shift()?.slice("--entry=".length);

const swc = {
  jsc: { target: "es2022", parser: { syntax: "typescript" } },
  module: { type: "commonjs", ignoreDynamic: true },
};

/** @type {import("jest").Config} */
const config = {
  rootDir: process.cwd(),
  roots: ["<rootDir>/src"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.ts$|dist[\\\\/]browser[\\\\/]": [require.resolve("@swc/jest"), swc] },
  moduleNameMapper: {
    ...(entry && { "^\\.{1,2}/index\\.js$": `<rootDir>/${entry}` }),
    "^(\\.{1,2}/.*)\\.js$": ["$1.js", "$1.ts"],
  },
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
