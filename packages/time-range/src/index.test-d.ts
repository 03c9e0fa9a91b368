import { type Converter, Value } from "@x/value";
import { z } from "zod";
import { DateTime, DateTimeRange, PlainDate, PlainDateRange, RangeSet } from "./index.js";
import { timeTypes } from "./postgres/index.js";

PlainDate satisfies Converter<PlainDate>;
DateTime satisfies Converter<DateTime>;
Value.of("").as(PlainDateRange) satisfies PlainDateRange;
Value.of("").as(DateTimeRange) satisfies DateTimeRange;
RangeSet.parse(DateTimeRange, "{}", { timeZone: "UTC" }).ranges[0]?.start satisfies
  DateTime | null | undefined;

z.string().transform(PlainDate.from).parse("") satisfies PlainDate;
z.string().transform(DateTimeRange.parse).parse("") satisfies DateTimeRange;
PlainDateRange.BOTH_OPEN.splitBy("P1M", { partial: "drop" });
DateTimeRange.BOTH_OPEN.splitBy({ minutes: 30 }, { step: "PT15M" });
timeTypes().daterange.parse("") satisfies PlainDateRange | null;
timeTypes({ empty: "throw" }).daterange.parse("") satisfies PlainDateRange;

// @ts-expect-error By default, `empty` is null.
timeTypes().daterange.parse("") satisfies PlainDateRange;
// @ts-expect-error Dates have no minutes.
PlainDateRange.BOTH_OPEN.shift({ minutes: 30 });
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
