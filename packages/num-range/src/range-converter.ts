import { createConverter, type NumberOptions, type SchemaConverter } from "@x/value";
import { type AbstractRange, type RangeClass, rangeFrom, type RangeInput } from "@x/value/range";
import { copyOptions, NUMBER_OPTIONS } from "./options.js";

/** A decimal comma needs quotes, to be told from the comma between the ends: `["0,5",2)`. */
function withDecimalCommas(text: string): string {
  return text.replace(/(-?\d+)\.(\d+)/g, '"$1,$2"');
}

/** The converter that a range class's `with` gives. */
export function rangeConverter<R extends AbstractRange>(
  rangeClass: RangeClass<R>,
  options: NumberOptions,
): SchemaConverter<RangeInput<R>, R> {
  const kept = copyOptions(options, NUMBER_OPTIONS);
  return createConverter(
    (input: RangeInput<R>) => rangeFrom(rangeClass, input, kept),
    (range) => {
      const text = rangeFrom(rangeClass, range, kept).toString();
      return kept.decimalMark === "," ? withDecimalCommas(text) : text;
    },
  );
}
