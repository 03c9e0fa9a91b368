import { type Converter, Value } from "@x/value";
import { DateTime, DateTimeRange, PlainDate, PlainDateRange, RangeSet } from "./index.js";

PlainDate satisfies Converter<PlainDate>;
DateTime satisfies Converter<DateTime>;
Value.of("").as(PlainDateRange) satisfies PlainDateRange;
Value.of("").as(DateTimeRange) satisfies DateTimeRange;
RangeSet.parse(DateTimeRange, "{}", { timeZone: "UTC" }).ranges[0]?.start satisfies
  DateTime | null | undefined;

// @ts-expect-error The day of a Date depends on a zone.
PlainDate.from(new Date());
// @ts-expect-error An open end is null.
new PlainDateRange("2024-01-01", undefined);
// @ts-expect-error Dates have no hours.
PlainDateRange.BOTH_OPEN.splitBy("hour");
// @ts-expect-error A zone is never implied.
DateTimeRange.BOTH_OPEN.splitBy("day");
// @ts-expect-error Milliseconds are too many to list.
DateTimeRange.BOTH_OPEN.values();
// @ts-expect-error The two classes do not mix.
PlainDateRange.BOTH_OPEN.overlaps(DateTimeRange.BOTH_OPEN);
