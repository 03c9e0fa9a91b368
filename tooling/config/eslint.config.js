import { existsSync, readdirSync, readFileSync } from "node:fs";
import js from "@eslint/js";
import jest from "eslint-plugin-jest";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { noFolderCircles } from "./no-folder-circles.js";

const tests = ["**/*.test.ts", "**/testing/**", "tooling/range-suite/**"];

const ROOT = new URL("../../", import.meta.url);

/**
 * @param {string[]} names
 * @returns {import("eslint").Linter.RulesRecord}
 */
function importingOnly(names) {
  const packages = names.map((name) => name.replaceAll(".", "\\.")).join("|");
  const regex = `^(?![.#]|node:|(${packages})(/|$))`;
  const message = "Declare it in this package's package.json.";
  return { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] };
}

/**
 * pnpm lets tools find what any package has installed, so a missing declaration may go unnoticed
 * until a user meets it.
 * @param {string} folder
 * @returns {import("eslint").Linter.Config[]}
 */
function declaredImports(folder) {
  const manifest = JSON.parse(readFileSync(new URL(`${folder}/package.json`, ROOT), "utf8"));
  const shipped = [manifest.name, ...Object.keys(manifest.dependencies ?? {})];
  const all = [...shipped, ...Object.keys(manifest.devDependencies ?? {})];
  return [
    { files: [`${folder}/**/*.{ts,mts,js,mjs,cjs}`], rules: importingOnly(all) },
    {
      files: [`${folder}/src/**/*.ts`],
      ignores: [...tests, "**/*.test-d.ts"],
      rules: importingOnly(manifest.private ? all : shipped),
    },
  ];
}

const workspace = ["packages", "tooling"].flatMap((parent) =>
  readdirSync(new URL(parent, ROOT))
    .map((name) => `${parent}/${name}`)
    .filter((folder) => existsSync(new URL(`${folder}/package.json`, ROOT))),
);

export default defineConfig(
  globalIgnores(["**/dist/", "docs/api/", "tooling/site/{built,pages}/"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: ["error", "smart"], "no-eval": "error", "no-new-func": "error" },
  },
  {
    files: ["*/*/src/**/*.ts"],
    ignores: tests,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/await-thenable": "error",
      "@typescript-eslint/consistent-type-imports": ["error", { fixStyle: "inline-type-imports" }],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/no-misused-promises": "error",
    },
  },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  workspace.flatMap(declaredImports),
  {
    files: ["*/*/src/**/*.ts"],
    ignores: [...tests, "**/*.test-d.ts"],
    plugins: { own: { rules: { "no-folder-circles": noFolderCircles } } },
    rules: { "own/no-folder-circles": "error" },
  },
  {
    files: tests,
    plugins: { jest },
    languageOptions: { globals: globals.jest },
    rules: {
      "jest/expect-expect": ["error", { assertFunctionNames: ["expect", "expect*"] }],
      "jest/no-disabled-tests": "error",
      "jest/no-focused-tests": "error",
      "jest/no-identical-title": "error",
      "jest/valid-expect": "error",
    },
  },
);
