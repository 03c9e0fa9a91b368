import { IllegalArgumentException } from "@x/value";
import type { Plan } from "./plan.js";

/** What is collected from an element: its text, its tree, or the fields of a plan. */
export type Input = "text" | "tree" | Plan;

export interface Recipe {
  readonly input: Input;
  /** Turns what was collected into the result. */
  readonly convert: (collected: never) => unknown;
  /** Whether blank text counts as no value in an optional field. */
  readonly needsText: boolean;
}

/** The one form that every kind of type is brought to. A lazy type is settled on its first use. */
export class Reading {
  private settled: Recipe | undefined = undefined;
  private isSettling = false;

  constructor(
    private readonly settle: () => Recipe,
    readonly isLazy = false,
  ) {}

  static of(input: Input, convert: Recipe["convert"], needsText = false): Reading {
    return new Reading(() => ({ input, convert, needsText }));
  }

  static mapped(inner: Reading, transform: (value: unknown) => unknown): Reading {
    return new Reading(() => {
      const { input, convert, needsText } = inner.recipe;
      return { input, convert: (collected) => transform(convert(collected)), needsText };
    }, inner.isLazy);
  }

  get recipe(): Recipe {
    if (this.settled !== undefined) return this.settled;
    if (this.isSettling) throw endlessShape();
    this.isSettling = true;
    try {
      return (this.settled = this.settle());
    } finally {
      this.isSettling = false;
    }
  }
}

export function endlessShape(): IllegalArgumentException {
  return new IllegalArgumentException(
    "Expected a recursive shape to step into a child, but found one that is its own type",
  );
}
