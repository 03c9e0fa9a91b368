import { type AbstractRange, RangeMap, RangeSet } from "@x/value/range";
import { type Fault, faultOf } from "./fault.js";
import { type Kind, scaleFor } from "./scales.js";

/** Places are percentages of the timeline's width. */
export interface Timeline {
  rows: {
    kind: "line" | "union" | "gaps" | "overlaps";
    caption: string;
    bars: { left: number; width: number; title: string }[];
  }[];
  ticks: { left: number; label: string }[];
  faults: Fault[];
}

export interface TimelineInput {
  kind: Kind;
  text: string;
  timeZone: string;
  week: string;
}

const MOST_LINES = 200;
/** The part of the width on each side that only open ends reach. */
const MARGIN = 3;

export function drawTimeline({ kind, text, timeZone, week }: TimelineInput): Timeline {
  const scale = scaleFor(kind, timeZone, week);
  const lines = text.split("\n");
  if (lines.length > MOST_LINES) {
    throw new Error(`The timeline shows ${MOST_LINES} lines at most, and this is ${lines.length}.`);
  }
  const faults: Fault[] = [];
  const given = lines.flatMap((line, at) => {
    try {
      return line.trim() === "" ? [] : [{ line, ranges: scale.read(line.trim()) }];
    } catch (error) {
      faults.push({
        line: at + 1,
        column: 1,
        message: `line ${at + 1}: ${faultOf(error).message}`,
      });
      return [];
    }
  });

  const { rangeClass } = scale;
  const all = given.flatMap(({ ranges }) => ranges);
  const union = RangeSet.of(rangeClass, all);
  const counts = RangeMap.of(
    rangeClass,
    all.map((range) => [range, 1]),
    { merge: (a, b) => a + b },
  );
  const shared = [...counts].filter(([, count]) => count > 1).map(([range]) => range);

  const ends = all.flatMap(scale.extent).filter(Number.isFinite);
  const places = [...ends, ...(scale.ticks ?? [])];
  const [low, high] = places.length > 0 ? [Math.min(...places), Math.max(...places)] : [0, 0];
  const percent = (place: number): number => {
    const share = (place - low) / (high - low || 1);
    return Math.min(Math.max(MARGIN + share * (100 - 2 * MARGIN), 0), 100);
  };
  const barsOf = (ranges: readonly AbstractRange[]): Timeline["rows"][number]["bars"] =>
    ranges.map((range) => {
      const [left = 0, right = 0] = scale.extent(range).map(percent);
      return { left, width: right - left, title: scale.print(range) };
    });
  const results = [
    ["union", "Union", union],
    ["gaps", "Gaps", union.gaps()],
    ["overlaps", "Overlaps", RangeSet.of(rangeClass, shared)],
  ] as const;
  const ticks = scale.ticks?.slice(0, -1) ?? (ends.length > 0 ? [...new Set([low, high])] : []);
  return {
    rows: [
      ...given.map(({ line, ranges }) => ({
        kind: "line" as const,
        caption: line,
        bars: barsOf(ranges),
      })),
      ...results.map(([kind, name, { ranges }]) => ({
        kind,
        caption: `${name}: ${ranges.map(scale.print).join(", ") || "none"}`,
        bars: barsOf(ranges),
      })),
    ],
    ticks: ticks.map((place) => ({ left: percent(place), label: scale.label(place) })),
    faults,
  };
}
