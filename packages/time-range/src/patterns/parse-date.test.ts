import { de } from "date-fns/locale/de";
import { enUS } from "date-fns/locale/en-US";
import { es } from "date-fns/locale/es";
import { fr } from "date-fns/locale/fr";
import { ja } from "date-fns/locale/ja";
import { kk } from "date-fns/locale/kk";
import { ru } from "date-fns/locale/ru";
import { sr } from "date-fns/locale/sr";
import { zhCN } from "date-fns/locale/zh-CN";
import fc from "fast-check";
import { DateTime, formatDate, parseDate, parseDateTime } from "../index.js";
import { expectFault } from "../testing/expect-fault.js";

const tokyo = { timeZone: "Asia/Tokyo" };

test.each([
  [" 5.3.2024 ", "dd.MM.yyyy", "2024-03-05"],
  ["20240305", "yyyyMMdd", "2024-03-05"],
  ["5Mar2024", "dMMMyyyy", "2024-03-05"],
  ["30.12.2011", "dd.MM.yyyy", "2011-12-30"],
  ["01.02.0033", "dd.MM.yyyy", "0033-02-01"],
  ["tuesday, march 5th, 2024", "PPPP", "2024-03-05"],
  ["5 MARCH 2024", "dd MMM yyyy", "2024-03-05"],
  ["2024-065", "yyyy-DDD", "2024-03-05"],
  ["2020-W53-7", "RRRR-'W'II-i", "2021-01-03"],
  ["2024-03-05 23:30-08:00", "yyyy-MM-dd HH:mmXXX", "2024-03-05"],
])("%j by %j is the date %s", (text, pattern, date) => {
  expect(String(parseDate(text, pattern))).toBe(date);
});

test.each([
  ["05.03.2024", "", "2024-03-04T15:00:00.000Z"],
  ["05.03.2024 12:05 AM", " h:mm a", "2024-03-04T15:05:00.000Z"],
  ["05.03.2024 11 at night", " h B", "2024-03-05T14:00:00.000Z"],
  ["05.03.2024 10:00:01.5", " HH:mm:ss.SSS", "2024-03-05T01:00:01.500Z"],
  ["05.03.2024 10:00:01.999999", " HH:mm:ss.SSSSSS", "2024-03-05T01:00:01.999Z"],
  ["05.03.2024 10:00+01:00", " HH:mmXXX", "2024-03-05T09:00:00.000Z"],
  ["05.03.2024 10:00+05:30", " HH:mmX", "2024-03-05T04:30:00.000Z"],
  ["05.03.2024 10:00Z", " HH:mmXXX", "2024-03-05T10:00:00.000Z"],
  ["05.03.2024 10:00 GMT-3:30", " HH:mm O", "2024-03-05T13:30:00.000Z"],
  ["05.03.2024 10:00-00:44:30", " HH:mmxxxxx", "2024-03-05T10:44:30.000Z"],
])("%j by the date and %j is %s, given Tokyo as the zone", (text, time, instant) => {
  expect(String(parseDateTime(text, `dd.MM.yyyy${time}`, tokyo))).toBe(instant);
});

test("a timestamp or an offset needs no zone, and a wall time does", () => {
  expect(parseDateTime("@-5", "@t").epochMilliseconds).toBe(-5000);
  expect(parseDateTime("1500", "T").epochMilliseconds).toBe(1500);
  expect(parseDateTime("1970-01-01 01+01", "yyyy-MM-dd HHx").epochMilliseconds).toBe(0);
  expectFault(() => parseDateTime("1970-01-01 01", "yyyy-MM-dd HH"), "MISSING_TIME_ZONE");
  expectFault(() => parseDate("1500", "T"), "INVALID_PATTERN");
});

test.each([
  ["05.03.", "dd.MM.", "INVALID_PATTERN", "a year"],
  ["03/2024", "MM/yyyy", "INVALID_PATTERN", "a day"],
  ["05.03.24", "dd.MM.yy", "INVALID_PATTERN", "four digits"],
  ["2024-03-05", "YYYY-MM-dd", "INVALID_PATTERN", "yyyy for the year"],
  ["2024-03-05", "yyyy-MM-DD", "INVALID_PATTERN", "dd for the day"],
  ["2024-03-05", "yyyy-mm-dd", "INVALID_PATTERN", "a month (MM)"],
  ["2024-03-05 03:20", "yyyy-MM-dd hh:mm", "INVALID_PATTERN", "AM and PM"],
  ["2024-03-05 10:03", "yyyy-MM-dd HH:SS", "INVALID_PATTERN", "from the hour down"],
  ["2024-03-05 10:03", "yyyy-MM-dd HH:MM", "INVALID_PATTERN", "mm for minutes"],
  ["2024-03-05 CST", "yyyy-MM-dd z", "INVALID_PATTERN", "offset"],
  ["05.03.24", "dd.MM.yyyy", "INVALID_DATE", "a year of four digits at character 7"],
  ["05.03.24", "dd.MM.y", "INVALID_DATE", "a year of four digits"],
  ["30.02.2024", "dd.MM.yyyy", "INVALID_DATE", "from 1 to 29 in February"],
  ["2024111", "yyyyMMdd", "INVALID_DATE", "2 digits for dd"],
  ["5 J 2024", "d MMM yyyy", "INVALID_DATE", "text for MMM"],
  ["5 J 2024", "d MMMMM yyyy", "INVALID_DATE", "one meaning"],
  ["2023-366", "yyyy-DDD", "INVALID_DATE", "from 1 to 365"],
  ["2024-W54-1", "RRRR-'W'II-i", "INVALID_DATE", "a week"],
  ["2024-W10-8", "RRRR-'W'II-i", "CONTRADICTORY_DATE", "i to be 1"],
  ["05/03/2024", "dd.MM.yyyy", "INVALID_DATE", '"." at character 3'],
  ["05.03.2024+01:00", "dd.MM.yyyy", "INVALID_DATE", "the end of the text"],
  ["05.03.2024 25", "dd.MM.yyyy HH", "INVALID_DATE", "from 0 to 23"],
  ["05.03.2024 10+99:99", "dd.MM.yyyy HHXXX", "INVALID_DATE", "text for XXX"],
  ["05.03.2024 10?Z", "dd.MM.yyyy HHX'Z'", "INVALID_DATE", "text for X"],
  [20240305, "yyyyMMdd", "INVALID_DATE", "text"],
  ["2024111", "yyyyMd", "INVALID_DATE", "MM in the pattern"],
  ["Mon 05.03.2024", "EEE dd.MM.yyyy", "CONTRADICTORY_DATE", "Tue"],
  ["Q2 05.03.2024", "QQQ dd.MM.yyyy", "CONTRADICTORY_DATE", "Q1"],
  ["05.03.0044 BC", "dd.MM.yyyy G", "CONTRADICTORY_DATE", "AD"],
  ["2024-W53-1", "RRRR-'W'II-i", "CONTRADICTORY_DATE", "2025"],
  ["05.03.2024 03 PM", "dd.MM.yyyy HH a", "CONTRADICTORY_DATE", "part of the day"],
  ["05.03.2024 +01 +02", "dd.MM.yyyy x x", "CONTRADICTORY_DATE", "one offset"],
])("%j by %j is refused", (text, pattern, code, message) => {
  expectFault(() => parseDate(text, pattern), code, message);
  expectFault(() => parseDateTime(text, pattern, tokyo), code, message);
});

test("a locale's own pattern is refused where it has a two-digit year", () => {
  const text = formatDate({ year: 2024, month: 3, day: 5 }, "PP", { locale: sr });
  expectFault(() => parseDate(text, "PP", { locale: sr }), "INVALID_PATTERN", "four digits");
});

test("what formatDate prints is read back, in several languages", () => {
  const seconds = fc.integer({ min: -30e9, max: 250e9 });
  const patterns = fc.constantFrom(
    "PPPP pp xxxxx",
    "PPP h:mm:ss a XXXX",
    "YYYY ww e kk mm ss OOOO",
  );
  const check = (second, pattern, locale) => {
    const time = DateTime.from(second * 1000);
    const text = formatDate(time, pattern, { timeZone: "America/St_Johns", locale });
    expect(parseDateTime(text, pattern, { locale })).toEqual(time);
  };
  const locales = fc.constantFrom(enUS, de, es, fr, ja, kk, ru, sr, zhCN);
  fc.assert(fc.property(seconds, patterns, locales, check), { seed: 5, numRuns: 400 });
});

test.each([
  ["6 маусым 2024", "d MMMM yyyy", kk, "2024-06-06T00:00:00.000Z"],
  ["2024-01-13 12 mediodia", "yyyy-MM-dd h b", es, "2024-01-13T12:00:00.000Z"],
  ["2024-01-13 1 ПМ", "yyyy-MM-dd h a", sr, "2024-01-13T13:00:00.000Z"],
  ["5 janv 2024", "d MMM yyyy", fr, "2024-01-05T00:00:00.000Z"],
])("the name in %j has the meaning that its locale prints it for", (text, pattern, locale, iso) => {
  expect(String(parseDateTime(text, pattern, { timeZone: "UTC", locale }))).toBe(iso);
});
