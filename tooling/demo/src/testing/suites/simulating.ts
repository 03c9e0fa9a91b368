import { simulate, totalsOf } from "../bank.js";
import { store } from "../store.js";

// For a longer search: BANK_SEEDS=2000 pnpm --filter=@x/demo test
const SEEDS = Number(process.env.BANK_SEEDS ?? 12);
const AT_ONCE = 100;

/** The accounts of which `isRight` does not hold. */
async function faultsOf(habits, isRight) {
  const faults = [];
  for (let first = 0; first < SEEDS; first += AT_ONCE) {
    const length = Math.min(AT_ONCE, SEEDS - first);
    const banks = Array.from({ length }, (_, index) => simulate(first + index, habits));
    const histories = banks.map(({ runs }) => runs);
    const results = await store.importSideBySide(histories, { replace: habits.replace });
    banks.forEach(({ seed, style, truth, hasTwins }, index) => {
      const [result, expected] = [results[index], totalsOf(truth)];
      const isExact = result.credit === expected.credit && result.debit === expected.debit;
      if (!isRight(isExact, result, hasTwins)) faults.push({ seed, style, expected, result });
    });
  }
  return faults;
}

describe("a simulated bank", () => {
  // Without hours or numbers, a statement that cancels out may be an early download of the next.
  const isClean = (isExact, { codes }, hasTwins) =>
    isExact && codes.every((code) => code === "POSSIBLE_REPEAT" && hasTwins);
  const LONG = 120_000 + SEEDS * 1000;

  test(
    "with complete statements gives exact totals and no warning",
    async () => {
      expect(await faultsOf({ isComplete: true }, isClean)).toEqual([]);
    },
    LONG,
  );

  test(
    "with statements missing gives exact totals or a warning",
    async () => {
      const isRight = (isExact, { isWarned }) => isExact || isWarned;
      expect(await faultsOf({ isComplete: false }, isRight)).toEqual([]);
    },
    LONG,
  );

  test(
    "that corrects a statement gives exact totals with --replace",
    async () => {
      const habits = { isComplete: true, isCorrected: true, replace: true };
      expect(await faultsOf(habits, isClean)).toEqual([]);
    },
    LONG,
  );
});
