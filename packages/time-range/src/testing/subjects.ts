import { pad } from "../calendar/epoch-day.js";
import { DateTime, DateTimeRange, PlainDate, PlainDateRange } from "../index.js";

const classAndComparators = (rangeClass) => ({
  rangeClass,
  comparators: [rangeClass.OLDEST_FIRST_COMPARATOR, rangeClass.NEWEST_FIRST_COMPARATOR],
});

/** Days around a leap day. */
export const dates = {
  ...classAndComparators(PlainDateRange),
  at: (n) => PlainDate.from(new Date(Date.UTC(2024, 1, 29 + n)).toISOString()),
  amount: (days) => ({ days }),
  text: ({ year, month, day }) => `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`,
  discrete: {
    size: Number,
    hasValues: true,
    lowest: [1, 2, 3].map((day) => PlainDate.of(1, 1, day)),
    highest: [29, 30, 31].map((day) => PlainDate.of(9999, 12, day)),
  },
};

/** Milliseconds around an instant. */
export const instantsAround = (middle) => ({
  ...classAndComparators(DateTimeRange),
  at: (n) => DateTime.from(Date.parse(middle) + n),
  amount: (milliseconds) => ({ milliseconds }),
  text: (time) => new Date(time.epochMilliseconds).toISOString(),
  discrete: {
    size: Number,
    hasValues: false,
    lowest: [0, 1, 2].map((digit) => DateTime.from(`0001-01-01T00:00:00.00${digit}Z`)),
    highest: [7, 8, 9].map((digit) => DateTime.from(`9999-12-31T23:59:59.99${digit}Z`)),
  },
});
