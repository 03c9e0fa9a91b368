import { ZERO } from "../amounts.js";
import { by, groupBy } from "../collections.js";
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

const byNumber = (a: Page, b: Page): number => a.page - b.page;
const areWithin = (minutes: number, a: Page, b: Page): boolean =>
  !(minutesBetween(a.created, b.created) > minutes);

function missingFrom(pages: Page[]): string[] {
  const missing: string[] = [];
  let previous = 0;
  for (const { page } of pages) {
    if (page === previous + 2) missing.push(`page ${page - 1}`);
    else if (page > previous + 2) missing.push(`pages ${previous + 1} to ${page - 1}`);
    previous = page;
  }
  if (!pages.at(-1)!.isLast) missing.push(`the pages after ${previous}`);
  return missing;
}

/** Takes each run of pages from 1 to the last that adds up, or without balances was made in one go. */
function takeWhole<P extends Page>(left: Set<P>, pool: P[], minutes: number): P[][] {
  const numbered = groupBy(pool, ({ page }) => page);
  return (numbered.get(1) ?? []).flatMap((first) => {
    const open = left.has(first) ? [[first]] : [];
    for (let tries = 0; open.length > 0 && tries < MOST_TRIES; tries++) {
      const pages = open.pop()!;
      const last = pages.at(-1)!;
      if (!last.isLast) {
        const next = numbered.get(last.page + 1) ?? [];
        const fitting = next.filter((page) => left.has(page) && areWithin(minutes, last, page));
        open.push(...fitting.reverse().map((page) => [...pages, page]));
        continue;
      }
      const proofs = proofsOf(pages);
      if (proofs.some(({ amount }) => !amount.eq(ZERO))) continue;
      if (proofs.length === 0 && minutes > DOWNLOAD_MINUTES) continue;
      for (const page of pages) left.delete(page);
      return [pages];
    }
    return [];
  });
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
  const keyOf = ({ statementKey, bank }: Page): string => `${statementKey} ${bank}`;
  const leftBy = (key: (page: P) => string): P[][] => [...groupBy(left, key).values()];
  const dayMade = ({ created }: Page): string => String(created).slice(0, 10);

  for (const minutes of MINUTES_APART) {
    for (const pool of leftBy(keyOf)) whole.push(...takeWhole(left, pool, minutes));
  }
  // Where it is the message that has pages, a statement may start or end on any of them.
  for (const message of leftBy((page) => `${page.pagedMessage} ${dayMade(page)}`)) {
    if (message[0]!.pagedMessage === undefined) continue;
    const parts = distinct.filter(({ pagedMessage }) => pagedMessage === message[0]!.pagedMessage);
    if (missingFrom(parts.sort(byNumber)).length > 0) continue;
    whole.push(...[...groupBy(message, keyOf).values()].flatMap(leftovers));
    for (const page of message) left.delete(page);
  }
  // Some banks give each page an id of its own.
  const alone = leftBy(keyOf).filter((own) => own.every(({ page }) => page === own[0]!.page));
  const placeOf = (page: Page): string =>
    [page.kind, page.account, page.bank, page.period?.from, page.period?.to, dayMade(page)].join();
  for (const pool of groupBy(alone.flat(), placeOf).values()) {
    whole.push(...takeWhole(left, pool, DOWNLOAD_MINUTES));
  }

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
