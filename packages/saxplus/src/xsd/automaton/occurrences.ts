import { canBeEmpty, type Term } from "./term.js";

/** A term with its place in the whole. */
export class TermNode<Leaf> {
  readonly children: TermNode<Leaf>[];
  /** Zero for a term whose rounds can be empty, since those make up any count. */
  readonly min: number;

  constructor(
    readonly term: Term<Leaf>,
    readonly parent: TermNode<Leaf> | undefined = undefined,
    readonly index = 0,
    /** Tells the node from all others of the same whole. */
    readonly id = "",
  ) {
    const items = "leaf" in term ? [] : term.items;
    this.children = items.map((item, at) => new TermNode(item, this, at, `${id}.${at}`));
    this.min = canBeEmpty(term) ? 0 : term.min;
  }

  is(group: string): boolean {
    return "group" in this.term && this.term.group === group;
  }
}

/** A leaf that has matched, and the round that each term from the top down to it is in. */
export interface Occurrence<Leaf> {
  readonly leaf: Leaf;
  readonly node: TermNode<Leaf>;
  /** In an "all", 1 for each item that has matched and 0 for the others. */
  readonly rounds: readonly number[];
}

/** Each leaf in a node, with every term in its first round, or else in the last that it needs. */
export function occurrencesIn<Leaf>(
  node: TermNode<Leaf>,
  outer: readonly number[],
  isLate: boolean,
): Occurrence<Leaf>[] {
  const rounds = [...outer, isLate ? Math.max(node.min, 1) : 1];
  if ("leaf" in node.term) return [{ leaf: node.term.leaf, node, rounds }];
  return node.children.flatMap((child) => occurrencesIn(child, rounds, isLate));
}

/** Collects the occurrences that can come next. */
export class Successors<Leaf> {
  readonly occurrences: Occurrence<Leaf>[] = [];
  canEnd = false;

  /** No occurrence in `current` stands for the start. */
  constructor(top: TermNode<Leaf>, current: readonly Occurrence<Leaf>[]) {
    if (top.is("all")) {
      this.addUnmatched(top, current[0]?.rounds ?? top.children.map(() => 0));
    } else if (current.length === 0) {
      this.enter(top, [1]);
      this.canEnd = top.min === 0;
    } else {
      for (const { node, rounds } of current) this.endRound(node, rounds);
    }
  }

  private enter(node: TermNode<Leaf>, rounds: readonly number[]): void {
    const { term } = node;
    if (term.max === 0) return;
    if ("leaf" in term) this.occurrences.push({ leaf: term.leaf, node, rounds });
    else if (node.is("sequence")) this.enterFrom(node, 0, rounds);
    else for (const child of node.children) this.enter(child, [...rounds, 1]);
  }

  /** Gives whether the sequence can end without any item from `start` on. */
  private enterFrom(sequence: TermNode<Leaf>, start: number, rounds: readonly number[]): boolean {
    for (let index = start; index < sequence.children.length; index++) {
      const child = sequence.children[index]!;
      this.enter(child, [...rounds, 1]);
      if (child.min > 0) return false;
    }
    return true;
  }

  private endRound(node: TermNode<Leaf>, rounds: readonly number[]): void {
    const { min, parent, term } = node;
    const round = rounds.at(-1)!;
    const outer = rounds.slice(0, -1);
    if (round < term.max) {
      // Without a limit, all rounds past the least count are alike.
      const next = term.max === Infinity && round >= min ? round : round + 1;
      this.enter(node, [...outer, next]);
    }
    if (round < min) return;
    if (parent === undefined) this.canEnd = true;
    else if (parent.is("choice") || this.enterFrom(parent, node.index + 1, outer)) {
      this.endRound(parent, outer);
    }
  }

  private addUnmatched(all: TermNode<Leaf>, matched: readonly number[]): void {
    const left = all.children.filter(({ index }) => matched[index] === 0);
    for (const node of left) {
      const rounds = matched.map((flag, index) => (index === node.index ? 1 : flag));
      for (const member of node.is("choice") ? node.children : [node]) this.enter(member, rounds);
    }
    const isUntouched = left.length === matched.length;
    this.canEnd = left.every(({ min }) => min === 0) || (isUntouched && all.min === 0);
  }
}

/** Whether all that can follow `other` can follow `one` too. */
function covers<Leaf>(one: Occurrence<Leaf>, other: Occurrence<Leaf>): boolean {
  if (one.node !== other.node) return false;
  let depth = one.rounds.length - 1;
  for (let node: TermNode<Leaf> | undefined = one.node; node; node = node.parent, depth--) {
    const round = one.rounds[depth]!;
    const otherRound = other.rounds[depth]!;
    if (round !== otherRound && (round < node.min || round > otherRound)) return false;
  }
  return true;
}

/** Drops the occurrences that add nothing, or counts inside counts would multiply them. */
export function withoutCovered<Leaf>(occurrences: readonly Occurrence<Leaf>[]): Occurrence<Leaf>[] {
  let kept: Occurrence<Leaf>[] = [];
  for (const occurrence of occurrences) {
    if (kept.some((other) => covers(other, occurrence))) continue;
    kept = [...kept.filter((other) => !covers(occurrence, other)), occurrence];
  }
  return kept;
}
