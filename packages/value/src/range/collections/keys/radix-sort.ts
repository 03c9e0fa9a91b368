/** The least and the greatest of some finite keys. */
export interface Extent {
  least: number;
  most: number;
}

const WORD_BITS = 32;
/** A wider digit saves passes, but its counts no longer fit the processor's cache. */
const MOST_DIGIT_BITS = 12;

/** Of the finite keys at these indexes, or of all. Both limits are 0 if there are none. */
export function extentOf(keys: Float64Array, indexes?: Uint32Array): Extent {
  let least = Infinity;
  let most = -Infinity;
  const { length } = indexes ?? keys;
  for (let position = 0; position < length; position++) {
    const key = keys[indexes ? indexes[position]! : position]!;
    if (key < least && key > -Infinity) least = key;
    if (key > most && key < Infinity) most = key;
  }
  return least > most ? { least: 0, most: 0 } : { least, most };
}

export function allIndexes(length: number): Uint32Array {
  const indexes = new Uint32Array(length);
  for (let index = 0; index < length; index++) indexes[index] = index;
  return indexes;
}

/** Indexes, each with the 32 bits of its key by which they are being sorted. */
interface Column {
  indexes: Uint32Array;
  words: Int32Array;
}

/** A counting sort by one digit of the words. */
function sortByDigit(source: Column, target: Column, shift: number, digitBits: number): void {
  const { indexes, words } = source;
  const { indexes: sortedIndexes, words: sortedWords } = target;
  const mask = (1 << digitBits) - 1;
  const nextPlace = new Int32Array(mask + 2);
  for (let position = 0; position < words.length; position++) {
    nextPlace[((words[position]! >>> shift) & mask) + 1]!++;
  }
  for (let digit = 1; digit <= mask; digit++) nextPlace[digit]! += nextPlace[digit - 1]!;
  for (let position = 0; position < words.length; position++) {
    const word = words[position]!;
    const place = nextPlace[(word >>> shift) & mask]!++;
    sortedIndexes[place] = indexes[position]!;
    sortedWords[place] = word;
  }
}

/** The indexes, by the lowest `bits` of their words. The column is used up. */
function sortByWord(column: Column, bits: number): Uint32Array {
  const { length } = column.indexes;
  // More digit values than there are keys would cost more to count than they save.
  const widest = Math.min(MOST_DIGIT_BITS, Math.ceil(Math.log2(length + 16)));
  const digitBits = Math.ceil(bits / Math.ceil(bits / widest));
  let source = column;
  let target: Column = { indexes: new Uint32Array(length), words: new Int32Array(length) };
  for (let shift = 0; shift < bits; shift += digitBits) {
    sortByDigit(source, target, shift, digitBits);
    [source, target] = [target, source];
  }
  return source.indexes;
}

/**
 * The indexes by their rising keys, which are integers or infinite. Ties keep their order. The given
 * array is used up.
 */
export function sortByKey(
  keys: Float64Array,
  indexes: Uint32Array,
  { least, most } = extentOf(keys, indexes),
): Uint32Array {
  // Keys are moved to lie from 1 on, and the infinities take the places on either side.
  const top = most - least + 2;
  let order = indexes;
  for (let unit = 1; unit <= top; unit *= 2 ** WORD_BITS) {
    const words = new Int32Array(order.length);
    for (let position = 0; position < order.length; position++) {
      const moved = Math.min(Math.max(keys[order[position]!]! - least + 1, 0), top);
      // Storing keeps the lowest 32 bits of the whole part.
      words[position] = moved / unit;
    }
    const bits = WORD_BITS - Math.clz32(Math.min(top / unit, 2 ** WORD_BITS - 1));
    order = sortByWord({ indexes: order, words }, bits);
  }
  return order;
}
