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

/** What can follow at some point. After any one leaf of a choice it is the same, so they share it. */
interface Future<Leaf, Input> {
  readonly canEnd: boolean;
  readonly next: readonly Occurrence<Leaf>[];
  readonly steps: Map<Input, State<Leaf, Input>>;
  /** Some of `steps` again, arranged as the automaton's user can find them fastest. */
  readonly shortcuts: (State<Leaf, Input> | undefined)[];
}

/** Where a match stands after some input. */
export interface State<Leaf, Input> extends Future<Leaf, Input> {
  /** The leaf that matched the latest input; undefined at the start. */
  readonly leaf: Leaf | undefined;
}

function nameOf({ node, rounds }: Occurrence<unknown>): string {
  return `${node.id}:${rounds.join()}`;
}

/**
 * Matches input against a term without ever going back, so the time is linear in the input. Its
 * states are made as they are first reached, so a count of 99,999 costs nothing until it is used.
 */
export class Automaton<Leaf, Input> {
  readonly start: State<Leaf, Input>;
  private readonly top: TermNode<Leaf>;
  private readonly states = new Map<string, State<Leaf, Input>>();
  private readonly futures = new Map<string, Future<Leaf, Input>>();
  private stepCount = 0;

  /** If several leaves match an input, only those that are `alike` to the first are followed. */
  constructor(
    term: Term<Leaf>,
    private readonly matches: (leaf: Leaf, input: Input) => boolean,
    private readonly alike: (first: Leaf, other: Leaf) => boolean = () => true,
  ) {
    this.top = new TermNode(term);
    this.start = this.stateOf([]);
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
    if (this.top.is("all")) return [];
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
    const name = occurrences.map(nameOf).join(" ");
    let state = this.states.get(name);
    if (state !== undefined) return state;
    const { canEnd, next, steps, shortcuts } = this.futureOf(occurrences);
    state = { leaf: occurrences[0]?.leaf, canEnd, next, steps, shortcuts };
    if (this.stepCount < MOST_STEPS) {
      this.stepCount++;
      this.states.set(name, state);
    }
    return state;
  }

  private futureOf(occurrences: readonly Occurrence<Leaf>[]): Future<Leaf, Input> {
    const name = occurrences.map((at) => this.originOf(at)).join(" ");
    let future = this.futures.get(name);
    if (future !== undefined) return future;
    const { canEnd, occurrences: next } = new Successors(this.top, occurrences);
    future = { canEnd, next, steps: new Map(), shortcuts: [] };
    if (this.stepCount < MOST_STEPS) {
      this.stepCount += next.length;
      this.futures.set(name, future);
    }
    return future;
  }

  /** Names what the future of an occurrence depends on. */
  private originOf(occurrence: Occurrence<Leaf>): string {
    const { node, rounds } = occurrence;
    const endsChoice = node.parent?.is("choice") && node.term.max === 1 && !this.top.is("all");
    return endsChoice ? `${node.parent!.id}:${rounds.slice(0, -1).join()}` : nameOf(occurrence);
  }
}
