import type { Converter } from "@x/value";
import { checkFunction } from "../arguments.js";
import type { Rule } from "./plan.js";
import { Reading } from "./reading.js";

/**
 * How an element becomes a `T`: the result of `xml.shape` or `xml.lazy`, or one of `xml.text`,
 * `xml.rawText` and `xml.tree`. It is immutable and can serve any number of documents at once.
 */
export class XmlShape<T> {
  /** Exists only for the type checker. */
  declare protected readonly output: T;

  /** @internal */
  readonly reading: Reading;

  /** @internal */
  constructor(reading: Reading) {
    this.reading = reading;
  }

  /**
   * A shape that passes each result through `transform`. What that throws makes the element
   * invalid, as the `cause` of a {@link SAXException} with the code `INVALID_FIELD`.
   */
  map<R>(transform: (value: T) => R): XmlShape<R> {
    checkFunction(transform, "the argument of map");
    return new XmlShape(Reading.mapped(this.reading, transform as (value: unknown) => R));
  }
}

/** One property of a shape, from `xml.one`, `xml.optional` or `xml.many`. */
export class XmlField<T> {
  /** Exists only for the type checker. */
  declare protected readonly output: T;

  /** @internal */
  readonly rule: Rule;

  /** @internal */
  constructor(rule: Rule) {
    this.rule = rule;
  }
}

/**
 * What an element or attribute is read as. A converter or function gets its trimmed text; a
 * converter is never given empty text, which is an error instead.
 */
export type XmlType<T> = XmlShape<T> | Converter<T> | ((text: string) => T);

/** The type of the values that a shape, a field or any other {@link XmlType} gives. */
export type Infer<X> =
  X extends XmlShape<infer T>
    ? T
    : X extends XmlField<infer T>
      ? T
      : X extends Converter<infer T>
        ? T
        : X extends (text: string) => infer T
          ? T
          : never;

/** An element as `xml.tree` gives it. */
export interface XmlElement {
  /** The name without its prefix. */
  name: string;
  /** The namespace's URI, or `""` for none. */
  uri: string;
  /** The values by their names as written, without namespace declarations. */
  attributes: Record<string, string>;
  /** Elements and untrimmed text, in the document's order. */
  children: (XmlElement | string)[];
}
