import { describePostgres } from "@x/range-suite";
import { decimalsAround, integers, longsAround } from "./testing/subjects.js";

describePostgres([
  { subject: integers, range: "int4range", element: "int4" },
  { subject: longsAround(2n ** 62n), range: "int8range", element: "int8" },
  { subject: decimalsAround("-0.5", "0.25"), range: "numrange", element: "numeric" },
]);
