import { randomIntegers } from "../random.js";

const SEED = 20_240_229;
const MINUTE = 60_000;
const YEAR = 525_960 * MINUTE;

/** A wall time without an offset, and its zone. */
export interface WallTime {
  text: string;
  timeZone: string;
}

/** Where a business with customers on every continent has most of them. */
// prettier-ignore
const COMMON_ZONES = [
  "America/Los_Angeles", "America/Denver", "America/Chicago", "America/New_York", "America/Toronto",
  "America/Mexico_City", "America/Sao_Paulo", "America/Santiago", "Europe/London", "Europe/Berlin",
  "Europe/Paris", "Europe/Athens", "Europe/Moscow", "Africa/Cairo", "Africa/Lagos", "Asia/Dubai",
  "Asia/Kolkata", "Asia/Singapore", "Asia/Shanghai", "Asia/Tokyo", "Australia/Sydney",
  "Pacific/Auckland",
];

/** Texts come to a program whole, out of JSON or a driver, and not as the ropes that `+` makes. */
function flat<T>(data: T): T {
  return JSON.parse(JSON.stringify(data)) as T;
}

/** ISO 8601 intervals of 2000 to 2039, in three precisions and six offsets; a third by duration. */
export function intervals(count: number): string[] {
  const below = randomIntegers(SEED);
  const offsets = {
    Z: 0,
    "+00:00": 0,
    "+02:00": 120,
    "-05:00": -300,
    "+05:30": 330,
    "-08:00": -480,
  };
  const choices = Object.entries(offsets);
  const create = (): string => {
    const [suffix, minutes] = choices[below(choices.length)]!;
    const length = [16, 19, 23][below(3)];
    const print = (at: number): string =>
      new Date(at + minutes * MINUTE).toISOString().slice(0, length) + suffix;
    const start = 30 * YEAR + below(40 * YEAR);
    const duration = `PT${below(48)}H${1 + below(59)}M`;
    const end = print(start + 2 * MINUTE + below(YEAR / 12));
    const forms = [`${print(start)}/${duration}`, `${duration}/${end}`];
    return forms[below(6)] ?? `${print(start)}/${end}`;
  };
  return flat(Array.from({ length: count }, create));
}

/** Wall times of 2000 to 2039, in no order, in 22 common zones or in every zone. */
export function wallTimes(count: number, zones: "common" | "all"): WallTime[] {
  const below = randomIntegers(SEED);
  const names = zones === "common" ? COMMON_ZONES : Intl.supportedValuesOf("timeZone");
  const create = (): WallTime => ({
    text: new Date(30 * YEAR + below(40 * YEAR)).toISOString().slice(0, 19),
    timeZone: names[below(names.length)]!,
  });
  return flat(Array.from({ length: count }, create));
}
