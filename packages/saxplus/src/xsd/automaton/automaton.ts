import { TermNode, type Occurrence, Successors, withoutCovered } from "./occurrences.js";
import type { Term } from "./term.js";

/** How many steps one automaton remembers. Further ones are worked out each time. */
const MOST_STEPS = 20_000;

/** Where a match stands after some input. */
export class State<Leaf, Input> {
  /** The leaf that matched the latest input; undefined at the start. */
  readonly leaf: Leaf | undefined;
  readonly canEnd: boolean;
  readonly next: readonly Occurrence<Leaf>[];
  readonly steps = new Map<Input, State<Leaf, Input>>();

  constructor(top: TermNode<Leaf>, occurrences: readonly Occurrence<Leaf>[]) {
    const successors = new Successors(top, occurrences);
    this.leaf = occurrences[0]?.leaf;
    this.canEnd = successors.canEnd;
    this.next = successors.occurrences;
  }
}

/**
 * Matches input against a term without ever going back, so the time is linear in the input. Its
 * states are made as they are first reached, so a count of 99,999 costs nothing until it is used.
 */
export class Automaton<Leaf, Input> {
  readonly start: State<Leaf, Input>;
  private readonly top: TermNode<Leaf>;
  private readonly states = new Map<string, State<Leaf, Input>>();
  private stepCount = 0;

  /** If several leaves match an input, only those that are `alike` to the first are followed. */
  constructor(
    term: Term<Leaf>,
    private readonly matches: (leaf: Leaf, input: Input) => boolean,
    private readonly alike: (first: Leaf, other: Leaf) => boolean = () => true,
  ) {
    this.top = new TermNode(term);
    this.start = new State(this.top, []);
  }

  /** Gives undefined if `input` cannot come next. */
  step(state: State<Leaf, Input>, input: Input): State<Leaf, Input> | undefined {
    return state.steps.get(input) ?? this.workOut(state, input);
  }

  private workOut(state: State<Leaf, Input>, input: Input): State<Leaf, Input> | undefined {
    const found = state.next.filter(({ leaf }) => this.matches(leaf, input));
    if (found.length === 0) return undefined;
    const occurrences = withoutCovered(
      found.filter(({ leaf }) => this.alike(found[0]!.leaf, leaf)),
    );
    const name = occurrences.map(({ node, rounds }) => `${node.id}:${rounds.join()}`).join(" ");
    const next = this.states.get(name) ?? new State<Leaf, Input>(this.top, occurrences);
    if (this.stepCount < MOST_STEPS) {
      this.stepCount += 1 + (this.states.has(name) ? 0 : next.next.length);
      this.states.set(name, next);
      state.steps.set(input, next);
    }
    return next;
  }
}
