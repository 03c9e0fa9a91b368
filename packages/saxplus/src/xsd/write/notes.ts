/** Finds how a value was written when it was read: beside the original, or in a copy's `$exact`. */
import { tagOf } from "../../arguments.js";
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
import { isEntryOf, isRemade, placeEntries } from "./exact-values.js";

export type GivenFields = Readonly<Record<string, unknown>>;

export type ItemSpellings = (item: unknown, index: number) => Spelling | undefined;

function isExact(entry: unknown): entry is Exact {
  const { text, type = "", namespaces = {} } = Object(entry) as Partial<Exact>;
  if (tagOf(namespaces) !== "Object") return false;
  return [text, type, ...Object.values(namespaces)].every((part) => typeof part === "string");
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
    return this.spellings?.get(key) ?? this.fromExact(this.exactAt(key), value);
  }

  /** Finds the spellings of the items of `list` by its entries in `$exact`, if it has any. */
  items(key: string, list: unknown): ItemSpellings | undefined {
    const entries = new Map<number, Exact>();
    for (const name of Object.keys(this.exacts ?? {})) {
      const index = Number.parseInt(name.slice(key.length + 1));
      const exact = name === itemKey(key, index) ? this.exactAt(name) : undefined;
      if (exact !== undefined) entries.set(index, exact);
    }
    if (entries.size === 0) return undefined;
    const placed = Array.isArray(list) ? placeEntries(entries, list, this.out) : entries;
    return (item, index) => {
      const exact = placed.get(index);
      return exact && isEntryOf(exact, item) ? this.fromExact(exact, item) : undefined;
    };
  }

  wildAttribute(name: string): Exact | undefined {
    return this.exactAt(wildKey(name));
  }

  private fromExact(exact: Exact | undefined, value: unknown): Spelling | undefined {
    if (exact === undefined) return undefined;
    // A converter's object is the one that was read, which has its own text, or one that the user
    // has put in its place, unless the entry's object has been made anew too.
    const isData =
      typeof value !== "object" || !value || Array.isArray(value) || isPlainObject(value);
    const isCopy = isData || isRemade(exact.value);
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
    return this.out.mistyped(
      "its entry in $exact to be { text, value, type?, namespaces? }",
      exact,
    );
  }
}

/** Those of the array that was read come before its holder's notes. Most lists have neither. */
export function itemSpellings(
  notes: Notes | undefined,
  key: string,
  list: unknown,
): ItemSpellings | undefined {
  const own = spellingsOf(list);
  const noted = notes?.items(key, list);
  if (own === undefined) return noted;
  return (item, index) => spellingFor(item, own.get(index)) ?? noted?.(item, index);
}
