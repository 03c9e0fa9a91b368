import { badArgument } from "../arguments.js";
import type { Place } from "../read/places.js";
import type { Prefixes, Step } from "../syntax/step.js";
import type { Path } from "./compile.js";
import type { Reading } from "./reading.js";

export interface Field {
  readonly key: string;
  readonly index: number;
  /** A "record" is handed to the caller at once, instead of being kept for its shape. */
  readonly count: "one" | "optional" | "many" | "record";
  readonly path: Path;
  readonly reading: Reading;
}

/** A field before it has its place in a shape. */
export type Rule = Omit<Field, "key" | "index">;

const NO_NODES: PlanNode[] = [];

/** A point that one or more of a shape's paths pass through. */
export class PlanNode {
  /** The next steps by their local name, and those that take any name. */
  private readonly named = new Map<string, PlanNode[]>();
  private readonly unnamed: PlanNode[] = [];
  hasSteps = false;
  /** The fields that end at this element, and at its attributes. */
  readonly elements: Field[] = [];
  readonly attributes: Field[] = [];

  constructor(readonly step: Step | undefined) {}

  /** Where an element leads from here. */
  after(place: Place, prefixes: Prefixes): PlanNode[] {
    const named = this.named.get(place.name.tail) ?? NO_NODES;
    const nodes = this.unnamed.length === 0 ? named : named.concat(this.unnamed);
    for (const node of nodes) {
      if (!place.matches(node.step!, prefixes))
        return nodes.filter(({ step }) => place.matches(step!, prefixes));
    }
    return nodes;
  }

  add(field: Field, depth = 0): void {
    const step = field.path.steps[depth];
    if (step === undefined) {
      (field.path.attribute === undefined ? this.elements : this.attributes).push(field);
      return;
    }
    this.hasSteps = true;
    const nodes = step.local === "*" ? this.unnamed : (this.named.get(step.local) ?? []);
    if (step.local !== "*") this.named.set(step.local, nodes);
    let node = nodes.find((other) => other.step!.text === step.text);
    if (node === undefined) nodes.push((node = new PlanNode(step)));
    node.add(field, depth + 1);
  }
}

/** A shape's paths, merged once into trees of steps. */
export class Plan {
  readonly start = new PlanNode(undefined);
  /** Where the paths with a leading "//" start, at every depth. */
  readonly deep: PlanNode | undefined = undefined;
  /** Copying it gives every result the same layout, and makes `__proto__` an ordinary key. */
  readonly template: Record<string, unknown>;

  constructor(readonly fields: Field[]) {
    for (const field of fields) {
      (field.path.isDeep ? (this.deep ??= new PlanNode(undefined)) : this.start).add(field);
    }
    this.template = Object.fromEntries(fields.map(({ key }) => [key, undefined]));
  }
}

export function checkFits({ path, reading }: Pick<Field, "path" | "reading">): void {
  if (path.attribute !== undefined && reading.recipe.input !== "text") {
    throw badArgument("a path to an element for a shape or xml.tree", path.text);
  }
}
