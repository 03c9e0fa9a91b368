import { assembleStatements } from "../audit/assemble-statements.js";
import { groupBy } from "../collections.js";
import type { Span } from "../statement/page.js";
import { Day } from "./day.js";
import { joinLines } from "./lines.js";
import { Rhythm } from "./rhythm.js";
import { Source, type StoredPage } from "./source.js";
import { markVersions } from "./versions.js";

/** All that the bank has said about one account in one currency. */
export class Book {
  readonly account: string;
  readonly currency: string;
  /** The sources that have balances and count, in order of time. */
  readonly balanced: Source[];
  readonly byPage = new Map<number | null, Source>();
  /** From the first to the last day that this import's files concern. */
  readonly arriving: Span | undefined;
  readonly #rhythm: Rhythm;
  readonly #days: [Source, Span][];
  readonly #byDate = new Map<string, Day>();

  constructor(readonly sources: Source[]) {
    [this.account, this.currency] = [sources[0]!.head.account, sources[0]!.currency];
    markVersions(sources);
    this.balanced = joinLines(sources);
    this.#rhythm = new Rhythm(this.balanced);
    for (const own of sources) for (const { id } of own.statement.pages) this.byPage.set(id, own);
    this.#days = Array.from(new Set([...this.balanced, ...sources]), (own) => [own, own.days()]);
    const arriving = new Set(sources.filter((own) => own.isArriving).map((own) => own.latest));
    const versions = this.#days.filter(([own]) => arriving.has(own.latest));
    const days = versions.flatMap(([, { from, to }]) => [from, to]).sort();
    this.arriving = days[0] === undefined ? undefined : { from: days[0], to: days.at(-1)! };
  }

  static allOf(pages: StoredPage[]): Book[] {
    const sources = assembleStatements(pages).flatMap(Source.allOf);
    const books = groupBy(sources, ({ head, currency }) => currency + head.account);
    return Array.from(books.values(), (own) => new Book(own));
  }

  isTouched({ from, to }: Span): boolean {
    return this.arriving !== undefined && from <= this.arriving.to && this.arriving.from <= to;
  }

  day(date: string): Day {
    if (this.#byDate.has(date)) return this.#byDate.get(date)!;
    const near = this.#days.filter(([, { from, to }]) => from <= date && date <= to);
    const sources = near.map(([own]) => own).filter((own) => own.nets.has(date) || own.spans(date));
    return this.#byDate.set(date, new Day(date, sources, this.#rhythm)).get(date)!;
  }
}
