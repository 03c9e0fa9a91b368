/** What writing works out once for each complex type, rather than for each of its values. */
import { ComplexType, type Structure } from "../complex/complex-type.js";
import type { ModelChild, ContentState, Property } from "../complex/content-model.js";
import type { Attribute, Element } from "../complex/declarations.js";

/** A long list with an upper bound has a state for each item, and keys can come in any order. */
const MOST_MOVES = 64;
const MOST_KEY_STEPS = 2000;

/** One step of a content model, and the declaration that reading would take for it. */
export interface Move {
  readonly from: ContentState;
  readonly to: ContentState;
  readonly element: Element;
  /** Undefined unless the element's type is complex. */
  readonly plan: TypePlan | undefined;
}

/** An element or a wildcard of a content model, with the steps that it has been seen to take. */
export class ChildPlan {
  private latest: Move | undefined = undefined;
  private readonly moves = new Map<ContentState, Move>();

  constructor(readonly child: ModelChild) {}

  moveFrom(state: ContentState): Move | undefined {
    return this.latest?.from === state ? this.latest : (this.latest = this.moves.get(state));
  }

  remember(move: Move): void {
    if (this.moves.size < MOST_MOVES) this.moves.set(move.from, move);
  }
}

export class PropertyPlan {
  readonly key: string;
  readonly isArray: boolean;
  readonly isRequired: boolean;
  /** Undefined if it holds `{ kind, value }`. */
  readonly plain: ChildPlan | undefined;
  readonly kinds: ReadonlyMap<unknown, ChildPlan>;

  constructor({ key, isArray, isRequired, children }: Property) {
    this.key = key;
    this.isArray = isArray;
    this.isRequired = isRequired;
    this.kinds = new Map([...children].map(([kind, child]) => [kind, new ChildPlan(child)]));
    this.plain = this.kinds.get(undefined);
  }
}

/** What an object has to be asked for, in the order of writing: what it has, and what it must have. */
export interface Parts {
  readonly attributes: readonly Attribute[];
  readonly properties: readonly PropertyPlan[];
  /** Whether it is known to have nothing besides these and `value`, not even a `$type`. */
  readonly isUsual: boolean;
}

/** Objects that have the same keys in the same order arrive at the same step. */
class KeyStep {
  latest: KeyStep | undefined = undefined;
  next: Map<string, KeyStep> | undefined = undefined;
  parts: Parts | undefined = undefined;

  constructor(readonly key: string) {}
}

const plans = new WeakMap<ComplexType, TypePlan>();

/**
 * A type of UBL may have fifty properties, of which a value has three. Asking an object for all that
 * it lacks would take most of the time, so its keys pick the parts to write.
 */
export class TypePlan {
  readonly structure: Structure;
  readonly properties: readonly PropertyPlan[];
  /** Whether any value of it may need more than its own attributes and children to be written. */
  private readonly isSpecial: boolean;
  private readonly start = new KeyStep("");
  private stepCount = 0;

  private constructor(readonly type: ComplexType) {
    const { content, attributes, value, isAbstract } = (this.structure = type.structure);
    this.properties = [...content.properties.values()].map((each) => new PropertyPlan(each));
    const hasQNames = value?.hasQNames || attributes.some((each) => each.type.hasQNames);
    this.isSpecial = isAbstract || hasQNames;
  }

  static of(type: ComplexType): TypePlan {
    let plan = plans.get(type);
    if (plan === undefined) plans.set(type, (plan = new TypePlan(type)));
    return plan;
  }

  static ofElement({ type }: Element): TypePlan | undefined {
    return type instanceof ComplexType ? TypePlan.of(type) : undefined;
  }

  partsOf(object: object): Parts {
    // An instance of a class may inherit getters.
    if (Object.getPrototypeOf(object) !== Object.prototype) return this.allParts(object);
    const keys = Object.getOwnPropertyNames(object);
    let step: KeyStep | undefined = this.start;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]!;
      step = step.latest?.key === key ? step.latest : this.branch(step, key);
      if (step === undefined) return this.allParts(object);
    }
    return (step.parts ??= this.partsFor(keys));
  }

  allParts(object: object): Parts {
    const properties = this.inOrder(Object.keys(object), this.properties);
    return { attributes: this.structure.attributes, properties, isUsual: false };
  }

  private branch(step: KeyStep, key: string): KeyStep | undefined {
    let next = step.next?.get(key);
    if (next === undefined && this.stepCount < MOST_KEY_STEPS && this.structure.keys.has(key)) {
      this.stepCount++;
      (step.next ??= new Map()).set(key, (next = new KeyStep(key)));
    }
    return (step.latest = next);
  }

  private partsFor(keys: string[]): Parts {
    const { attributes, anyAttribute } = this.structure;
    const isWanted = (part: Attribute | PropertyPlan): boolean =>
      part.isRequired || keys.includes(part.key);
    const hasMore = keys.some((key) => key.startsWith("$") || key === anyAttribute?.key);
    return {
      attributes: attributes.filter(isWanted),
      properties: this.inOrder(keys, this.properties.filter(isWanted)),
      isUsual: !hasMore && !this.isSpecial,
    };
  }

  /** The elements of an `xs:all` keep the order of the object's own properties. */
  private inOrder(keys: string[], properties: readonly PropertyPlan[]): readonly PropertyPlan[] {
    if (!this.structure.content.isUnordered) return properties;
    const byKey = new Map(properties.map((each) => [each.key, each]));
    return [...new Set([...keys.flatMap((key) => byKey.get(key) ?? []), ...properties])];
  }
}
