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
  { id: "value", subpaths: ["range"], brings: [] },
  { id: "num-range", subpaths: [], brings: ["@types/big.js", "big.js"] },
  { id: "time-range", subpaths: [], brings: ["@date-fns/utc", "date-fns", "date-fns-tz"] },
  { id: "saxplus", subpaths: [], brings: ["saxes", "xmlchars"] },
  {
    id: "da-factory",
    subpaths: ["decorators", "server"],
    brings: ["lru-cache", "resolve.exports"],
  },
];

export function specifiersOf({ id, subpaths }: Published): string[] {
  return [`@x/${id}`, ...subpaths.map((subpath) => `@x/${id}/${subpath}`)];
}
