// Rows from version 1 of the tables, or from the first release's importer, have no identity. Their
// `reference` is the bank's, or else only `NtryRef`. A listing that proves to be such a row claims it.
import { groupBy } from "../collections.js";
import { viewOf } from "./compare-pages.js";
import {
  type Doubt,
  type Group,
  hasBankReference,
  type Listing,
  REFERENCE_PREFIX,
  type Row,
} from "./group.js";

function placeOf(item: Listing | Row): string {
  const { statement, page } = "id" in item ? item : item.page;
  return JSON.stringify([statement, page, item.reference, item.text]);
}

/**
 * Gives each row that the group's listings name, by reference or by place, their identity. A place
 * is no proof, since a bank may use a statement's id again, so such a claim comes with a doubt.
 */
export function claimNamedRows({ account, listings, rows }: Group): Doubt[] {
  if (rows.every(({ identity }) => identity !== null)) return [];
  const doubts: Doubt[] = [];
  const identities = new Set(listings.map(({ identity }) => identity));
  for (const row of rows) {
    const identity = `${REFERENCE_PREFIX}${row.reference}`;
    if (row.reference !== null && identities.has(identity)) row.identity ??= identity;
  }
  const rowsByPlace = groupBy(rows, placeOf);
  for (const [place, here] of groupBy(listings, placeOf)) {
    const stored = groupBy(rowsByPlace.get(place) ?? [], ({ identity }) => identity);
    const free = stored.get(null) ?? [];
    for (const [identity, equal] of groupBy(here, (listing) => listing.identity)) {
      const perPage = [...groupBy(equal, ({ page }) => page).values()].map((run) => run.length);
      const wanted = Math.max(...perPage) - (stored.get(identity)?.length ?? 0);
      for (const row of free.splice(0, Math.max(wanted, 0))) {
        row.identity = identity;
        if (hasBankReference(equal[0]!)) continue;
        const origins: Doubt["origins"] = [equal[0]!.page, { account, ...row }];
        doubts.push({ code: "TAKEN_AS_STORED", origins, entries: 1 });
      }
    }
  }
  return doubts;
}

/** The rows that are still free. They can be asked for by their text. */
export class FreeRows {
  readonly #group: Group;
  readonly #byText: Map<string | null, Row[]>;

  constructor(group: Group) {
    this.#group = group;
    const free = group.rows.filter(({ identity }) => identity === null);
    this.#byText = groupBy(free, ({ text }) => text);
  }

  /** A statement that lists the whole day lists a free row too, so a listing with its text is that row. */
  claim(listing: Listing): boolean {
    if (viewOf(listing.page, this.#group).cover !== "inner") return false;
    const rows = this.#byText.get(listing.text) ?? [];
    const index = rows.findLastIndex((row) => !haveOtherReferences(listing, row));
    if (index < 0) return false;
    rows.splice(index, 1)[0]!.identity = listing.identity;
    return true;
  }

  /** The doubt that comes with storing the listing beside the free rows. */
  doubtAbout(listing: Listing): Doubt[] {
    // The first release read only camt.053, so another kind may word the same booking otherwise.
    const row =
      listing.page.kind === "statement"
        ? this.#byText.get(listing.text)?.find((row) => !haveOtherReferences(listing, row))
        : [...this.#byText.values()].find((rows) => rows.length > 0)?.[0];
    if (row === undefined) return [];
    const { account } = this.#group;
    return [{ code: "POSSIBLE_REPEAT", origins: [listing.page, { account, ...row }], entries: 1 }];
  }
}

function haveOtherReferences(listing: Listing, row: Row): boolean {
  const isOwn =
    hasBankReference(listing) && listing.identity === REFERENCE_PREFIX + listing.reference;
  return isOwn && row.reference !== null && row.reference !== listing.reference;
}
