import { Value, ValueMap } from "@x/value";
import type { NameDetail } from "./name-detail.js";

/**
 * The attributes of one tag, in the document's order and then the DTD's defaults. Namespace
 * declarations are not among them. It is immutable, so a handler may keep it.
 */
export class AttributeGroup implements Iterable<[NameDetail, Value]> {
  /** How many attributes there are. */
  readonly size: number;
  private readonly entries: (readonly [NameDetail, Value])[];

  /** The processor makes these; make one yourself to test a handler. */
  constructor(entries: Iterable<readonly [NameDetail, Value]> = []) {
    this.entries = [...entries];
    this.size = this.entries.length;
  }

  /**
   * An attribute's value, or `Value.NULL` if it is missing. Without `uri`, `name` is the name as
   * written, such as `id` or `xml:lang`; with it, the name without its prefix.
   */
  get(name: string, uri?: string): Value {
    const entry = this.entries.find(([detail]) =>
      uri === undefined
        ? detail.getQName() === name
        : detail.getURI() === uri && detail.getName() === name,
    );
    return entry?.[1] ?? Value.NULL;
  }

  /** Whether {@link AttributeGroup.get} finds the attribute, even if it is empty. */
  has(name: string, uri?: string): boolean {
    return !this.get(name, uri).isNull();
  }

  /** The values by their names as written. */
  getValueMap(): ValueMap {
    return new ValueMap(this.entries.map(([name, value]) => [name.getQName(), value] as const));
  }

  /** Each attribute's name and value. */
  *[Symbol.iterator](): IterableIterator<[NameDetail, Value]> {
    for (const [name, value] of this.entries) yield [name, value];
  }
}
