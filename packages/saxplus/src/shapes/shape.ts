import type { Converter } from "@x/value";
import { checkFunction } from "../arguments.js";
import type { Description, FieldDescription } from "./description.js";
import type { ElementCodec } from "./element-reader.js";
import { isStandardSchema, readerOf, type XmlStandardSchema } from "./standard-schema.js";

/**
 * How an element becomes a `T`: the result of a builder such as `xml.shape`, or a type such as
 * `xml.text` and `xml.tree`. It is immutable and can serve any number of documents at once.
 */
export class XmlShape<T> {
  /** Exists only for the type checker. */
  declare protected readonly output: T;

  /** @internal */
  readonly description: Description;

  /** @internal What reading has compiled for it as the type of a call, by the call's path. */
  readonly compiled = new Map<string | symbol, unknown>();

  /** @internal */
  constructor(description: Description) {
    this.description = description;
  }

  /**
   * A shape that passes each result through a Standard Schema. Its issues make the element invalid,
   * with the code `INVALID_FIELD`. `write` takes the way back, and only writing needs it.
   */
  map<R>(schema: XmlStandardSchema<R>, write?: (value: R) => T): XmlShape<R>;
  /**
   * A shape that passes each result through `read`. What that throws makes the element invalid, as
   * the `cause` of a {@link SAXException} with the code `INVALID_FIELD`. `write` takes the way
   * back, and only writing needs it.
   */
  map<R>(read: (value: T) => R, write?: (value: R) => T): XmlShape<R>;
  map<R>(read: ((value: T) => R) | XmlStandardSchema<R>, write?: (value: R) => T): XmlShape<R> {
    if (isStandardSchema(read)) return this.map(readerOf(read) as (value: T) => R, write);
    checkFunction(read, "the argument of map");
    if (write !== undefined) checkFunction(write, "the second argument of map");
    return new XmlShape({ form: "map", inner: this.description, read, write } as Description);
  }
}

/** A shape that reads and writes its element by itself. */
export function customShape<T>(codec: ElementCodec<T>): XmlShape<T> {
  return new XmlShape({ form: "custom", codec });
}

/** One property of a shape, from `xml.one`, `xml.optional`, `xml.first` or `xml.many`. */
export class XmlField<T> {
  /** Exists only for the type checker. */
  declare protected readonly output: T;

  /** @internal */
  readonly description: FieldDescription;

  /** @internal */
  constructor(description: FieldDescription) {
    this.description = description;
  }
}

/**
 * What an element or attribute is read as. A converter, a Standard Schema or a function gets its
 * trimmed text; a converter is never given empty text, which is an error instead.
 */
export type XmlType<T> = XmlShape<T> | Converter<T> | XmlStandardSchema<T> | ((text: string) => T);

/** No value has this type. It stands in a signature so that the compiler's errors quote `Text`. */
export interface XmlAdvice<Text extends string> {
  /** Cannot be given. */
  readonly advice: Text & never;
}

/** The type of the values that a shape, a field or any other {@link XmlType} gives. */
export type Infer<X> =
  X extends XmlShape<infer T>
    ? T
    : X extends XmlField<infer T>
      ? T
      : X extends Converter<infer T>
        ? T
        : X extends XmlStandardSchema<infer T>
          ? T
          : X extends (text: string) => infer T
            ? T
            : never;

/** A table of kinds: for each kind's name, its path and its type. */
export type XmlKinds = Record<string, readonly [path: string, type: XmlType<unknown>]>;

/** A value of one of several kinds. Checking `kind` narrows `value`. */
export type XmlRecord<K extends XmlKinds> = {
  [Kind in keyof K]: {
    /** The key of the kind that matched. */
    kind: Kind;
    /** What matched, read as that kind's type. */
    value: Infer<K[Kind][1]>;
  };
}[keyof K];
