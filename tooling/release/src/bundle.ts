import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** Bundles a module for a browser, minified. A warning fails it, as an import of Node's does. */
export async function bundle(project: string, contents: string): Promise<Uint8Array> {
  const { outputFiles, warnings } = await build({
    stdin: { contents, resolveDir: project },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
    logLevel: "silent",
  });
  if (warnings.length > 0) throw new Error(warnings.map(({ text }) => text).join("\n"));
  return outputFiles[0]!.contents;
}

const only = (name: string, id: string): string => `export { ${name} } from "@x/${id}";`;

const BUDGETS: [title: string, source: string, kilobytes: number][] = [
  ["Value", only("Value", "value"), 4],
  ["IntegerRange", only("IntegerRange", "num-range"), 10],
  ["PlainDateRange", only("PlainDateRange", "time-range"), 22],
  // A bundler cannot drop repairs, predicates, ancestors or markup: options and paths select them.
  ["streamXml", only("streamXml", "saxplus"), 55],
  ["DAFactory", only("DAFactory", "da-factory"), 27],
  ["all of @x/value", 'export * from "@x/value"; export * from "@x/value/range";', 16],
];

/** What an import adds to a page, gzipped and with dependencies, in units of 1,000 bytes. */
export interface BundleSize {
  title: string;
  kilobytes: number;
  budget: number;
}

/** Measures the imports that have a budget, in a project that has all five packages. */
export function measureBundles(project: string): Promise<BundleSize[]> {
  return Promise.all(
    BUDGETS.map(async ([title, source, budget]) => {
      const kilobytes = gzipSync(await bundle(project, source)).length / 1000;
      return { title, kilobytes, budget };
    }),
  );
}
