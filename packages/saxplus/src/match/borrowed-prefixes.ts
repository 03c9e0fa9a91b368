import { XSI_URI } from "../read/attributes.js";
import type { Place } from "../read/places.js";
import type { Reader } from "../read/reader.js";
import { prefixesIn } from "../syntax/prefixes-in.js";

const PREFIXED_WORD = /^\s*[^\s:]+:\S+\s*$/;

/** Finds the declarations outside a part of a document that the part needs to stand on its own. */
export class BorrowedPrefixes {
  /** The namespace of each such prefix. */
  readonly uris = new Map<string, string>();
  /** How many open elements of the part declare each prefix. */
  private readonly declared = new Map<string, number>();

  constructor(private readonly reader: Reader) {}

  /** Takes a start tag. `hasName` says whether the element's own name belongs to the part. */
  open(place: Place, hasName = true): void {
    const { attributes } = this.reader;
    this.count(place, 1);
    if (hasName) this.use(place.name.prefix);
    for (let index = 0; index < attributes.count; index++) {
      const name = place.attributeNames[index]!;
      const value = attributes.values[index]!;
      if (name.prefix !== "") this.use(name.prefix);
      if (value.includes(":")) this.usePrefixesIn(value);
      else if (name.local === "type" && attributes.uriOf(name) === XSI_URI) this.use("");
    }
  }

  text(block: string): void {
    if (block.includes(":") && PREFIXED_WORD.test(block)) this.usePrefixesIn(block);
  }

  close(place: Place): void {
    this.count(place, -1);
  }

  private count({ declarations }: Place, change: number): void {
    if (declarations === 0) return;
    for (const { prefix } of this.reader.scope.latest(declarations)) {
      this.declared.set(prefix, (this.declared.get(prefix) ?? 0) + change);
    }
  }

  private use(prefix: string): void {
    if (this.uris.has(prefix) || prefix === "xml" || this.declared.get(prefix)) return;
    const uri = this.reader.scope.lookUp(prefix);
    if (uri !== "") this.uris.set(prefix, uri);
  }

  private usePrefixesIn(value: string): void {
    for (const prefix of prefixesIn(value)) this.use(prefix);
  }
}
