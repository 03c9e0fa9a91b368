/**
 * Finds the fields that might not read back as they were written, because one path can match what
 * another writes. It errs toward doubt: a doubted field is slower to write, never refused for it.
 */
import type { Description } from "../../shapes/description.js";
import type { ElementStep, Predicate, Route } from "../../shapes/path.js";
import type { Step } from "../../syntax/step.js";
import { type Claim, commonLength, isSimple } from "./claims.js";
import { type Context, inField } from "./context.js";
import { innermost, isNullable, isTextType, layersOf } from "./types.js";

/** One route of a claim. Without a type, it only writes its element and needs it to be there once. */
interface Use {
  readonly claim: Claim;
  readonly route: Pick<Route, "predicates" | "steps" | "takes" | "attribute">;
  readonly type: Description | undefined;
  readonly isWritten: boolean;
}

function usesOf(claim: Claim): Use[] {
  if (claim.options.length === 0) {
    const route = {
      predicates: [],
      steps: claim.steps,
      takes: "name",
      attribute: undefined,
    } as const;
    return [{ claim, route, type: undefined, isWritten: true }];
  }
  return claim.options.flatMap(({ routes, type }) =>
    routes.map((route, index) => ({ claim, route, type, isWritten: index === 0 })),
  );
}

function mayBeSame(read: Step, written: Step): boolean {
  return read.local === written.local || read.local === "*" || written.local === "*";
}

/** The predicates of the element that many steps down, where 0 is the shape's own. */
function predicatesAt({ route }: Use, depth: number): readonly Predicate[] {
  return depth === 0 ? route.predicates : route.steps[depth - 1]!.predicates;
}

/** Whether it writes an element whose attributes and children its path does not show. */
function isOpaque({ route, type }: Use): boolean {
  return route.takes === "element" && !isTextType(type!);
}

function namesItself({ route, type }: Use): boolean {
  return (
    route.takes === "element" &&
    layersOf(type!).some(({ form }) => ["tree", "json", "markup", "document"].includes(form))
  );
}

function mayWriteAttribute(writer: Use, depth: number, wanted: Step): boolean {
  const { route, type } = writer;
  if (predicatesAt(writer, depth).some(({ attribute }) => mayBeSame(wanted, attribute)))
    return true;
  if (route.steps.length !== depth) return false;
  if (route.takes === "attribute") return mayBeSame(wanted, route.attribute!);
  const mayBeNil = wanted.local === "nil" || wanted.local === "*";
  return isOpaque(writer) || (route.takes === "element" && mayBeNil && isNullable(type!));
}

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

class Comparison {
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
      if (at > 0 && !this.mayMatch(at - 1)) return false;
      const [read, written] = [predicatesAt(reader, at), predicatesAt(writer, at)];
      if (read.some((test) => written.some((other) => excludes(test, other)))) return false;
      const open = read.filter(({ value }) => value === undefined || !this.shares(at));
      if (open.some(({ attribute }) => mayWriteAttribute(writer, at, attribute))) return true;
    }
    if (reader.route.steps.length > depth) return isOpaque(writer);
    const { takes, attribute } = reader.route;
    if (takes !== "attribute") return !this.isHarmlessAt(depth);
    if (!mayWriteAttribute(writer, depth, attribute!)) return false;
    // `Amt/@Ccy` is not `Amt/@p:Ccy`, and `@lang` is not `@xml:lang`.
    const other = writer.route.attribute;
    const isApart = other !== undefined && this.areApart(attribute!, other);
    return !isApart || predicatesAt(writer, depth).length > 0;
  }

  private areApart(read: Step, written: Step): boolean {
    if (read.prefix === "*") return false;
    const { vocabulary, where } = this.context;
    const uris = read.prefix === "" ? [""] : (vocabulary.urisOf(read.prefix) ?? []);
    return !uris.includes(vocabulary.uriOf(written, true, where));
  }

  private mayMatch(index: number): boolean {
    const { vocabulary, where } = this.context;
    const { steps } = this.writer.route;
    const [read, written] = [this.reader.route.steps[index]!.name, steps[index]!.name];
    if (!mayBeSame(read, written)) return false;
    if (read.prefix === "*" || (index === steps.length - 1 && namesItself(this.writer)))
      return true;
    const uri = vocabulary.uriOf(written, false, where);
    if (read.prefix !== "") return vocabulary.urisOf(read.prefix)?.includes(uri) ?? false;
    if (written.prefix === "" || written.prefix === "*" || uri === "") return true;
    const parent =
      index === 0 ? this.context.uri : vocabulary.uriOf(steps[index - 1]!.name, false, where);
    // A field that shares an element with this one may have given it its own spelling.
    return parent === undefined || parent === uri || uri === vocabulary.urisOf("")?.[0];
  }

  /** Whether both are known to mean one and the same element, that many steps down. */
  private shares(depth: number): boolean {
    const { reader, writer } = this;
    if (depth === 0) return reader.route.predicates.length === 0;
    const paths: (readonly ElementStep[])[] = [reader.claim.steps, writer.claim.steps];
    return reader.isWritten && commonLength(paths, this.context) >= depth;
  }

  /** For a reader of an element, its text or its name, at which the writer arrives too. */
  private isHarmlessAt(depth: number): boolean {
    const { reader, writer } = this;
    const { takes } = reader.route;
    const isInside = writer.route.steps.length > depth;
    const writes = isInside ? "children" : writer.route.takes;
    const isBlocks = takes === "text" && reader.claim.count === "many";
    if (isBlocks) return writes !== "text" && writes !== "element";
    if (reader.claim === writer.claim || reader.claim.count === "many") return false;
    if (!this.shares(depth) || !reader.isWritten || reader.claim.options[0]?.kind !== undefined) {
      return false;
    }
    if (takes === "name") return true;
    if (isOpaque(reader) || namesItself(reader) || writes === "text" || writes === "element")
      return false;
    if (takes === "element" && isInside) return false;
    return isInside || writer.route.attribute?.local !== "nil";
  }
}

/** Whether a type's own fields are sure to agree with a predicate on its element. */
function satisfies(type: Description, { attribute, value }: Predicate): boolean {
  const core = innermost(type);
  if (core.form !== "shape") return isTextType(core) && value !== undefined;
  let isGiven = value !== undefined;
  for (const { count, choices } of core.fields) {
    for (const { kind, path, type: inner } of choices) {
      for (const { predicates, steps, takes, attribute: own } of path.routes) {
        if (predicates.length > 0) return false;
        if (steps.length > 0) continue;
        if (takes === "element" && !isTextType(inner)) return false;
        if (own === undefined || !mayBeSame(own, attribute)) continue;
        const isSure = count === "one" && kind === undefined && path.routes.length === 1;
        if (!isSure || own.text !== attribute.text) return false;
        isGiven = true;
      }
    }
  }
  return isGiven && !(value === undefined && isNullable(type));
}

/**
 * Whether the items of a list may fail the predicates of their own element. That is checked for one
 * item at a time, so that the list still streams.
 */
export function checksEachItem({ steps, takes }: Use["route"], type: Description): boolean {
  const predicates = takes === "element" ? (steps.at(-1)?.predicates ?? []) : [];
  return predicates.some((predicate) => !satisfies(type, predicate));
}

/** Whether what a route writes is sure to match the route, and to read back from it. */
function isSelfEvident(use: Use): boolean {
  const { claim, route, type } = use;
  const { length } = route.steps;
  if (length === 0 && namesItself(use)) return false;
  // Among several routes, a blank text() is no match.
  const hasOthers = claim.options.flatMap(({ routes }) => routes).length > 1;
  if (route.takes === "text" && claim.count !== "many" && hasOthers) return false;
  // The shape's own element is there once, whether or not anything is written for it.
  if (length === 0 && route.takes !== "attribute" && !isSimple(claim)) {
    const isBlocks = claim.count === "many" && route.takes === "text";
    const isChosen = claim.count === "one" && route.predicates.length > 0;
    if (!isBlocks && !isChosen) return false;
  }
  const isCheckedLater =
    claim.count === "many" && route.predicates.length === 0 && checksEachItem(route, type!);
  for (let depth = 0; depth <= length; depth++) {
    for (const predicate of predicatesAt(use, depth)) {
      if (predicate.attribute.local === "nil") return false;
      const isLast = depth === length;
      if (isLast && isCheckedLater) continue;
      const holds =
        isLast && route.takes === "element"
          ? satisfies(type!, predicate)
          : predicate.value !== undefined ||
            (isLast && route.attribute?.text === predicate.attribute.text);
      if (!holds) return false;
    }
  }
  return true;
}

/** The claims whose markup has to be read back before it can be trusted. */
export function doubtedClaims(claims: Claim[], context: Context): Set<Claim> {
  const doubted = new Set<Claim>();
  const uses = claims.flatMap(usesOf);
  for (const writer of uses.filter(({ isWritten }) => isWritten)) {
    if (!isSelfEvident(writer)) doubted.add(writer.claim);
    const here = inField(context, writer.claim.keys);
    for (const reader of uses) {
      if (reader === writer || !new Comparison(reader, writer, here).overlaps()) continue;
      doubted.add(reader.claim).add(writer.claim);
    }
  }
  return doubted;
}
