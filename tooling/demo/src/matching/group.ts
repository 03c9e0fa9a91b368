import type { Entry } from "../statement/entry.js";
import type { Page } from "../statement/page.js";
import type { Origin } from "../warning.js";

/** A page that the store has seen, in this import or an earlier one. */
export interface KnownPage extends Page {
  /** It is one of this import's. */
  isArriving: boolean;
  /** No page with another number is known under its key. */
  isAlone: boolean;
  /** The `created` of every known page with its key and number, itself included. */
  versions: (string | null)[];
}

/** What a listing and a stored row can be compared by, if the row has no identity. */
interface Wording {
  position: number;
  reference: string | null;
  /** A digest of the description, or null if that is empty. */
  text: string | null;
}

/** One page's mention of a booking. */
export interface Listing extends Wording {
  page: KnownPage;
  /** `ref:` and the bank's reference, or without one `details:` and their digest. */
  identity: string;
  details: string;
  /** Its place among this import's staged entries, or null if an earlier import had it. */
  ordinal: number | null;
}

/** A stored booking. */
export interface Row extends Wording {
  id: string;
  /** Null if it was stored by the first release's rule, and no listing has claimed it yet. */
  identity: string | null;
  statement: string;
  page: number;
}

/**
 * All that is known of one account, day, currency, direction and amount. Entries of different
 * groups are never the same booking.
 */
export interface Group extends Pick<Entry, "account" | "currency" | "direction" | "amount"> {
  day: string;
  listings: Listing[];
  rows: Row[];
}

/** Entries of which the files cannot tell how many bookings they are. */
export interface Doubt {
  code: "POSSIBLE_REPEAT" | "STORED_TWICE" | "TAKEN_AS_STORED";
  origins: [Origin, Origin];
  entries: number;
}

export const REFERENCE_PREFIX = "ref:";

export function hasBankReference({ identity }: Listing): boolean {
  return identity.startsWith(REFERENCE_PREFIX);
}
