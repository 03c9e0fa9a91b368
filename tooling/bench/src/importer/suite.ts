import type { Reading, Suite } from "../comparison.js";
import { inOwnProcess } from "../measure.js";
import { figure } from "../report.js";
import type { Times } from "./run-imports.js";

const SMALL = 20_000;
const LARGE = 200_000;
/** Ten would be linear. Sorting, indexes and noise account for the rest. */
const MOST_GROWTH = 14;

const JOBS: [keyof Times, string][] = [
  ["empty", "into an empty store"],
  ["full", "into a store that holds 200,000"],
  ["again", "downloaded again under another id"],
  ["many", "in statements of twenty that follow on"],
];

function measure(size: number): Promise<Times> {
  return inOwnProcess(new URL("./run-imports.js", import.meta.url), [size, LARGE].map(String));
}

export const suite: Suite = {
  name: "importer",
  title: "The statement importer",
  async run() {
    const small = await measure(SMALL);
    const large = await measure(LARGE);
    const readings = JOBS.map(([job, title]): Reading => {
      const growth = large[job] / small[job];
      return {
        title: `200,000 entries against 20,000, ${title} (at most ${MOST_GROWTH}×)`,
        value: `${figure(growth)}×: ${figure(large[job])} s against ${figure(small[job])} s`,
        holds: growth <= MOST_GROWTH,
      };
    });
    return { comparisons: [], readings };
  },
};
