import { canBind, XML_URI, XSI_URI } from "../../write/output-name.js";
import type { PrefixScope } from "../../xsd/simple/primitive.js";
import type { SchemaNode } from "../load/schema-node.js";

const EMPTY_WORD = /^(?:xml.*|xsd|https?|urn|www|org|com|net|schemas?|spec|std|tech|model)$/;

/** For a namespace that the schemas give no prefix: its last short word that says something. */
function wordOf(uri: string): string {
  const words = uri.toLowerCase().match(/[a-z]+/g) ?? [];
  const fits = (word: string): boolean => word.length > 1 && word.length <= 10;
  return words.findLast((word) => fits(word) && !EMPTY_WORD.test(word)) ?? "ns";
}

/** One prefix for each namespace, which is the one that the schemas use if that is free. */
export class PrefixTable implements PrefixScope {
  /** The prefixes that have been asked for. */
  readonly uris = new Map<string, string>();
  private readonly wishes = new Map<string, string>([[XSI_URI, "xsi"]]);

  constructor(schemas: readonly SchemaNode[]) {
    for (const { namespaces } of schemas) {
      for (let at = namespaces; at !== undefined; at = at.outer) {
        if (at.prefix !== "" && !this.wishes.has(at.uri)) this.wishes.set(at.uri, at.prefix);
      }
    }
  }

  uriOf(prefix: string): string | undefined {
    return prefix === "xml" ? XML_URI : this.uris.get(prefix);
  }

  wishFor(uri: string): string {
    return uri === XML_URI ? "xml" : uri && (this.wishes.get(uri) ?? wordOf(uri));
  }

  /** `prefix:local`, or `local` for a name in no namespace. */
  qualify(uri: string, local: string): string {
    return uri === "" ? local : `${this.prefixOf(uri)}:${local}`;
  }

  prefixOf(uri: string): string {
    if (uri === XML_URI) return "xml";
    for (const [prefix, bound] of this.uris) if (bound === uri) return prefix;
    const wish = canBind(this.wishFor(uri), uri) ? this.wishFor(uri) : "ns";
    let prefix = wish;
    for (let number = 2; this.uris.has(prefix); number++) prefix = `${wish}${number}`;
    this.uris.set(prefix, uri);
    return prefix;
  }
}
