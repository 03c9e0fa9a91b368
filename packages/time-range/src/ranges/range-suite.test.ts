import { describeRangeClass } from "@x/range-suite";
import { dates, instantsAround } from "../testing/subjects.js";

describeRangeClass("PlainDateRange", dates);
describeRangeClass("DateTimeRange", instantsAround("1970-01-01T00:00Z"));
