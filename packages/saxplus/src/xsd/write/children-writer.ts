import { describeInput } from "@x/value";
import type { Output } from "../../write/output.js";
import { checkTree, writeWildTree } from "../../write/tree.js";
import { after, CHUNK_LENGTH, each, type Writing } from "../../write/writing.js";
import { type ModelChild, type ContentState, expectedAt } from "../complex/content-model.js";
import { isSameProperty } from "../complex/content-model.js";
import { TEXT_KIND } from "../complex/declarations.js";
import { Recovery } from "../complex/recovery.js";
import type { Spelling } from "../complex/spellings.js";
import { listed } from "../names.js";
import { checking } from "../read/content.js";
import { wildContent } from "../read/contents.js";
import { writeCheckedTree } from "./check-tree.js";
import type { ElementWriter } from "./element-writer.js";
import { type GivenFields, type ItemSpellings, itemSpellings, Notes } from "./notes.js";
import { type ChildPlan, type Move, type Parts, type PropertyPlan, TypePlan } from "./type-plan.js";

function closedAfter(rest: Writing | undefined, out: Output): Writing | undefined {
  return rest === undefined ? void out.close() : after(rest, "close", out);
}

/**
 * Writes the children of one element, and follows its content model as reading would. The calls
 * from one level to the next are kept few, so that the stack lasts for 1,000 levels.
 */
export class ChildrenWriter {
  private readonly out: Output;
  private state: ContentState;
  /** Takes the place of `state` once a survey has met a child that is out of place. */
  private recovery: Recovery | undefined = undefined;
  /** Whether a survey has left out a child, whose absence is then no second fault. */
  private hasGap = false;
  /** The text so far, if the element has a fixed one. */
  private text = "";

  constructor(
    private readonly elements: ElementWriter,
    private readonly plan: TypePlan,
    private readonly parts: Parts,
    private readonly object: GivenFields,
    private readonly notes: Notes | undefined,
    private readonly fixed: string | undefined,
  ) {
    this.out = elements.out;
    this.state = plan.structure.content.start;
  }

  write(properties = this.parts.properties): Writing | undefined {
    const { object, out } = this;
    for (let index = 0; index < properties.length; index++) {
      const property = properties[index]!;
      const value = object[property.key];
      if (value === undefined && !property.isRequired) continue;
      out.enter(property.key);
      const rest = out.survey ? this.surveyed(property, value) : this.property(property, value);
      if (rest !== undefined) return this.resume(rest, property);
      out.leave();
    }
    if (this.text !== "" && this.text !== this.fixed) {
      out.mistyped(`the fixed value ${describeInput(this.fixed)}`, this.text);
    }
    if ((this.recovery ?? this.state).canEnd || this.hasGap) return undefined;
    const expected = expectedAt(this.recovery?.state ?? this.state);
    return out.fail("MISSING_FIELD", `Expected ${expected}, but found nothing more`);
  }

  /** While a list was read, the object may have got more properties, such as that list's total. */
  private *resume(rest: Writing, paused: PropertyPlan): Writing {
    yield* rest;
    this.out.leave();
    const { properties } = this.plan.allParts(this.object);
    const more = this.write(properties.slice(properties.indexOf(paused) + 1));
    if (more !== undefined) yield* more;
  }

  private surveyed(property: PropertyPlan, value: unknown): undefined {
    this.noticingGap(() => this.out.part(() => this.property(property, value), value));
  }

  private noticingGap(write: () => unknown): undefined {
    const { state, out } = this;
    const failures = out.survey!.failures;
    write();
    if (out.survey!.failures > failures && this.state === state) this.hasGap = true;
  }

  private property(property: PropertyPlan, value: unknown): Writing | undefined {
    const { notes, out } = this;
    const { key } = property;
    if (!property.isArray) return this.item(property, value, notes?.property(key, value));
    if (!Array.isArray(value) || value.length === 0 || out.survey) {
      return this.list(property, value);
    }
    const spellings = itemSpellings(notes, key, value);
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index];
      out.enter(index);
      const rest = this.item(property, item, spellings?.(item, index));
      if (rest !== undefined || out.markup.length >= CHUNK_LENGTH) {
        return this.resumeArray(rest, property, value, spellings, index + 1);
      }
      out.leave();
    }
    return undefined;
  }

  private *resumeArray(
    rest: Writing | undefined,
    property: PropertyPlan,
    array: unknown[],
    spellings: ItemSpellings | undefined,
    from: number,
  ): Writing {
    const { out } = this;
    for (let index = from; ; index++) {
      if (rest !== undefined) yield* rest;
      out.leave();
      if (out.markup.length >= CHUNK_LENGTH) yield;
      if (index >= array.length) return;
      const item = array[index];
      out.enter(index);
      rest = this.item(property, item, spellings?.(item, index));
    }
  }

  /** Any list, for which `property` has a faster way if it is an array. */
  private *list(property: PropertyPlan, list: unknown): Writing {
    const { notes, out } = this;
    if (list === null) out.fail("INVALID_FIELD", "Expected an array, but found null");
    const spellings = itemSpellings(notes, property.key, list);
    const count = yield* each(list, out, (item, _, index) => {
      const write = (): Writing | undefined => this.item(property, item, spellings?.(item, index));
      return out.survey ? this.noticingGap(() => out.part(write, item)) : write();
    });
    if (count === 0 && property.isRequired) {
      out.fail("MISSING_FIELD", "Expected at least one item, but found none");
    }
  }

  private item(property: PropertyPlan, item: unknown, spelling?: Spelling): Writing | undefined {
    const { plain } = property;
    if (plain === undefined) return this.tagged(property, item);
    if (plain.child.element === undefined) return this.wild(plain.child, item);
    const { element, plan } = this.move(plain);
    const children = this.elements.start(element, plan, item, spelling);
    return children && closedAfter(children.write(), this.out);
  }

  private tagged(property: PropertyPlan, item: unknown): Writing | undefined {
    const { out, elements } = this;
    const plan = this.kindOf(property, item);
    const { value, $exact } = item as GivenFields;
    const spelling = Notes.on(item!, $exact, elements.schema, out)?.property("value", value);
    out.enter("value");
    if (plan === undefined) this.mixedText(value);
    else if (plan.child.element === undefined) this.wild(plan.child, value);
    else {
      const move = this.move(plan);
      const children = elements.start(move.element, move.plan, value, spelling);
      const rest = children && closedAfter(children.write(), out);
      if (rest !== undefined) return after(rest, "leave", out);
    }
    return void out.leave();
  }

  /** The child that a `{ kind, value }` stands for, or undefined for text. */
  private kindOf({ key, kinds }: PropertyPlan, item: unknown): ChildPlan | undefined {
    const out: Output = this.out;
    if (typeof item !== "object" || item === null) out.mistyped("{ kind, value }", item);
    const { kind } = item as GivenFields;
    const plan = kinds.get(kind);
    const isMixed = key === this.plan.structure.textKey;
    if (isMixed && kind === TEXT_KIND) return undefined;
    if (plan === undefined) {
      out.enter("kind");
      const known = [...(isMixed ? [TEXT_KIND] : []), ...kinds.keys()];
      out.mistyped(listed(known.map((each) => describeInput(each))), kind);
    }
    if (this.fixed === undefined) return plan;
    out.fail("UNEXPECTED_FIELD", `Expected only the fixed text, but found ${describeInput(kind)}`);
  }

  private mixedText(value: unknown): void {
    const text = typeof value === "string" ? value : this.out.mistyped("a string", value);
    if (this.fixed !== undefined) this.text += text;
    this.out.text(text);
  }

  private wild(child: ModelChild, value: unknown): undefined {
    const { out } = this;
    const tree = checkTree(value, out);
    const { any } = this.advance(child, tree.uri, tree.name, tree.name).wildcard!;
    const reading = checking(this.elements.schema);
    writeCheckedTree(tree, writeWildTree, (tag) => wildContent(reading, any, tag), out);
  }

  /** Moves past a declared element. */
  private move(plan: ChildPlan): Move {
    const move = (this.recovery ? undefined : plan.moveFrom(this.state)) ?? this.newMove(plan);
    this.state = move.to;
    this.hasGap = false;
    return move;
  }

  private newMove(plan: ChildPlan): Move {
    const from = this.state;
    const { uri, local, qName } = plan.child.element!.name!;
    const element = this.advance(plan.child, uri, local, qName).element!;
    const move = { from, to: this.state, element, plan: TypePlan.ofElement(element) };
    if (this.recovery === undefined) plan.remember(move);
    return move;
  }

  /** Gives the declaration that reading would take for the child. */
  private advance(child: ModelChild, uri: string, local: string, qName: string): ModelChild {
    const { content } = this.plan.structure;
    const { out, hasGap } = this;
    this.hasGap = false;
    const next = this.recovery ? undefined : content.step(this.state, uri, local);
    if (next === undefined) {
      const recovery = (this.recovery ??= new Recovery(content, this.state));
      const { state } = recovery;
      if (!recovery.step(uri, local) && !hasGap) this.refuse(state, uri, local, qName);
      this.state = recovery.state;
      return child;
    }
    const found = next.leaf!;
    if (!isSameProperty(found, child)) {
      const place = describeInput(found.key === child.key ? found.kind : found.key);
      out.fail("INVALID_FIELD", `Expected <${qName}> as ${place}, where reading would put it`);
    }
    this.state = next;
    return found;
  }

  private refuse(state: ContentState, uri: string, local: string, qName: string): void {
    const { out } = this;
    const [code, message] = this.plan.structure.content.refusal(state, uri, local, qName);
    const last = state.leaf?.element?.name!.qName;
    // Properties are written in the right order, so it is an earlier element that rules this one out.
    const isExcluded = code === "UNEXPECTED_FIELD" && last !== undefined;
    out.report(out.fault(code, isExcluded ? `${message} after <${last}>` : message));
  }
}
