import { findChange, type OffsetFunction } from "./offset.js";

/**
 * Time is cut into slots of about three days. No zone has changed its offset twice in so short a
 * time (Freetown's four days in 1939 come closest), so the offsets at a slot's two edges and, if
 * they differ, the instant of the change describe it exactly.
 */
const SLOT = 2 ** 28;
const SLOTS_PER_PAGE = 128;
/** More than the pages that all of a `Date`'s range takes, so that two zones' keys never meet. */
const KEYS_PER_ZONE = 2 ** 19;
/** A page takes about a kilobyte and covers about a year of one zone. */
export const MOST_PAGES = 4096;
const UNKNOWN = 2 ** 31 - 1;

/** Even cells hold the offset at a slot's start, and odd ones how far into it the change comes. */
const pages = new Map<number, Int32Array>();
let zoneCount = 0;

function pageAt(key: number): Int32Array {
  let page = pages.get(key);
  if (page === undefined) {
    if (pages.size === MOST_PAGES) pages.clear();
    page = new Int32Array(2 * SLOTS_PER_PAGE + 1).fill(UNKNOWN);
    pages.set(key, page);
  }
  return page;
}

/** Remembers the answers of a slow offset function, in bounded memory that all zones share. */
export function cacheOffsets(lookUp: OffsetFunction): OffsetFunction {
  const firstKey = zoneCount++ * KEYS_PER_ZONE;
  return (instant) => {
    const slot = Math.floor(instant / SLOT);
    const pageNumber = Math.floor(slot / SLOTS_PER_PAGE);
    const page = pageAt(firstKey + pageNumber);
    const cell = 2 * (slot - pageNumber * SLOTS_PER_PAGE);
    const start = slot * SLOT;
    if (page[cell] === UNKNOWN) page[cell] = lookUp(start);
    if (page[cell + 2] === UNKNOWN) page[cell + 2] = lookUp(start + SLOT);
    const before = page[cell]!;
    const after = page[cell + 2]!;
    if (before === after) return before;
    if (page[cell + 1] === UNKNOWN)
      page[cell + 1] = findChange(lookUp, start, start + SLOT) - start;
    return instant - start < page[cell + 1]! ? before : after;
  };
}
