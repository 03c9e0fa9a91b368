import { simulate, totalsOf } from "../bank.js";
import { store } from "../store.js";

// For a longer search: BANK_SEEDS=2000 pnpm --filter=@x/demo test
const SEEDS = Number(process.env.BANK_SEEDS ?? 12);
const AT_ONCE = 100;
const LONG = 120_000 + SEEDS * 1000;

/** The accounts of which `isRight` does not hold, of the first seeds and the `rare` ones. */
async function faultsOf(habits, isRight, rare) {
  const seeds = [...Array(SEEDS).keys(), ...rare];
  const faults = [];
  while (seeds.length > 0) {
    const banks = seeds.splice(0, AT_ONCE).map((seed) => simulate(seed, habits));
    const histories = banks.map(({ runs }) => runs);
    const results = await store.importSideBySide(histories, { replace: habits.replace });
    banks.forEach(({ seed, style, truth }, index) => {
      const [result, expected] = [results[index], totalsOf(truth)];
      const isExact = result.credit === expected.credit && result.debit === expected.debit;
      if (!isRight(isExact, result, style)) faults.push({ seed, style, expected, result });
    });
  }
  return faults;
}

const isClean = (isExact, { codes }) => isExact && codes.length === 0;
const isExactOrWarned = (isExact, { isWarned }) => isExact || isWarned;
// True hours that no statement names may hide a booking, so there the statements are not complete.
const isCleanForWholeDays = (isExact, result, { period }) =>
  (period === "true" ? isExactOrWarned : isClean)(isExact, result);
const complete = (quirk) => ({ isComplete: true, quirk });

// The last column has seeds in which balances come again or entries cancel out in rare ways.
// prettier-ignore
test.each([
  ["complete statements are exact, with no warning", complete(), isClean, [389, 476, 1351, 2521]],
  ["so are those of an account that is swept each day", complete("sweeps"), isClean, [636]],
  ["and of a bank that skips empty ones", complete("skips empty statements"), isCleanForWholeDays, [18, 92]],
  ["a correction is exact with --replace", { ...complete(), isCorrected: true, replace: true }, isClean, []],
  ["with statements missing, it is exact or warned of", {}, isExactOrWarned, [167, 206, 2564, 3281]],
  ["so it is with copies under new ids", complete("resends under a new id"), isExactOrWarned, [476, 531, 574]],
  ["and if all statements were made at once", complete("stamps all alike"), isExactOrWarned, [531]],
])("a simulated bank: %s", async (_, habits, isRight, rare) => {
  expect(await faultsOf(habits, isRight, rare)).toEqual([]);
}, LONG);
