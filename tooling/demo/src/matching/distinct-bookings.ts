import { groupBy, sumOf } from "../collections.js";
import { areOfTwoDownloads, isPaged } from "../statement/page.js";
import { areSiblings, byBalances, comparePages, type Relation, viewOf } from "./compare-pages.js";
import { type Doubt, type Group, hasBankReference, type Listing } from "./group.js";
import { connectedSets, heaviestSet } from "./heaviest-set.js";

/** One page's listings of one identity. Each is a booking of its own. */
type Run = [Listing, ...Listing[]];

const sizeOf = (run: Run): number => run.length;

/** On three page numbers, equal entries without a reference may be apart in every download. */
function isSpreadOut([listing]: Run, runs: Run[]): boolean {
  const own = runs.filter(([{ page }]) => page.statementKey === listing.page.statementKey);
  return !hasBankReference(listing) && new Set(own.map(([{ page }]) => page.page)).size > 2;
}

/**
 * Pages of one statement list different bookings. But a statement that is downloaded again may be
 * cut elsewhere, and then an entry moves to another page. That shows in a second version of a page
 * that lacks the entry, and the page numbers then prove nothing: undefined. Nor do they outweigh a
 * reference on pages with different ids.
 */
function asSiblings(a: Run, b: Run, runs: Run[]): Relation | undefined {
  const [{ page: first }, { page: second }] = [a[0], b[0]];
  if (!areSiblings(first, second)) return undefined;
  if (first.statement !== second.statement && hasBankReference(a[0])) return undefined;
  const isOneDownload = first.created === second.created;
  const counts = (created: string | null | undefined): boolean =>
    isOneDownload
      ? (created ?? undefined) === first.created
      : [first, second].some((page) => !areOfTwoDownloads(page.created, created));
  let isSure = isOneDownload;
  for (const run of [a, b]) {
    const { statementKey, page: number, versions } = run[0].page;
    const having = runs.filter(
      ([{ page }]) =>
        page.statementKey === statementKey && page.page === number && counts(page.created),
    );
    if (having.length < versions.filter(counts).length) {
      return isOneDownload && isSpreadOut(run, runs) ? "unknown" : undefined;
    }
    isSure &&= having.every((other) => other.length === run.length);
  }
  return isSure ? "apart" : "unknown";
}

function relate(a: Run, b: Run, runs: Run[], group: Group): Relation {
  const [first, second] = [a[0].page, b[0].page];
  const follows = byBalances(first, second, group) === "apart";
  const siblings = asSiblings(a, b, runs);
  if (siblings === "apart" || (siblings === "unknown" && follows)) return "apart";
  if (!hasBankReference(a[0])) return siblings ?? comparePages(first, second, group);
  if (siblings === "unknown" && !areOfTwoDownloads(first.created, second.created)) return "unknown";
  // A "reference" that only counts the statement's entries must not swallow another's payment.
  return follows && !a.some((x) => b.some((y) => x.details === y.details)) ? "apart" : "same";
}

/**
 * Pages that came in different imports or under different ids may be of two downloads that were cut
 * differently. Balances would show that in the audit; without them, nothing does.
 */
function mayBeMixed([{ page: a }]: Run, [{ page: b }]: Run): boolean {
  if (!areSiblings(a, b)) return false;
  if (a.isArriving === b.isArriving && a.statement === b.statement) return false;
  const funds = [...a.funds, ...b.funds];
  return !(funds.some(({ opening }) => opening) && funds.some(({ closing }) => closing));
}

/**
 * Of runs that repeat each other and stand alike to all the rest, only the longest matters. Whoever
 * downloads the last 90 days every day has 90 of them, too many to compare in pairs.
 */
function withoutTwins(runs: Run[], group: Group): Run[] {
  const twins = groupBy(runs, (run) => {
    const { page } = run[0];
    const { cover, before, after } = viewOf(page, group);
    if (isPaged(page) || (cover !== "inner" && !hasBankReference(run[0]))) return run;
    return [before, after, ...new Set(run.map(({ details }) => details))].join();
  });
  return Array.from(twins.values(), (own) => own.reduce((a, b) => (b.length > a.length ? b : a)));
}

/**
 * One listing for each booking of an identity: the most that pages list which are not proven to
 * repeat each other. Where those are not proven to differ either, there is a doubt.
 */
export function distinctBookings(
  listings: Listing[],
  group: Group,
): { bookings: Listing[]; doubts: Doubt[] } {
  const runs = [...groupBy(listings, ({ page }) => page).values()] as Run[];
  if (runs.length === 1) return { bookings: listings, doubts: [] };
  const are = (relation: Relation) => (a: Run, b: Run) => relate(a, b, runs, group) === relation;
  const counted = heaviestSet(withoutTwins(runs, group), sizeOf, are("same"));
  const bookings = counted.flat();
  if (runs.some((run) => run.length === bookings.length)) return { bookings, doubts: [] };

  const areSurelyApart = (a: Run, b: Run): boolean => are("apart")(a, b) && !mayBeMixed(a, b);
  const [surest, ...others] = connectedSets(counted, areSurelyApart).sort(
    (a, b) => sumOf(b, sizeOf) - sumOf(a, sizeOf),
  );
  const doubts = others.map((set): Doubt => ({
    code: "POSSIBLE_REPEAT",
    origins: [set[0]![0].page, surest![0]![0].page],
    entries: sumOf(set, sizeOf),
  }));
  return { bookings, doubts };
}
