// What proves that two listings of equal day and amount are one booking. Nothing else merges them.
import { differ, groupBy } from "../collections.js";
import { isTelling, REFERENCE_PREFIX } from "../statement/identity.js";
import type { Day } from "./day.js";
import { byAmount, byDetails, type Listing } from "./listing.js";
import type { Source } from "./source.js";

/**
 * What is known of two sources on a day.
 * - `same`: one lists all that the other does, so equal amounts are one booking.
 * - `likely`: so they say, and equal amounts are one booking unless the entries contradict it.
 * - `resent`: they are one message, so equal entries are one booking.
 * - `disjoint`: they say that they share no booking, and `apart`: they prove it.
 */
export type Relation = "same" | "likely" | "resent" | "unknown" | "disjoint" | "apart";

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

/** A bank notifies a booking once, so at another time of its day the reference may be used again. */
function areBothNews(a: Source, b: Source): boolean {
  const isNews = ({ head, until, to }: Source): boolean =>
    head.kind === "notification" && !head.isCopy && until < to;
  return isNews(a) && isNews(b) && a.until !== b.until && a.head.statement !== b.head.statement;
}

/** Whether the listings of an identity have a reference that nothing shows to be used again. */
function isUnique(listings: Listing[]): boolean {
  const count = (keyOf: (listing: Listing) => unknown): number => groupBy(listings, keyOf).size;
  if (!isTelling(listings[0]!.identity) || count(byAmount) > 1) return false;
  const kinds = count(({ source }) => source.head.kind);
  const wordings = count(({ source, details }) => source.head.kind + details);
  return wordings === kinds && count(({ source }) => source) === listings.length;
}

/** Compares the sources and the listings of one day. */
export class Relations {
  readonly bySource: Map<Source, Listing[]>;
  /** The listings whose reference can prove something. */
  readonly unique: Set<Listing>;

  constructor(
    readonly day: Day,
    listings: Listing[],
  ) {
    this.bySource = groupBy(listings, ({ source }) => source);
    const identities = groupBy(listings, ({ identity }) => identity).values();
    this.unique = new Set([...identities].filter(isUnique).flat());
  }

  /** `other` is the more reliable, or comes earlier in their line. */
  between(own: Source, other: Source): Relation {
    const { day } = this;
    if (own === other) return "apart";
    if (own.latest === other.latest) return "same";
    if (own.line === other.line) return this.#inOneLine(own, other);
    if (day.areDisjoint(own, other)) return "disjoint";
    if (day.covers(other.latest, own)) return day.isSure(other) ? "same" : "likely";
    if (day.overlap(own, other)) return "likely";
    return isResent(own, other) ? "resent" : "unknown";
  }

  /** Where the balance has come back, a later download of the same entries also seems to follow on. */
  #inOneLine(own: Source, other: Source): Relation {
    const { day } = this;
    if (day.areDisjoint(own, other) || own.isNumberedApartFrom(other)) return "apart";
    if (other.balancesOn(day.date)[0] !== own.opening) return "apart";
    const left = groupBy(this.bySource.get(own)!, byDetails);
    const hasAll = this.bySource.get(other)!.every((one) => left.get(byDetails(one))?.pop());
    if (!hasAll) return own.isStatement ? "apart" : "disjoint";
    const usual = day.rhythm.usualCount(day.date);
    const isOneTooMany = day.membersOf(own).length > usual;
    return isOneTooMany && (usual > 1 || other.closing === own.opening) ? "unknown" : "disjoint";
  }

  areOne(a: Listing, b: Listing, relation: Relation): boolean {
    const hasReference = this.unique.has(a) && a.identity === b.identity;
    if (relation === "unknown") return hasReference && !areBothNews(a.source, b.source);
    if (relation === "resent") return a.identity === b.identity;
    const contradict = this.#haveOtherReferences(a, b) || differ(a.counterparty, b.counterparty);
    return relation === "same" || (relation === "likely" && (hasReference || !contradict));
  }

  /** For listings that are not proven to be one: whether the user should look at them. */
  lookAlike(a: Listing, b: Listing, relation: Relation): boolean {
    if (relation === "apart" || relation === "likely") return relation === "likely";
    if (relation === "disjoint") return a.identity === b.identity && this.unique.has(a);
    if (a.identity === b.identity && isTelling(a.identity)) return true;
    // Within one kind of message, a bank words a booking in one way.
    const isOneKind = relation === "unknown" && a.source.head.kind === b.source.head.kind;
    return !this.#haveOtherReferences(a, b) && (!isOneKind || a.details === b.details);
  }

  #haveOtherReferences(a: Listing, b: Listing): boolean {
    // An entry's own reference and that of its transaction may name one booking.
    const isOfEntry = (own: Listing): boolean => own.identity === REFERENCE_PREFIX + own.reference;
    const areUnique = this.unique.has(a) && this.unique.has(b);
    return areUnique && a.identity !== b.identity && isOfEntry(a) === isOfEntry(b);
  }
}
