import { describeRangeClass } from "@x/range-suite";
import { decimalsAround, integers, longsAround } from "./testing/subjects.js";

describeRangeClass("IntegerRange", integers);
describeRangeClass(
  "LongRange, where the collections change from ordinals to ranks",
  longsAround(2n ** 52n),
);
describeRangeClass("LongRange, where neighbours are one double", longsAround(-(2n ** 62n)));
describeRangeClass("DecimalRange", decimalsAround("-0.5", "0.25"));
describeRangeClass("DecimalRange, where neighbours are one double", decimalsAround("0.1", "1e-25"));
