import { groupBy } from "../collections.js";
import { isPaged } from "../statement/page.js";
import type { Origin } from "../warning.js";
import { distinctBookings } from "./distinct-bookings.js";
import { claimNamedRows, FreeRows } from "./earlier-rows.js";
import type { Doubt, Group, Listing, Row } from "./group.js";
import { findLookalikes } from "./lookalikes.js";

export interface Match {
  /** The arriving listings that are new bookings. */
  added: Listing[];
  /** The rows that had no identity, and have been given one. */
  claimed: Row[];
  doubts: Doubt[];
}

/** Stored rows are never removed, so more of them than there are bookings can only be reported. */
function surplusOf(rows: Row[], count: number, { account }: Group): Doubt[] {
  const [first] = rows;
  const other = rows.find((row) => row.statement !== first!.statement || row.page !== first!.page);
  if (rows.length <= count || other === undefined) return [];
  const origins: Doubt["origins"] = [
    { account, ...other },
    { account, ...first! },
  ];
  return [{ code: "STORED_TWICE", origins, entries: rows.length - count }];
}

function isArriving({ ordinal }: Listing): boolean {
  return ordinal !== null;
}

/** Whether another version of a page may show that what two pages listed is one booking. */
function mayHaveMoved(listings: Listing[]): boolean {
  return listings.some(({ page }) => isPaged(page) && page.versions.length > 1);
}

/** So that a new row names a statement whose entry has none yet. */
function unstoredFirst(listings: Iterable<Listing>, rows: Row[]): Listing[] {
  const keyOf = ({ statement, page }: Origin | Row): string => `${page} ${statement}`;
  const unmatched = groupBy(rows, keyOf);
  const byState = groupBy(listings, ({ page }) => unmatched.get(keyOf(page))?.pop() !== undefined);
  return [...(byState.get(false) ?? []), ...(byState.get(true) ?? [])];
}

/**
 * Decides which of a group's arriving listings to store. The number of bookings follows from all
 * listings that the store has ever seen, and what the rows lack of that number is added.
 */
export function matchGroup(group: Group): Match {
  const unidentified = group.rows.filter(({ identity }) => identity === null);
  const doubts = [claimNamedRows(group), findLookalikes(group)];
  const free = new FreeRows(group);
  const rowsByIdentity = groupBy(group.rows, ({ identity }) => identity);
  const added: Listing[] = [];
  for (const [identity, listings] of groupBy(group.listings, (listing) => listing.identity)) {
    const arriving = listings.filter(isArriving);
    if (arriving.length === 0 && !mayHaveMoved(listings)) continue;
    const rows = rowsByIdentity.get(identity) ?? [];
    const { bookings, doubts: own } = distinctBookings(listings, group);
    doubts.push(surplusOf(rows, bookings.length, group));
    if (arriving.length === 0) continue;
    doubts.push(own);
    if (bookings.length <= rows.length) continue;
    const candidates = new Set([...bookings.filter(isArriving), ...arriving]);
    for (const listing of unstoredFirst(candidates, rows).slice(0, bookings.length - rows.length)) {
      if (!free.claim(listing)) added.push(listing);
    }
  }
  for (const listing of added) doubts.push(free.doubtAbout(listing));
  const claimed = unidentified.filter(({ identity }) => identity !== null);
  return { added, claimed, doubts: doubts.flat() };
}
