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
 * Mends two slips in bundled declarations. An import with attributes loses its `type`, without which
 * TypeScript ignores them. A member's comment lands on the line before, where editors do not find it.
 * @type {import("tsdown").Rolldown.Plugin}
 */
const mendDeclarations = {
  name: "mend-declarations",
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== "chunk") continue;
      file.code = file.code
        .replace(/^import (?=\{.* with \{)/gm, "import type ")
        .replace(/^( *)(.*;) (?=\/\*\*)/gm, "$1$2\n$1");
    }
  },
};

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
    // The code keeps its names and layout, so a stack trace needs no maps, which with their sources
    // would double a package. The declarations carry the documentation.
    outputOptions: {
      chunkFileNames,
      codeSplitting: { groups },
      comments: { jsdoc: false },
    },
    sourcemap: false,
    dts: false,
  };
  return [
    { ...common, entry: { ...entry, ...sourcesOf(programs) }, outDir: "dist/esm" },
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
      dts: { emitDtsOnly: true, sourcemap: false },
      plugins: [mendDeclarations],
    })),
  ];
}
