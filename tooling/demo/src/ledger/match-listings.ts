import { groupBy, listAt } from "../collections.js";
import type { Day } from "./day.js";
import { type Booking, byAmount, byDetails, byIdentity, type Listing } from "./listing.js";
import { type Relation, Relations } from "./relations.js";
import type { Source } from "./source.js";

/** The bookings that a day's listings stand for. Each source adds what no more reliable one has. */
export function matchListings(day: Day, listings: Listing[]): Booking[] {
  if (listings.every(({ source }) => source === listings[0]!.source)) {
    return listings.map((listing) => ({ listings: [listing] }));
  }
  const relations = new Relations(day, listings);
  const bookings: Booking[] = [];
  const byParty = ({ amount, counterparty }: Listing): string => `${amount} ${counterparty}`;
  const keys = [byDetails, byIdentity, byParty, byAmount];
  const indexes = keys.map((keyOf) => [keyOf, new Map<string, Booking[]>()] as const);
  for (const source of day.sources.filter((own) => relations.bySource.has(own))) {
    const known = new Map<Source, Relation>();
    const relationTo = ({ source: other }: Listing): Relation =>
      known.get(other) ?? known.set(other, relations.between(source, other)).get(other)!;
    const isApart = (own: Listing): boolean =>
      own.source.line === source.line && relationTo(own) === "apart";

    /** Gives each listing a booking of its own that passes the test, the most alike first. */
    function pair(own: Listing[], test: "areOne" | "lookAlike"): Map<Listing, Booking> {
      const [pairs, taken] = [new Map<Listing, Booking>(), new Set<Booking>()];
      for (const [keyOf, index] of indexes) {
        const left = own.filter((listing) => !pairs.has(listing) && index.has(keyOf(listing)));
        const groups = groupBy(left, (one) => `${relations.unique.has(one)} ${keyOf(one)}`);
        for (const alike of groups.values()) {
          // These differ in nothing that an earlier key has not tried, so one pass will do.
          let next = 0;
          const fits = (other: Listing): boolean =>
            relations[test](alike[next]!, other, relationTo(other));
          for (const booking of index.get(keyOf(alike[0]!))!) {
            if (taken.has(booking) || booking.listings.some(isApart)) continue;
            if (!booking.listings.some(fits)) continue;
            taken.add(booking);
            pairs.set(alike[next]!, booking);
            if (++next === alike.length) break;
          }
        }
      }
      return pairs;
    }

    const repeats = pair(relations.bySource.get(source)!, "areOne");
    for (const [listing, booking] of repeats) booking.listings.push(listing);
    const fresh = relations.bySource.get(source)!.filter((listing) => !repeats.has(listing));
    const twins = pair(fresh, "lookAlike");
    // A notification comes last and covers nothing, so an equal amount alone never leads to it.
    const used = source.head.kind === "notification" ? indexes.slice(0, 2) : indexes;
    for (const listing of fresh) {
      bookings.push({ listings: [listing], twin: twins.get(listing)?.listings[0] });
      for (const [keyOf, index] of used) listAt(index, keyOf(listing)).push(bookings.at(-1)!);
    }
  }
  return bookings;
}
