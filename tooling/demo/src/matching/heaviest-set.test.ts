import fc from "fast-check";
import { heaviestSet } from "./heaviest-set.js";

test("it is as heavy as the best of all subsets without a conflict", () => {
  const weights = fc.array(fc.integer({ min: 1, max: 4 }), { maxLength: 7 });
  const links = fc.array(fc.boolean(), { minLength: 49, maxLength: 49 });
  const property = fc.property(weights, links, (weights, links) => {
    const items = [...weights.keys()];
    const conflict = (a, b) => links[7 * Math.min(a, b) + Math.max(a, b)];
    const isFree = (set) => set.every((a) => set.every((b) => a === b || !conflict(a, b)));
    const weigh = (set) => set.reduce((sum, item) => sum + weights[item], 0);
    const subsets = items.reduce(
      (sets, item) => sets.flatMap((set) => [set, [...set, item]]),
      [[]],
    );
    const found = heaviestSet(items, (item) => weights[item], conflict);
    expect([isFree(found), weigh(found)]).toEqual([
      true,
      Math.max(...subsets.filter(isFree).map(weigh)),
    ]);
  });
  fc.assert(property, { seed: 53, numRuns: 200 });
});
