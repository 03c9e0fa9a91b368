import type { Decimal } from "@x/num-range";
import { total, ZERO } from "../amounts.js";
import type { Statement } from "../audit/assemble-statements.js";
import { proofsOf } from "../audit/proofs.js";
import { differ, groupBy, sumOf } from "../collections.js";
import type { Page, Span } from "../statement/page.js";
import { dayIn, plusDays, timeOf, wholeDays } from "../statement/statement-days.js";

/** A page that the store has seen, in this import or an earlier one. */
export type StoredPage = Page & { id: number; isArriving: boolean };

/** One download of a statement, as it concerns one currency. Its span is the time it is about. */
export class Source {
  readonly head: StoredPage;
  readonly isStatement: boolean;
  readonly isArriving: boolean;
  /** Credits less debits, by day. */
  readonly nets = new Map<string, Decimal>();
  /** Without a period or dated balances, the span is only that of its entries. */
  readonly isDated: boolean;
  readonly from: string;
  readonly to: string;
  /** The span's end, or the time of creation if that came first. */
  readonly until: string;
  readonly isOneDay: boolean;
  readonly claimsWholeDay: boolean;
  /** Both or neither, in a form that is equal for equal amounts. */
  readonly opening?: string;
  readonly closing?: string;
  readonly addsUp: boolean;
  /** Undefined for the pages of version 2. */
  readonly checksum: number | undefined;
  /** The sources that follow on from each other, in order and with this one. */
  line: Source[] = [this];
  /** It is the first of its line, or its number is not the next, so one before it may be missing. */
  mayFollowGap = true;
  /** The version that counts: another if this is a copy, or was corrected. */
  latest: Source = this;
  isCorrected = false;

  constructor(
    readonly statement: Statement<StoredPage>,
    readonly currency: string,
  ) {
    const { pages, missing } = statement;
    const head = (this.head = pages[0]);
    this.isStatement = head.kind === "statement";
    this.isArriving = pages.some((page) => page.isArriving);
    this.checksum = head.checksum && sumOf(pages, (page) => page.checksum ?? 0) >>> 0;
    const nets = pages.flatMap((page) => Object.entries(page.nets ?? {}));
    for (const [key, net] of nets.filter(([key]) => key.endsWith(currency)).sort()) {
      this.nets.set(dayIn(key), (this.nets.get(dayIn(key)) ?? ZERO).plus(net));
    }
    const days = [...this.nets.keys()];
    const period =
      head.period ?? (head.covered && wholeDays(head.covered.first, head.covered.last));
    const dates = pages.flatMap((page) => page.balanceDays ?? []).sort();
    this.isDated = period !== undefined || dates.length > 0;
    const [first = "", last = ""] = this.isDated
      ? [dates[0], dates.at(-1)]
      : [days[0], days.at(-1)];
    // Many banks date the opening balance on the day before.
    const start = first < last && !this.nets.has(first) ? plusDays(first, 1) : first;
    ({ from: this.from, to: this.to } = period ?? wholeDays(start, last));
    const made = timeOf(head.created) ?? this.to;
    this.until = this.from < made && made < this.to && !(made < days.at(-1)!) ? made : this.to;
    const isOnLastDay = (time: string): boolean => dayIn(time) === dayIn(this.to);
    this.isOneDay = period ? isOnLastDay(period.from) : days.every(isOnLastDay);
    const lastDay = wholeDays(dayIn(this.to));
    this.claimsWholeDay = this.isOneDay && this.from <= lastDay.from && this.to === lastDay.to;

    const proof = missing[0] ? undefined : proofsOf(pages).find((own) => own.currency === currency);
    this.opening = proof?.opening.toFixed();
    this.closing = proof?.closing.toFixed();
    this.addsUp = proof?.amount.eq(ZERO) ?? false;
    // A closing balance alone still says where the statement before must have ended.
    const closing = pages.at(-1)!.funds.find((own) => own.currency === currency)?.closing;
    if (!proof && !missing[0] && closing && this.isStatement) {
      this.opening = total(this.nets.values()).neg().plus(closing).toFixed();
      this.closing = closing;
    }
  }

  /** One for each currency in which the statement has an entry or a dated balance. */
  static allOf(statement: Statement<StoredPage>): Source[] {
    const funds = statement.pages.flatMap((page) => page.funds);
    const currencies = groupBy(funds, ({ currency }) => currency).keys();
    const sources = Array.from(currencies, (currency) => new Source(statement, currency));
    return sources.filter(({ isDated, nets }) => isDated || nets.size > 0);
  }

  /** The first and last day that it spans or has entries on. */
  days(): Span {
    const days = [dayIn(this.from), dayIn(this.to), ...this.nets.keys()].sort();
    return { from: days[0]!, to: days.at(-1)! };
  }

  spans(day: string): boolean {
    return this.isDated && dayIn(this.from) <= day && day <= dayIn(this.to);
  }

  /** When its entries of the day were booked. One that a statement dates back or ahead is of its own time. */
  timeOn(day: string): Span {
    const whole = wholeDays(day);
    const [from, to] = [this.from, this.until];
    if (this.isDated && !this.spans(day)) return this.isStatement ? { from, to } : whole;
    return { from: from > whole.from ? from : whole.from, to: to < whole.to ? to : whole.to };
  }

  /** The balances before and after its entries of the day, if it adds up. */
  balancesOn(day: string): string[] {
    if (!this.addsUp) return [];
    const earlier = [...this.nets].flatMap(([other, net]) => (other < day ? net : []));
    const before = total(earlier).plus(this.opening!);
    return [before.toFixed(), before.plus(this.nets.get(day) ?? ZERO).toFixed()];
  }

  /** Both name the same whole day, which a bank may do on each of the day's several statements. */
  isPeerOf(other: Source): boolean {
    const areAlike = this.head.kind === other.head.kind && this.opening && other.opening;
    return Boolean(areAlike) && this.claimsWholeDay && other.claimsWholeDay && this.to === other.to;
  }

  /** False if both were made during the day, and this one later. */
  mayPrecede(other: Source): boolean {
    return this.until <= other.until || this.until === this.to;
  }

  isNumberedApartFrom({ head: { sequence } }: Source): boolean {
    return differ(this.head.sequence, sequence);
  }
}
