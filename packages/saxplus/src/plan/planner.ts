import { IllegalArgumentException } from "@x/value";
import { type Description, documentIn, type ShapeDescription } from "../shapes/description.js";
import type { Prefixes } from "../syntax/step.js";
import {
  changed,
  type TypeConversion,
  mapped,
  nullable,
  plainConversion,
  withPosition,
} from "./conversion.js";
import { Field, Plan } from "./plan.js";
import { NameTest } from "./tests.js";

const MOST_PLANNERS = 100;
const planners = new Map<string, Planner>();

/** Compiles descriptions for one set of prefixes, each shape once. */
export class Planner {
  /** The lazy types that are being looked up. */
  private readonly unsettled = new Set<Description>();

  /** `given` are the prefixes of the call, which override those of every `xml.document`. */
  private constructor(
    private readonly prefixes: Prefixes,
    private readonly given: Prefixes,
  ) {}

  static of(prefixes: Prefixes, given = prefixes): Planner {
    let key = prefixes.size === 0 ? "" : JSON.stringify([...prefixes]);
    if (given !== prefixes) key += JSON.stringify([...given]);
    let planner = planners.get(key);
    if (planner === undefined) {
      if (planners.size >= MOST_PLANNERS) planners.clear();
      planners.set(key, (planner = new Planner(prefixes, given)));
    }
    return planner;
  }

  /** The path that leads to an `xml.document` may use its prefixes too. */
  prefixesOfPathTo(type: Description): Prefixes {
    const document = documentIn(type);
    if (document === undefined) return this.prefixes;
    return new Map([...document.prefixes, ...this.prefixes]);
  }

  conversionOf(type: Description): TypeConversion {
    switch (type.form) {
      case "shape":
        return this.shapeOf(type);
      case "map": {
        const inner = this.conversionOf(type.inner);
        return type.addsPosition ? withPosition(inner) : mapped(inner, type.read);
      }
      case "nullable":
        return nullable(this.conversionOf(type.inner));
      case "document": {
        const prefixes = new Map([...this.prefixes, ...type.prefixes, ...this.given]);
        const inner = Planner.of(prefixes, this.given).conversionOf(type.inner);
        return changed(inner, { root: new NameTest(type.root, prefixes) });
      }
      case "lazy":
        if (this.unsettled.has(type)) throw endlessShape();
        this.unsettled.add(type);
        try {
          return this.conversionOf(type.get());
        } finally {
          this.unsettled.delete(type);
        }
      default:
        return plainConversion(type);
    }
  }

  private shapeOf(type: ShapeDescription): TypeConversion {
    const { compiled } = type;
    let conversion = compiled?.get(this) as TypeConversion | undefined;
    if (conversion !== undefined) return conversion;
    const fields = type.fields.map((field, index) => new Field(field, index, this));
    conversion = plainConversion(type, new Plan(fields));
    if (compiled?.size === MOST_PLANNERS) compiled.clear();
    compiled?.set(this, conversion);
    return conversion;
  }
}

export function endlessShape(): IllegalArgumentException {
  return new IllegalArgumentException(
    "Expected a recursive shape to step into a child, but found one that is its own type",
  );
}
