import { RangeSet } from "@x/value/range";
import { Domain, extremeCells, maskOf, middleCells } from "./model.js";
import { BOUNDS, expectCode, type Subject } from "./subject.js";

/** Every call of the constructor over the domain, with the cells that it should hold. */
function constructions({ cells, subject }: Domain) {
  const ends = [null, ...[...cells.keys()].filter((index) => cells[index].isEnd)];
  const valueAt = (index) => (index === null ? null : cells[index].probe);
  return ends.flatMap((start) =>
    ends.flatMap((end) =>
      BOUNDS.map((bounds) => ({
        create: () => new subject.rangeClass(valueAt(start), valueAt(end), { bounds }),
        mask: maskOf([
          start === null ? 0 : start + Number(bounds[0] === "("),
          end === null ? cells.length - 1 : end - Number(bounds[1] === ")"),
        ]),
      })),
    ),
  );
}

/** Compares as text first, since `expect` is slow for this many pairs. */
function expectPairs(all, actual, expected): void {
  expect(all.length).toBeGreaterThan(20);
  for (const a of all) {
    for (const b of all) {
      const [found, wanted] = [actual(a.made, b.made), expected(a.mask, b.mask)];
      if (JSON.stringify(found) === JSON.stringify(wanted)) continue;
      const pair = `${a.made} with ${b.made}`;
      expect({ pair, ...found }).toEqual({ pair, ...wanted });
    }
  }
}

const textsOf = (range) => (range === null ? [] : [String(range)]);

function describeRanges(domain: Domain): void {
  const all = constructions(domain);
  const valid = all.filter(({ mask }) => domain.runs(mask).length > 0);

  test("the constructor gives the model's range, or throws where that is empty", () => {
    for (const { create, mask } of valid) {
      expect(textsOf(create())).toEqual(domain.texts(mask));
      const [found, wanted] = domain.probe(create(), mask);
      expect(found).toEqual(wanted);
    }
    for (const each of all) if (!valid.includes(each)) expectCode(each.create, "EMPTY_RANGE");
  });

  test("every pair of ranges agrees with the model", () => {
    const [, falling] = domain.subject.comparators;
    const order = (a, b, side) => Math.sign(domain.runs(a)[0][side] - domain.runs(b)[0][side]);
    expectPairs(
      valid.map(({ create, mask }) => ({ made: create(), mask })),
      (a, b) => ({
        equals: a.equals(b),
        sameHash: a.hashCode() === b.hashCode(),
        order: [a.compareTo(b), falling(a, b)],
        overlaps: a.overlaps(b),
        encloses: a.encloses(b),
        adjacent: a.isAdjacentTo(b),
        intersection: textsOf(a.intersection(b)),
        span: textsOf(a.span(b)),
        gap: textsOf(a.gap(b)),
        difference: a.difference(b).map(String),
      }),
      (a, b) => ({
        equals: a === b,
        sameHash: a === b,
        order: [order(a, b, 0) || order(a, b, 1), order(b, a, 1) || order(b, a, 0)],
        overlaps: (a & b) !== 0,
        encloses: (a & b) === b,
        adjacent: (a & b) === 0 && domain.hull(a | b) === (a | b),
        intersection: domain.texts(a & b),
        span: domain.texts(domain.hull(a | b)),
        gap: domain.texts(domain.hull(a | b) & ~(a | b)),
        difference: domain.texts(a & ~b),
      }),
    );
  });
}

function describeSets(domain: Domain): void {
  const masks = Array.from({ length: domain.everything + 1 }, (_, mask) => mask);
  const texts = masks.map((mask) => `{${domain.texts(mask).join()}}`);
  const sets = () =>
    masks
      .filter((mask) => domain.runs(mask).reduce((sum, run) => sum + maskOf(run), 0) === mask)
      .map((mask) => {
        const made = RangeSet.of(domain.subject.rangeClass, domain.ranges(mask).reverse());
        return { made, mask };
      });

  test("every set agrees with the model", () => {
    for (const { made, mask } of sets()) {
      expect(String(made)).toBe(texts[mask]);
      expect([...made].map(String)).toEqual(domain.texts(mask));
      expect(made.isEmpty()).toBe(mask === 0);
      expect(textsOf(made.span())).toEqual(domain.texts(domain.hull(mask)));
      expect(String(made.gaps())).toBe(texts[domain.hull(mask) & ~mask]);
      expect(String(made.complement())).toBe(texts[domain.everything & ~mask]);
      const [found, wanted] = domain.probe(made, mask);
      expect(found).toEqual(wanted);
    }
  });

  test.each([
    ["a set", (set) => set],
    ["a range", (set) => (set.ranges.length === 1 ? set.ranges[0] : set)],
  ])("every set with %s agrees with the model", (_, operand) => {
    expectPairs(
      sets(),
      (a, set) => {
        const b = operand(set);
        const results = [a.union(b), a.intersection(b), a.difference(b)].map(String);
        return { results, equals: a.equals(b), overlaps: a.overlaps(b), encloses: a.encloses(b) };
      },
      (a, b) => ({
        results: [texts[a | b], texts[a & b], texts[a & ~b]],
        equals: a === b,
        overlaps: (a & b) !== 0,
        encloses: (a & b) === b,
      }),
    );
  });
}

export function describeTinyDomains(subject: Subject): void {
  describe("over a tiny domain", () => {
    describeRanges(new Domain(subject, middleCells(subject, subject.discrete ? 5 : 4)));
    describeSets(new Domain(subject, middleCells(subject, subject.discrete ? 5 : 3)));
  });
  if (!subject.discrete) return;
  describe("over the type's extreme values", () => {
    const domain = new Domain(subject, extremeCells(subject));
    describeRanges(domain);
    describeSets(domain);
  });
}
