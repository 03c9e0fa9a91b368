// Entries of different identities are never merged. This finds those that may be one booking all
// the same, as when a report lacks the reference that the statement has, or words the text otherwise.
import { groupBy } from "../collections.js";
import { isPaged } from "../statement/page.js";
import { areSiblings, byFigures, comparePages, viewOf } from "./compare-pages.js";
import { type Doubt, type Group, hasBankReference, type Listing } from "./group.js";

/** One statement's listings in a group, by identity. */
type Statement = Map<string, Listing[]>;

/** Listings that only their details tell apart: of one page, and all with or all without a reference. */
interface Sort {
  all: Listing[];
  byDetails: Map<string, Listing[]>;
}

function sortsOf(listings: Listing[]): Sort[] {
  const sorts = groupBy(listings, (item) => `${item.page.digest} ${hasBankReference(item)}`);
  return Array.from(sorts.values(), (all) => ({
    all,
    byDetails: groupBy(all, ({ details }) => details),
  }));
}

/** Those of the sort that may be the same booking as the listing. */
function suspects(a: Listing, { all, byDetails }: Sort, group: Group): Listing[] {
  const b = all[0]!;
  if (areSiblings(a.page, b.page)) return [];
  if (hasBankReference(a) && hasBankReference(b)) {
    const relation = byFigures(a.page, b.page, group);
    const areOfTwoLevels = a.page.hasTransactionReferences !== b.page.hasTransactionReferences;
    return relation === "same" || (relation === "unknown" && areOfTwoLevels) ? all : [];
  }
  const relation = comparePages(a.page, b.page, group);
  if (relation !== "unknown") return relation === "same" ? all : [];
  // Within one kind of message a bank words a booking in one way.
  return a.page.kind === b.page.kind ? (byDetails.get(a.details) ?? []) : all;
}

/** The first listing of each identity that only the first statement has. */
function onlyIn(statement: Statement, other: Statement): Listing[] {
  return [...statement].flatMap(([identity, [first]]) => (other.has(identity) ? [] : [first!]));
}

function doubtBetween(a: Statement, b: Statement, all: Statement[], group: Group): Doubt[] {
  const [smaller, larger] = a.size <= b.size ? [a, b] : [b, a];
  const own = onlyIn(smaller, larger);
  const theirs = own.length === 0 ? [] : onlyIn(larger, smaller);
  const sorts = sortsOf(theirs);
  let partner: Listing | undefined;
  const doubted = own.filter((x) =>
    sorts.some((sort) => {
      const areListedTogether = (y: Listing): boolean =>
        all.some((third) => third.has(x.identity) && third.has(y.identity));
      const found = suspects(x, sort, group).find((y) => !areListedTogether(y));
      partner ??= found;
      return found !== undefined;
    }),
  );
  if (partner === undefined) return [];
  const entries = Math.min(doubted.length, theirs.length);
  return [{ code: "POSSIBLE_REPEAT", origins: [doubted[0]!.page, partner.page], entries }];
}

/** A reference on a page without figures, as in most notifications. Two such are never in doubt. */
function isPlain(listing: Listing, group: Group): boolean {
  const { cover, before } = viewOf(listing.page, group);
  return hasBankReference(listing) && cover === "part" && before === undefined;
}

/** The doubts between statements of which at least one is arriving. */
export function findLookalikes(group: Group): Doubt[] {
  const byStatement = groupBy(group.listings, ({ page }) =>
    isPaged(page) ? page.statementKey : page,
  );
  const statements = [...byStatement.values()].map((listings) => ({
    byIdentity: groupBy(listings, ({ identity }) => identity),
    isArriving: listings.some(({ page }) => page.isArriving),
    isPlain: listings.every((listing) => isPlain(listing, group)),
    level: listings[0]!.page.hasTransactionReferences,
  }));
  const all = statements.map(({ byIdentity }) => byIdentity);
  const doubts: Doubt[] = [];
  statements.forEach((a, index) => {
    if (!a.isArriving) return;
    statements.forEach((b, otherIndex) => {
      if (b.isArriving && otherIndex >= index) return;
      if (a.isPlain && b.isPlain && a.level === b.level) return;
      doubts.push(...doubtBetween(a.byIdentity, b.byIdentity, all, group));
    });
  });
  return doubts;
}
