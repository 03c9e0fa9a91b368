import { differ, groupBy } from "../collections.js";
import { isTelling, REFERENCE_PREFIX } from "../statement/identity.js";
import { plusDays } from "../statement/statement-days.js";
import type { Day } from "./day.js";
import type { Doubt } from "./doubts.js";
import { type Booking, byAmount, byIdentity, type Item, type Listing } from "./listing.js";
import { matchListings } from "./match-listings.js";
import type { Source } from "./source.js";

/** How far a notification's day may be from the statement's, as a value date or a time in UTC. */
export const NEAR_DAYS = 5;

export type Row = Item & { id: string };

const byLink = ({ link }: Item): string => String(link);
const byText = ({ amount, text }: Item): string => `${amount} ${text}`;
const byPlace = (item: Item): string =>
  [byText(item), item.statement, item.page, item.reference].join();
/** Version 1 has no identity, but kept the bank's reference or else `NtryRef`. */
function byReference(item: Item): string {
  const identity = REFERENCE_PREFIX + item.reference;
  return byIdentity(item.identity === null && isTelling(identity) ? { ...item, identity } : item);
}

/** What it takes for the rows of one book to be its bookings, which follow from all listings. */
export class Settlement {
  /** The listings to make new rows of, and by a row's id the listing that it now stands for. */
  readonly added: Listing[] = [];
  readonly updated = new Map<string, Listing>();
  readonly removed: Row[] = [];
  /** Listings that `--replace` has overruled, and that must not bring their rows back. */
  readonly withdrawn: Listing[] = [];
  readonly doubts: Doubt[] = [];
  readonly #earlier = new Map<string, [day: string, Listing]>();

  /** `replacing` is the sources that may take the place of others. */
  constructor(readonly replacing: Set<Source>) {}

  /** Days have to come in order. */
  addDay(day: Day, listings: Listing[], rows: Row[]): void {
    const bookings = matchListings(day, listings);
    const free = new Set(rows);
    const rowOf = this.#claimRows(day, bookings, free);
    const unlinked = [...free].filter(({ link }) => link === null);
    const earlier = groupBy(unlinked, byAmount);
    const truths = day.sources.filter((own) => own.addsUp && this.replacing.has(own));
    const isOverruled = ({ source }: Listing, _: number, all: Listing[]): boolean => {
      if (source.isStatement) return source.isCorrected && this.replacing.has(source.latest);
      const isCorrected = all[0]!.source.isCorrected;
      return truths.some((own) => day.covers(own, source) && (isCorrected || day.isSure(own)));
    };

    for (const booking of bookings) {
      const row = rowOf.get(booking);
      if (booking.listings.every(isOverruled)) {
        this.withdrawn.push(...booking.listings);
        if (row) this.removed.push(row);
        continue;
      }
      // A listing of version 2 has no text, but a row without one is better than none.
      const own = (!row && booking.listings.find(({ fields }) => fields)) || booking.listings[0];
      const isCurrent = row?.fields === own.fields && byLink(row) === byLink(own);
      if (row === undefined) this.added.push(own);
      else if (own.fields && !isCurrent) this.updated.set(row.id, own);
      // The first release read only camt.053, so another kind may word the same booking otherwise.
      const isAlike = ({ text, reference }: Row): boolean =>
        !own.source.isStatement || (text === own.text && !differ(reference, own.reference));
      const earlierRow = row ? undefined : earlier.get(own.amount)?.find(isAlike);
      const twin = booking.twin ?? earlierRow ?? this.#moved(day, own);
      const isNews = !row || own.source.isArriving || (twin as Listing)?.source?.isArriving;
      if (twin && isNews) this.doubts.push(["POSSIBLE_REPEAT", day.date, own, twin]);
    }

    // What is left is a booking's second row, or a row of version 1 whose file has not come again.
    if (free.size === 0) return;
    const [links, places, references] = [byLink, byPlace, byReference].map((keyOf) => {
      const index = groupBy(listings, keyOf);
      return (row: Row): Listing[] => index.get(keyOf(row)) ?? [];
    });
    for (const row of free) {
      const twin = [...references!(row), ...places!(row)].find(({ source }) => source.isArriving);
      // An equal reference is not enough, as the row may be of another statement of the day.
      const overrules = (truth: Source): boolean =>
        day.isSure(truth) || truth.head.statement === row.statement || places!(row).length > 0;
      if (links!(row).length > 0 || truths.some(overrules)) this.removed.push(row);
      else if (twin) this.doubts.push(["STORED_TWICE", day.date, twin, row]);
    }
  }

  /** Gives each booking a row if one is there, by the surest sign first. */
  #claimRows(day: Day, bookings: Booking[], free: Set<Row>): Map<Booking, Row> {
    const rowOf = new Map<Booking, Row>();
    const sure = new Set(day.complete.filter((source) => day.isSure(source)));
    // Those whose new row would lack its text choose first.
    const choosing = new Set([...bookings.filter((own) => !own.listings[0].fields), ...bookings]);
    for (const keyOf of [byLink, byIdentity, byPlace, byReference, byText, byAmount]) {
      const index = groupBy([...free].reverse(), keyOf);
      for (const booking of free.size > 0 ? choosing : []) {
        const isWeak = keyOf === byText || keyOf === byAmount;
        const claimants = booking.listings.filter(({ source }) => !isWeak || sure.has(source));
        const own = claimants.find((listing) => index.get(keyOf(listing))?.length);
        if (own === undefined) continue;
        const row = index.get(keyOf(own))!.pop()!;
        rowOf.set(booking, row);
        free.delete(row);
        choosing.delete(booking);
        // A place is no proof, since a bank may use a statement's id again.
        if (keyOf !== byPlace || row.identity || own.source.addsUp) continue;
        if (own.identity!.startsWith(REFERENCE_PREFIX)) continue;
        this.doubts.push(["TAKEN_AS_STORED", day.date, own, row]);
      }
    }
    return rowOf;
  }

  /** Where the entry may have been before, if there are no balances that would show it. */
  #moved(day: Day, own: Listing): Listing | undefined {
    const { isStatement, opening } = own.source;
    if (!isStatement && day.complete.some((other) => day.covers(other, own.source))) return;
    const [lastDate, last] = this.#earlier.get(isStatement + byIdentity(own)) ?? [];
    const [date, other] = this.#earlier.get(!isStatement + byIdentity(own)) ?? [];
    const isOnTwoPages = last?.source === own.source && last.page !== own.page;
    this.#earlier.set(isStatement + byIdentity(own), [day.date, own]);
    // The pages may be of two downloads that were cut differently.
    if (isOnTwoPages && lastDate === day.date && opening === undefined) return last;
    // A later notification of an equal amount is the usual news, unless the reference says not.
    if (!date || date === day.date || !(isStatement || isTelling(own.identity))) return;
    return plusDays(date, NEAR_DAYS) >= day.date ? other : undefined;
  }
}
