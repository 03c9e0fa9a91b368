// Entries of different identities are never merged. This finds those that may be one booking all
// the same, as when a report lacks the reference that the statement has, or words the text otherwise.
import { groupBy } from "../collections.js";
import { dayKey, isPaged } from "../statement/page.js";
import { areSiblings, byFigures, comparePages } from "./compare-pages.js";
import { type Doubt, type Group, hasBankReference, type Listing } from "./group.js";

/** One statement's listings in a group, by identity. */
type Statement = Map<string, Listing[]>;

function mayBeOne(a: Listing, b: Listing, group: Group): boolean {
  if (areSiblings(a.page, b.page)) return false;
  if (hasBankReference(a) && hasBankReference(b)) {
    const relation = byFigures(a.page, b.page, group);
    const areOfTwoKinds = a.page.hasTransactionReferences !== b.page.hasTransactionReferences;
    return relation === "same" || (relation === "unknown" && areOfTwoKinds);
  }
  const relation = comparePages(a.page, b.page, group);
  if (relation !== "unknown") return relation === "same";
  // Within one kind of message a bank words a booking in one way.
  return a.page.kind !== b.page.kind || a.details === b.details;
}

/** The first listing of each identity that only the first statement has. */
function onlyIn(statement: Statement, other: Statement): Listing[] {
  return [...statement].flatMap(([identity, [first]]) => (other.has(identity) ? [] : [first!]));
}

function doubtBetween(a: Statement, b: Statement, all: Statement[], group: Group): Doubt[] {
  const [smaller, larger] = a.size <= b.size ? [a, b] : [b, a];
  const own = onlyIn(smaller, larger);
  const theirs = own.length === 0 ? [] : onlyIn(larger, smaller);
  let partner: Listing | undefined;
  const doubted = own.filter((x) => {
    const areListedTogether = (y: Listing): boolean =>
      all.some((third) => third.has(x.identity) && third.has(y.identity));
    const found = theirs.find((y) => mayBeOne(x, y, group) && !areListedTogether(y));
    partner ??= found;
    return found !== undefined;
  });
  if (partner === undefined) return [];
  const entries = Math.min(doubted.length, theirs.length);
  return [{ code: "POSSIBLE_REPEAT", origins: [doubted[0]!.page, partner.page], entries }];
}

/** Whether the listing needs no second look beside others of its sort, as most notifications do. */
function isPlain(listing: Listing, { day, currency }: Group): boolean {
  const view = listing.page.days[dayKey(day, currency)];
  return hasBankReference(listing) && view?.cover === "part" && view.before === undefined;
}

/** The doubts between statements of which at least one is arriving. */
export function findLookalikes(group: Group): Doubt[] {
  const byStatement = groupBy(group.listings, ({ page }) =>
    isPaged(page) ? page.statementKey : page,
  );
  const statements = [...byStatement.values()].map((listings) => ({
    byIdentity: groupBy(listings, ({ identity }) => identity),
    isArriving: listings.some(({ page }) => page.isArriving),
    sort: listings.every((listing) => isPlain(listing, group))
      ? listings[0]!.page.hasTransactionReferences
      : undefined,
  }));
  const all = statements.map(({ byIdentity }) => byIdentity);
  const doubts: Doubt[] = [];
  statements.forEach((a, index) => {
    if (!a.isArriving) return;
    statements.forEach((b, otherIndex) => {
      if (b.isArriving && otherIndex >= index) return;
      if (a.sort !== undefined && a.sort === b.sort) return;
      doubts.push(...doubtBetween(a.byIdentity, b.byIdentity, all, group));
    });
  });
  return doubts;
}
