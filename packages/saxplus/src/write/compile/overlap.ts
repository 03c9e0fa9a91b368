/**
 * Finds the fields that might not read back as they were written, because one path can match what
 * another writes. It errs toward doubt: a doubted field is slower to write, never refused for it.
 */
import type { ElementStep, Predicate } from "../../shapes/path.js";
import type { Step } from "../../syntax/step.js";
import { type Claim, commonLength } from "./claims.js";
import { type Context, inField } from "./context.js";
import { findsWhatItWrites } from "./self-match.js";
import { isNullable } from "./types.js";
import { isOpaque, mayBeSame, namesItself, predicatesAt, type Use, usesOf } from "./uses.js";

/** Whether the writer may give the element that many steps down an attribute of that name. */
function mayWriteAttribute(writer: Use, depth: number, wanted: Step): boolean {
  const { route, type } = writer;
  const byPredicate = predicatesAt(writer, depth).some(({ attribute }) =>
    mayBeSame(wanted, attribute),
  );
  if (byPredicate || route.steps.length !== depth) return byPredicate;
  if (route.takes === "attribute") return mayBeSame(wanted, route.attribute!);
  const mayBeNil = wanted.local === "nil" || wanted.local === "*";
  return isOpaque(writer) || (route.takes === "element" && mayBeNil && isNullable(type!));
}

/** Whether two predicates ask for different values of one attribute. */
function excludes(read: Predicate, written: Predicate): boolean {
  if (read.attribute.text !== written.attribute.text) return false;
  if (read.value === undefined || written.value === undefined) return false;
  // Two spellings of a type may mean the same.
  const meaning = (value: string): string =>
    read.attribute.local === "type" && read.attribute.prefix !== ""
      ? value.slice(value.indexOf(":") + 1).trim()
      : value;
  return meaning(read.value) !== meaning(written.value);
}

/** Follows one field's reading route along another's writing route. */
class RoutePair {
  constructor(
    private readonly reader: Use,
    private readonly writer: Use,
    private readonly context: Context,
  ) {}

  /** Whether the reader's path may find something that the writer has written. */
  overlaps(): boolean {
    const { reader, writer } = this;
    const depth = Math.min(reader.route.steps.length, writer.route.steps.length);
    for (let at = 0; at <= depth; at++) {
      if (this.partAt(at)) return false;
      if (this.maySwayPredicateAt(at)) return true;
    }
    // The reader goes on below the writer's end, where only a shape or a tree puts anything.
    if (reader.route.steps.length > depth) return isOpaque(writer);
    if (reader.route.takes === "attribute") return this.mayFindAttributeAt(depth);
    return this.mayFindContentAt(depth);
  }

  /** Whether names or predicates show that the routes lead to different elements at this depth. */
  private partAt(depth: number): boolean {
    if (depth > 0 && !this.mayMatchName(depth - 1)) return true;
    const written = predicatesAt(this.writer, depth);
    return predicatesAt(this.reader, depth).some((test) =>
      written.some((other) => excludes(test, other)),
    );
  }

  /** Whether the writer may decide one of the reader's predicates, which their element does not fix. */
  private maySwayPredicateAt(depth: number): boolean {
    return predicatesAt(this.reader, depth)
      .filter(({ value }) => value === undefined || !this.shareElementAt(depth))
      .some(({ attribute }) => mayWriteAttribute(this.writer, depth, attribute));
  }

  private mayFindAttributeAt(depth: number): boolean {
    const { reader, writer } = this;
    const [read, written] = [reader.route.attribute!, writer.route.attribute];
    if (!mayWriteAttribute(writer, depth, read)) return false;
    // `Amt/@Ccy` is not `Amt/@p:Ccy`, and `@lang` is not `@xml:lang`.
    const isApart = written !== undefined && this.areInOtherNamespaces(read, written);
    return !isApart || predicatesAt(writer, depth).length > 0;
  }

  /** For a reader of an element, its text or its name, at which the writer arrives too. */
  private mayFindContentAt(depth: number): boolean {
    const { reader, writer } = this;
    const { takes } = reader.route;
    const writes = writer.route.steps.length > depth ? "children" : writer.route.takes;
    const writesText = writes === "text" || writes === "element";
    if (takes === "text" && reader.claim.count === "many") return writesText;
    // Otherwise an element of the writer's own is one more match, unless it is the reader's too.
    if (!this.readsOnlySharedElementAt(depth)) return true;
    if (takes === "name") return false;
    const readsAll = isOpaque(reader) || namesItself(reader);
    if (readsAll || writesText) return true;
    // The text of an element takes in that of its children, which `text()` leaves out.
    if (writes === "children") return takes === "element";
    return writer.route.attribute?.local === "nil";
  }

  /** Whether the reader is another field with one plain value, whose element the writer shares. */
  private readsOnlySharedElementAt(depth: number): boolean {
    const { claim, isWritten } = this.reader;
    const isPlainValue = claim.count !== "many" && claim.options[0]?.kind === undefined;
    return claim !== this.writer.claim && isPlainValue && isWritten && this.shareElementAt(depth);
  }

  private areInOtherNamespaces(read: Step, written: Step): boolean {
    if (read.prefix === "*") return false;
    const { vocabulary, where } = this.context;
    const uris = read.prefix === "" ? [""] : (vocabulary.urisOf(read.prefix) ?? []);
    return !uris.includes(vocabulary.uriOf(written, true, where));
  }

  /** Whether the reader's step may match the element of the writer's step. */
  private mayMatchName(index: number): boolean {
    const { vocabulary, where } = this.context;
    const { steps } = this.writer.route;
    const [read, written] = [this.reader.route.steps[index]!.name, steps[index]!.name];
    if (!mayBeSame(read, written)) return false;
    const isNamedByValue = index === steps.length - 1 && namesItself(this.writer);
    if (read.prefix === "*" || isNamedByValue) return true;
    const uri = vocabulary.uriOf(written, false, where);
    if (read.prefix !== "") return vocabulary.urisOf(read.prefix)?.includes(uri) ?? false;

    // A bare step matches an element that has no prefix, or is in its parent's namespace.
    const isUnprefixed = written.prefix === "" || written.prefix === "*" || uri === "";
    if (isUnprefixed) return true;
    const parent =
      index === 0 ? this.context.uri : vocabulary.uriOf(steps[index - 1]!.name, false, where);
    // In the default namespace, a field that shares the element may have written it without a prefix.
    return parent === undefined || parent === uri || uri === vocabulary.urisOf("")?.[0];
  }

  /** Whether both are known to mean one and the same element, that many steps down. */
  private shareElementAt(depth: number): boolean {
    const { reader, writer } = this;
    if (depth === 0) return reader.route.predicates.length === 0;
    const paths: (readonly ElementStep[])[] = [reader.claim.steps, writer.claim.steps];
    return reader.isWritten && commonLength(paths, this.context) >= depth;
  }
}

/** The claims whose markup has to be read back before it can be trusted. */
export function doubtedClaims(claims: Claim[], context: Context): Set<Claim> {
  const doubted = new Set<Claim>();
  const uses = claims.flatMap(usesOf);
  for (const writer of uses.filter(({ isWritten }) => isWritten)) {
    if (!findsWhatItWrites(writer)) doubted.add(writer.claim);
    const here = inField(context, writer.claim.keys);
    for (const reader of uses) {
      if (reader === writer || !new RoutePair(reader, writer, here).overlaps()) continue;
      doubted.add(reader.claim).add(writer.claim);
    }
  }
  return doubted;
}
