// A month of bookings, and downloads of it that overlap, as a fast-check arbitrary.
import fc from "fast-check";
import { balances, days, file, ntry, page } from "./statements.js";

const DAYS = 6;
const dayText = (day) => `2026-01-${String(5 * day + 1).padStart(2, "0")}`;
const netOf = (bookings) => bookings.reduce((sum, { amount }) => sum + amount, 0);
const sumText = (bookings) => Math.abs(netOf(bookings)).toFixed(2);

// Few values, so that many bookings are equal.
const booking = fc.record({
  day: fc.nat(DAYS - 1),
  amount: fc.constantFrom(10, 10, -10, 25),
  text: fc.constantFrom("", "Rent"),
});

const download = fc.record({
  length: fc.integer({ min: 1, max: 12 }),
  overlap: fc.nat(8),
  kind: fc.constantFrom("053", "053", "052", "054"),
  pageSize: fc.constantFrom(2, 5, Infinity, Infinity),
  isReversed: fc.boolean(),
  hasBalances: fc.boolean(),
});

function entryOf({ day, amount, text, ref }) {
  const direction = amount < 0 ? "DBIT" : "CRDT";
  return ntry({ day: dayText(day), amount: String(Math.abs(amount)), direction, text, ref });
}

/** The files of one download, of the month's bookings from `start` up to `end`. */
function pagesOf(month, start, end, style, id, hasReferences) {
  const own = month.slice(start, end);
  const [first, last] = [dayText(own[0].day), dayText(own.at(-1).day)];
  const entries = (style.isReversed ? own.toReversed() : own).map(entryOf);
  const size = Math.min(style.pageSize, entries.length);
  const count = Math.ceil(entries.length / size);
  const opening = netOf(month.slice(0, start));
  const figures = style.hasBalances ? balances(opening, opening + netOf(own), first, last) : "";
  return Array.from({ length: count }, (_, index) => {
    const pagination = count > 1 ? page(index + 1, index + 1 === count) : "";
    const part = entries.slice(index * size, (index + 1) * size);
    return hasReferences
      ? file(id, part, pagination, style.kind)
      : file(id, part, pagination + days(first, last) + figures);
  });
}

function filesOf(month, styles, hasReferences) {
  const files = [];
  for (let done = 0, number = 0; done < month.length; number++) {
    const style = styles[number % styles.length];
    let start = Math.max(done - style.overlap, 0);
    let end = Math.min(done + style.length, month.length);
    if (!hasReferences) {
      start = month.findIndex(({ day }) => day === month[start].day);
      end = month.findLastIndex(({ day }) => day === month[end - 1].day) + 1;
    }
    files.push(...pagesOf(month, start, end, style, `D${number}`, hasReferences));
    done = end;
  }
  return files;
}

/** Gives `runs`, each a list of files for one import, and the `expected` entries and totals. */
export function downloadsOfAMonth(hasReferences) {
  const bookings = fc.array(booking, { minLength: 8, maxLength: 24, size: "max" });
  return fc.tuple(bookings, fc.array(download, { minLength: 1 })).chain(([unsorted, styles]) => {
    const month = unsorted
      .toSorted((a, b) => a.day - b.day)
      .map((item, index) => ({ ...item, ref: hasReferences ? `R${index + 1}` : "NOTPROVIDED" }));
    const files = filesOf(month, styles, hasReferences);
    const credit = sumText(month.filter(({ amount }) => amount > 0));
    const debit = sumText(month.filter(({ amount }) => amount < 0));
    const expected = { entries: month.length, credit, debit };
    const shuffled = fc.shuffledSubarray(files, { minLength: files.length });
    return fc.tuple(shuffled, fc.integer({ min: 1, max: 8 })).map(([all, length]) => {
      const runs = Array.from({ length }, (_, run) =>
        all.filter((_, index) => index % length === run),
      );
      return { runs: runs.filter((run) => run.length > 0), expected };
    });
  });
}
