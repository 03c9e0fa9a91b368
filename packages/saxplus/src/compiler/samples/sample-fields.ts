/** Decides the fields of each kind of element, and the paths and prefixes that find them. */
import { capitalized } from "../map/identifiers.js";
import { XML_URI } from "../../write/output-name.js";
import type { Census, ChildUsage, ElementKind, Sighting } from "./census.js";

export interface SampleField {
  readonly key: string;
  readonly count: "one" | "optional" | "many";
  readonly path: string;
  /** An element that has a shape of its own, or else text or markup. */
  readonly type: ElementKind | "text" | "markup";
  readonly isNillable: boolean;
  readonly example: string | undefined;
}

export function typeOf(kind: ElementKind): SampleField["type"] {
  if (kind.attributes.size > 0) return kind;
  return kind.isMixed ? "markup" : kind.children.size > 0 ? kind : "text";
}

export class SampleFields {
  /** The prefixes that the paths so far need. */
  readonly prefixes = new Map<string, string>();
  private readonly prefixesByUri = new Map<string, string>();
  private readonly allotted = new Set<string>();

  constructor(private readonly census: Census) {
    if (census.defaultUri) this.prefixes.set("", census.defaultUri);
    for (const [uri, prefix] of census.spellings) this.allot(uri, prefix);
  }

  /** Bare where that is read and written rightly, which a namesake among its siblings rules out. */
  stepOf(kind: ElementKind, hasNamesake: boolean): string {
    const isBare = kind.uri === this.census.defaultUri && kind.matchesBareName && !hasNamesake;
    return isBare ? kind.local : `${this.prefixOf(kind.uri)}:${kind.local}`;
  }

  of(kind: ElementKind): SampleField[] {
    const children: ChildUsage[] = [];
    for (let at = kind.isMixed ? undefined : kind.firstChild; at; at = at.next) children.push(at);
    const uses = new Map<string, number>();
    for (const { kind: child } of children) uses.set(child.local, (uses.get(child.local) ?? 0) + 1);
    const keys = new Set<string>();
    function claim(wish: string, other: string): string {
      let key = keys.has(wish) ? other : wish;
      for (let number = 2; keys.has(key); number++) key = `${other}${number}`;
      keys.add(key);
      return key;
    }
    const prefixed = ({ uri, local }: Sighting): string => this.prefixOf(uri) + capitalized(local);

    const elements = children.map(({ kind: child, parents, isRepeated }): SampleField => {
      const hasNamesake = uses.get(child.local)! > 1;
      const wish = hasNamesake && child.uri !== kind.uri ? prefixed(child) : child.local;
      const type = typeOf(child);
      return {
        key: claim(wish, wish),
        count: isRepeated ? "many" : parents === kind.count ? "one" : "optional",
        path: this.stepOf(child, hasNamesake),
        type,
        isNillable: child.isNillable,
        example: type === "text" ? child.example : undefined,
      };
    });
    const attributes = [...kind.attributes.values()].map((attribute): SampleField => {
      const { uri, local, count, example } = attribute;
      return {
        key: claim(local, uri === "" ? `${local}Attribute` : prefixed(attribute)),
        count: count === kind.count ? "one" : "optional",
        path: uri === "" ? `@${local}` : `@${this.prefixOf(uri)}:${local}`,
        type: "text",
        isNillable: false,
        example,
      };
    });
    if (kind.example === undefined) return [...attributes, ...elements];
    const own: SampleField = {
      key: claim("value", "text"),
      count: "one",
      path: children.length > 0 ? "text()" : ".",
      type: kind.isMixed ? "markup" : "text",
      isNillable: false,
      example: kind.isMixed ? undefined : kind.example,
    };
    return [...attributes, own, ...elements];
  }

  private prefixOf(uri: string): string {
    if (uri === XML_URI) return "xml";
    const prefix = this.allot(uri, uri === "" ? "none" : "ns");
    this.prefixes.set(prefix, uri);
    return prefix;
  }

  private allot(uri: string, wish: string): string {
    let prefix = this.prefixesByUri.get(uri);
    if (prefix !== undefined) return prefix;
    prefix = wish;
    for (let number = 2; this.allotted.has(prefix); number++) prefix = `${wish}${number}`;
    this.allotted.add(prefix);
    this.prefixesByUri.set(uri, prefix);
    return prefix;
  }
}
