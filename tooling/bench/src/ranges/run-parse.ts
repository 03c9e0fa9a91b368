// Parses the text of a set, and reports the seconds. Argument: the number of pieces.
import assert from "node:assert/strict";
import { IntegerRange, RangeSet } from "@x/num-range";
import { report, timeRuns } from "../measure.js";

const size = Number(process.argv[2]);
// A prime stride visits every place once, out of order.
const starts = Array.from({ length: size }, (_, n) => ((n * 7919) % size) * 10);
const text = `{${starts.map((start) => `[${start},${start + 5})`).join()}}`;
const { seconds, result } = await timeRuns(() => RangeSet.parse(IntegerRange, text), { runs: 3 });
assert.equal(result.size(), 5 * size);
report(seconds);
