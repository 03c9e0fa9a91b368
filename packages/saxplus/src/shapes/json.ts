import { badArgument, checkKeys } from "../arguments.js";
import type { Description, JsonDescription } from "./description.js";
import { XmlShape } from "./shape.js";

/**
 * What `xml.json` gives: text, or an object of text, objects and arrays. As with `JSON.parse`, the
 * compiler lets you use it in any way. `xml.json.map(schema)` checks it and gives it a type.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type XmlJson = any;

/** The options of `xml.json.with`. */
export interface XmlJsonOptions {
  /**
   * The names, as written, of the child elements that are arrays even when there is only one.
   * `true` stands for all names.
   */
  arrays?: boolean | readonly string[];
}

/** The type of `xml.json`. */
export interface XmlJsonType extends XmlShape<XmlJson> {
  /** The same mapping, with options. */
  with(options: XmlJsonOptions): XmlShape<XmlJson>;
}

export const PLAIN_JSON: JsonDescription = {
  form: "json",
  arrays: false,
  isNamed: false,
  keepsDeclarations: true,
};

function arraysOf(arrays: unknown = false): JsonDescription["arrays"] {
  if (typeof arrays === "boolean") return arrays;
  if (!Array.isArray(arrays)) throw badArgument("arrays to be true or a list of names", arrays);
  for (const name of arrays) {
    if (typeof name === "string" && /^[^\s/@*]+$/.test(name)) continue;
    throw badArgument("each of arrays to be an element's name, not a path", name);
  }
  return new Set(arrays as string[]);
}

export function jsonType(): XmlJsonType {
  return Object.assign(new XmlShape<XmlJson>(PLAIN_JSON), {
    with(options: XmlJsonOptions): XmlShape<XmlJson> {
      checkKeys(options, "the options", ["arrays"]);
      return new XmlShape({ ...PLAIN_JSON, arrays: arraysOf(options.arrays) });
    },
  });
}

/** A type as that of a whole document, where `xml.json` is wrapped in the root's name. */
export function forDocument(type: Description, outer: readonly Description[] = []): Description {
  if (type.form === "json") return { ...type, isNamed: true };
  // A type that is its own content is refused when it is compiled.
  if (outer.includes(type)) return type;
  if (type.form !== "lazy" && !("inner" in type)) return type;
  const before = type.form === "lazy" ? type.get() : type.inner;
  const inner = forDocument(before, [...outer, type]);
  if (inner === before) return type;
  return type.form === "lazy" ? inner : { ...type, inner };
}
