import { PGlite } from "@electric-sql/pglite";
import { RangeSet } from "@x/value/range";
import fc from "fast-check";
import { build, make, plans, SEED, type Subject } from "./subject.js";

/** A class's counterpart in PostgreSQL. */
export interface PostgresTypes {
  subject: Subject;
  /** The range type, such as `int4range`. */
  range: string;
  /** The type of its ends, such as `int4`. */
  element: string;
}

const CASES = 500;
const REACH = 15;

/**
 * Declares the tests of seeded algebra against PostgreSQL's own operators, for several classes on
 * one database. `setUp` is SQL to run first, such as `set time zone …`.
 */
export function describePostgres(classes: PostgresTypes[], setUp = ""): void {
  let database: PGlite;
  beforeAll(async () => {
    database = await PGlite.create();
    await database.exec(setUp);
  });
  afterAll(() => database.close());

  /** The expressions' results for each row of text, whose columns a, b and c have the given types. */
  async function evaluate(types: string[], rows: string[][], expressions: string[]) {
    const columns = types.map((type, n) => `(item->>${n})::${type} as ${"abc"[n]}`);
    const { rows: results } = await database.query(
      `select ${expressions.join()} from (
         select n, ${columns.join()}
         from json_array_elements($1::text::json) with ordinality as given(item, n)
       ) as typed order by n`,
      [JSON.stringify(rows)],
      { rowMode: "array" },
    );
    expect(results).toHaveLength(CASES);
    return results;
  }

  describe.each(classes)("against PostgreSQL's $range", ({ subject, range, element }) => {
    const { rangeClass: Range, at, text } = subject;
    const ranges = plans(subject, REACH).map((plan) => build(subject, plan));
    const sets = fc.array(ranges, { maxLength: 6 }).map((list) => RangeSet.of(Range, list));
    const positions = fc.integer({ min: -REACH, max: REACH });
    const sample = (...parts) => fc.sample(fc.tuple(...parts), { seed: SEED, numRuns: CASES });
    const setOf = (result) =>
      RangeSet.of(Range, result instanceof RangeSet ? result : [result ?? []].flat());

    /** Each operation is SQL over a, b and the point c, with our own way to the same result. */
    async function expectAgreement(type, operands, operations) {
      const cases = sample(
        operands,
        operands,
        positions.map((n) => at(n)),
      );
      const rows = cases.map(([a, b, c]) => [a.toPostgres(), b.toPostgres(), text(c)]);
      const names = Object.keys(operations);
      const expressions = names.map((sql) => `(${sql})::text`);
      const results = await evaluate([type, type, element], rows, expressions);
      cases.forEach((given, row) => {
        const ours = names.map((sql) => operations[sql](...given));
        const isTest = (n) => typeof ours[n] === "boolean";
        const theirs = results[row].map((cell, n) =>
          isTest(n) ? cell : RangeSet.parse(Range, cell),
        );
        const show = (list) => list.map((result, n) => `${rows[row]}: ${names[n]} is ${result}`);
        expect(show(ours.map((result, n) => (isTest(n) ? result : setOf(result))))).toEqual(
          show(theirs),
        );
      });
    }

    const shared = {
      a: (a) => a,
      "a = b": (a, b) => a.equals(b),
      "a && b": (a, b) => a.overlaps(b),
      "a @> b": (a, b) => a.encloses(b),
      "a @> c": (a, _, c) => a.contains(c),
      "a * b": (a, b) => a.intersection(b),
    };

    test("ranges agree with its operators", async () => {
      await expectAgreement(range, ranges, {
        ...shared,
        "a < b": (a, b) => a.compareTo(b) < 0,
        "a -|- b": (a, b) => a.isAdjacentTo(b),
        "range_merge(a, b)": (a, b) => a.span(b),
        "multirange(a) - multirange(b)": (a, b) => a.difference(b),
        "multirange(range_merge(a, b)) - multirange(a) - multirange(b)": (a, b) => a.gap(b),
      });
    });

    test("sets agree with its multiranges", async () => {
      await expectAgreement(range.replace("range", "multirange"), sets, {
        ...shared,
        "a + b": (a, b) => a.union(b),
        "a - b": (a, b) => a.difference(b),
        "range_merge(a)": (a) => a.span(),
        "multirange(range_merge(a)) - a": (a) => a.gaps(),
        [`multirange('(,)'::${range}) - a`]: (a) => a.complement(),
      });
    });

    test("a range that it builds from two values is read as those values", async () => {
      const cases = sample(positions, fc.integer({ min: REACH + 1, max: 900 }));
      const rows = cases.map((ends) => ends.map((n) => text(at(n))));
      const bounds = ["[]", "[)"];
      const built = bounds.map((each) => `${range}(a, b, '${each}')::text`);
      const results = await evaluate([element, element], rows, built);
      expect(results.map((row) => row.map((cell) => Range.parse(cell)))).toEqual(
        cases.map(([start, end]) => bounds.map((each) => make(subject, start, end, each))),
      );
    });
  });
}
