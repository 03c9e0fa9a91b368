import { IllegalArgumentException } from "@x/value";
import { MOST_LAZY_TYPES } from "../plan/link.js";
import type { Field, Plan, Target } from "../plan/plan.js";
import type { Place } from "../read/places.js";
import type { Reader } from "../read/reader.js";
import type { SAXException } from "../sax-exception.js";
import type { Draft } from "./draft.js";
import { lateMatch, missingField, repeatedField } from "./faults.js";
import type { MatchFrame } from "./frame.js";
import { attributeAt, DECLINED, type Owner } from "./owner.js";

/** Counts the tags and texts of a document, so that matches can be put in its order. */
export interface Clock {
  readonly tick: number;
}

interface Found {
  readonly target: Target;
  readonly tick: number;
  readonly attribute: number;
  isOpen: boolean;
  value: unknown;
  error: SAXException | undefined;
}

/**
 * Keeps what one field's ".." paths find in one element, for the shapes below it. A fault waits
 * here too, since it may turn out that no shape asks. A shape sees only what came before it, since
 * waiting for the ancestor's end would hold all its records in memory.
 */
export class Watch implements Owner {
  readonly isStrict = false;
  readonly audit = undefined;
  readonly found: Found[] = [];
  /** Whether a shape has relied on there being no further match. */
  isClosed = false;
  /** In validation, the fault of the first shape that asked, which is that of all the others. */
  fault: SAXException | undefined = undefined;

  constructor(
    readonly plan: Plan,
    private readonly reader: Reader,
    private readonly clock: Clock,
    /**
     * The draft that contains every shape that asks, and that a late match can still spoil. Without
     * one, those shapes may already have been delivered as records, so a late match is thrown.
     */
    public holder: Draft | undefined,
  ) {}

  claim(target: Target, place: Place, attribute: number): number {
    const { field } = target;
    if (this.isClosed) {
      const error = lateMatch(this.reader, field, place, attributeAt(place, attribute));
      if (this.holder === undefined) throw error;
      this.holder.fail(error);
      return DECLINED;
    }
    // Two are enough to tell that there is more than one.
    const enough = field.takesAll ? Infinity : field.count === "first" ? 1 : 2;
    if (this.found.length >= enough) return DECLINED;
    const { tick } = this.clock;
    const found = { target, tick, attribute, isOpen: true, value: undefined, error: undefined };
    return this.found.push(found) - 1;
  }

  fill(_target: Target, slot: number, value: unknown): void {
    const found = this.found[slot]!;
    found.isOpen = false;
    found.value = value;
  }

  spoil(target: Target, slot: number, error: SAXException): void {
    this.fill(target, slot, undefined);
    this.found[slot]!.error = error;
  }
}

function watchesOf(field: Field, frame: MatchFrame): Watch[] {
  const watches: Watch[] = [];
  for (const { up, plan } of field.ancestors!) {
    const depth = frame.depth - up;
    if (depth < 0) continue;
    let ancestor = frame;
    while (ancestor.depth > depth) ancestor = ancestor.outer!;
    const watch = ancestor.watches?.find((each) => each.plan === plan);
    if (watch === undefined || ancestor.depth !== depth) {
      throw new IllegalArgumentException(
        `Expected ${field.paths} to lead out of at most ${MOST_LAZY_TYPES} lazy types, but found that it needs more`,
        { code: "INVALID_PATH" },
      );
    }
    watches.push(watch);
  }
  return watches;
}

/** What several watches have found, in the document's order and each match once. */
function merged(watches: Watch[]): Found[] {
  const order = (a: Found, b: Found): number =>
    a.tick - b.tick || a.attribute - b.attribute || a.target.rank - b.target.rank;
  const all = watches.flatMap(({ found }) => found).sort(order);
  return all.filter((found, index) => {
    const before = all[index - 1];
    return !before || order(before, found) !== 0 || before.target.takes !== found.target.takes;
  });
}

/** The value of a field with "..", at the end of its shape's element. A fault goes to `draft`. */
export function gather(
  field: Field,
  draft: Draft,
  place: Place,
  frame: MatchFrame,
  reader: Reader,
): unknown {
  const watches = watchesOf(field, frame);
  let found = watches.length === 1 ? watches[0]!.found : merged(watches);
  if (field.count === "first") found = found.slice(0, 1);
  let error = found.find((each) => each.error !== undefined)?.error;
  if (found.some(({ isOpen }) => isOpen)) error = lateMatch(reader, field, place, undefined);
  else if (found.length > 1 && !field.takesAll) error = repeatedField(reader, field, place);
  else if (found.length === 0 && field.count === "one") error = missingField(reader, field, place);
  if (error !== undefined) {
    const shared = draft.audit && watches.length === 1 ? (watches[0]!.fault ??= error) : error;
    return draft.fail(shared);
  }
  if (field.count !== "first" || found.length === 0) {
    for (const watch of watches) watch.isClosed = true;
  }
  return field.takesAll ? found.map(({ value }) => value) : found[0]?.value;
}
