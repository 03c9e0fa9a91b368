/** Matches the entries of `$exact` with values that may have been copied, changed or moved since. */
import { describeInput } from "@x/value";
import type { Output } from "../../write/output.js";
import { isPlainObject } from "../../write/same-value.js";
import { hasMethod } from "../../write/writing.js";
import type { Exact } from "../complex/exact.js";
import { originOf } from "../complex/spellings.js";
import { readDouble } from "../simple/numbers.js";

/** Whether it is a converter's object other than the one that was read, as after a remote call. */
export function isRemade(value: unknown): boolean {
  return hasMethod(value, "toJSON") && originOf(value) === undefined;
}

/** The same for a value and for its entry's `value`, if both have been copied in the same way. */
function identityOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (!Array.isArray(value) && !isPlainObject(value) && !isRemade(value)) return value;
  return JSON.stringify(value, (_, part) => (typeof part === "bigint" ? String(part) : part));
}

export function isEntryOf(exact: Exact, value: unknown): boolean {
  return Object.is(identityOf(exact.value), identityOf(value));
}

/**
 * Gives back the `NaN` or infinity that JSON has turned into `null`. It has done the same to the
 * entry's `value`, which tells that `null` from one that the user has set.
 */
export function restored(value: unknown, exact: Exact | undefined): unknown {
  if (exact === undefined || !/NaN|INF/.test(exact.text)) return value;
  if (![value].flat().includes(null) || !isEntryOf(exact, value)) return value;
  const numbers = exact.text.trim().split(/\s+/).map(readDouble);
  return Array.isArray(value) ? numbers : numbers[0];
}

/**
 * The entries by the present indexes of their items. One whose item has moved follows it by its
 * value. Equal items that meant different things cannot be told apart then, and are refused.
 */
export function placeEntries(
  entries: ReadonlyMap<number, Exact>,
  list: readonly unknown[],
  out: Output,
): Map<number, Exact> {
  const groups = new Map<unknown, { before: [number, Exact][]; now: number[] }>();
  for (const [index, exact] of entries) {
    // A number that JSON has not touched needs no text, and the object that was read has its own.
    const hasText = typeof exact.value === "number" || originOf(exact.value) !== undefined;
    if (hasText && exact.type === undefined) continue;
    const identity = identityOf(exact.value);
    if (!groups.has(identity)) groups.set(identity, { before: [], now: [] });
    groups.get(identity)!.before.push([index, exact]);
  }
  list.forEach((item, index) => groups.get(identityOf(item))?.now.push(index));

  const placed = new Map<number, Exact>();
  for (const { before, now } of groups.values()) {
    const first = before[0]![1];
    const areAlike = before.every(([, exact]) => meaningOf(exact) === meaningOf(first));
    if (before.every(([index, exact]) => isEntryOf(exact, list[index]))) {
      for (const [index, exact] of before) placed.set(index, exact);
    } else if (now.length === 0 || (areAlike && now.length <= before.length)) {
      for (const index of now) placed.set(index, first);
    } else {
      const found = `found that those equal to ${describeInput(first.value)} have moved`;
      const message = `Expected items to be where $exact has them, but ${found}; move or delete their entries`;
      out.report(out.fault("INVALID_FIELD", message));
    }
  }
  return placed;
}

function meaningOf({ text, type, namespaces }: Exact): string {
  return JSON.stringify([text.trim(), type, namespaces]);
}
