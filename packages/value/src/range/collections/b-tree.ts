// An immutable B-tree of items in the order of their ranges. A change copies the nodes on its path
// and shares all others with the original. Nodes that shrink are not merged, so the height is
// logarithmic in the number of items that were ever added.
//
// Nodes hold the ends of their ranges as numbers, called keys. In a large tree the time goes into
// fetching memory, and a search by keys fetches only the nodes, not the ranges that it passes.
import type { Ends } from "../cuts.js";
import type { RangeType } from "../range-type.js";
import { END, keyOfEnd, keyOfStart, type Prefix, type Run, START } from "./runs.js";

const MOST_SLOTS = 64;
const KEYS_PER_SLOT = 2;

/** What a tree must know of its items. */
export interface ItemKind<T> {
  readonly type: RangeType;
  readonly rangeOf: (item: T) => Ends;
}

export interface Node<T> {
  readonly kind: ItemKind<T>;
  /** 0 for a leaf. */
  readonly height: number;
  /** The items of a leaf, or the children of a branch. Only the root may have none. */
  readonly slots: readonly (T | Node<T>)[];
  /** For each slot, the keys of the greatest start and the greatest end in it. */
  readonly keys: readonly number[];
  /** The range below this node that ends last. Only an index needs it, and fills it in on demand. */
  reach: Ends | undefined;
}

export function childAt<T>(branch: Node<T>, slot: number): Node<T> {
  return branch.slots[slot] as Node<T>;
}

export function keyAt<T>({ keys }: Node<T>, slot: number, side: Prefix["side"]): number {
  return keys[KEYS_PER_SLOT * slot + side]!;
}

/** Counts by the keys, which a search has fetched already. */
export function slotCount<T>(node: Node<T>): number {
  return node.keys.length / KEYS_PER_SLOT;
}

/** The first slot with an end whose key is at least this one. */
export function firstReaching<T>(node: Node<T>, key: number): number {
  const size = slotCount(node);
  let slot = 0;
  while (slot < size && keyAt(node, slot, END) < key) slot++;
  return slot;
}

/** The range of the slot's item, or of the last item below it. */
export function rangeAt<T>(node: Node<T>, slot: number): Ends {
  if (node.height === 0) return node.kind.rangeOf(node.slots[slot] as T);
  const child = childAt(node, slot);
  return rangeAt(child, child.slots.length - 1);
}

/** Whether all of the slot is in the prefix. */
export function isWithin<T>(node: Node<T>, slot: number, prefix: Prefix): boolean {
  const key = keyAt(node, slot, prefix.side);
  return key === prefix.key ? prefix.includes(rangeAt(node, slot)) : key < prefix.key;
}

/** How many slots lie wholly in the prefix. */
export function countWithin<T>(node: Node<T>, prefix: Prefix): number {
  const { side, key } = prefix;
  const size = slotCount(node);
  // Memory that is read in order is fetched ahead, so scanning the keys is quicker than halving them.
  let low = 0;
  while (low < size && keyAt(node, low, side) < key) low++;
  let high = low;
  while (high < size && keyAt(node, high, side) === key) high++;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (prefix.includes(rangeAt(node, middle))) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The first slot from `from` on that reaches beyond the run. Runs are short, so it scans. */
function slotAfter<T>(node: Node<T>, from: number, run: Run): number {
  let slot = from;
  while (slot < node.slots.length && isWithin(node, slot, run.through)) slot++;
  return slot;
}

function keysOfItems<T>({ type, rangeOf }: ItemKind<T>, items: readonly T[]): number[] {
  const keys: number[] = [];
  for (const item of items) {
    const { start, end } = rangeOf(item);
    keys.push(keyOfStart(type, start), keyOfEnd(type, end));
  }
  return keys;
}

function keysOfChildren<T>(children: readonly Node<T>[]): number[] {
  const keys: number[] = [];
  for (const child of children) {
    const last = child.slots.length - 1;
    let end = keyAt(child, last, END);
    for (let slot = 0; slot < last; slot++) end = Math.max(end, keyAt(child, slot, END));
    keys.push(keyAt(child, last, START), end);
  }
  return keys;
}

/** As few nodes of even size as hold the slots. */
function nodesOf<T>(
  kind: ItemKind<T>,
  height: number,
  slots: Node<T>["slots"],
  keys: readonly number[],
): Node<T>[] {
  const count = Math.ceil(slots.length / MOST_SLOTS);
  if (count === 1) return [{ kind, height, slots, keys, reach: undefined }];
  return Array.from({ length: count }, (_, index) => {
    const from = Math.floor((index * slots.length) / count);
    const to = Math.floor(((index + 1) * slots.length) / count);
    return {
      kind,
      height,
      slots: slots.slice(from, to),
      keys: keys.slice(KEYS_PER_SLOT * from, KEYS_PER_SLOT * to),
      reach: undefined,
    };
  });
}

/** The root over nodes of one height. */
function rootOver<T>(kind: ItemKind<T>, nodes: Node<T>[]): Node<T> {
  let level = nodes;
  while (level.length > 1) {
    level = nodesOf(kind, level[0]!.height + 1, level, keysOfChildren(level));
  }
  let root = level[0] ?? { kind, height: 0, slots: [], keys: [], reach: undefined };
  while (root.height > 0 && root.slots.length === 1) root = childAt(root, 0);
  return root;
}

/** The tree of items that are in order. */
export function buildTree<T>(kind: ItemKind<T>, items: readonly T[]): Node<T> {
  return rootOver(kind, nodesOf(kind, 0, items, keysOfItems(kind, items)));
}

/** Appends the items of the run to `found`. */
export function collectRun<T>(node: Node<T>, run: Run, found: T[]): void {
  const from = countWithin(node, run.before);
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

/** The nodes that stand for this one once its slots from `from` up to `to` are replaced. */
function replaceSlots<T>(
  { kind, height, slots, keys }: Node<T>,
  from: number,
  to: number,
  added: Node<T>["slots"],
  addedKeys: readonly number[],
): Node<T>[] {
  const newKeys = spliced(keys, KEYS_PER_SLOT * from, KEYS_PER_SLOT * to, addedKeys);
  return nodesOf(kind, height, spliced(slots, from, to, added), newKeys);
}

/** The nodes, of the same height, that stand for this one once the run is replaced. */
function replaceIn<T>(node: Node<T>, run: Run, items: readonly T[]): Node<T>[] {
  const from = countWithin(node, run.before);
  const to = slotAfter(node, from, run);
  if (node.height === 0) return replaceSlots(node, from, to, items, keysOfItems(node.kind, items));
  // The run's first child takes the new items, its last is trimmed, and those between are dropped.
  const first = Math.min(from, node.slots.length - 1);
  const last = Math.min(to, node.slots.length - 1);
  const children = replaceIn(childAt(node, first), run, items);
  if (last > first) children.push(...replaceIn(childAt(node, last), run, []));
  return replaceSlots(node, first, last + 1, children, keysOfChildren(children));
}

/** A tree with these items, which must keep the order, in the place of the run. */
export function replaceRun<T>(root: Node<T>, run: Run, items: readonly T[]): Node<T> {
  return rootOver(root.kind, replaceIn(root, run, items));
}

/** What stands for the node without the first item of the run that passes the test, if one does. */
function removeIn<T>(node: Node<T>, run: Run, test: (item: T) => boolean): Node<T>[] | undefined {
  const from = countWithin(node, run.before);
  const to = countWithin(node, run.through);
  if (node.height === 0) {
    for (let slot = from; slot < to; slot++) {
      if (test(node.slots[slot] as T)) return replaceSlots(node, slot, slot + 1, [], []);
    }
    return undefined;
  }
  for (let slot = from; slot <= to && slot < node.slots.length; slot++) {
    const children = removeIn(childAt(node, slot), run, test);
    if (children) return replaceSlots(node, slot, slot + 1, children, keysOfChildren(children));
  }
  return undefined;
}

/** A tree without the first item of the run that passes the test, or undefined if none does. */
export function removeFirst<T>(
  root: Node<T>,
  run: Run,
  test: (item: T) => boolean,
): Node<T> | undefined {
  const nodes = removeIn(root, run, test);
  return nodes && rootOver(root.kind, nodes);
}

export function firstOfRun<T>(node: Node<T>, run: Run): T | undefined {
  const slot = countWithin(node, run.before);
  if (slot === node.slots.length) return undefined;
  if (node.height > 0) return firstOfRun(childAt(node, slot), run);
  return isWithin(node, slot, run.through) ? (node.slots[slot] as T) : undefined;
}

export function lastWithin<T>(node: Node<T>, prefix: Prefix): T | undefined {
  const within = countWithin(node, prefix);
  if (node.height === 0) return node.slots[within - 1] as T | undefined;
  const inNext = within < node.slots.length ? lastWithin(childAt(node, within), prefix) : undefined;
  if (inNext !== undefined || within === 0) return inNext;
  return lastWithin(childAt(node, within - 1), prefix);
}

export function* itemsBelow<T>(node: Node<T>): IterableIterator<T> {
  if (node.height === 0) yield* node.slots as readonly T[];
  else for (const child of node.slots) yield* itemsBelow(child as Node<T>);
}
