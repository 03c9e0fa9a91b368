import { createHash } from "node:crypto";
import type { Decimal } from "@x/num-range";
import type { PlainDate, PlainDateRange } from "@x/time-range";
import { formatMoney, ZERO } from "../amounts.js";
import { groupBy } from "../collections.js";
import { countEntries, nameStatement, type Warning, warningAbout } from "../warning.js";
import { type BalanceText, type Heading, NOT_BOOKED, type RawEntry } from "./camt-shapes.js";
import type { ListedEntry } from "./entry.js";
import { type Balance, BOOKED_BALANCES, endsOf, readBalance, readSummary } from "./figures.js";
import { digestOf } from "./identity.js";
import { dayKey, type Funds, type Page } from "./page.js";
import { coveredDays, coverOf, onlyDay, statementDays } from "./statement-days.js";
import { Counter } from "./tally.js";

const KINDS: Record<string, Page["kind"]> = {
  Rpt: "report",
  Stmt: "statement",
  Ntfctn: "notification",
};

interface DaySum {
  day: string;
  currency: string;
  entries: number;
  net: Decimal;
}

/** Follows the parts of one page as they stream by, and holds sums rather than entries. */
export class PageReader {
  readonly #file: string;
  readonly #index: number;
  readonly #content = createHash("sha256");
  readonly #balances: Balance[] = [];
  readonly #days = new Map<string, DaySum>();
  readonly #booked = new Counter();
  readonly #all = new Counter();
  readonly #unknown = new Map<string, { status: string; currency: string; counter: Counter }>();
  readonly #unreadable: string[] = [];
  #entries = 0;
  #hasTransactionReferences = false;

  constructor(file: string, index: number) {
    this.#file = file;
    this.#index = index;
  }

  addBalance(text: BalanceText): void {
    this.#content.update(JSON.stringify([text.type, text.amount, text.direction, text.day]));
    try {
      this.#balances.push(readBalance(text));
    } catch (error) {
      if (BOOKED_BALANCES.has(text.type ?? "")) this.#noteUnreadable(`balance ${text.type}`, error);
    }
  }

  /** Gives the entry with its place, or null if it is not booked. */
  addEntry(raw: RawEntry, isBooked: boolean): ListedEntry | null {
    const { account, statement, page, direction, amount, currency, status } = raw;
    const { reference, description, bankReference, details } = raw;
    const number = ++this.#entries;
    this.#content.update(
      JSON.stringify([
        status,
        raw.date,
        direction,
        amount,
        currency,
        reference,
        bankReference,
        details,
      ]),
    );
    this.#all.add(raw);
    if (!isBooked) {
      if (!NOT_BOOKED.has(status)) this.#noteUnknownStatus(raw);
      return null;
    }
    this.#booked.add(raw);
    this.#hasTransactionReferences ||= raw.isTransactionReference;
    const booked = raw.day ?? this.#onlyDay(raw);
    const day = booked.toString();
    const sum = this.#days.get(dayKey(day, currency)) ?? { day, currency, entries: 0, net: ZERO };
    this.#days.set(dayKey(day, currency), sum);
    sum.net = direction === "credit" ? sum.net.plus(amount) : sum.net.minus(amount);
    const place = {
      account,
      statement,
      page,
      position: ++sum.entries,
      pageIndex: this.#index,
      number,
    };
    return {
      ...place,
      booked,
      direction,
      amount,
      currency,
      reference,
      description,
      bankReference,
      details,
    };
  }

  /**
   * Ends the page. `repeats` counts the pages that its file has had, and only the days of `period`
   * are imported.
   */
  finish(
    heading: Heading,
    repeats: Map<string, number>,
    period: PlainDateRange,
  ): { page: Page; warnings: Warning[] } {
    const { account = "", statement = "", ownPage, messagePage, messageId } = heading;
    const kind = KINDS[heading.element]!;
    const pagination = ownPage?.number === undefined ? messagePage : ownPage;
    const number = pagination?.number ?? 1;
    const isLast = !/^(false|0|no?)$/i.test(pagination?.isLast ?? "");
    const sequence = heading.sequence?.replace(/^0+(?=.)/, "") || undefined;
    const created = heading.created || heading.messageCreated || undefined;
    const statementKey = digestOf([kind, account, statement, sequence, heading.period]);
    const repeat = repeats.get(`${statementKey} ${number}`) ?? 0;
    repeats.set(`${statementKey} ${number}`, repeat + 1);
    const days = statementDays(heading.period, this.#balances);
    const funds = this.#funds(number);
    const currencies = new Set(this.#balances.map(({ currency }) => currency));
    if (/^[A-Z]{3}$/.test(heading.currency ?? "")) currencies.add(heading.currency!);
    const content = this.#content.digest("hex");
    const page: Page = {
      index: this.#index,
      digest: digestOf([statementKey, number, isLast, repeat, created, messageId, content]),
      file: this.#file,
      kind,
      account,
      statement,
      statementKey,
      page: number,
      isLast,
      pagedMessage: pagination === messagePage && messagePage ? messageId : undefined,
      repeat,
      sequence,
      created,
      isCopy: Boolean(heading.copyMark),
      hasTransactionReferences: this.#hasTransactionReferences,
      currencies: [...currencies],
      covered: kind === "statement" ? coveredDays(days, period) : undefined,
      days: this.#views(funds, (day) => coverOf(day, kind, days)),
      funds,
      declared: this.#declared(heading),
      booked: this.#booked.tally(),
      all: this.#all.tally(),
    };
    return { page, warnings: this.#warnings(page) };
  }

  #onlyDay(raw: RawEntry): PlainDate {
    const day = onlyDay(statementDays(raw.period, this.#balances));
    if (day !== undefined) return day;
    throw new Error(
      `${this.#file}: Entry ${this.#entries} of ${nameStatement(raw)} has no date in BookgDt or ValDt, and the statement's period and balances do not name a single day`,
    );
  }

  #noteUnknownStatus(raw: RawEntry): void {
    const { status, currency } = raw;
    const key = `${currency} ${status}`;
    const unknown = this.#unknown.get(key) ?? { status, currency, counter: new Counter() };
    this.#unknown.set(key, unknown);
    unknown.counter.add(raw);
  }

  #noteUnreadable(figure: string, error: unknown): void {
    this.#unreadable.push(`its ${figure} is not checked: ${(error as Error).message}`);
  }

  #declared({ summary }: Heading): Page["declared"] {
    try {
      return summary ? readSummary(summary) : {};
    } catch (error) {
      this.#noteUnreadable("TxsSummry", error);
      return {};
    }
  }

  #funds(pageNumber: number): Funds[] {
    const balances = groupBy(this.#balances, ({ currency }) => currency);
    const sums = groupBy(this.#days.values(), ({ currency }) => currency);
    return [...new Set([...balances.keys(), ...sums.keys()])].map((currency) => {
      const { opening, closing } = endsOf(balances.get(currency) ?? [], pageNumber);
      const net = (sums.get(currency) ?? []).reduce((total, sum) => total.plus(sum.net), ZERO);
      return {
        currency,
        opening: opening?.amount.toFixed(),
        closing: closing?.amount.toFixed(),
        net: net.toFixed(),
      };
    });
  }

  #views(funds: Funds[], cover: (day: string) => Page["days"][string]["cover"]): Page["days"] {
    const running = new Map<string, Decimal>();
    for (const { currency, opening, closing, net } of funds) {
      const addsUp = opening && closing && ZERO.plus(opening).plus(net).eq(closing);
      if (addsUp) running.set(currency, ZERO.plus(opening));
    }
    const views: Page["days"] = {};
    for (const key of [...this.#days.keys()].sort()) {
      const { day, currency, net } = this.#days.get(key)!;
      const before = running.get(currency);
      const after = before?.plus(net);
      if (after !== undefined) running.set(currency, after);
      views[key] = { cover: cover(day), before: before?.toFixed(), after: after?.toFixed() };
    }
    return views;
  }

  #warnings(page: Page): Warning[] {
    const unknown = [...this.#unknown.values()].map(({ status, currency, counter }) => {
      const { entries, sum: amount } = counter.both();
      const quoted = JSON.stringify(status);
      const problem = `left out ${countEntries(entries)} of ${formatMoney(amount, currency)} with the unknown status ${quoted}; if it means booked, pass --booked ${quoted}`;
      return warningAbout(page, "UNKNOWN_STATUS", problem, { amount, currency });
    });
    const unreadable = this.#unreadable.map((text) =>
      warningAbout(page, "UNREADABLE_FIGURE", text),
    );
    return [...unknown, ...unreadable];
  }
}
