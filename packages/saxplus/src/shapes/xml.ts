import { type Converter, type NumberOptions, readNumber, Value } from "@x/value";
import { badArgument, checkFunction, checkKeys, entriesOf } from "../arguments.js";
import { detach, trimBlanks } from "../read/strings.js";
import { parsePath } from "./path.js";
import { checkFits, type Field, Plan, type Rule } from "./plan.js";
import { Reading } from "./reading.js";
import { shortNumber } from "./short-number.js";
import { type Infer, type XmlElement, XmlField, XmlShape, type XmlType } from "./shape.js";

/** A converter for plain number text, such as `-12.5` or `1e3`. */
export interface XmlNumberType<T> extends Converter<T> {
  /** A converter that also reads grouping and currency signs, given a `decimalMark`. */
  with(options: NumberOptions): Converter<T>;
}

/**
 * The members of {@link xml}. A field's path starts at the element that its shape describes: `a/b`,
 * `a/@id`, `.`, `*`, `p:name`, `*:name`, or `//a` for any depth. A bare name matches an element
 * that has no prefix or is in its parent's namespace. A bad path or type throws
 * `IllegalArgumentException` at once.
 */
export interface XmlBuilders {
  /** An object with one property for each field. Whatever no field names is skipped. */
  shape<F extends Record<string, XmlField<unknown>>>(
    fields: F,
  ): XmlShape<{ -readonly [K in keyof F]: Infer<F[K]> }>;
  /** The trimmed text of exactly one match. None, or a second, is an error. */
  one(path: string): XmlField<string>;
  /** Exactly one match, read as `type`. None, or a second, is an error. */
  one<T>(path: string, type: XmlType<T>): XmlField<T>;
  /** The trimmed text of at most one match; undefined for none and for `xsi:nil`. */
  optional(path: string): XmlField<string | undefined>;
  /**
   * At most one match, read as `type`. It is undefined for none, for `xsi:nil`, and for blank text
   * if `type` is a converter or a function.
   */
  optional<T>(path: string, type: XmlType<T>): XmlField<T | undefined>;
  /** The trimmed text of every match, in the order of their start tags. Always an array. */
  many(path: string): XmlField<string[]>;
  /** Every match read as `type`, in the order of their start tags. Always an array. */
  many<T>(path: string, type: XmlType<T>): XmlField<T[]>;
  /** A type that is looked up on its first use, so that a shape can contain itself. */
  lazy<T>(get: () => XmlType<T>): XmlShape<T>;
  /** The default type: the text of an element and its descendants, without blanks at its ends. */
  readonly text: XmlShape<string>;
  /** The text of an element and its descendants, untrimmed. */
  readonly rawText: XmlShape<string>;
  /** An element with all that it holds, mixed content in order. */
  readonly tree: XmlShape<XmlElement>;
  /** A safe integer. `9007199254740993` and `2.5` are errors, never rounded. */
  readonly int: XmlNumberType<number>;
  /** An exact integer of up to 1,000 digits. */
  readonly bigint: XmlNumberType<bigint>;
  /** A finite double. For money, use a decimal converter instead. */
  readonly number: XmlNumberType<number>;
  /** `true`, `t`, `yes`, `y`, `on` or `1`; `false`, `f`, `no`, `n`, `off` or `0`; in any case. */
  readonly boolean: Converter<boolean>;
}

const asItIs = (collected: unknown): unknown => collected;
const trimmed = (text: string): string => detach(trimBlanks(text));

function readingOf(type: unknown): Reading {
  if (type instanceof XmlShape) return type.reading;
  // Called on text, these give NaN for "x", 0 for "", true for "false" and the present time.
  if (type === Number) return readingOf(xml.number);
  if (type === BigInt) return readingOf(xml.bigint);
  if (type === Boolean) return readingOf(xml.boolean);
  if (type === Date) throw badArgument("a date converter such as DateTime, not Date", type);
  // A class with a static `from` is a function too.
  if (typeof (type as Converter<unknown> | null)?.from === "function") {
    const converter = type as Converter<unknown>;
    const convert = (text: string): unknown => Value.of(trimmed(text)).as(converter);
    if (type !== xml.int && type !== xml.number) return Reading.of("text", convert, true);
    const allowsPoint = type === xml.number;
    return Reading.of(
      "text",
      (text: string) => shortNumber(text, allowsPoint) ?? convert(text),
      true,
    );
  }
  if (typeof type === "function")
    return Reading.of("text", (text: string) => type(trimmed(text)), true);
  const advice = type instanceof XmlField ? " (a field belongs in xml.shape)" : "";
  throw badArgument(`a shape, a converter or a function as the type${advice}`, type);
}

/** An explicit undefined is refused: it is a misspelt type, or one that is not defined yet. */
export function ruleOf(count: Field["count"], text: string, ...type: unknown[]): Rule {
  const path = parsePath(text, count === "record");
  const reading = readingOf(type.length === 0 ? xml.text : type[0]);
  if (!reading.isLazy) checkFits({ path, reading });
  return { count, path, reading };
}

function fieldMaker(count: Field["count"]): (path: string, ...type: unknown[]) => XmlField<never> {
  return (path, ...type) => new XmlField(ruleOf(count, path, ...type));
}

function numberType<T>(get: (value: Value, options?: NumberOptions) => T): XmlNumberType<T> {
  return {
    from: (value) => get(Value.of(value)),
    with(options): Converter<T> {
      checkKeys(options, "the options", ["decimalMark"]);
      const { decimalMark } = options;
      // Refuses a bad mark now, rather than as a fault of the first record.
      readNumber("0", { decimalMark });
      return { from: (value) => get(Value.of(value), { decimalMark }) };
    },
  };
}

/**
 * Describes what to read from a document. No type is ever guessed.
 *
 * @example
 * ```ts
 * const Line = xml.shape({ sku: xml.one("@sku"), quantity: xml.one("qty", xml.int) });
 * ```
 */
export const xml: XmlBuilders = {
  shape(fields) {
    const list = entriesOf(fields, "a shape's fields").map(([key, field], index): Field => {
      if (field instanceof XmlField) return { key, index, ...field.rule };
      throw badArgument(`the field "${key}" to come from xml.one, xml.optional or xml.many`, field);
    });
    return new XmlShape(Reading.of(new Plan(list), asItIs));
  },
  one: fieldMaker("one"),
  optional: fieldMaker("optional"),
  many: fieldMaker("many"),
  lazy(get) {
    checkFunction(get, "the argument of xml.lazy");
    return new XmlShape(new Reading(() => readingOf(get()).recipe, true));
  },
  text: new XmlShape(Reading.of("text", trimmed)),
  rawText: new XmlShape(Reading.of("text", detach)),
  tree: new XmlShape(Reading.of("tree", asItIs)),
  int: numberType((value, options) => value.getInt(options)),
  bigint: numberType((value, options) => value.getBigInt(options)),
  number: numberType((value, options) => value.getNumber(options)),
  boolean: { from: (value) => Value.of(value).getBoolean() },
};
