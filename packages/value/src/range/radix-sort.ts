/** Keys of less than this size have exact differences. */
export const MOST_EXACT = 2 ** 52;

/** The least and the greatest of the finite keys; both 0 if there are none. */
export function extent(keys: Float64Array): [number, number] {
  let least = Infinity;
  let most = -Infinity;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!;
    if (key < least && key > -Infinity) least = key;
    if (key > most && key < Infinity) most = key;
  }
  return least > most ? [0, 0] : [least, most];
}

/** Sorts `order` and `words` together, by the bits of the words that `most` has. */
function sortByWord(order: Uint32Array, words: Int32Array, most: number): Uint32Array {
  const { length } = order;
  const width = length < 500 ? 4 : 11;
  const mask = (1 << width) - 1;
  let spareOrder: Uint32Array = new Uint32Array(length);
  let spareWords: Int32Array = new Int32Array(length);
  for (let shift = 0; shift < 32 && 2 ** shift <= most; shift += width) {
    const next = new Int32Array(mask + 2);
    for (let at = 0; at < length; at++) next[((words[at]! >>> shift) & mask) + 1]!++;
    for (let digit = 1; digit <= mask; digit++) next[digit]! += next[digit - 1]!;
    for (let at = 0; at < length; at++) {
      const place = next[(words[at]! >>> shift) & mask]!++;
      spareOrder[place] = order[at]!;
      spareWords[place] = words[at]!;
    }
    [order, spareOrder, words, spareWords] = [spareOrder, order, spareWords, words];
  }
  return order;
}

/** These indexes of integer or infinite keys, or all of them, by rising key. Ties keep their order. */
export function sortByKey(
  keys: Float64Array,
  indexes?: Uint32Array,
  [least, most] = extent(keys),
): Uint32Array {
  let order: Uint32Array = indexes?.slice() ?? new Uint32Array(keys.length);
  if (!indexes) for (let at = 0; at < order.length; at++) order[at] = at;
  // The infinities take the places next to the finite keys.
  const top = most - least + 2;
  const words = new Int32Array(order.length);
  for (let unit = 1; unit <= top; unit *= 2 ** 32) {
    for (let at = 0; at < order.length; at++) {
      // Storing keeps the lowest 32 bits of the whole part.
      words[at] = Math.min(Math.max(keys[order[at]!]! - least + 1, 0), top) / unit;
    }
    order = sortByWord(order, words, top / unit);
  }
  return order;
}
