import { Temporal } from "@js-temporal/polyfill";

/** A zone, a day shortly before its awkward changes of offset, and how many of them to take. */
const AWKWARD = [
  ["America/New_York", "2024-01-01", 2],
  ["America/New_York", "1883-01-01", 1], // the end of local mean time
  ["Europe/Berlin", "2024-01-01", 2],
  ["America/Sao_Paulo", "2018-01-01", 2], // a day that starts at 01:00
  ["America/Havana", "2023-01-01", 2], // two midnights
  ["Pacific/Apia", "2011-12-01", 1], // a day that is skipped
  ["Pacific/Apia", "1892-01-01", 1], // a day that is repeated
  ["Pacific/Kiritimati", "1994-01-01", 1],
  ["Australia/Lord_Howe", "2024-01-01", 2], // half an hour
  ["Pacific/Chatham", "2024-01-01", 2], // at 02:45
  ["Asia/Kathmandu", "1985-01-01", 1], // a quarter of an hour
  ["Africa/Monrovia", "1971-01-01", 1], // from -00:44:30
  ["Africa/Casablanca", "2024-01-01", 2],
  ["Asia/Gaza", "2040-10-01", 2], // a week apart
  ["America/Boa_Vista", "2000-09-01", 2], // a week apart
  ["America/St_Johns", "2006-01-01", 2], // at 00:01
  ["America/Toronto", "1919-01-01", 1], // from 23:30 to 00:30
  ["Asia/Tokyo", "1887-01-01", 1],
];

/** Each change as its zone and its instant in milliseconds. */
export const OFFSET_CHANGES = AWKWARD.flatMap(([zone, from, count]) => {
  let time = Temporal.PlainDate.from(from).toZonedDateTime(zone);
  return Array.from({ length: count }, () => {
    time = time.getTimeZoneTransition("next");
    return { zone, at: time.epochMilliseconds, title: time.toString() };
  });
});

/** Distances from a change, in milliseconds, at which faults tend to show. */
export const NEARBY = [0, 1, 30_000, 60_000, 900_000, 1_800_000, 3_600_000, 43_200_000, 86_400_000]
  .flatMap((distance) => [distance, -distance])
  .slice(1);

export function zoned(epochMilliseconds, zone) {
  return Temporal.Instant.fromEpochMilliseconds(epochMilliseconds).toZonedDateTimeISO(zone);
}
