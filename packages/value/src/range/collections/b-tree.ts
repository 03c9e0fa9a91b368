// An immutable B-tree of items in the order of their ranges. A change copies the nodes on its path
// and shares all others with the original. Nodes that shrink are not merged, so the height is
// logarithmic in the number of items that were ever added.
import type { Ends } from "../cuts.js";
import { countWhile } from "./count-while.js";

const MOST_SLOTS = 48;

export interface Node<T> {
  /** 0 for a leaf. */
  readonly height: number;
  /** The items of a leaf, or the children of a branch. Only the root may have none. */
  readonly slots: readonly (T | Node<T>)[];
  /** For each slot, the range of its item, or of the last item below it. */
  readonly ranges: readonly Ends[];
  /** The range below this node that ends last. Only an index needs it, and fills it in on demand. */
  reach: Ends | undefined;
}

/** Tests that divide the items into those before a run, the run itself, and those after it. */
export interface Run {
  isBefore(range: Ends): boolean;
  isAfter(range: Ends): boolean;
}

export function childAt<T>(branch: Node<T>, slot: number): Node<T> {
  return branch.slots[slot] as Node<T>;
}

function lastRange<T>({ ranges }: Node<T>): Ends {
  return ranges[ranges.length - 1]!;
}

/** As few nodes of even size as hold the slots. */
function nodesOf<T>(height: number, slots: Node<T>["slots"], ranges: readonly Ends[]): Node<T>[] {
  const count = Math.ceil(slots.length / MOST_SLOTS);
  if (count === 1) return [{ height, slots, ranges, reach: undefined }];
  return Array.from({ length: count }, (_, index) => {
    const from = Math.floor((index * slots.length) / count);
    const to = Math.floor(((index + 1) * slots.length) / count);
    return {
      height,
      slots: slots.slice(from, to),
      ranges: ranges.slice(from, to),
      reach: undefined,
    };
  });
}

/** The root over nodes of one height. */
function rootOver<T>(nodes: Node<T>[]): Node<T> {
  let level = nodes;
  while (level.length > 1) level = nodesOf<T>(level[0]!.height + 1, level, level.map(lastRange));
  let root = level[0] ?? { height: 0, slots: [], ranges: [], reach: undefined };
  while (root.height > 0 && root.slots.length === 1) root = childAt(root, 0);
  return root;
}

/** The tree of items that are in order, given with the range of each. */
export function buildTree<T>(items: readonly T[], ranges: readonly Ends[]): Node<T> {
  return rootOver(nodesOf(0, items, ranges));
}

/** The first slot from `from` on whose range is after the run. Runs are short, so it scans. */
function slotAfter<T>({ ranges }: Node<T>, from: number, run: Run): number {
  let slot = from;
  while (slot < ranges.length && !run.isAfter(ranges[slot]!)) slot++;
  return slot;
}

/** Appends the items of the run to `found`. */
export function collectRun<T>(node: Node<T>, run: Run, found: T[]): void {
  const from = countWhile(node.ranges, run.isBefore);
  const to = slotAfter(node, from, run);
  if (node.height === 0) {
    for (let slot = from; slot < to; slot++) found.push(node.slots[slot] as T);
    return;
  }
  // A child whose last item is after the run may yet begin inside it.
  const last = Math.min(to, node.slots.length - 1);
  for (let slot = from; slot <= last; slot++) collectRun(childAt(node, slot), run, found);
}

function spliced<E>(array: readonly E[], from: number, to: number, added: readonly E[]): E[] {
  // Arguments are passed on the stack, which holds only so many.
  if (added.length <= MOST_SLOTS) return array.toSpliced(from, to - from, ...added);
  return array.slice(0, from).concat(added, array.slice(to));
}

/** The nodes, of the same height, that stand for this one once the run is replaced. */
function replaceIn<T>(
  node: Node<T>,
  run: Run,
  items: readonly T[],
  itemRanges: readonly Ends[],
): Node<T>[] {
  const { height, slots, ranges } = node;
  const from = countWhile(ranges, run.isBefore);
  const to = slotAfter(node, from, run);
  if (height === 0) {
    return nodesOf(0, spliced(slots, from, to, items), spliced(ranges, from, to, itemRanges));
  }
  // The run's first child takes the new items, its last is trimmed, and those between are dropped.
  const first = Math.min(from, slots.length - 1);
  const last = Math.min(to, slots.length - 1);
  const children = replaceIn(childAt(node, first), run, items, itemRanges);
  if (last > first) children.push(...replaceIn(childAt(node, last), run, [], []));
  return nodesOf<T>(
    height,
    spliced(slots, first, last + 1, children),
    spliced(ranges, first, last + 1, children.map(lastRange)),
  );
}

/** A tree with these items, which must keep the order, in the place of the run. */
export function replaceRun<T>(
  root: Node<T>,
  run: Run,
  items: readonly T[],
  ranges: readonly Ends[],
): Node<T> {
  return rootOver(replaceIn(root, run, items, ranges));
}

/** The first item that fails a test which holds for the first so many. */
export function firstFailing<T>(node: Node<T>, test: (range: Ends) => boolean): T | undefined {
  const slot = countWhile(node.ranges, test);
  if (slot === node.slots.length) return undefined;
  return node.height === 0 ? (node.slots[slot] as T) : firstFailing(childAt(node, slot), test);
}

/** The last item that passes a test which holds for the first so many. */
export function lastPassing<T>(node: Node<T>, test: (range: Ends) => boolean): T | undefined {
  const passing = countWhile(node.ranges, test);
  if (node.height === 0) return node.slots[passing - 1] as T | undefined;
  const inNext =
    passing < node.slots.length ? lastPassing(childAt(node, passing), test) : undefined;
  if (inNext !== undefined || passing === 0) return inNext;
  return lastPassing(childAt(node, passing - 1), test);
}

export function* itemsBelow<T>(node: Node<T>): IterableIterator<T> {
  if (node.height === 0) yield* node.slots as readonly T[];
  else for (const child of node.slots) yield* itemsBelow(child as Node<T>);
}
