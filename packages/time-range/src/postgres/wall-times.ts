// Parameters of a database that has columns without a zone. An instant is written as the zone's time
// with its offset: a column with a zone reads the instant, and one without drops the offset, so one
// text suits both. Here are the two cases in which the parameter's type matters all the same: an hour
// that the clocks show for the second time, and a cursor, which has written its values in UTC.
import type { PostgresType } from "@x/value/postgres";
import { DateTime } from "../date-time.js";
import { printTimestamp } from "../text/postgres-text.js";
import type { TimeZone } from "../zones/time-zone.js";

type TypeAwareWriting = Required<Pick<PostgresType, "claimsText" | "serializeFor">>;

/** `timestamp` and its array. */
const WALL_TIME_OIDS = [1114, 1115];
/** `date` and its array, which keep the day that the clocks show, in any hour. */
const DATE_OIDS = [1082, 1182];
/** The ranges and multiranges of `timestamp` and `date`, text, which a query may cast, and their arrays. */
const WALL_RANGE_OIDS = [
  3908, 3909, 4533, 6152, 3912, 3913, 4535, 6155, 25, 1009, 1043, 1015, 1042, 1014,
];
/** From here on a type may be a domain over any other. */
const FIRST_USER_OID = 16_384;

/** As `toPostgres` writes an instant, and node-postgres a `Date`. */
const INSTANTS = /\d{4,5}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}(?:Z|[+-]\d\d:\d\d)(?!:| BC)/g;
const RANGES = /[[(][^[\]()]*[)\]]/g;
const END_IN_UTC = /[[,]\d{4,5}-\d\d-\d\dT[\d:.]{12}Z[,)]/;
const END_WITHIN_DAY = /[[,]\d{4,5}-\d\d-\d\dT(?!00:00:00\.000)[\d:.]{12}[Z+-]/;
/** What else an array of ranges or instants may hold. */
const REST_OF_ARRAY = /^(?:[{},"]|NULL|empty|-?infinity)*$/i;

/** Whether a `daterange` would cut something off this text of a range of instants. */
export function hasTimeOfDay(text: string): boolean {
  return END_WITHIN_DAY.test(text);
}

/** Whether the text is one such value or an array of them, and nothing else. */
function consistsOf(values: RegExp, text: string): boolean {
  const rest = text.replace(values, "");
  return rest !== text && REST_OF_ARRAY.test(rest);
}

function mayDropOffset(oid: number, builtIn: readonly number[]): boolean {
  return oid >= FIRST_USER_OID || builtIn.includes(oid);
}

/** Prints as `printTimestamp` does, but also an hour that the clocks show for the second time. */
function printInAnyHour(instant: number, zone: TimeZone): string {
  const offset = zone.offsetAt(instant);
  return printTimestamp(instant, { ...zone, offsetAt: () => offset });
}

function moveToZone(
  text: string,
  zone: TimeZone,
  print: typeof printInAnyHour = printTimestamp,
): string {
  return text.replace(INSTANTS, (instant) =>
    print(Date.parse(instant.replace(/^(?=\d{5})/, "+0")), zone),
  );
}

/** For `tsrange` and `tsmultirange`. */
export function writingRanges(zone: TimeZone): TypeAwareWriting {
  return {
    claimsText: (text) => END_IN_UTC.test(text) && consistsOf(RANGES, text),
    serializeFor(value, oid) {
      const text =
        typeof value === "string" ? value : (value as { toPostgres(): string }).toPostgres();
      return mayDropOffset(oid, WALL_RANGE_OIDS) ? moveToZone(text, zone) : text;
    },
  };
}

/** For `timestamp`. Text is left out here, as programs keep instants in columns of text. */
export function writingInstants(zone: TimeZone): TypeAwareWriting {
  return {
    claimsText: (text) => consistsOf(INSTANTS, text),
    serializeFor(value, oid) {
      const dropsOffset = mayDropOffset(oid, WALL_TIME_OIDS);
      const print = dropsOffset ? printTimestamp : printInAnyHour;
      if (typeof value !== "string") {
        return print(DateTime.from(value as DateTime).epochMilliseconds, zone);
      }
      return dropsOffset || DATE_OIDS.includes(oid) ? moveToZone(value, zone, print) : value;
    },
  };
}
