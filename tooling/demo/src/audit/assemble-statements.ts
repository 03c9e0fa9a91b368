import { ZERO } from "../amounts.js";
import { by, groupBy, listAt } from "../collections.js";
import { isPaged, type Page } from "../statement/page.js";
import { minutesBetween } from "../statement/statement-days.js";
import { proofsOf } from "./proofs.js";

/** The known pages of one download of a statement, in order. */
export interface Statement<P extends Page = Page> {
  pages: [P, ...P[]];
  /** The pages that it lacks, in words, such as "page 2" and "the pages after 3". */
  missing: string[];
  /** It lacks pages, but another download of the statement has them all. */
  isSpare: boolean;
}

/** Some banks stamp each page with its own time, but they make a download's pages in one go. */
const DOWNLOAD_MINUTES = 5;
/** How far apart pages may have been made if their balances vouch for them, in rising order. */
const MINUTES_APART = [0, DOWNLOAD_MINUTES, 12 * 60];
/** Versions of pages can be combined in exponentially many ways. */
const MOST_TRIES = 10_000;

const keyOf = ({ statementKey, bank }: Page): string => `${statementKey} ${bank}`;
const dayMade = ({ created }: Page): string => String(created).slice(0, 10);
const placeOf = (page: Page): string =>
  [page.kind, page.account, page.bank, page.period?.from, page.period?.to, dayMade(page)].join();
const byNumber = (a: Page, b: Page): number => a.page - b.page;
const areWithin = (minutes: number, a: Page, b: Page): boolean =>
  !(minutesBetween(a.created, b.created) > minutes);

function missingFrom(pages: Page[]): string[] {
  const gaps = pages.flatMap(({ page }, index) => {
    const [first, last] = [(pages[index - 1]?.page ?? 0) + 1, page - 1];
    return first > last ? [] : first === last ? `page ${last}` : `pages ${first} to ${last}`;
  });
  const { page, isLast } = pages.at(-1)!;
  return isLast ? gaps : [...gaps, `the pages after ${page}`];
}

/** The pages that lead from the first to a last, and add up or without balances were made in one go. */
function findWhole<P extends Page>(first: P, after: (page: P) => P[], minutes: number): P[] {
  const open = [[first]];
  for (let tries = 0; open.length > 0 && tries < MOST_TRIES; tries++) {
    const pages = open.pop()!;
    const last = pages.at(-1)!;
    const proofs = last.isLast ? proofsOf(pages) : [];
    const isVouchedFor = proofs.length > 0 || minutes <= DOWNLOAD_MINUTES;
    if (last.isLast && isVouchedFor && proofs.every(({ amount }) => amount.eq(ZERO))) return pages;
    const next = last.isLast ? [] : after(last).filter((page) => areWithin(minutes, last, page));
    open.push(...next.reverse().map((page) => [...pages, page]));
  }
  return [];
}

/** Pages of one statement that make nothing whole. A number that comes again starts another download. */
function leftovers<P extends Page>(pages: P[]): P[][] {
  const downloads: P[][] = [];
  for (const page of pages.toSorted(by(({ created = "" }) => created))) {
    const current = downloads.at(-1);
    const fits = current?.every((other) => other.page !== page.page);
    if (fits && areWithin(DOWNLOAD_MINUTES, current!.at(-1)!, page)) current!.push(page);
    else downloads.push([page]);
  }
  return downloads.map((download) => download.sort(byNumber));
}

/** Puts pages together, whichever imports had them. Of pages with one digest, the first is used. */
export function assembleStatements<P extends Page>(all: P[]): Statement<P>[] {
  const distinct = Array.from(groupBy(all, ({ digest }) => digest).values(), (own) => own[0]!);
  const whole = distinct.filter((page) => !isPaged(page)).map((page) => [page]);
  const left = new Set(distinct.filter(isPaged));
  const leftBy = (key: (page: P) => string): P[][] => [...groupBy(left, key).values()];
  const take = (pages: P[]): void => {
    if (pages.length > 0) whole.push(pages);
    for (const page of pages) left.delete(page);
  };
  const takeFrom = (pool: P[], minutes: number): void => {
    const numbered = groupBy(pool, ({ page }) => page);
    const after = ({ page }: P): P[] => listAt(numbered, page + 1).filter((own) => left.has(own));
    for (const first of listAt(numbered, 1)) take(findWhole(first, after, minutes));
  };

  for (const minutes of MINUTES_APART) for (const pool of leftBy(keyOf)) takeFrom(pool, minutes);
  // Where it is the message that has pages, a statement may start or end on any of them.
  for (const message of leftBy((page) => `${page.pagedMessage} ${dayMade(page)}`)) {
    if (message[0]!.pagedMessage === undefined) continue;
    const parts = distinct.filter(({ pagedMessage }) => pagedMessage === message[0]!.pagedMessage);
    if (missingFrom(parts.sort(byNumber)).length > 0) continue;
    [...groupBy(message, keyOf).values()].flatMap(leftovers).forEach(take);
  }
  // Some banks give each page an id of its own.
  const alone = leftBy(keyOf).filter((own) => own.every(({ page }) => page === own[0]!.page));
  for (const pool of groupBy(alone.flat(), placeOf).values()) takeFrom(pool, DOWNLOAD_MINUTES);

  // An id alone does not name a statement, since some banks give all of theirs the same.
  const named = whole.flat().filter(({ period, sequence }) => period ?? sequence);
  const known = new Set(named.map(keyOf));
  const places = new Map(distinct.map((page, index) => [page, index]));
  const statements = whole.map((pages) => ({ pages, missing: [] as string[], isSpare: false }));
  for (const pages of leftBy(keyOf).flatMap(leftovers)) {
    statements.push({ pages, missing: missingFrom(pages), isSpare: known.has(keyOf(pages[0]!)) });
  }
  statements.sort((a, b) => places.get(a.pages[0]!)! - places.get(b.pages[0]!)!);
  return statements as Statement<P>[];
}
