import { badLiteral, parseArray, printArray } from "./literals.js";

/** How one column type is read and written. It has the form that postgres.js takes in `types`. */
export interface PostgresType<T = unknown> {
  /** The type's name in SQL, such as `daterange`. */
  readonly name: string;
  /** The type's OID. */
  readonly to: number;
  /** The same OID, as the one type that is read this way. */
  readonly from: number[];
  /** Reads the text that PostgreSQL sends. */
  parse(text: string): T;
  /** The text to send for a value. Text is sent as it is. */
  serialize(value: T): string;
  /**
   * Where a parameter's type is unknown or none of ours, a value goes as what `toPostgres` gives.
   * This picks the values that must go through `serialize` instead.
   */
  claims?(value: unknown): boolean;
  /** Picks the text that a cursor of node-postgres may have made of such a value. */
  claimsText?(text: string): boolean;
  /** Writes a claimed value or text for a parameter that is known to have the type `oid`. */
  serializeFor?(value: unknown, oid: number): string;
  /** Picks the text of another class of range that this type would take, and lose a part of. */
  misreads?(text: string): boolean;
}

/** Column types by name. Spread several into one object to use them on one client. */
export type PostgresTypes = Readonly<Record<string, PostgresType>>;

/** A PostgreSQL array of one dimension, whose elements may be NULL. */
export type ArrayOf<T> = (T | null)[];

/** A type and the type of its arrays, by name. */
export type WithArray<Name extends string, T> = Record<Name, PostgresType<T>> &
  Record<`${Name}[]`, PostgresType<ArrayOf<T>>>;

/** What {@link columnTypes} takes. */
export interface TypeDescription<T> {
  /** The `oid` and the `typarray` of the type's row in `pg_type`. */
  readonly oids: readonly [type: number, array: number];
  /** Reads the text that PostgreSQL sends. */
  parse(text: string): T;
  /** The text to send for a value that is not text. It throws for one of another type. */
  print(value: T): string;
  /** Picks the values that node-postgres must send as `print` writes them. */
  claims?(value: unknown): boolean;
}

/** A column type and its array type. */
export function columnTypes<Name extends string, T>(
  name: Name,
  { oids: [oid, arrayOid], parse, print, claims }: TypeDescription<T>,
): WithArray<Name, T> {
  const serialize = (value: T): string => (typeof value === "string" ? value : print(value));
  const type: PostgresType<T> = { name, to: oid, from: [oid], parse, serialize, claims };
  // The clients differ in the arrays they know: postgres.js lacks those of multiranges.
  const array: PostgresType<ArrayOf<T>> = {
    name: `${name}[]`,
    to: arrayOid,
    from: [arrayOid],
    parse: (text) => parseArray(text, parse) as ArrayOf<T>,
    serialize(items: unknown) {
      if (typeof items === "string") return items;
      if (Array.isArray(items)) return printArray(items, serialize);
      throw badLiteral(`an array for ${name}[]`, items);
    },
  };
  return { [name]: type, [array.name]: array } as WithArray<Name, T>;
}

export function checkType<T>(type: PostgresType<T>): PostgresType<T> {
  if (typeof type?.parse === "function" && typeof type.to === "number") return type;
  throw badLiteral("a column type, such as timeTypes().daterange", type);
}

export function listTypes(types: PostgresTypes): PostgresType[] {
  const list = typeof types === "object" && types !== null ? Object.values(types) : [];
  if (list.length > 0) return list.map(checkType);
  throw badLiteral("column types, such as { ...timeTypes(), ...numberTypes() }", types);
}
