import { library } from "@x/config/library.js";

export default library({
  parts: {
    ranges: ["plain-date", "date-time", "ranges/date-time-range"],
    "calendars-and-patterns": ["business/business-calendar", "patterns/parse-date"],
  },
});
