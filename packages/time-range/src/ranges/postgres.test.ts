import { describePostgres } from "@x/range-suite";
import { dates, instantsAround } from "../testing/subjects.js";

const instants = (middle) => ({
  subject: instantsAround(middle),
  range: "tstzrange",
  element: "timestamptz",
});

describePostgres(
  [{ subject: dates, range: "daterange", element: "date" }, instants("2024-10-27T01:00Z")],
  "set time zone 'Europe/Berlin'",
);
