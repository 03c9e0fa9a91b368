import fc from "fast-check";
import { cacheOffsets, MOST_PAGES } from "./offset-cache.js";

const FOUR_DAYS = 4 * 86_400_000;
const TWO_YEARS = 730 * 86_400_000;

test("answers are exact to the millisecond with changes four days apart, in any order", () => {
  const distances = fc.array(fc.tuple(fc.integer({ min: -200, max: 200 }), fc.nat(2)));
  const check = (phase, places) => {
    const lookUp = (at) =>
      Math.floor((at - phase) / FOUR_DAYS) % 2 === 0 ? -2_670_000 : 3_600_000;
    const instants = places.map(([change, near]) => phase + change * FOUR_DAYS + near - 1);
    expect(instants.map(cacheOffsets(lookUp))).toEqual(instants.map(lookUp));
  };
  fc.assert(fc.property(fc.nat(FOUR_DAYS), distances, check), { seed: 4 });
});

test("zones do not see each other's offsets, however far apart the instants", () => {
  const zones = [1, 2, 3].map((offset) => cacheOffsets(() => offset));
  for (let at = -8.6e15; at < 8.6e15; at += 2 ** 45) {
    expect(zones.map((offsetAt) => offsetAt(at))).toEqual([1, 2, 3]);
  }
});

test("an answer is remembered until the bound on memory is reached", () => {
  const lookUp = jest.fn(() => 0);
  const offsetAt = cacheOffsets(lookUp);
  offsetAt(0);
  offsetAt(1000);
  expect(lookUp).toHaveBeenCalledTimes(2);
  const other = cacheOffsets(() => 0);
  for (let page = 0; page < MOST_PAGES; page++) other(page * TWO_YEARS);
  offsetAt(0);
  expect(lookUp).toHaveBeenCalledTimes(4);
});
