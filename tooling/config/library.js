// The tsdown settings of the published packages. The entries come from each one's `exports`.
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

/**
 * @param {string[]} modules paths in `src`, without an extension
 * @returns {Record<string, string>} each one's source, by its path in a build
 */
function sourcesOf(modules) {
  return Object.fromEntries(modules.map((path) => [path, resolve("src", `${path}.ts`)]));
}

/** @returns {string[]} */
function exportedModules() {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
  return Object.keys(exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => `${subpath}/index`.slice("./".length));
}

/**
 * A user's bundler drops an unused file whole, but within a file it must keep every class that has a
 * static initialiser. So `parts` names files, each for some modules and for all that they need and no
 * earlier part holds. The size budgets of the release check show when another is wanted.
 *
 * @param {{ parts?: Record<string, string[]>, programs?: string[] }} [modules] `programs` are built for `bin`.
 * @returns {import("tsdown").UserConfig[]}
 */
export function library({ parts = {}, programs = [] } = {}) {
  const entry = sourcesOf(exportedModules());
  const groups = Object.entries(parts).map(([name, modules], place) => ({
    name,
    test: (/** @type {string} */ id) => Object.values(sourcesOf(modules)).includes(id),
    priority: Object.keys(parts).length - place,
  }));
  const chunkFileNames = "parts/[name].js";
  /** @type {import("tsdown").UserConfig} */
  const common = {
    entry,
    platform: "neutral",
    target: "es2022",
    failOnWarn: true,
    checks: { pluginTimings: false },
    outExtensions: () => ({ js: ".js", dts: ".d.ts" }),
    deps: { neverBundle: [/^node:/, /^#/] },
    // The declarations carry the documentation, and the maps lead to the shipped sources.
    outputOptions: {
      chunkFileNames,
      codeSplitting: { groups },
      comments: { jsdoc: false },
      sourcemapExcludeSources: true,
    },
    dts: false,
  };
  return [
    { ...common, entry: { ...entry, ...sourcesOf(programs) }, outDir: "dist/esm", sourcemap: true },
    {
      ...common,
      format: "cjs",
      outDir: "dist/cjs",
      // The manifest that marks this build as CommonJS hides the package's `imports` from it.
      deps: { neverBundle: [/^node:/] },
      inputOptions: { resolve: { conditionNames: ["require"] } },
      onSuccess: ({ outDir }) =>
        writeFileSync(join(outDir, "package.json"), '{ "type": "commonjs" }\n'),
    },
    ...["dist/esm", "dist/cjs"].map((outDir) => ({
      ...common,
      outDir,
      outputOptions: { chunkFileNames },
      dts: { emitDtsOnly: true },
    })),
  ];
}
