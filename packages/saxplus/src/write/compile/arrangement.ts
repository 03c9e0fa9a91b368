/** Arranges the claims of a shape into elements: those with a common prefix share its elements. */
import type { ElementStep } from "../../shapes/path.js";
import { merged } from "../merging-output.js";
import type { Output } from "../output.js";
import { type ContentWriter, inTurn, listOf, resume } from "../writing.js";
import { type Claim, isOptional, isSimple, type Option, valueOf } from "./claims.js";
import { type Context, inField } from "./context.js";
import { absenceCheck, endWriter, leafWriter } from "./ends.js";
import { rehearsedItem } from "./rehearsal.js";
import { checksEachItem } from "./self-match.js";
import { bySlot, readsOwnText, WHOLE } from "./slots.js";
import { checkMatches, type Namer, namerAt, predicateWriter } from "./start-tag.js";
import { atKeys, byKind } from "./values.js";

const writeNothing: ContentWriter = () => undefined;

function close(_value: unknown, out: Output): undefined {
  if (out.deferred.length === 0) out.close();
  else out.deferred.pop();
}

/** Whether it writes something whenever its writer is called. */
function isCertain({ keys, count }: Claim): boolean {
  return count === "one" || keys.length === 0;
}

/** Makes the writers for the claims on one element. */
export class Arrangement {
  /** The claims that want the same attribute, text or repeated element as another. */
  readonly merged = new Set<Claim>();
  /** The steps "*" that get their name from another field. */
  private readonly namedElsewhere = new Set<ElementStep>();

  /** The `silent` claims keep their places but write nothing, as a rehearsal of the others needs. */
  constructor(private readonly silent: ReadonlySet<Claim> = new Set()) {}

  /** Writes the claims into the open element, which is `depth` of their steps down. */
  content(claims: Claim[], depth: number, context: Context): ContentWriter {
    const groups = bySlot(claims, depth, context);
    // Attributes must come first, so what may bring both them and content cannot take turns.
    const hasSeveralValues =
      claims.length > 1 || claims.some((claim) => claim.count === "many" && !isSimple(claim));
    if (groups.has(WHOLE) && hasSeveralValues) return this.merge(claims, depth, context);
    const writers = [...groups.values()].map((group) => this.slot(group, depth, context));
    const written = claims.filter((claim) => !this.silent.has(claim));
    return inTurn([...writers, ...written.flatMap((claim) => absenceCheck(claim, depth) ?? [])]);
  }

  /** Writes the claims that want one child element, one attribute, or the text. */
  private slot(claims: Claim[], depth: number, context: Context): ContentWriter {
    if (claims.every(({ steps }) => steps.length > depth))
      return this.element(claims, depth, context);
    if (claims.length > 1) return this.merge(claims, depth, context);
    const claim = claims[0]!;
    if (this.silent.has(claim) || claim.options.length === 0) return writeNothing;
    const here = inField(context, claim.keys);
    const write = isSimple(claim) ? endWriter(claim, here) : this.items(claim, depth, here);
    return atKeys(claim.keys, isOptional(claim), write);
  }

  /** Writes each claim by itself into elements in memory, which lays them over each other. */
  private merge(claims: Claim[], depth: number, context: Context): ContentWriter {
    const stepOf = ({ options }: Claim): ElementStep[] =>
      options.flatMap(({ routes }) => routes[0]!.steps[depth] ?? []);
    if (claims.some((claim) => namerAt(claim, depth, context))) {
      for (const step of claims.flatMap(stepOf)) this.namedElsewhere.add(step);
    }
    for (const claim of claims) this.merged.add(claim);
    const write = merged(claims.map((claim) => this.slot([claim], depth, context)));
    const here = claims.filter((claim) => isSimple(claim) && claim.steps.length === depth);
    return (value, out) => {
      if (here.some((claim) => valueOf(claim, value) !== undefined)) out.openDeferred();
      return write(value, out);
    };
  }

  /** Writes the value of a list or a table of kinds, from where its shared steps end. */
  private items({ count, options }: Claim, depth: number, context: Context): ContentWriter {
    const itemWriter = (option: Option): ContentWriter => {
      const { steps, predicates } = option.routes[0]!;
      const write = this.content([{ keys: [], count, options: [option], steps }], depth, context);
      if (predicates.length === 0) {
        const isChecked = count === "many" && checksEachItem(option.routes[0]!, option.type);
        return isChecked ? rehearsedItem(option, depth, write, context) : write;
      }
      const fix = predicateWriter(predicates, context);
      return (value, out) => (fix(out), write(value, out));
    };
    const [first] = options;
    const write =
      first!.kind === undefined
        ? itemWriter(first!)
        : byKind(options.map((option) => [option.kind!, itemWriter(option)]));
    return count === "many" ? listOf(write) : write;
  }

  /** Writes the element of the claims' next step. */
  private element(claims: Claim[], depth: number, context: Context): ContentWriter {
    const first = claims[0]!;
    if (claims.length === 1 && isSimple(first) && first.keys.length > 0) {
      if (this.silent.has(first)) return writeNothing;
      const write = this.element([{ ...first, keys: [] }], depth, inField(context, first.keys));
      return atKeys(first.keys, isOptional(first), write);
    }
    // An element without a prefix matches every spelling of its name.
    const steps = claims.map((claim) => claim.steps[depth]!);
    const step = steps.find(({ name }) => name.prefix === "") ?? steps[0]!;
    const here = inField(context, first.keys);
    const name = context.vocabulary.elementName(step, here.where);
    const nameOf = this.namer(claims, depth, context);
    const isPlain = nameOf === undefined && step.predicates.length === 0;
    const leaf = isPlain && claims.length === 1 && leafWriter(first, depth, name, context);
    if (leaf) return leaf;

    const inner = { ...context, uri: nameOf === undefined ? name.uri : undefined };
    const write = this.content(claims, depth + 1, inner);
    const fix = predicateWriter(step.predicates, here);
    const isMixed = readsOwnText(claims, depth + 1);
    const opens = claims.some(isCertain);
    function finishTag(out: Output): void {
      if (!isPlain) fix(out);
      if (isMixed) out.keepBlanks();
    }
    function open(out: Output): void {
      out.open(name);
      finishTag(out);
    }
    return (value, out) => {
      const tag = nameOf?.(value, out);
      if (tag !== undefined) {
        out.open(tag.name, tag.namespaces, tag.needs);
        for (const each of steps) checkMatches(each.name, context, out);
        for (const [root, within] of tag.roots ?? []) checkMatches(root, within, out);
        finishTag(out);
      } else if (opens) open(out);
      else out.deferred.push(open);
      const rest = write(value, out);
      return rest === undefined ? close(value, out) : resume(rest, close, value, out);
    };
  }

  /** Finds the name of the claims' next element in the value, if one of them gives it. */
  private namer(claims: Claim[], depth: number, context: Context): Namer | undefined {
    for (const claim of claims) {
      const nameOf = isSimple(claim) && !this.silent.has(claim) && namerAt(claim, depth, context);
      if (!nameOf) continue;
      return (holder, out) => {
        const value = valueOf(claim, holder);
        if (value === undefined && !isCertain(claim)) return undefined;
        for (const key of claim.keys) out.enter(key);
        const tag = nameOf(value, out);
        out.keys.length -= claim.keys.length;
        return tag;
      };
    }
    const { keys, steps } = claims[0]!;
    const { local, text } = steps[depth]!.name;
    if (local !== "*" || this.namedElsewhere.has(steps[depth]!) || this.silent.size > 0)
      return undefined;
    const message = `Expected a name to write, but found "${text}"; a tree has one, and so has a shape with a field at name()`;
    return inField(context, keys).where.fail("UNWRITABLE_SHAPE", message);
  }
}
