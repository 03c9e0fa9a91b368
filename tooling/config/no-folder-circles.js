// A lint rule: among the folders and files that stand side by side, imports lead one way wherever a
// folder is involved. Imports of types count too. Tests and their helpers may import anything.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import ts from "typescript";

const TEST = /\.test(-d)?\.ts$|[\\/]testing[\\/]/;

/**
 * An import as a step between two siblings: the files themselves, or the folders that hold them.
 * @param {string} file
 * @param {string} specifier
 * @returns {[from: string, to: string]}
 */
function stepOf(file, specifier) {
  const from = file.split(sep);
  const to = resolve(dirname(file), specifier).replace(/\.js$/, ".ts").split(sep);
  const depth = from.findIndex((name, at) => name !== to[at]) + 1;
  return [from.slice(0, depth).join(sep), to.slice(0, depth).join(sep)];
}

/**
 * @param {string} source a `src` folder
 * @returns {Map<string, Set<string>>} for each file and folder, the siblings that it imports
 */
function readSteps(source) {
  const steps = new Map();
  for (const name of readdirSync(source, { recursive: true, encoding: "utf8" })) {
    const file = join(source, name);
    if (!file.endsWith(".ts") || TEST.test(file)) continue;
    for (const { fileName } of ts.preProcessFile(readFileSync(file, "utf8")).importedFiles) {
      if (!fileName.startsWith(".")) continue;
      const [from, to] = stepOf(file, fileName);
      steps.set(from, (steps.get(from) ?? new Set()).add(to));
    }
  }
  return steps;
}

/**
 * @param {Map<string, Set<string>>} steps
 * @param {string} from
 * @param {string} to
 * @returns {string[] | undefined} a shortest way, with both ends
 */
function findWay(steps, from, to) {
  const ways = new Map([[from, [from]]]);
  for (const [place, way] of ways) {
    for (const next of steps.get(place) ?? []) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return ways.get(to);
}

/** An editor's linter lives long, so what was read is kept only for as long as a run takes. */
const KEPT_MS = 30_000;
/** @type {Map<string, { at: number, steps: Map<string, Set<string>> }>} */
const recent = new Map();

/** @type {import("eslint").Rule.RuleModule} */
export const noFolderCircles = {
  create({ filename, report }) {
    const source = filename.slice(0, filename.lastIndexOf(`${sep}src${sep}`) + "/src".length);
    let known = recent.get(source);
    if (known === undefined || Date.now() - known.at > KEPT_MS) {
      recent.set(source, (known = { at: Date.now(), steps: readSteps(source) }));
    }
    const { steps } = known;
    return {
      Literal(node) {
        const isImport = "source" in node.parent && node.parent.source === node;
        if (!isImport || !`${node.value}`.startsWith(".")) return;
        const [from, to] = stepOf(filename, `${node.value}`);
        const way = from.endsWith(".ts") ? undefined : findWay(steps, to, from);
        const circle = way && [from, ...way].map((path) => path.slice(source.length + 1));
        if (circle) report({ node, message: `Imports go in a circle: ${circle.join(" → ")}` });
      },
    };
  },
};
