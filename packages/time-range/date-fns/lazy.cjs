// The same as eager.js, loaded at the first pattern: date-fns's files take many times as long to load
// as all of this package. Only `require` loads on demand without a promise.
let loaded;

exports.dateFns = () =>
  (loaded ??= {
    enUS: require("date-fns/locale/en-US").enUS,
    format: require("date-fns/format").format,
    formatZoned: require("date-fns-tz/format").format,
    longFormatters: require("date-fns/format").longFormatters,
    parse: require("date-fns/parse").parse,
    parsers: require("date-fns/parse").parsers,
    UTCDateMini: require("@date-fns/utc/date/mini").UTCDateMini,
  });
