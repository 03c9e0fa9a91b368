// The shifts of one day, which are in order and apart once they have been through `joined`.
import { DAY, HOUR, MINUTE, pad } from "../calendar/epoch-day.js";
import type { Shift } from "../ranges/weekly-hours.js";

export function joined(shifts: readonly Shift[]): Shift[] {
  const result: Shift[] = [];
  for (const { opens, closes } of [...shifts].sort((a, b) => a.opens - b.opens)) {
    const last = result.at(-1);
    if (last !== undefined && opens <= last.closes) last.closes = Math.max(last.closes, closes);
    else result.push({ opens, closes });
  }
  return result;
}

export function beforeMidnight(shifts: readonly Shift[]): Shift[] {
  return shifts
    .filter(({ opens }) => opens < DAY)
    .map(({ opens, closes }) => ({ opens, closes: Math.min(closes, DAY) }));
}

/** What reaches into the next day, counted from that day's midnight. */
export function afterMidnight(shifts: readonly Shift[]): Shift[] {
  return shifts
    .filter(({ closes }) => closes > DAY)
    .map(({ closes }) => ({ opens: 0, closes: closes - DAY }));
}

function printTime(time: number): string {
  const onClock = time > DAY ? time - DAY : time;
  return `${pad(Math.floor(onClock / HOUR), 2)}:${pad((onClock % HOUR) / MINUTE, 2)}`;
}

/** A shift as `weeklyHours` reads it. A night of 24 hours or more can only be written in two. */
export function printShift({ opens, closes }: Shift): string[] {
  const [from, to] = [printTime(opens), printTime(closes)];
  const isTooLong = closes > DAY && closes - opens >= DAY;
  return isTooLong ? [`${from}-24:00`, `24:00-${to}`] : [`${from}-${to}`];
}
