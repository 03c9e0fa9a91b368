/** What we promise of a published package. */
export interface Published {
  /** Its folder in `packages/`, and its name after `@x/`. */
  id: string;
  /** Its entries besides the root. */
  subpaths: string[];
  /** Everything that installing it may bring, besides `@x/value`. */
  brings: string[];
}

export const PACKAGES: Published[] = [
  { id: "value", subpaths: ["range", "postgres"], brings: [] },
  { id: "num-range", subpaths: ["postgres"], brings: ["@types/big.js", "big.js"] },
  {
    id: "time-range",
    subpaths: ["postgres"],
    brings: ["@date-fns/utc", "date-fns", "date-fns-tz"],
  },
  { id: "saxplus", subpaths: ["xsd", "compiler"], brings: ["saxes", "xmlchars"] },
  {
    id: "da-factory",
    subpaths: ["decorators", "server"],
    brings: ["lru-cache"],
  },
];

export function specifiersOf({ id, subpaths }: Published): string[] {
  return [`@x/${id}`, ...subpaths.map((subpath) => `@x/${id}/${subpath}`)];
}
