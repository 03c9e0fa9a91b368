import { groupBy } from "../collections.js";
import { isPaged, minutesBetween, type Page } from "../statement/page.js";

/** The known pages of one download of a statement, in order. */
export interface Statement {
  pages: [Page, ...Page[]];
  /** The pages that it lacks, in words, such as "page 2" and "the pages after 3". */
  missing: string[];
}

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

function inOrder(pages: Iterable<Page>): Page[] {
  return [...pages].sort((a, b) => a.page - b.page);
}

/** A page number that comes again starts another download. */
function downloadsOf(pages: Page[]): Map<number, Page>[] {
  const hasRepeats = new Set(pages.map(({ page }) => page)).size < pages.length;
  const sorted = hasRepeats ? [...groupBy(pages, ({ created }) => created).values()].flat() : pages;
  const downloads: Map<number, Page>[] = [];
  for (const page of sorted) {
    if (downloads.at(-1)?.has(page.page) ?? true) downloads.push(new Map());
    downloads.at(-1)!.set(page.page, page);
  }
  return downloads;
}

/** Some banks give all their statements one id, so a page from another day fills no gap. */
const LONGEST_STATEMENT_MINUTES = 12 * 60;

/** Fills a download's gaps from other pages, of which later ones are preferred. */
function completed(download: Map<number, Page>, known: Page[]): Page[] {
  const { created } = download.values().next().value!;
  const others = known.filter(
    (page) => !(minutesBetween(page.created, created) > LONGEST_STATEMENT_MINUTES),
  );
  const preferred = [...others, ...others.filter((page) => page.created === created)];
  const byNumber = new Map([...preferred.map((page) => [page.page, page] as const), ...download]);
  const highest = Math.max(...download.keys());
  const pages = inOrder(byNumber.values()).filter(
    ({ page, isLast }) => page >= highest || !isLast || download.has(page),
  );
  const last = pages.find(({ page, isLast }) => page >= highest && isLast)?.page ?? Infinity;
  return pages.filter(({ page }) => page <= last);
}

/** The ids of the messages that have each of their pages among these, once. */
function wholeMessages(pages: Page[]): Set<string | undefined> {
  const whole = new Set<string | undefined>();
  for (const [message, own] of groupBy(pages, ({ pagedMessage }) => pagedMessage)) {
    const parts = inOrder(new Map(own.map((page) => [`${page.page} ${page.file}`, page])).values());
    const isWhole = parts.at(-1)!.page === parts.length && missingFrom(parts).length === 0;
    if (message !== undefined && isWhole) whole.add(message);
  }
  return whole;
}

/** Puts an import's pages together, with the help of those that earlier imports had. */
export function assembleStatements(arriving: Page[], stored: Page[]): Statement[] {
  const pages = [...new Map(arriving.map((page) => [page.digest, page])).values()];
  const paged = pages.filter(isPaged);
  const known = groupBy([...stored, ...paged], ({ statementKey }) => statementKey);
  // Where the message has the pages, a statement may start or end on any of them.
  const messages = wholeMessages(paged);
  const statements = groupBy(pages, (page) => (isPaged(page) ? page.statementKey : page));
  return [...statements].flatMap(([key, own]): Statement[] => {
    if (typeof key !== "string") return [{ pages: [key], missing: [] }];
    return downloadsOf(own).map((download) => {
      const isWhole = [...download.values()].every(({ pagedMessage }) =>
        messages.has(pagedMessage),
      );
      const pages = isWhole ? inOrder(download.values()) : completed(download, known.get(key)!);
      return { pages: pages as Statement["pages"], missing: isWhole ? [] : missingFrom(pages) };
    });
  });
}
