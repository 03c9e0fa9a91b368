import { checkFits } from "../shapes/describe.js";
import type { Choice, Count, FieldDescription } from "../shapes/description.js";
import { coreOf, documentIn, isText } from "../shapes/description.js";
import type { Route } from "../shapes/path.js";
import type { Prefixes } from "../syntax/step.js";
import type { TypeConversion } from "./conversion.js";
import { PathNode } from "./path-node.js";
import type { Planner } from "./planner.js";
import { NameTest } from "./tests.js";

/** A "record" is handed to the caller at once, instead of being kept for a shape. */
export type FieldSource = Pick<FieldDescription, "choices"> & {
  readonly key: string;
  readonly count: Count | "record";
};

/** What to watch for in the element that is `up` levels above a shape's. */
export interface Ancestor {
  readonly up: number;
  readonly plan: Plan;
}

export class Field {
  readonly key: string;
  readonly count: Count | "record";
  readonly takesAll: boolean;
  /** Whether a nil element and blank text count as no value. */
  readonly isOptional: boolean;
  readonly targets: Target[] = [];
  /** For a field with "..": each ancestor that its paths start at. */
  readonly ancestors: Ancestor[] | undefined = undefined;

  constructor(
    { key, count, choices }: FieldSource,
    readonly index: number,
    planner: Planner,
  ) {
    this.key = key;
    this.count = count;
    this.takesAll = count === "many" || count === "record";
    this.isOptional = count === "optional" || count === "first";
    const isMerged = choices.length > 1 || choices[0]!.path.routes.length > 1;
    choices.forEach((choice, rank) => {
      for (const route of choice.path.routes) {
        this.targets.push(new Target(this, choice, rank, route, isMerged, planner));
      }
    });
    if (this.targets.every(({ route }) => route.up === 0)) return;
    this.ancestors = [...new Set(this.targets.map(({ route }) => route.up))].map((up) => {
      const targets = this.targets.filter(({ route }) => route.up === up);
      return { up, plan: new Plan([], targets) };
    });
  }

  /** Its paths, for a message. */
  get paths(): string {
    return [...new Set(this.targets.map(({ choice }) => `"${choice.path.text}"`))].join(" or ");
  }
}

/** The end of one alternative of a field's path, with what to read there. */
export class Target {
  readonly kind: string | undefined;
  readonly takes: Route["takes"];
  readonly prefixes: Prefixes;
  readonly attribute: NameTest | undefined;
  private settled: TypeConversion | undefined = undefined;

  constructor(
    readonly field: Field,
    readonly choice: Choice,
    /** The number of its choice in a table of kinds. */
    readonly rank: number,
    readonly route: Route,
    /** Whether the field has other targets, whose matches must be put in order with its own. */
    readonly isMerged: boolean,
    readonly planner: Planner,
    readonly isLoose = false,
  ) {
    this.kind = choice.kind;
    this.takes = route.takes;
    this.prefixes = planner.prefixesOfPathTo(choice.type);
    this.attribute = route.attribute && new NameTest(route.attribute, this.prefixes, isLoose);
  }

  /** Compiled on first use, since an `xml.lazy` may lead to shapes without end. */
  get conversion(): TypeConversion {
    if (this.settled !== undefined) return this.settled;
    const conversion = this.planner.conversionOf(this.choice.type);
    checkFits(this.choice.path, conversion.core);
    return (this.settled = conversion);
  }

  /** A value as its field holds it. */
  withKind(value: unknown): unknown {
    return this.kind === undefined ? value : { kind: this.kind, value };
  }
}

/** The nodes that a target is reached by, from the one at which its path starts. */
export interface Trail {
  readonly target: Target;
  readonly nodes: readonly PathNode[];
}

function isLeaf(
  { hasSteps, predicates, elements, hasMergedAttributes }: PathNode,
  target: Target,
): boolean {
  if (hasSteps || predicates !== undefined || elements?.length !== 1) return false;
  if (target.takes !== "element" || target.isMerged || hasMergedAttributes) return false;
  const core = coreOf(target.choice.type);
  return core !== undefined && isText(core) && documentIn(target.choice.type) === undefined;
}

/** A shape's paths, merged into trees of steps. */
export class Plan {
  readonly start = new PathNode();
  /** Where the paths with a leading "//" start, at every depth. */
  deep: PathNode | undefined = undefined;
  /** Where those of them start whose first step may be the document's root. */
  aboveRoot: PathNode | undefined = undefined;
  readonly trails: Trail[] = [];
  /** Those of all its fields. */
  readonly ancestors: Ancestor[] = [];
  /** Copying it gives every result the same layout, and makes `__proto__` an ordinary key. */
  readonly template: Record<string, unknown>;
  /** Whether its nodes have the watches that the shapes below it need. */
  isLinked = false;
  /** The watches that they need on the parent of its element. */
  parentWatches: readonly Plan[] = [];
  private loosened: Plan | undefined = undefined;

  constructor(
    readonly fields: readonly Field[],
    private readonly targets: Target[] = [],
    private readonly isLoose = false,
  ) {
    this.template = Object.fromEntries(fields.map(({ key }) => [key, undefined]));
    for (const field of fields) {
      if (field.ancestors === undefined) targets.push(...field.targets);
      else this.ancestors.push(...field.ancestors);
    }
    for (const target of targets) {
      const { root, predicates, isDeep, steps, takes, text } = target.route;
      if (!isDeep) {
        this.add(target, this.start.self(root, predicates, target.prefixes, isLoose));
        continue;
      }
      this.add(target, (this.deep ??= new PathNode()));
      const goesOn = steps.length > (takes === "element" ? 1 : 0);
      if (goesOn && text.startsWith("//")) this.add(target, (this.aboveRoot ??= new PathNode()));
    }
    for (const { target, nodes } of isLoose ? [] : this.trails) {
      if (isLeaf(nodes.at(-1)!, target)) nodes.at(-1)!.leaf = target;
    }
    for (const { up, plan } of this.ancestors) {
      if (up === 0) (this.start.watches ??= []).push(plan);
    }
  }

  /** The same paths, taking names in any namespace and letter case, to find near misses. */
  get loose(): Plan {
    if (this.loosened !== undefined) return this.loosened;
    const targets = this.targets.map(
      ({ field, choice, rank, route, planner }) =>
        new Target(field, choice, rank, route, false, planner, true),
    );
    this.loosened = new Plan([], targets, true);
    this.loosened.isLinked = true;
    return this.loosened;
  }

  private add(target: Target, start: PathNode): void {
    const nodes = [start];
    let node = start;
    for (const { name, predicates } of target.route.steps) {
      nodes.push((node = node.child(name, predicates, target.prefixes, this.isLoose)));
    }
    if (target.takes === "attribute") {
      (node.attributes ??= []).push(target);
      node.hasMergedAttributes ||= target.isMerged;
    } else {
      (node.elements ??= []).push(target);
    }
    this.trails.push({ target, nodes });
  }
}
