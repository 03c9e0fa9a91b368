// What the patterns use of date-fns, for bundlers and browsers. Node gets lazy.cjs instead.
import { UTCDateMini } from "@date-fns/utc/date/mini";
import { format as formatZoned } from "date-fns-tz/format";
import { format, longFormatters } from "date-fns/format";
import { enUS } from "date-fns/locale/en-US";
import { parse, parsers } from "date-fns/parse";

export function dateFns() {
  return { enUS, format, formatZoned, longFormatters, parse, parsers, UTCDateMini };
}
