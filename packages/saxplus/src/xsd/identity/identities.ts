import { describeInput } from "@x/value";
import type { ElementAudit } from "../../shapes/element-reader.js";
import { clip, detach, trimBlanks } from "../../syntax/strings.js";
import type { ContentState } from "../complex/content-model.js";
import type { Element } from "../complex/declarations.js";
import type { PrefixScope } from "../simple/primitive.js";
import { itemsOf, memberFor, normalize, type SimpleType } from "../simple/simple-type.js";
import { KeyTable } from "./key-table.js";
import { Keys } from "./keys.js";
import { mayHoldId } from "./missing.js";

/** Bounds what is remembered of elements that could not be read. */
const MOST_UNREAD_TEXTS = 10_000;
const LONGEST_UNREAD_TEXT = 200;

/** An attribute's name. */
interface AttributeName {
  readonly uri: string;
  readonly name: string;
  readonly qName: string;
}

/**
 * Checks the rules that tie the parts of a document together, which reading and writing leave out:
 * `ID`, `IDREF` and `ENTITY` here, and a schema's own constraints in {@link Keys}. For each element
 * it is told `enter`, `declare` unless the element is skipped, its attributes, its text, and `leave`.
 */
export class Identities {
  private readonly ids = new KeyTable();
  private readonly keys: Keys;
  private readonly unreadTexts = new Set<string>();
  private readonly isUnread = (text: string): boolean => this.unreadTexts.has(text);
  private depth = 0;
  /** That of the outermost open element that should not be there. */
  private misplacedDepth = Infinity;
  private faultsBeforeTag = 0;
  /** The first attribute of the latest element that is an ID. */
  private idAttribute: string | undefined = undefined;
  private hasWildId = false;

  /** Without `isWhole`, a reference may lead to an ID that is outside what is checked. */
  constructor(
    private readonly audit: ElementAudit,
    private readonly isWhole: boolean,
  ) {
    this.keys = new Keys(audit, this.isUnread);
  }

  enter(uri: string, local: string): void {
    this.depth++;
    this.idAttribute = undefined;
    this.hasWildId = false;
    this.faultsBeforeTag = this.audit.faultCount;
    if (this.keys.isActive) this.keys.enter(uri, local);
  }

  /** The latest element has been refused, so what it repeats is no further fault. */
  misplace(): void {
    this.misplacedDepth = Math.min(this.misplacedDepth, this.depth);
  }

  declare({ constraints, isNillable }: Element): void {
    const { keys } = this;
    if (!keys.isActive) {
      if (constraints.length === 0) return;
      // No path names the element that it starts at.
      keys.enter("", "");
    }
    keys.declare(constraints, isNillable, this.faultsBeforeTag);
  }

  /** Takes the valid text of an attribute, or without one, that of the innermost open element. */
  take(type: SimpleType, text: string, prefixes: PrefixScope, attribute?: AttributeName): void {
    if (type.hasRoles) this.takeRoles(type, text, prefixes, attribute?.qName);
    if (this.keys.isActive) this.giveToKeys(type, text, prefixes, attribute);
  }

  /** Says that a wildcard has matched an attribute of this type. If it is an ID, no other may be. */
  allowWild(type: SimpleType): void {
    this.hasWildId ||= type.role === "ID";
  }

  /** Takes a text of this type that is not valid, or is missing. */
  lose(type: SimpleType, prefixes: PrefixScope, attribute?: AttributeName): void {
    if (type.role === "ID") this.ids.lost++;
    if (this.keys.isActive) this.giveToKeys(undefined, "", prefixes, attribute);
  }

  /** Says that the content cannot go on from `state`, since an element is missing. */
  miss({ next }: ContentState): void {
    for (const { leaf, node } of next) {
      if (leaf.element === undefined || node.min === 0) continue;
      this.ids.miss(leaf.element);
      this.keys.miss(leaf.element);
    }
  }

  /** Says that the innermost open element is nil. */
  takeNil(prefixes: PrefixScope): void {
    if (this.keys.isActive) this.keys.value(undefined, "", prefixes);
  }

  /** Takes a text that a fault has kept from being read, and that may have been a key. */
  takeUnread(text: string): void {
    if (this.unreadTexts.size >= MOST_UNREAD_TEXTS || text.length > LONGEST_UNREAD_TEXT) return;
    this.unreadTexts.add(detach(trimBlanks(text)));
  }

  leave(): void {
    if (this.keys.isActive) this.keys.leave(this.depth >= this.misplacedDepth);
    if (this.depth-- === this.misplacedDepth) this.misplacedDepth = Infinity;
    if (this.depth === 0) this.ids.resolve(this.isUnread, mayHoldId);
  }

  private countIdAttribute(attribute: string): void {
    const first = (this.idAttribute ??= attribute);
    if (first === attribute || !this.hasWildId) return;
    const message = `Expected at most one ID attribute, but found ${clip(first)} and ${clip(attribute)}`;
    this.audit.site().fail("INVALID_KEY", message, { attribute });
  }

  private giveToKeys(
    type: SimpleType | undefined,
    text: string,
    prefixes: PrefixScope,
    attribute: AttributeName | undefined,
  ): void {
    if (attribute === undefined) this.keys.value(type, text, prefixes);
    else this.keys.attribute(attribute.uri, attribute.name, type, text, prefixes);
  }

  private takeRoles(
    type: SimpleType,
    text: string,
    prefixes: PrefixScope,
    attribute?: string,
  ): void {
    const { audit, ids } = this;
    const { role, item, members } = type;
    const key = normalize(type, text);
    if (members !== undefined) {
      this.takeRoles(memberFor(type, text, prefixes)!, text, prefixes, attribute);
    } else if (item !== undefined) {
      for (const each of itemsOf(key)) this.takeRoles(item, each, prefixes, attribute);
    } else if (role === "ID") {
      if (attribute !== undefined) this.countIdAttribute(attribute);
      if (ids.add(detach(key)) || this.depth >= this.misplacedDepth) return;
      const message = `Expected each ID once, but found ${describeInput(key)} again`;
      audit.site().fail("DUPLICATE_KEY", message, { attribute });
    } else if (role === "IDREF" && this.isWhole && !ids.hasOwn(key)) {
      const kept = detach(key);
      const expected = "an ID that the document has";
      ids.references.push({ key: kept, texts: [kept], expected, site: audit.site(), attribute });
    } else if (role === "ENTITY" && !audit.mayHaveEntity(key)) {
      const message = `Expected an unparsed entity that the DOCTYPE declares, but found ${describeInput(key)}`;
      audit.site().fail("UNKNOWN_KEY", message, { attribute });
    }
  }
}
