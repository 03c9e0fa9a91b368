import { IllegalArgumentException, Value } from "@x/value";
import { RangeMap, RangeSet } from "@x/value/range";
import fc from "fast-check";
import { build, expectAlways, expectCode, make, plans, type Subject } from "./subject.js";

const viaJSON = (value) => JSON.parse(JSON.stringify(value));

export function describeFormats(subject: Subject): void {
  const { rangeClass: Range, at, text, json = text } = subject;
  const range = (start, end, bounds?) => make(subject, start, end, bounds);
  const [a, b] = [text(at(1)), text(at(5))];
  const ranges = plans(subject, 900).map((plan) => build(subject, plan));

  describe("text and JSON", () => {
    test("parse reads brackets, quotes, infinities and dots, also when detached", () => {
      const forms = [
        [`[${a},${b}]`, range(1, 5)],
        [` [ ${a} , ${b} ) `, range(1, 5, "[)")],
        [`["${a}","${b}")`, range(1, 5, "[)")],
        [`[${a},)`, range(1, null)],
        [`[${a},]`, range(1, null)],
        [`[${a},infinity)`, range(1, null)],
        [`[-Infinity,${b}]`, range(null, 5)],
        ["(,)", Range.BOTH_OPEN],
        [`${a}..${b}`, range(1, 5)],
        [`${a} .. ${b}`, range(1, 5)],
        [`${a}..`, range(1, null)],
        [`..${b}`, range(null, 5)],
      ];
      for (const read of [Range.parse, Range.from]) {
        expect(forms.map(([form]) => form).map(read)).toEqual(forms.map(([, result]) => result));
      }
    });

    test("bad text gets an error that quotes it and says what was expected", () => {
      const bad = ["", " ", "x", a, "[", "[]", `[${a}]`, `[${a},${b}`, `${a},${b}`, `[x,${b}]`];
      bad.push(`[${a},${b}]x`, `[${a},${b}]]`, `[,${a},${b}]`, `["",${b}]`, `["${a},${b}]`);
      bad.push(`${a}...${b}`, `..${a}..${b}`, "[infinity,)", "(,-infinity]", `[${b},${a}]`);
      for (const form of bad) {
        expect(() => Range.parse(form)).toThrow(IllegalArgumentException);
        expect(() => Range.parse(form)).toThrow(JSON.stringify(form.slice(0, 70)).slice(0, -1));
        expect(() => Range.parse(form)).toThrow(/expected/i);
      }
      expect(() => Range.parse(`[${"9x".repeat(1e5)},]`)).toThrow(/^.{1,500}$/);
      expectCode(() => Range.parse(null), "INVALID_RANGE");
      expectCode(() => Range.parse("empty"), "EMPTY_RANGE", "RangeSet.parse");
    });

    test("JSON has both ends, and bounds only with an exclusive end", () => {
      expect(range(1, null, "[)").toJSON()).toStrictEqual({ start: json(at(1)), end: null });
      expect(range(1, 5, "[)").toJSON()).toStrictEqual(
        subject.discrete
          ? { start: json(at(1)), end: json(at(4)) }
          : { start: json(at(1)), end: json(at(5)), bounds: "[)" },
      );
    });

    test("from takes a range, a Value and the JSON form", () => {
      const made = range(1, 5, "[)");
      expect(Range.from(made)).toBe(made);
      expect(Range.from({ start: at(1), end: b, bounds: "[)" })).toEqual(made);
      for (const content of [made, String(made), made.toJSON()]) {
        expect(Value.of(content).as(Range)).toEqual(made);
      }
      expectCode(() => Range.from(Value.of(" ")), "EMPTY_VALUE");
    });

    test("from never takes a missing or misspelt key for an open or inclusive end", () => {
      const bad = [{}, { start: a }, { from: a, end: b }, { start: a, end: b, bound: "[)" }];
      for (const input of [...bad, null, undefined, 5, [a, b]]) {
        expectCode(() => Range.from(input), "INVALID_RANGE");
      }
      expectCode(() => Range.from({ start: undefined, end: b }), "ILLEGAL_ARGUMENT");
    });

    test("a set is read from a multirange, one range or `empty`", () => {
      const read = (form) => RangeSet.parse(Range, form).ranges;
      for (const form of ["{}", " { } ", "empty", "EMPTY", "{empty}"]) {
        expect(read(form)).toEqual([]);
      }
      expect(read(`[${a},${b}]`)).toEqual([range(1, 5)]);
      expect(read(`{ ["${b}",) , empty,(,${a}] }`)).toEqual([range(null, 1), range(5, null)]);
      const one = `[${a},${b}]`;
      const bad = ["", "{", "{,}", `{${one}`, `{${one},`, `{${one},}`, `{${one}${one}}`];
      for (const form of [...bad, `{${one}}x`, `{${one}},${one}}`, `${one},${one}`, null]) {
        expect(() => read(form)).toThrow(IllegalArgumentException);
      }
    });

    test("every range comes back from its text, its literal and its JSON", () => {
      const { lowest, highest } = subject.discrete ?? { lowest: [null], highest: [null] };
      const extremes = [lowest[0], highest.at(-1)].map((value) => new Range(value, value));
      expectAlways(
        fc.property(
          fc.oneof({ arbitrary: ranges, weight: 9 }, fc.constantFrom(...extremes)),
          (r) => {
            const copies = [r.toString(), r.toPostgres(), viaJSON(r)].map((form) =>
              Range.from(form),
            );
            expect(copies).toStrictEqual([r, r, r]);
            expect(copies.map((copy) => copy.hashCode())).toEqual(Array(3).fill(r.hashCode() | 0));
          },
        ),
      );
    });

    test("every set and map comes back from its forms", () => {
      expectAlways(
        fc.property(fc.array(ranges), (list) => {
          const set = RangeSet.of(Range, list);
          expect(RangeSet.parse(Range, set.toString()).ranges).toEqual(set.ranges);
          expect(RangeSet.parse(Range, set.toPostgres()).ranges).toEqual(set.ranges);
          expect(RangeSet.of(Range, viaJSON(set)).ranges).toEqual(set.ranges);
          const entries = set.ranges.map((key, index) => [key, { index }]);
          expect([...RangeMap.of(Range, viaJSON(RangeMap.of(Range, entries)))]).toEqual(entries);
        }),
      );
    });

    test("damaged text gives a set or our own exception", () => {
      const damage = fc.constantFrom("", ...'{}[](),."-/ e0\\');
      expectAlways(
        fc.property(fc.array(ranges), fc.nat(), damage, (list, place, character) => {
          const form = RangeSet.of(Range, list).toPostgres();
          const cut = place % form.length;
          let outcome;
          try {
            outcome = RangeSet.parse(Range, form.slice(0, cut) + character + form.slice(cut + 1));
          } catch (error) {
            outcome = error;
          }
          expect(outcome instanceof RangeSet || outcome instanceof IllegalArgumentException).toBe(
            true,
          );
        }),
        1000,
      );
    });
  });
}
