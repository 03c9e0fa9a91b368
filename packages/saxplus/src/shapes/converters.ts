import { type Converter, type NumberOptions, readNumber, Value } from "@x/value";
import { checkKeys } from "../arguments.js";

/** A converter for plain number text, such as `-12.5` or `1e3`. */
export interface XmlNumberType<T> extends Converter<T> {
  /** A converter that also reads grouping and currency signs, given a `decimalMark`. */
  with(options: NumberOptions): Converter<T>;
}

function numberType<T>(get: (value: Value, options?: NumberOptions) => T): XmlNumberType<T> {
  return {
    from: (value) => get(Value.of(value)),
    with(options): Converter<T> {
      checkKeys(options, "the options", ["decimalMark"]);
      const { decimalMark } = options;
      // Refuses a bad mark now, rather than as a fault of the first record.
      readNumber("0", { decimalMark });
      return {
        from: (value) => get(Value.of(value), { decimalMark }),
        format: (value) => String(value).replace(".", decimalMark ?? "."),
      };
    },
  };
}

export const INT = numberType((value, options) => value.getInt(options));
export const BIGINT = numberType((value, options) => value.getBigInt(options));
export const NUMBER = numberType((value, options) => value.getNumber(options));
export const BOOLEAN: Converter<boolean> = { from: (value) => Value.of(value).getBoolean() };
