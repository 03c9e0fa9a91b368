import {
  TermNode,
  type Occurrence,
  occurrencesIn,
  Successors,
  withoutCovered,
} from "./occurrences.js";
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
  /** Some of `steps` again, arranged as the automaton's user can find them fastest. */
  readonly shortcuts: (State<Leaf, Input> | undefined)[] = [];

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

  /** The states after `input` at any leaf that it matches, in the first round and in the last needed. */
  statesAfter(input: Input): State<Leaf, Input>[] {
    if (this.top.is("all")) return [];
    const found = [false, true].flatMap((isLate) => occurrencesIn<Leaf>(this.top, [], isLate));
    return found.filter(({ leaf }) => this.matches(leaf, input)).map((at) => this.stateOf([at]));
  }

  /** The states after each leaf that `state` cannot do without. Those of one choice lead the same way. */
  statesPast({ next }: State<Leaf, Input>): State<Leaf, Input>[] {
    const needed = next.filter(({ node }) => node.min > 0);
    const byWay = new Map(
      needed.map((at) => [at.node.parent?.is("choice") ? at.node.parent : at.node, at]),
    );
    return [...byWay.values()].map((at) => this.stateOf([at]));
  }

  private workOut(state: State<Leaf, Input>, input: Input): State<Leaf, Input> | undefined {
    const found = state.next.filter(({ leaf }) => this.matches(leaf, input));
    if (found.length === 0) return undefined;
    const alike = found.filter(({ leaf }) => this.alike(found[0]!.leaf, leaf));
    const next = this.stateOf(withoutCovered(alike));
    if (this.stepCount < MOST_STEPS) {
      this.stepCount++;
      state.steps.set(input, next);
    }
    return next;
  }

  private stateOf(occurrences: readonly Occurrence<Leaf>[]): State<Leaf, Input> {
    const name = occurrences.map(({ node, rounds }) => `${node.id}:${rounds.join()}`).join(" ");
    let state = this.states.get(name);
    if (state !== undefined) return state;
    state = new State<Leaf, Input>(this.top, occurrences);
    if (this.stepCount < MOST_STEPS) {
      this.stepCount += state.next.length;
      this.states.set(name, state);
    }
    return state;
  }
}
