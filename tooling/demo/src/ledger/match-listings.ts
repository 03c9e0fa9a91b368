// Decides which of a day's listings are one booking. Nothing is merged without a proof.
import { differ, groupBy, listAt } from "../collections.js";
import { isTelling, REFERENCE_PREFIX } from "../statement/identity.js";
import type { Day } from "./day.js";
import { type Booking, byAmount, byIdentity, type Listing } from "./listing.js";
import type { Source } from "./source.js";

/**
 * What is known of two sources on a day.
 * - `same`: one lists all that the other does, so equal amounts are one booking.
 * - `likely`: so they say, and equal amounts are one booking unless the entries contradict it.
 * - `resent`: they are one statement, so equal entries are one booking.
 * - `disjoint`: they say that they share no booking, and `apart`: they prove it.
 */
type Relation = "same" | "likely" | "resent" | "unknown" | "disjoint" | "apart";
type Test = (a: Listing, b: Listing, relation: Relation) => boolean;

const byDetails = ({ amount, details }: Listing): string => `${amount} ${details}`;

function isResent(first: Source, second: Source): boolean {
  const [a, b] = [first.head, second.head];
  const areBothPartial = first.statement.missing[0] && second.statement.missing[0];
  if (a.kind !== b.kind || a.repeat !== b.repeat || (first.addsUp && second.addsUp)) return false;
  if (areBothPartial && a.page !== b.page) return false;
  if ((a.isCopy || b.isCopy) && a.sequence !== undefined && a.sequence === b.sequence) return true;
  // Some banks give all of a day's reports and notifications one id.
  const isOneIssue = first.isStatement || a.isCopy || b.isCopy || a.created === b.created;
  return isOneIssue && a.statement !== "" && a.statementKey === b.statementKey;
}

function relate(day: Day, own: Source, other: Source, bySource: Map<Source, Listing[]>): Relation {
  if (own === other) return "apart";
  if (own.latest === other.latest) return "same";
  if (own.line === other.line) {
    const isCycle = other.balancesOn(day.date)[0] === own.opening;
    if (!isCycle || day.areDisjoint(own, other) || own.isNumberedApartFrom(other)) return "apart";
    // After entries that cancel out, a later download of the same day also seems to follow on.
    const left = groupBy(bySource.get(own)!, byDetails);
    const hasAll = bySource.get(other)!.every((listing) => left.get(byDetails(listing))?.pop());
    return !hasAll ? "apart" : other.closing === own.opening ? "unknown" : "disjoint";
  }
  if (day.areDisjoint(own, other)) return "disjoint";
  if (day.covers(other.latest, own)) {
    const hasGap = day.membersOf(other).some((one) => one.followsGap && one.claimsWholeDay);
    return day.isSure(other) && !hasGap ? "same" : "likely";
  }
  if (day.overlap(own, other)) return "likely";
  return isResent(own, other) ? "resent" : "unknown";
}

/** Whether the listings of an identity have a reference that nothing shows to be used again. */
function isUnique(listings: Listing[]): boolean {
  const count = (keyOf: (listing: Listing) => unknown): number => groupBy(listings, keyOf).size;
  if (!isTelling(listings[0]!.identity) || count(byAmount) > 1) return false;
  const kinds = count(({ source }) => source.head.kind);
  const wordings = count(({ source, details }) => source.head.kind + details);
  return wordings === kinds && count(({ source }) => source) === listings.length;
}

/** The bookings that the listings stand for. Each source adds what no more reliable one has. */
export function matchListings(day: Day, listings: Listing[]): Booking[] {
  const bySource = groupBy(listings, ({ source }) => source);
  if (bySource.size === 1) return listings.map((listing) => ({ listings: [listing] }));
  const identities = groupBy(listings, ({ identity }) => identity).values();
  const unique = new Set([...identities].filter(isUnique).flat());
  // An entry's own reference and that of its transaction may name one booking.
  const levelOf = (own: Listing): boolean => own.identity === REFERENCE_PREFIX + own.reference;
  const areTwo = (a: Listing, b: Listing): boolean =>
    unique.has(a) && unique.has(b) && a.identity !== b.identity && levelOf(a) === levelOf(b);

  const areOne: Test = (a, b, relation) => {
    const hasReference = unique.has(a) && a.identity === b.identity;
    if (relation === "unknown") return hasReference;
    if (relation === "resent") return a.identity === b.identity;
    const contradict = areTwo(a, b) || differ(a.counterparty, b.counterparty);
    return relation === "same" || (relation === "likely" && (hasReference || !contradict));
  };
  const lookAlike: Test = (a, b, relation) => {
    if (relation === "apart" || relation === "likely") return relation === "likely";
    if (relation === "disjoint") return a.identity === b.identity && unique.has(a);
    if (a.identity === b.identity && isTelling(a.identity)) return true;
    // Within one kind of message, a bank words a booking in one way.
    const isOneKind = relation === "unknown" && a.source.head.kind === b.source.head.kind;
    return !areTwo(a, b) && (!isOneKind || a.details === b.details);
  };

  const bookings: Booking[] = [];
  const keys = [byDetails, byIdentity, byAmount];
  const indexes = keys.map((keyOf) => [keyOf, new Map<string, Booking[]>()] as const);
  for (const source of day.sources.filter((own) => bySource.has(own))) {
    const relations = new Map<Source, Relation>();
    const relationTo = ({ source: other }: Listing): Relation => {
      if (!relations.has(other)) relations.set(other, relate(day, source, other, bySource));
      return relations.get(other)!;
    };
    const isApart = (own: Listing): boolean =>
      own.source.line === source.line && relationTo(own) === "apart";

    /** Gives each listing a booking of its own that passes the test, the most alike first. */
    function pair(own: Listing[], test: Test): Map<Listing, Booking> {
      const [pairs, taken] = [new Map<Listing, Booking>(), new Set<Booking>()];
      for (const [keyOf, index] of indexes) {
        const left = own.filter((listing) => !pairs.has(listing) && index.has(keyOf(listing)));
        for (const alike of groupBy(left, (one) => `${unique.has(one)} ${keyOf(one)}`).values()) {
          // What fails for one of these fails for all, so one pass will do.
          let next = 0;
          for (const booking of index.get(keyOf(alike[0]!))!) {
            const fits = (other: Listing): boolean => test(alike[next]!, other, relationTo(other));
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

    const repeats = pair(bySource.get(source)!, areOne);
    for (const [listing, booking] of repeats) booking.listings.push(listing);
    const fresh = bySource.get(source)!.filter((listing) => !repeats.has(listing));
    const twins = pair(fresh, lookAlike);
    // A notification comes last and covers nothing, so an equal amount alone never leads to it.
    const used = source.head.kind === "notification" ? indexes.slice(0, -1) : indexes;
    for (const listing of fresh) {
      bookings.push({ listings: [listing], twin: twins.get(listing)?.listings[0] });
      for (const [keyOf, index] of used) listAt(index, keyOf(listing)).push(bookings.at(-1)!);
    }
  }
  return bookings;
}
