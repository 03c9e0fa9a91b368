/** Finds how a value was written when it was read: beside the original, or in a copy's `$exact`. */
import { tagOf } from "../../arguments.js";
import { collapseSpaces } from "../../syntax/strings.js";
import type { Output } from "../../write/output.js";
import { isPlainObject } from "../../write/same-value.js";
import { type Exact, itemKey, wildKey } from "../complex/exact.js";
import {
  originOf,
  type Spelling,
  spellingFor,
  type Spellings,
  spellingsOf,
} from "../complex/spellings.js";
import { splitExpandedName } from "../names.js";
import type { Schema } from "../schema.js";

export type GivenFields = Readonly<Record<string, unknown>>;

function isExact(entry: unknown): entry is Exact {
  const { text, type = "", namespaces = {} } = Object(entry) as Partial<Exact>;
  if (tagOf(namespaces) !== "Object") return false;
  return [text, type, ...Object.values(namespaces)].every((part) => typeof part === "string");
}

function withoutBlanks(text: string): string {
  return collapseSpaces(text.replace(/[\t\n\r]/g, " "));
}

/** The notes on the values that one object holds. */
export class Notes {
  private constructor(
    private readonly spellings: Spellings | undefined,
    private readonly exacts: GivenFields | undefined,
    private readonly schema: Schema,
    private readonly out: Output,
  ) {}

  /** Undefined if there are none, as for most objects. `exacts` is the object's `$exact`. */
  static on(holder: object, exacts: unknown, schema: Schema, out: Output): Notes | undefined {
    const spellings = spellingsOf(holder);
    if (exacts === undefined) return spellings && new Notes(spellings, undefined, schema, out);
    if (tagOf(exacts) !== "Object") {
      out.enter("$exact");
      out.mistyped("an object", exacts);
    }
    return new Notes(spellings, exacts as GivenFields, schema, out);
  }

  property(key: string, value: unknown): Spelling | undefined {
    return this.spellings?.get(key) ?? this.fromExact(key, value);
  }

  /** For an array that is a copy. Items may have moved, and must not take each other's `xsi:type`. */
  item(key: string, index: number, item: unknown): Spelling | undefined {
    const spelling = this.exacts && this.fromExact(itemKey(key, index), item);
    if (spelling?.namedType === undefined || typeof item !== "string") return spelling;
    return withoutBlanks(spelling.text!) === withoutBlanks(item) ? spelling : undefined;
  }

  wildAttribute(name: string): Exact | undefined {
    return this.exactAt(wildKey(name));
  }

  private fromExact(key: string, value: unknown): Spelling | undefined {
    const exact = this.exactAt(key);
    if (exact === undefined) return undefined;
    // A converter's object is either the one that was read, which has its own text, or a new one.
    const isCopy =
      typeof value !== "object" || !value || Array.isArray(value) || isPlainObject(value);
    if (exact.type === undefined && (!isCopy || originOf(value) !== undefined)) return undefined;
    const name = exact.type === undefined ? undefined : splitExpandedName(exact.type);
    const type = name && this.schema.findType(name.uri, name.local);
    return {
      value,
      text: exact.text,
      namedType: typeof type === "object" ? type : undefined,
      exact,
    };
  }

  private exactAt(key: string): Exact | undefined {
    const { exacts } = this;
    const exact = exacts && Object.hasOwn(exacts, key) ? exacts[key] : undefined;
    if (exact === undefined || isExact(exact)) return exact;
    return this.out.mistyped("its entry in $exact to be { text, type?, namespaces? }", exact);
  }
}

/** The spelling of an item, by the table of the array that was read or else by its holder's notes. */
export function itemSpelling(
  own: Spellings | undefined,
  notes: Notes | undefined,
  key: string,
  index: number,
  item: unknown,
): Spelling | undefined {
  return own === undefined ? notes?.item(key, index, item) : spellingFor(item, own.get(index));
}
