/** What we promise of a published package. */
export interface Published {
  /** Its folder in `packages/`, and its name after `@x/`. */
  id: string;
  /** Its entries besides the root. */
  subpaths: string[];
  /** Everything that installing it may bring, besides `@x/value`. */
  brings: string[];
  /** Its unpacked size without guides, in units of 1,000 bytes. */
  mostKilobytes: number;
}

export const PACKAGES: Published[] = [
  { id: "value", subpaths: ["range", "postgres"], brings: [], mostKilobytes: 600 },
  {
    id: "num-range",
    subpaths: ["postgres"],
    brings: ["@types/big.js", "big.js"],
    mostKilobytes: 200,
  },
  {
    id: "time-range",
    subpaths: ["postgres"],
    brings: ["@date-fns/utc", "date-fns", "date-fns-tz"],
    mostKilobytes: 400,
  },
  {
    id: "saxplus",
    subpaths: ["xsd", "edit", "compiler"],
    brings: ["saxes", "xmlchars"],
    mostKilobytes: 2500,
  },
  {
    id: "da-factory",
    subpaths: ["decorators", "server"],
    brings: ["lru-cache"],
    mostKilobytes: 600,
  },
];

export function specifiersOf({ id, subpaths }: Published): string[] {
  return [`@x/${id}`, ...subpaths.map((subpath) => `@x/${id}/${subpath}`)];
}
