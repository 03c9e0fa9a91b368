import { callReader, describeInput, Value, ValueException } from "@x/value";
import { RangeSet } from "@x/value/range";
import { IntegerRange } from "./integer-range.js";
import { illegal } from "./options.js";

const INTEGER = String.raw`\d+|\(-\d+\)`;
const PIECE = new RegExp(String.raw`^(${INTEGER})?\s*(?:([-–])\s*(${INTEGER})?)?$`);
// "1,000" would be the integers 1 and 0.
const THOUSANDS = /(?<!\d)[1-9]\d{0,2},0\d\d(?!\d)/;

function invalidList(expected: string, found: unknown): ValueException {
  return new ValueException(`Expected ${expected}, but found ${describeInput(found)}`, {
    code: "INVALID_RANGE",
  });
}

function readPiece(text: string): IntegerRange {
  const [, start, dash, end] = PIECE.exec(text) ?? [];
  if (start === undefined && dash === undefined) {
    throw invalidList("an integer or a range such as 1-3 or 8- between the commas", text);
  }
  const bare = (integer?: string): string | null => integer?.replace(/[()]/g, "") ?? null;
  return new IntegerRange(bare(start), bare(dash ? end : start));
}

function readList(input: string | Value, options?: unknown): RangeSet<IntegerRange> {
  if (options !== undefined) throw illegal("no options", options);
  if (input instanceof Value) {
    // `as` names the key of a configured value.
    return input.asOrNull({ from: () => readList(input.getString()) }) ?? readList("");
  }
  if (typeof input !== "string") throw invalidList("a list of integers such as 1-3,5", input);
  const grouped = THOUSANDS.exec(input);
  if (grouped) throw invalidList("integers without a thousands separator", grouped[0]);
  const pieces = input.trim() === "" ? [] : input.split(",");
  return RangeSet.of(
    IntegerRange,
    pieces.map((piece) => readPiece(piece.trim())),
  );
}

/**
 * Reads a list of pages, ports or CPUs, such as `1-3, 5, 8-`. Both ends of a piece count, and a
 * missing one is open, so `-3` is everything up to 3. A negative integer stands in parentheses:
 * `(-3)`. Blank text is the empty set.
 *
 * @throws `IllegalArgumentException` for a piece that is blank, unreadable or reversed, as `5-3` is.
 */
export function parseIntegerList(text: string | Value): RangeSet<IntegerRange>;
export function parseIntegerList(text: string | Value, second?: unknown): RangeSet<IntegerRange> {
  return callReader(readList, text, second);
}

function formatEnd(end: number | null): string {
  if (end === null) return "";
  return end < 0 ? `(${end})` : `${end}`;
}

/** The text that {@link parseIntegerList} reads, without spaces: `1-3,5,8-`, or `""` for no integers. */
export function formatIntegerList(set: RangeSet<IntegerRange>): string;
export function formatIntegerList(set: RangeSet<IntegerRange>, second?: unknown): string {
  // A number is the index that `sets.map(formatIntegerList)` passes.
  if (second !== undefined && typeof second !== "number") throw illegal("no options", second);
  if (!(set instanceof RangeSet) || set.rangeClass.rangeType.name !== IntegerRange.rangeType.name) {
    throw illegal("a RangeSet of IntegerRange", set);
  }
  const pieces = set.ranges.map(({ start, end }) =>
    start !== null && start === end ? formatEnd(start) : `${formatEnd(start)}-${formatEnd(end)}`,
  );
  return pieces.join(",");
}
