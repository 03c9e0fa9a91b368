import {
  DAY,
  FIRST_DAY,
  FIRST_INSTANT,
  LAST_DAY,
  LAST_INSTANT,
  toEpochDay,
  toFields,
  weekdayOf,
} from "./epoch-day.js";

test("the limits are the years 1 to 9999", () => {
  expect(new Date(FIRST_INSTANT).toISOString()).toBe("0001-01-01T00:00:00.000Z");
  expect(new Date(LAST_INSTANT).toISOString()).toBe("9999-12-31T23:59:59.999Z");
  expect([FIRST_DAY * DAY, (LAST_DAY + 1) * DAY - 1]).toEqual([FIRST_INSTANT, LAST_INSTANT]);
});

test("the first and the last 400-year cycle, and a year beyond, agree with Date", () => {
  const wrong = [];
  const date = new Date(0);
  for (const first of [FIRST_DAY - 366, LAST_DAY - 146_097]) {
    for (let epochDay = first; epochDay <= first + 146_097 + 366; epochDay++) {
      date.setTime(epochDay * DAY);
      const { year, month, day } = toFields(epochDay);
      const agrees =
        year === date.getUTCFullYear() &&
        month === date.getUTCMonth() + 1 &&
        day === date.getUTCDate() &&
        weekdayOf(epochDay) === (date.getUTCDay() || 7) &&
        toEpochDay(year, month, day) === epochDay;
      if (!agrees) wrong.push(epochDay);
    }
  }
  expect(wrong).toEqual([]);
});
