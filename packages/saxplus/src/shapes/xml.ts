import type { Converter } from "@x/value";
import { badArgument, checkFunction, checkKeys, entriesOf } from "../arguments.js";
import { prefixesOf } from "../options.js";
import { parseStep } from "../syntax/step.js";
import { BIGINT, BOOLEAN, INT, NUMBER, type XmlNumberType } from "./converters.js";
import { describeChoices, describeType, TEXT } from "./describe.js";
import type { Count, Description } from "./description.js";
import { jsonType, type XmlJsonType } from "./json.js";
import { located, type XmlLocated } from "./located.js";
import type { Infer, XmlAdvice, XmlKinds, XmlRecord, XmlType } from "./shape.js";
import { XmlField, XmlShape } from "./shape.js";
import type { XmlElement } from "./tree.js";

/** The options of `xml.document`. */
export interface XmlDocumentOptions {
  /** The namespace URI, or several, of each prefix in the root's name and in the shape's paths. */
  prefixes?: Record<string, string | readonly string[]>;
}

/**
 * The members of {@link xml}. A field's path starts at the element that its shape describes: `a/b`,
 * `a/@id`, `.`, `*`, `p:name`, `*:name`, `//a`, `a[@type='x']`, `a | b`, `text()`, `name()` or
 * `../@id`. A bare name matches an element that has no prefix or is in its parent's namespace. A
 * bad path or type throws `IllegalArgumentException` at once.
 */
export interface XmlBuilders {
  /** An object with one property for each field. Whatever no field names is skipped. */
  shape<
    F extends Record<
      string,
      | XmlField<unknown>
      | XmlAdvice<"write xml.one(path, type), or xml.optional, xml.first or xml.many">
    >,
  >(
    fields: F,
  ): XmlShape<{ -readonly [K in keyof F]: Infer<F[K]> }>;
  /** Exactly one match of any of the kinds. None, or a second, is an error. */
  one<K extends XmlKinds>(kinds: K): XmlField<XmlRecord<K>>;
  /** The trimmed text of exactly one match. None, or a second, is an error. */
  one(path: string): XmlField<string>;
  /** Exactly one match, read as `type`. None, or a second, is an error. */
  one<T>(
    path: string,
    type: XmlType<T> | XmlAdvice<"wrap the fields in xml.shape({ ... })">,
  ): XmlField<T>;
  /** At most one match of any of the kinds. */
  optional<K extends XmlKinds>(kinds: K): XmlField<XmlRecord<K> | undefined>;
  /** The trimmed text of at most one match; undefined for none and for `xsi:nil`. */
  optional(path: string): XmlField<string | undefined>;
  /**
   * At most one match, read as `type`. It is undefined for none and, unless `type` is nullable, for
   * `xsi:nil` and for blank text where `type` needs text.
   */
  optional<T>(
    path: string,
    type: XmlType<T> | XmlAdvice<"wrap the fields in xml.shape({ ... })">,
  ): XmlField<T | undefined>;
  /** The first match of any of the kinds. Later ones are not read. */
  first<K extends XmlKinds>(kinds: K): XmlField<XmlRecord<K> | undefined>;
  /** The trimmed text of the first match; undefined for none and for `xsi:nil`. */
  first(path: string): XmlField<string | undefined>;
  /** The first match, read as `xml.optional` reads it. Later ones are not read. */
  first<T>(
    path: string,
    type: XmlType<T> | XmlAdvice<"wrap the fields in xml.shape({ ... })">,
  ): XmlField<T | undefined>;
  /** Every match of every kind as `{ kind, value }`, in the document's order. */
  many<K extends XmlKinds>(kinds: K): XmlField<XmlRecord<K>[]>;
  /** The trimmed text of every match, in the order of their start tags. Always an array. */
  many(path: string): XmlField<string[]>;
  /** Every match read as `type`, in the order of their start tags. Always an array. */
  many<T>(
    path: string,
    type: XmlType<T> | XmlAdvice<"wrap the fields in xml.shape({ ... })">,
  ): XmlField<T[]>;
  /** A type that is looked up on its first use, so that a shape can contain itself. */
  lazy<T>(get: () => XmlType<T>): XmlShape<T>;
  /** Null for `xsi:nil`, and for blank text if `type` is a converter, a function or `xml.oneOf`. */
  nullable<T>(type: XmlType<T>): XmlShape<T | null>;
  /**
   * The value of `type` with the position that an error about it would have, which for an
   * attribute is that of its element's start tag. Writing takes `value`, and ignores the rest.
   */
  located<T>(
    type: XmlType<T> | XmlAdvice<"wrap the fields in xml.shape({ ... })">,
  ): XmlShape<XmlLocated<T>>;
  /** Trimmed text that must be one of `values`, letter for letter. */
  oneOf<const V extends readonly string[]>(...values: V): XmlShape<V[number]>;
  /**
   * `type` for an element that must be named `root`, with the prefixes that its paths use, so that
   * calls need no options. A call's own `prefixes` override these.
   */
  document<T>(
    root: string,
    type: XmlType<T> | XmlAdvice<"wrap the fields in xml.shape({ ... })">,
    options?: XmlDocumentOptions,
  ): XmlShape<T>;
  /** The default type: the text of an element and its descendants, without blanks at its ends. */
  readonly text: XmlShape<string>;
  /** The text of an element and its descendants, untrimmed. */
  readonly rawText: XmlShape<string>;
  /**
   * An element as plain data, in which all values are untrimmed text. An attribute is `"@name"`, a
   * repeated child is an array, text beside attributes is `"#text"`, and mixed content is the list
   * `"#content"`. As the type of a whole document it is wrapped in the root's name, so
   * `<a id="1"><b>007</b></a>` is `{ a: { "@id": "1", b: "007" } }`.
   */
  readonly json: XmlJsonType;
  /** An element with all that it holds, in order. Blanks stay where it has text of its own. */
  readonly tree: XmlShape<XmlElement>;
  /** `xml.tree` with every blank kept. */
  readonly rawTree: XmlShape<XmlElement>;
  /** An element's content as well-formed markup, with the namespace declarations that it needs. */
  readonly innerXml: XmlShape<string>;
  /** `xml.innerXml` with the element's own tags. */
  readonly outerXml: XmlShape<string>;
  /** A safe integer. `9007199254740993` and `2.5` are errors, never rounded. */
  readonly int: XmlNumberType<number>;
  /** An exact integer of up to 1,000 digits. */
  readonly bigint: XmlNumberType<bigint>;
  /** A finite double. For money, use a decimal converter instead. */
  readonly number: XmlNumberType<number>;
  /** `true`, `t`, `yes`, `y`, `on` or `1`; `false`, `f`, `no`, `n`, `off` or `0`; in any case. */
  readonly boolean: Converter<boolean>;
}

function fieldMaker(count: Count): (what: unknown, ...type: unknown[]) => XmlField<never> {
  return (what, ...type) => {
    const choices = describeChoices(what, type, false);
    if (typeof what !== "string" && type.length > 0) {
      throw badArgument("no type after a table of kinds", type[0]);
    }
    return new XmlField({ count, choices });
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
    const list = entriesOf(fields, "a shape's fields").map(([key, field]) => {
      if (field instanceof XmlField)
        return { key, count: field.description.count, choices: field.description.choices };
      throw badArgument(`the field "${key}" to come from xml.one, xml.optional or xml.many`, field);
    });
    return new XmlShape({ form: "shape", fields: list, compiled: new Map() });
  },
  one: fieldMaker("one"),
  optional: fieldMaker("optional"),
  first: fieldMaker("first"),
  many: fieldMaker("many"),
  lazy(get) {
    checkFunction(get, "the argument of xml.lazy");
    let known: Description | undefined;
    return new XmlShape({ form: "lazy", get: () => (known ??= describeType(get())) });
  },
  nullable: (type) => new XmlShape({ form: "nullable", inner: describeType(type) }),
  located: (type) => new XmlShape(located(describeType(type))),
  oneOf(...values) {
    if (values.length === 0) throw badArgument("at least one value for xml.oneOf", values);
    for (const value of values) {
      if (typeof value === "string" && !/^[ \t\r\n]|[ \t\r\n]$/.test(value)) continue;
      throw badArgument("each value of xml.oneOf to be text without blanks at its ends", value);
    }
    return new XmlShape({ form: "oneOf", values });
  },
  document(name, type, options = {}) {
    const root = typeof name === "string" ? parseStep(name) : null;
    if (root === null) throw badArgument("the root to be the name of one element", name);
    checkKeys(options, "the options", ["prefixes"]);
    const prefixes = prefixesOf(options.prefixes);
    return new XmlShape({ form: "document", root, prefixes, inner: describeType(type) });
  },
  text: new XmlShape(TEXT),
  rawText: new XmlShape({ form: "text", isRaw: true }),
  json: jsonType(),
  tree: new XmlShape({ form: "tree", isRaw: false }),
  rawTree: new XmlShape({ form: "tree", isRaw: true }),
  innerXml: new XmlShape({ form: "markup", isOuter: false }),
  outerXml: new XmlShape({ form: "markup", isOuter: true }),
  int: INT,
  bigint: BIGINT,
  number: NUMBER,
  boolean: BOOLEAN,
};
