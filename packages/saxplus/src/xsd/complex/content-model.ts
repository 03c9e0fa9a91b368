import { describeInput, IllegalArgumentException } from "@x/value";
import { clip } from "../../syntax/strings.js";
import { Automaton, type State } from "../automaton/automaton.js";
import { leavesOf, type Term } from "../automaton/term.js";
import type { XsdElement, XsdParticle, XsdWildcard } from "../definitions.js";
import { listed, type SchemaName, NameMap } from "../names.js";
import { allows, ANY_KIND, describeWildcard, type Element } from "./declarations.js";
import { type Slot, slotsOf } from "./slots.js";

/** An element or a wildcard of a content model. */
export interface ModelChild {
  readonly element: Element | undefined;
  readonly wildcard: XsdWildcard | undefined;
  /** The property that holds it, and its kind if that holds `{ kind, value }`. */
  readonly key: string;
  readonly kind: string | undefined;
  /** Whether that property is an array. The model sets it once it knows all its children. */
  isListed: boolean;
}

export interface Property extends Slot {
  /** What it holds, by kind. One that holds plain values has only the kind undefined. */
  readonly children: Map<string | undefined, ModelChild>;
}

/** A child's name if the model has it, and otherwise its namespace, for the wildcards. */
type ModelInput = SchemaName | string;

export type ContentState = State<ModelChild, ModelInput>;

/** Comparing this many names is quicker than looking one up. */
const MOST_SHORTCUTS = 8;

/** Which child elements a complex type allows in which order, and which properties hold them. */
export class ContentModel {
  /** In the order of writing. */
  readonly properties = new Map<string, Property>();
  readonly children: readonly ModelChild[];
  readonly isUnordered: boolean;
  readonly start: ContentState;
  private readonly automaton: Automaton<ModelChild, ModelInput>;
  /** The first child of each name. */
  private readonly declared = new NameMap<ModelChild>();
  private readonly wildcards: ModelChild[] = [];

  /** `textKey` is the property of mixed content. */
  constructor(
    particle: XsdParticle,
    textKey: string | undefined,
    declare: (element: XsdElement) => Element,
  ) {
    const term = termOf(particle, undefined, declare);
    const slots = slotsOf(term);
    if (slots === undefined) {
      throw new IllegalArgumentException("Expected one order of a type's keys, but found several");
    }
    for (const { key, isArray, isRequired } of slots) {
      // Text can stand beside any element, however few of those there are.
      this.properties.set(key, {
        key,
        isArray: isArray || key === textKey,
        isRequired,
        children: new Map(),
      });
    }
    this.children = leavesOf(term);
    for (const child of this.children) {
      const property = this.properties.get(child.key)!;
      property.children.set(child.kind, child);
      child.isListed = property.isArray;
      const name = child.element?.name;
      if (name === undefined) this.wildcards.push(child);
      else if (!this.declared.get(name.uri, name.local)) this.declared.set(name, child);
    }
    this.isUnordered = "group" in term && term.group === "all";
    this.automaton = new Automaton(term, matches, isSameProperty);
    this.start = this.automaton.start;
  }

  /** Gives undefined if no child of this name can come next. */
  step(state: ContentState, uri: string, local: string): ContentState | undefined {
    const { shortcuts } = state;
    for (let index = 0; index < shortcuts.length; index++) {
      const name = shortcuts[index]!.leaf!.element!.name!;
      if (name.local === local && name.uri === uri) return shortcuts[index];
    }
    const input = this.inputOf(uri, local);
    const next = this.automaton.step(state, input);
    const mayKeep = shortcuts.length < MOST_SHORTCUTS && next?.leaf!.element !== undefined;
    if (mayKeep && state.steps.has(input)) shortcuts.push(next);
    return next;
  }

  /** What a child of this name matches anywhere in the model: a declaration before a wildcard. */
  find(uri: string, local: string): ModelChild | undefined {
    return this.declared.get(uri, local) ?? this.wildcards.find((child) => matches(child, uri));
  }

  matches(child: ModelChild, uri: string, local: string): boolean {
    return matches(child, this.inputOf(uri, local));
  }

  /** Where the model may stand after a child of this name, whatever came before it. */
  statesAfter(uri: string, local: string): ContentState[] {
    return this.automaton.statesAfter(this.inputOf(uri, local));
  }

  /** Where the model stands if a child that it waits for is taken to have come. */
  statesPast(state: ContentState): ContentState[] {
    return this.automaton.statesPast(state);
  }

  /** The code and message for a child that cannot come next. */
  refusal(state: ContentState, uri: string, local: string, qName: string): [string, string] {
    const index = this.indexOf(uri, local);
    const isNamesake = index < 0 && this.children.some((at) => at.element?.name!.local === local);
    const found = `<${clip(qName)}>${isNamesake ? ` in ${describeNamespace(uri)}` : ""}`;
    if (state.leaf?.element?.name!.local === local && index >= 0) {
      return ["REPEATED_FIELD", `Expected ${expectedAt(state)}, but found another ${found}`];
    }
    const isEarly = state.next.every(({ leaf }) => this.children.indexOf(leaf) < index);
    const code = isEarly && !state.canEnd ? "MISSING_FIELD" : "UNEXPECTED_FIELD";
    return [code, `Expected ${expectedAt(state)}, but found ${found}`];
  }

  private inputOf(uri: string, local: string): ModelInput {
    return this.declared.get(uri, local)?.element!.name ?? uri;
  }

  private indexOf(uri: string, local: string): number {
    return this.children.findIndex((child) => this.matches(child, uri, local));
  }
}

export function describeNamespace(uri: string): string {
  return uri === "" ? "no namespace" : `the namespace ${describeInput(uri)}`;
}

/** What can come next, for a message. */
export function expectedAt({ next, canEnd }: ContentState): string {
  const children = next.map(({ leaf: { element, wildcard } }) =>
    element ? `<${element.name!.qName}>` : describeWildcard(wildcard!, "element"),
  );
  return listed(canEnd ? [...children, "no more elements"] : children);
}

export function isSameProperty(one: ModelChild, other: ModelChild): boolean {
  return one.key === other.key && one.kind === other.kind;
}

function matches({ element, wildcard }: ModelChild, input: ModelInput): boolean {
  if (wildcard) return allows(wildcard, typeof input === "string" ? input : input.uri);
  const { uri, local } = element!.name!;
  return typeof input !== "string" && input.local === local && input.uri === uri;
}

/** `list` is the key of the enclosing group that has one. */
function termOf(
  particle: XsdParticle,
  list: string | undefined,
  declare: (element: XsdElement) => Element,
): Term<ModelChild> {
  const { min = 1, max = 1 } = particle;
  if (!("element" in particle) && !("any" in particle)) {
    const group = particle.choice ? "choice" : particle.all ? "all" : "sequence";
    const items = (particle[group] ?? []).map((at) => termOf(at, list ?? particle.key, declare));
    return { min, max, group, items, key: list === undefined ? particle.key : undefined };
  }
  const element = "element" in particle ? declare(particle) : undefined;
  const wildcard = "any" in particle ? particle : undefined;
  const own = particle.key ?? element?.name!.local ?? "any";
  if (list === undefined) {
    return {
      min,
      max,
      key: own,
      leaf: { element, wildcard, key: own, kind: undefined, isListed: false },
    };
  }
  return {
    min,
    max,
    leaf: { element, wildcard, key: list, kind: element ? own : ANY_KIND, isListed: false },
  };
}
