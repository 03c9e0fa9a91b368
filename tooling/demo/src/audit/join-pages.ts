// Some banks give each page of a statement an id of its own. Such pages are joined before they are
// stored, so that they are checked together and their equal entries are not taken for repeats.
import { ZERO } from "../amounts.js";
import { groupBy } from "../collections.js";
import { areMadeTogether, areOfTwoDownloads, type Page } from "../statement/page.js";
import { proofsOf } from "./proofs.js";

function placeOf({ kind, account }: Page, number: number): string {
  return JSON.stringify([kind, account, number]);
}

function mayFollow(previous: Page, next: Page): boolean {
  if (areOfTwoDownloads(previous.created, next.created)) return false;
  return previous.funds.every(({ currency, closing }) => {
    const opening = next.funds.find((funds) => funds.currency === currency)?.opening;
    // Where every page repeats the whole statement's balances, the two do not meet.
    const isRepeated = next.funds.some((funds) => funds.closing === closing);
    return closing === undefined || opening === undefined || opening === closing || isRepeated;
  });
}

/** The balances decide. Without any, the pages must have been made at one time for the same days. */
function areOneStatement(pages: Page[]): boolean {
  const proofs = proofsOf(pages);
  if (proofs.length > 0) return proofs.every(({ amount }) => amount.eq(ZERO));
  return pages.slice(1).every((page, index) => areMadeTogether(pages[index]!, page));
}

/** All pages from this one to the last, if each has exactly one that may follow it. */
function chainFrom(first: Page, byPlace: Map<string, Page[]>): Page[] | undefined {
  const chain = [first];
  for (let page = first; !page.isLast; chain.push(page)) {
    const candidates = byPlace.get(placeOf(page, page.page + 1)) ?? [];
    const [next, other] = candidates.filter((own) => mayFollow(page, own));
    if (next === undefined || other !== undefined) return undefined;
    page = next;
  }
  return chain;
}

/** Gives pages that are alone under their ids, but make a whole statement, the key of its first. */
export function joinPages(pages: Page[]): Page[] {
  const distinct = new Map(pages.map((page) => [page.digest, page])).values();
  const alone = [...groupBy(distinct, ({ statementKey }) => statementKey).values()]
    .filter((own) => own.every(({ page }) => page === own[0]!.page))
    .flat();
  const byPlace = groupBy(alone, (page) => placeOf(page, page.page));
  const keys = new Map<string, string>();
  for (const first of alone.filter(({ page }) => page === 1)) {
    const chain = chainFrom(first, byPlace);
    if (!chain || chain.some(({ digest }) => keys.has(digest)) || !areOneStatement(chain)) continue;
    for (const { digest } of chain) keys.set(digest, first.statementKey);
  }
  return pages.map((page) => ({
    ...page,
    statementKey: keys.get(page.digest) ?? page.statementKey,
  }));
}
