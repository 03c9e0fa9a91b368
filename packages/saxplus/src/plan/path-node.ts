import type { Place } from "../read/places.js";
import type { Reader } from "../read/reader.js";
import type { Predicate } from "../shapes/path.js";
import type { Prefixes, Step } from "../syntax/step.js";
import type { Plan, Target } from "./plan.js";
import { AttributeTest, NameTest } from "./tests.js";

/**
 * A note at a place of where its element leads from one node, and the notes for other nodes. It has
 * only numbers, since a place that is kept for the next document must not keep a shape alive.
 */
interface Memo {
  /** The node's `id`. */
  readonly from: number;
  /** An index into that node's `outcomes`. */
  readonly to: number;
  readonly others: Memo | undefined;
  readonly length: number;
}

let nodeCount = 0;

const MOST_MEMOS = 8;
const NO_NODES: readonly PathNode[] = [];

/** A point that one or more of a shape's paths pass through. */
export class PathNode {
  private readonly id = ++nodeCount;
  /** Each list of nodes that a child has led to, and its index by the ids in it. */
  private readonly outcomes: (readonly PathNode[])[] = [];
  private outcomeIndexes: Map<number | string, number> | undefined = undefined;
  /** The steps to children by their local name, in lower case if they are loose, and those that take any name. */
  private named: Map<string, PathNode[]> | undefined = undefined;
  private unnamed: PathNode[] | undefined = undefined;
  private isLoose = false;
  hasSteps = false;
  /** Steps that stay at this element and test it further. */
  selves: PathNode[] | undefined = undefined;
  /** The paths that end at this element, its `text()` or its `name()`. */
  elements: Target[] | undefined = undefined;
  /** The paths that end at its attributes. */
  attributes: Target[] | undefined = undefined;
  hasMergedAttributes = false;
  /** What shapes further down will ask of this element with "..". */
  watches: Plan[] | undefined = undefined;
  /** The one path that ends here, if it takes text and nothing else happens but to attributes. */
  leaf: Target | undefined = undefined;

  constructor(
    readonly name: NameTest | undefined = undefined,
    readonly predicates: readonly AttributeTest[] | undefined = undefined,
    /** Steps that are written alike share a node. */
    private readonly spelling = "",
  ) {}

  /** Whether paths only lead on from here, or end at attributes. */
  get isPassage(): boolean {
    const more = this.elements ?? this.watches ?? this.selves ?? this.predicates;
    return this.hasSteps && more === undefined && !this.hasMergedAttributes;
  }

  /** The nodes whose name test a child passes. Names are compared once for each place, not element. */
  after(place: Place): readonly PathNode[] {
    const memos = place.memo as Memo | undefined;
    for (let memo = memos; memo !== undefined; memo = memo.others) {
      if (memo.from === this.id) return this.outcomes[memo.to]!;
    }
    return this.workOut(place, memos);
  }

  private workOut(place: Place, memos: Memo | undefined): readonly PathNode[] {
    const { tail } = place.name;
    let to = this.named?.get(this.isLoose ? tail.toLowerCase() : tail) ?? NO_NODES;
    if (this.unnamed !== undefined) to = to.concat(this.unnamed);
    if (to.length > 1 || (to.length === 1 && !to[0]!.name!.matchesElement(place))) {
      to = to.filter((node) => node.name!.matchesElement(place));
    }
    const others = memos !== undefined && memos.length < MOST_MEMOS ? memos : undefined;
    const length = (others?.length ?? 0) + 1;
    place.memo = { from: this.id, to: this.indexOf(to), others, length } satisfies Memo;
    return to;
  }

  private indexOf(outcome: readonly PathNode[]): number {
    const key = outcome.length > 1 ? outcome.map(({ id }) => id).join() : (outcome[0]?.id ?? 0);
    const indexes = (this.outcomeIndexes ??= new Map<number | string, number>());
    let index = indexes.get(key);
    if (index === undefined) indexes.set(key, (index = this.outcomes.push(outcome) - 1));
    return index;
  }

  /** Whether the latest start tag passes the predicates. */
  admits(place: Place, reader: Reader): boolean {
    for (const predicate of this.predicates!) if (!predicate.holds(place, reader)) return false;
    return true;
  }

  child(
    name: Step,
    predicates: readonly Predicate[],
    prefixes: Prefixes,
    isLoose: boolean,
  ): PathNode {
    this.hasSteps = true;
    this.isLoose = isLoose;
    let nodes: PathNode[];
    if (name.local === "*") {
      nodes = this.unnamed ??= [];
    } else {
      const key = isLoose ? name.local.toLowerCase() : name.local;
      nodes = (this.named ??= new Map()).get(key) ?? [];
      this.named.set(key, nodes);
    }
    return PathNode.among(nodes, name, predicates, prefixes, isLoose);
  }

  self(
    name: Step | undefined,
    predicates: readonly Predicate[],
    prefixes: Prefixes,
    isLoose: boolean,
  ): PathNode {
    if (name === undefined && predicates.length === 0) return this;
    return PathNode.among((this.selves ??= []), name, predicates, prefixes, isLoose);
  }

  private static among(
    nodes: PathNode[],
    name: Step | undefined,
    predicates: readonly Predicate[],
    prefixes: Prefixes,
    isLoose: boolean,
  ): PathNode {
    const test = name && new NameTest(name, prefixes, isLoose);
    const isPlain = predicates.length === 0 && test?.uris === undefined;
    // Each xml.document may bind a prefix in its own way.
    const spelling = isPlain ? name!.text : JSON.stringify([name?.text, predicates, [...prefixes]]);
    let node = nodes.find((other) => other.spelling === spelling);
    if (node === undefined) {
      const tests = predicates.map((each) => new AttributeTest(each, prefixes, isLoose));
      nodes.push((node = new PathNode(test, tests.length === 0 ? undefined : tests, spelling)));
    }
    return node;
  }
}
