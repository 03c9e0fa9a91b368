/**
 * `longFormatters` and `parsers` are exported by date-fns but not documented, which is why its
 * version is held to the minor release that the tests run on.
 */
export function dateFns(): {
  enUS: typeof import("date-fns/locale/en-US").enUS;
  format: typeof import("date-fns/format").format;
  formatZoned: typeof import("date-fns-tz/format").format;
  longFormatters: typeof import("date-fns/format").longFormatters;
  parse: typeof import("date-fns/parse").parse;
  parsers: typeof import("date-fns/parse").parsers;
  UTCDateMini: typeof import("@date-fns/utc/date/mini").UTCDateMini;
};
