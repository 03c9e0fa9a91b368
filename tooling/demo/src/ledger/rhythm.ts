import { groupBy } from "../collections.js";
import { dayIn, minutesBetween } from "../statement/statement-days.js";
import type { Source } from "./source.js";

/** How far the time at which a bank makes its statement may vary from day to day. */
const SLACK_MINUTES = 60;

/** A copy does not count: it has another's entries, or like another was made after its day. */
function countOf(day: Source[]): number {
  const times = groupBy(day, ({ until }) => until).size;
  const contents = groupBy(day, (own) => (own.checksum ? own.opening! + own.checksum : own)).size;
  return times > 1 ? Math.min(times, contents) : contents;
}

/**
 * Some banks write the whole day on each of several statements. Where one is missing or doubled and
 * the balances cannot show it, the only sign is that the day looks unlike the account's others.
 */
export class Rhythm {
  /** The days that have several statements, from the fullest on. */
  readonly #counts: [date: string, count: number][];
  /** When those were made that came before their day's end, such as `T14:00:00`. */
  readonly #times: string[];

  constructor(sources: Source[]) {
    const lines = new Set(sources.filter((own) => own.isStatement).map(({ line }) => line));
    const days = [...lines].flatMap((line) => [...groupBy(line, ({ to }) => to).values()]);
    const several = days.filter((day) => countOf(day) > 1);
    this.#counts = several.map((day) => [dayIn(day[0]!.to), countOf(day)]);
    this.#counts.sort(([, a], [, b]) => b - a);
    const early = several.flat().filter(({ until, to }) => until < to);
    this.#times = [...new Set(early.map(({ until }) => until.slice(10)))];
  }

  /** The most statements that another day has. */
  usualCount(date: string): number {
    return this.#counts.find(([other]) => other !== date)?.[1] ?? 1;
  }

  /** False if the times of its statements show that the bank makes none between these two. */
  mayHaveOneBetween(from: string, to: string): boolean {
    const isBetween = (time: string): boolean =>
      from <= time && time < to && minutesBetween(time, to) > SLACK_MINUTES;
    return this.#times.length === 0 || this.#times.some((time) => isBetween(dayIn(to) + time));
  }
}
