import { nullsFirst, nullsLast, reversed } from "@x/value/range";
import { expectCode, make, type Subject } from "./subject.js";

// The ordering tables of ProgramixGenericLib, whose dates stand for their ranks in every class.
const OLDEST_FIRST = `
  open/1997-02-02 open/1997-09-09 open/2000-02-02 open/2000-03-03 open/open
  1997-02-02/1997-02-02 1997-02-03/1997-02-03 1997-06-06/1997-09-09 1997-06-06/1997-10-10
  1997-06-06/open 1997-07-07/1997-08-08 1997-08-08/1997-09-09 1997-08-08/open 1997-09-09/open`;
const NEWEST_FIRST = `
  1997-09-09/open 1997-08-08/open 1997-06-06/open open/open open/2000-03-03 open/2000-02-02
  1997-06-06/1997-10-10 1997-08-08/1997-09-09 1997-06-06/1997-09-09 open/1997-09-09
  1997-07-07/1997-08-08 1997-02-03/1997-02-03 1997-02-02/1997-02-02 open/1997-02-02`;
const DATES = [...new Set(OLDEST_FIRST.match(/[\d-]+/g))].sort();

export function describeOrdering(subject: Subject): void {
  const [rising, falling] = subject.comparators;
  const rank = (date) => (date === "open" ? null : DATES.indexOf(date));
  const read = (table) =>
    table.match(/\S+/g).map((row) => make(subject, ...row.split("/").map(rank)));

  describe("ordering", () => {
    test.each([
      ["the first comparator", rising, OLDEST_FIRST],
      ["compareTo", (a, b) => a.compareTo(b), OLDEST_FIRST],
      ["the second comparator", falling, NEWEST_FIRST],
    ])("%s orders every pair as the original's table does", (_, compare, table) => {
      const [rows, copies] = [read(table), read(table)];
      expect(rows).toHaveLength(14);
      expect(rows.map((a) => copies.map((b) => compare(a, b)))).toEqual(
        rows.map((_, i) => copies.map((_, j) => Math.sign(i - j))),
      );
    });

    test("the comparators refuse null unless they are wrapped", () => {
      const [low, high] = [make(subject, 1, 2), make(subject, 3, 4)];
      for (const compare of [rising, falling]) {
        expectCode(() => compare(low, null), "ILLEGAL_ARGUMENT");
        expectCode(() => compare(null, low), "ILLEGAL_ARGUMENT");
      }
      const sort = (compare) => [high, null, low, null].sort(compare);
      expect(sort(nullsFirst(rising))).toEqual([null, null, low, high]);
      expect(sort(nullsLast(rising))).toEqual([low, high, null, null]);
      expect(sort(reversed(nullsFirst(rising)))).toEqual([high, low, null, null]);
    });
  });
}
