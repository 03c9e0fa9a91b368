/**
 * What the builders make: plain data that says what an element holds, and nothing of how it is read
 * or written. Reading compiles it to a plan, and writing walks it.
 */
import type { Converter } from "@x/value";
import type { Step } from "../syntax/step.js";
import type { ElementCodec } from "./element-reader.js";
import type { Path } from "./path.js";

export type Description =
  /** `xml.text`, and `xml.rawText`, which is not trimmed. */
  | { readonly form: "text"; readonly isRaw: boolean }
  /** A converter of trimmed text, such as `xml.int`. `Number` is given as `xml.number`, and so on. */
  | { readonly form: "converter"; readonly converter: Converter<unknown> }
  /** A plain function of trimmed text, or one that runs a Standard Schema. */
  | { readonly form: "function"; readonly read: (text: string) => unknown }
  | { readonly form: "oneOf"; readonly values: readonly string[] }
  /** `xml.tree`, and `xml.rawTree`, which keeps every blank. */
  | { readonly form: "tree"; readonly isRaw: boolean }
  /** `xml.innerXml`, and `xml.outerXml`, which has the element's own tags. */
  | { readonly form: "markup"; readonly isOuter: boolean }
  | JsonDescription
  | ShapeDescription
  | { readonly form: "nullable"; readonly inner: Description }
  | {
      readonly form: "map";
      readonly inner: Description;
      readonly read: (value: unknown) => unknown;
      readonly write: ((value: unknown) => unknown) | undefined;
      /** `xml.located`: reading puts the result into an object with its position. */
      readonly addsPosition?: boolean;
    }
  /** `get` calls the user's function once, and gives the same description from then on. */
  | { readonly form: "lazy"; readonly get: () => Description }
  | DocumentDescription
  /** A type that reads and writes its element by itself, as those from a schema do. */
  | { readonly form: "custom"; readonly codec: ElementCodec<unknown> };

export interface JsonDescription {
  readonly form: "json";
  /** The names of the children that are always arrays, or whether all are. */
  readonly arrays: boolean | ReadonlySet<string>;
  /** Whether the value is wrapped in its element's name, as that of a whole document is. */
  readonly isNamed: boolean;
  readonly keepsDeclarations: boolean;
}

export interface ShapeDescription {
  readonly form: "shape";
  readonly fields: readonly (FieldDescription & { readonly key: string })[];
  /**
   * Where its compiled forms are kept. A `WeakMap` would do, but makes the collector slow when
   * shapes are made at every call.
   */
  readonly compiled?: Map<object, unknown>;
}

export interface DocumentDescription {
  readonly form: "document";
  readonly root: Step;
  /** The URIs of each prefix, for `root` and for the paths in `inner`. Writing takes the first. */
  readonly prefixes: ReadonlyMap<string, readonly string[]>;
  readonly inner: Description;
}

export type Count = "one" | "optional" | "first" | "many";

export interface FieldDescription {
  readonly count: Count;
  /** One choice without a kind, or those of a table of kinds, whose values are `{ kind, value }`. */
  readonly choices: readonly Choice[];
}

/** Where to look, and what to read there. */
export interface Choice {
  readonly kind: string | undefined;
  readonly path: Path;
  readonly type: Description;
}

/** The description inside all that only wraps one, or undefined behind an `xml.lazy`. */
export function coreOf(type: Description): Description | undefined {
  if (type.form === "lazy") return undefined;
  return "inner" in type ? coreOf(type.inner) : type;
}

/** Whether a description that wraps no other is made from text alone, as an attribute's must be. */
export function isText({ form }: Description): boolean {
  return form === "text" || form === "converter" || form === "function" || form === "oneOf";
}

/** The `xml.document` that a type is, or wraps. */
export function documentIn(type: Description): DocumentDescription | undefined {
  if (type.form === "document") return type;
  return "inner" in type ? documentIn(type.inner) : undefined;
}
