import { describeInput } from "@x/value";
import type { FaultSite } from "../../shapes/element-reader.js";
import type { Element } from "../complex/declarations.js";

/** An engine's own set ends at about 16 million members. */
const MOST_IN_SET = 2 ** 23;

/** A reference whose key had not come when it was read. */
export interface PendingReference {
  readonly key: string;
  /** Its fields as they were written. */
  readonly texts: readonly string[];
  /** The start of a message, such as `an ID of the document`. */
  readonly expected: string;
  readonly site: FaultSite;
  readonly attribute: string | undefined;
}

export function describeKey(texts: readonly string[]): string {
  const all = texts.map((text) => describeInput(text)).join(", ");
  return texts.length === 1 ? all : `(${all})`;
}

/** The IDs of a document, or the values of one key inside one element, and the references to them. */
export class KeyTable {
  readonly references: PendingReference[] = [];
  /** How many of its keys a fault has made unreadable or has taken away. */
  lost = 0;
  /** The elements that have been found missing where its keys are. */
  missing: Set<Element> | undefined = undefined;
  private readonly own = [new Set<string>()];
  /** The keys of inner elements. One that two of them have is false, since it names neither. */
  private inherited: Map<string, boolean> | undefined = undefined;

  miss(element: Element): void {
    (this.missing ??= new Set()).add(element);
  }

  /** Gives false if the key is there already. */
  add(key: string): boolean {
    if (this.hasOwn(key)) return false;
    if (this.own[0]!.add(key).size === MOST_IN_SET) this.own.unshift(new Set());
    return true;
  }

  hasOwn(key: string): boolean {
    for (const keys of this.own) if (keys.has(key)) return true;
    return false;
  }

  inherit(inner: KeyTable): void {
    const inherited = (this.inherited ??= new Map());
    for (const keys of inner.own) for (const key of keys) inherited.set(key, !inherited.has(key));
    for (const [key, isSingle] of inner.inherited ?? []) {
      if (isSingle && !inner.hasOwn(key)) inherited.set(key, !inherited.has(key));
    }
    this.lost += inner.lost;
  }

  /**
   * Reports the references that lead nowhere. One that may mean a lost key, or one in an element
   * that is missing or could not be read, only follows from a fault that has been reported.
   */
  resolve(
    isUnread: (text: string) => boolean,
    mayHoldKeys: (missing: Set<Element>) => boolean,
  ): void {
    if (this.references.length === 0 || (this.missing && mayHoldKeys(this.missing))) return;
    const excused = new Set<string>();
    for (const { key, texts, expected, site, attribute } of this.references) {
      const isSingle = this.hasOwn(key) || this.inherited?.get(key);
      if (isSingle || excused.has(key) || texts.every(isUnread)) continue;
      if (excused.size < this.lost) {
        excused.add(key);
        continue;
      }
      const why = isSingle === false ? ", which several elements have" : "";
      const message = `Expected ${expected}, but found ${describeKey(texts)}${why}`;
      site.fail("UNKNOWN_KEY", message, { attribute });
    }
  }
}
