import type { Source } from "./source.js";

/** A page's mention of a booking, or a stored row. */
export interface Item {
  /** The id of the page and the entry's number on it. Null in a row of an earlier release. */
  link: [number, number] | null;
  statement: string;
  page: number;
  /** Signed, and equal for equal amounts. */
  amount: string;
  /** `ref:` and the bank's reference, or `details:` and their digest. Null in a row of version 1. */
  identity: string | null;
  reference: string | null;
  /** A digest of the description, or null if that is empty. */
  text: string | null;
  /** A digest of all fields. Null in a listing of version 2, which lacks the description. */
  fields: string | null;
}

export type Listing = Item & { source: Source; details: string; counterparty: string | null };

/** `listings` go from the most reliable on. `twin` lists another booking that this may repeat. */
export type Booking = { listings: [Listing, ...Listing[]]; twin?: Listing };

export const byAmount = ({ amount }: Item): string => amount;
export const byIdentity = ({ amount, identity }: Item): string => `${amount} ${identity}`;
export const byDetails = ({ amount, details }: Listing): string => `${amount} ${details}`;
