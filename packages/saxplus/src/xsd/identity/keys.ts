import type { ElementAudit } from "../../shapes/element-reader.js";
import { detach } from "../../syntax/strings.js";
import type { Element } from "../complex/declarations.js";
import type { PrefixScope } from "../simple/primitive.js";
import { identifyAmongAll, normalize, type SimpleType } from "../simple/simple-type.js";
import { type Constraint, fits, type KeyPath } from "../complex/constraint.js";
import { describeKey, KeyTable } from "./key-table.js";
import { mayDeclareKey } from "./missing.js";

/** A constraint in the element that declares it. */
interface KeyScope {
  readonly constraint: Constraint;
  readonly depth: number;
  /** For a keyref, that of the key which it refers to. */
  readonly table: KeyTable;
}

/** An open element that a selector has picked, and its fields so far. */
interface Selected {
  readonly scope: KeyScope;
  readonly depth: number;
  /** How many faults had been found before it. */
  readonly faultCount: number;
  /** How many nodes each field has matched. */
  readonly counts: number[];
  readonly keys: (string | undefined)[];
  readonly texts: string[];
  /** The first rule that one of its fields breaks. */
  fault: string | undefined;
}

/** A field that has matched an open element, whose text is still to come. */
interface Awaited {
  readonly selected: Selected;
  readonly index: number;
  readonly depth: number;
}

/** Checks `xs:unique`, `xs:key` and `xs:keyref`, from the outermost element that declares one. */
export class Keys {
  /** The names of the open elements, by depth. */
  private readonly uris: string[] = [];
  private readonly locals: string[] = [];
  private depth = 0;
  private readonly scopes: KeyScope[] = [];
  private readonly selected: Selected[] = [];
  private readonly awaited: Awaited[] = [];

  constructor(
    private readonly audit: ElementAudit,
    private readonly isUnread: (text: string) => boolean,
  ) {}

  get isActive(): boolean {
    return this.scopes.length > 0;
  }

  enter(uri: string, local: string): void {
    this.uris[++this.depth] = uri;
    this.locals[this.depth] = local;
  }

  /** Says that the latest element is checked. `faultCount` is from before its start tag. */
  declare(constraints: readonly Constraint[], isNillable: boolean, faultCount: number): void {
    const { depth } = this;
    for (const constraint of constraints) {
      if (constraint.flaw !== undefined) this.audit.site().fail("INVALID_SCHEMA", constraint.flaw);
      const table = this.scopeOf(tableName(constraint), depth)?.table ?? new KeyTable();
      this.scopes.push({ constraint, depth, table });
    }
    for (const scope of this.scopes) {
      const { selector, fields } = scope.constraint;
      if (!selector.some((path) => this.leadsHere(path, scope.depth))) continue;
      const counts = fields.map(() => 0);
      const keys = fields.map(() => undefined);
      this.selected.push({ scope, depth, faultCount, counts, keys, texts: [], fault: undefined });
    }
    for (const selected of this.selected) {
      const { kind, fields } = selected.scope.constraint;
      for (let index = 0; index < fields.length; index++) {
        const { paths } = fields[index]!;
        if (!paths.some((path) => !path.attribute && this.leadsHere(path, selected.depth)))
          continue;
        count(selected, index);
        this.awaited.push({ selected, index, depth });
        if (isNillable && kind === "key") refuse(selected, index, "an element that is nillable");
      }
    }
  }

  /** Takes an attribute of the latest element. Without a type, its text is not valid. */
  attribute(
    uri: string,
    local: string,
    type: SimpleType | undefined,
    text: string,
    prefixes: PrefixScope,
  ): void {
    for (const selected of this.selected) {
      const { fields } = selected.scope.constraint;
      const isMatch = (path: KeyPath): boolean =>
        path.attribute !== undefined &&
        fits(path.attribute, uri, local) &&
        this.leadsHere(path, selected.depth);
      for (let index = 0; index < fields.length; index++) {
        if (!fields[index]!.paths.some(isMatch)) continue;
        count(selected, index);
        if (type !== undefined) fill(selected, index, type, text, prefixes);
      }
    }
  }

  /** Takes the text of the innermost open element. Without a type, it is nil or not valid. */
  value(type: SimpleType | undefined, text: string, prefixes: PrefixScope): void {
    while (this.awaited.at(-1)?.depth === this.depth) {
      const { selected, index } = this.awaited.pop()!;
      if (type !== undefined) fill(selected, index, type, text, prefixes);
    }
  }

  /** Takes an element that should have been there. */
  miss(element: Element): void {
    const { uri, local } = element.name!;
    for (const { constraint, table } of this.scopes) {
      const steps = constraint.selector.flatMap((path) => path.steps);
      if (constraint.kind === "keyref") table.miss(element);
      else if (steps.some((step) => fits(step, uri, local))) table.lost = Infinity;
    }
  }

  /** `isMisplaced` says that the element should not be there, so that it repeats no key. */
  leave(isMisplaced: boolean): void {
    const { awaited, selected, scopes } = this;
    const depth = this.depth--;
    while (awaited.at(-1)?.depth === depth) {
      const field = awaited.pop()!;
      refuse(field.selected, field.index, "an element that has no simple type");
    }
    if (selected.at(-1)?.depth === depth) {
      for (const each of takeAt(selected, depth)) this.settle(each, isMisplaced);
    }
    if (scopes.at(-1)?.depth !== depth) return;
    const ended = takeAt(scopes, depth);
    for (const [name, table] of new Map(ended.map((at) => [tableName(at.constraint), at.table]))) {
      table.resolve(this.isUnread, (missing) => mayDeclareKey(missing, name));
      if (!scopes.some(({ constraint }) => constraint.refer === name)) continue;
      scopes.findLast(({ constraint }) => tableName(constraint) === name)!.table.inherit(table);
    }
  }

  private settle(selected: Selected, isMisplaced: boolean): void {
    const { audit } = this;
    const { keys, texts, fault } = selected;
    const { constraint, table } = selected.scope;
    const { kind, name, refer, fields } = constraint;
    const missing = keys.indexOf(undefined);
    if (fault !== undefined || missing >= 0) {
      const hasOtherFault = audit.faultCount > selected.faultCount;
      if (kind === "key" || (kind === "unique" && hasOtherFault)) table.lost++;
      if (hasOtherFault) return;
      if (fault !== undefined) return audit.site().fail("INVALID_KEY", fault);
      if (kind !== "key") return;
      const message = `Expected ${fields[missing]!.text} for the key ${name}, but found none`;
      return audit.site().fail("INVALID_KEY", message);
    }
    // No XML text has this character.
    const key = keys.length === 1 ? keys[0]! : keys.join("\0");
    if (kind === "keyref") {
      if (table.hasOwn(key)) return;
      const expected = `${describeFields(constraint)} to be a value of the key ${refer}`;
      const site = audit.site();
      table.references.push({
        key,
        texts: texts.map(detach),
        expected,
        site,
        attribute: undefined,
      });
    } else if (!table.add(key) && !isMisplaced) {
      const expected = `each ${describeFields(constraint)} once for the key ${name}`;
      audit
        .site()
        .fail("DUPLICATE_KEY", `Expected ${expected}, but found ${describeKey(texts)} again`);
    }
  }

  private scopeOf(name: string, depth: number): KeyScope | undefined {
    return this.scopes.findLast((at) => at.depth === depth && tableName(at.constraint) === name);
  }

  /** Whether a path's steps lead from the open element at `start` to the innermost one. */
  private leadsHere({ isDeep, steps }: KeyPath, start: number): boolean {
    const first = this.depth - steps.length + 1;
    if (isDeep ? first <= start : first !== start + 1) return false;
    for (let index = steps.length - 1; index >= 0; index--) {
      if (!fits(steps[index]!, this.uris[first + index]!, this.locals[first + index]!))
        return false;
    }
    return true;
  }
}

function tableName({ name, refer }: Constraint): string {
  return refer ?? name;
}

function describeFields({ fields }: Constraint): string {
  const all = fields.map(({ text }) => (text === "." ? "text" : text)).join(", ");
  return fields.length === 1 ? all : `(${all})`;
}

/** Removes what belongs to the innermost element from a stack. */
function takeAt<T extends { depth: number }>(stack: T[], depth: number): T[] {
  let start = stack.length;
  while (stack[start - 1]?.depth === depth) start--;
  return stack.splice(start);
}

function refuse(selected: Selected, index: number, found: string): void {
  const { name, fields } = selected.scope.constraint;
  selected.fault ??= `Expected one value at ${fields[index]!.text} for the key ${name}, but found ${found}`;
}

function count(selected: Selected, index: number): void {
  if (++selected.counts[index]! > 1) refuse(selected, index, "several");
}

function fill(
  selected: Selected,
  index: number,
  type: SimpleType,
  text: string,
  prefixes: PrefixScope,
): void {
  selected.keys[index] = detach(identifyAmongAll(type, text, prefixes));
  selected.texts[index] = normalize(type, text);
}
