/** Dates, times and durations, with years and fractions of any length. */
import { order, type Primitive } from "./primitive.js";

const YEAR = "(?<year>-?(?:[1-9]\\d{3,}|0(?!000)\\d{3}))";
const MONTH = "(?<month>0[1-9]|1[0-2])";
const DAY = "(?<day>0[1-9]|[12]\\d|3[01])";
const TIME = "(?<time>(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00(?:\\.0+)?)";
const ZONE = "(?<zone>Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))?";

/** Stands in for a missing year. It is a leap year, so that `--02-29` exists. */
const ANY_YEAR = "1972";
const DAYS_IN_MONTH = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const WIDEST_OFFSET = 14n * 3600n;

type CalendarFields = Partial<Record<string, string>>;

function floorDivide(dividend: bigint, divisor: bigint): bigint {
  return (dividend < 0n ? dividend - divisor + 1n : dividend) / divisor;
}

/** The days from a fixed day to the start of a month, which is counted from January of year 0. */
function daysBefore(months: bigint): bigint {
  // Years that start in March have the leap day at their end.
  const year = floorDivide(months - 2n, 12n);
  const month = months - 2n - 12n * year;
  const leapDays = floorDivide(year, 4n) - floorDivide(year, 100n) + floorDivide(year, 400n);
  return 365n * year + leapDays + (153n * month + 2n) / 5n;
}

function dayExists({ year = ANY_YEAR, month = "01", day = "01" }: CalendarFields): boolean {
  if (month !== "02" || day !== "29") return Number(day) <= DAYS_IN_MONTH[Number(month) - 1]!;
  const lastDigits = Number(year.slice(-4));
  return lastDigits % (lastDigits % 100 === 0 ? 400 : 4) === 0;
}

/** Seconds such as `1.5`, as a whole number of units with that many decimal places. */
function scaled(seconds: string, places: number): bigint {
  const [whole, fraction = ""] = seconds.split(".");
  return BigInt(whole + fraction.slice(0, places).padEnd(places, "0"));
}

/** The significant decimal places of the seconds in a text. */
function placesOf(text: string): number {
  return /\.(\d*[1-9])/.exec(text)?.[1]!.length ?? 0;
}

/** The time on a line of UTC, where a value without a zone is taken to be in UTC. */
function instantOf(fields: CalendarFields, places: number): bigint {
  const { year = ANY_YEAR, month = "01", day = "01", time = "00:00:00", zone = "Z" } = fields;
  const days = daysBefore(BigInt(year) * 12n + BigInt(month) - 1n) + BigInt(day);
  // With no day to run over into, 24:00:00 is the start of the same one.
  const hour = Number(time.slice(0, 2)) % (fields.day === undefined ? 24 : 25);
  const offset = zone === "Z" ? 0 : Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4));
  const minutes = hour * 60 + Number(time.slice(3, 5)) + (zone[0] === "-" ? offset : -offset);
  const seconds = days * 86_400n + BigInt(minutes * 60);
  return seconds * 10n ** BigInt(places) + scaled(time.slice(6), places);
}

/** The order that all the trials agree on, or NaN. */
function agreed(orders: number[]): number {
  return orders.every((each) => each === orders[0]) ? orders[0]! : NaN;
}

function moment(name: string, form: string, example?: string): Primitive {
  const expression = new RegExp(`^${form}${ZONE}$`);
  const fieldsOf = (text: string): CalendarFields => expression.exec(text)!.groups!;
  return {
    name,
    example,
    isValid(text) {
      // Taking the fields apart is slow, and only the last days of a month can fail to exist.
      return expression.test(text) && (!/-(?:29|3[01])/.test(text) || dayExists(fieldsOf(text)));
    },
    identify(text) {
      const fields = fieldsOf(text);
      const places = placesOf(text);
      return `${instantOf(fields, places)}e-${places}${fields.zone ? "Z" : ""}`;
    },
    compare(one, other) {
      const a = fieldsOf(one);
      const b = fieldsOf(other);
      const places = Math.max(placesOf(one), placesOf(other));
      const difference = instantOf(a, places) - instantOf(b, places);
      // A value without a zone may be in any.
      const doubt = !a.zone === !b.zone ? 0n : WIDEST_OFFSET * 10n ** BigInt(places);
      return agreed([order(difference, doubt), order(difference, -doubt)]);
    },
  };
}

const DURATION_FORM =
  /^-?P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;

/** The months from which the standard measures durations, for their extremes of length. */
const TRIAL_MONTHS = [1696n * 12n + 8n, 1697n * 12n + 1n, 1903n * 12n + 2n, 1903n * 12n + 6n];

/** Where a duration leads from each of the trial months. */
function endsOf(text: string, places: number): bigint[] {
  const [, years = 0, months = 0, days = 0, hours = 0, minutes = 0, seconds = "0"] =
    DURATION_FORM.exec(text)!;
  const sign = text[0] === "-" ? -1n : 1n;
  const unit = 10n ** BigInt(places);
  const allMonths = BigInt(years) * 12n + BigInt(months);
  const allMinutes = (BigInt(days) * 24n + BigInt(hours)) * 60n + BigInt(minutes);
  const rest = allMinutes * 60n * unit + scaled(seconds, places);
  return TRIAL_MONTHS.map(
    (start) => daysBefore(start + sign * allMonths) * 86_400n * unit + sign * rest,
  );
}

const DURATION: Primitive = {
  name: "duration",
  example: "P1DT12H",
  isValid: (text) => DURATION_FORM.test(text),
  identify: (text) => `${endsOf(text, placesOf(text)).join()}e-${placesOf(text)}`,
  compare(one, other) {
    const places = Math.max(placesOf(one), placesOf(other));
    const others = endsOf(other, places);
    return agreed(endsOf(one, places).map((end, index) => order(end, others[index]!)));
  },
};

export const CALENDAR_PRIMITIVES = [
  DURATION,
  moment("dateTime", `${YEAR}-${MONTH}-${DAY}T${TIME}`, "2026-03-02T14:30:00Z"),
  moment("date", `${YEAR}-${MONTH}-${DAY}`, "2026-03-02"),
  moment("time", TIME, "14:30:00"),
  moment("gYearMonth", `${YEAR}-${MONTH}`),
  moment("gYear", YEAR),
  moment("gMonthDay", `--${MONTH}-${DAY}`),
  moment("gMonth", `--${MONTH}`),
  moment("gDay", `---${DAY}`),
];
