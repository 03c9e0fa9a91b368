import { measureBundles } from "@x/release";
import type { Suite } from "../comparison.js";

export const suite: Suite = {
  name: "bundles",
  title: "Bundle sizes",
  async run() {
    const sizes = await measureBundles(import.meta.dirname);
    const readings = sizes.map(({ title, kilobytes, budget }) => ({
      title: `${title}, within ${budget} kB`,
      value: `${kilobytes.toFixed(1)} kB`,
      holds: kilobytes <= budget,
    }));
    return { comparisons: [], readings };
  },
};
