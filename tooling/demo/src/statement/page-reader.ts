import { createHash } from "node:crypto";
import { crc32 } from "node:zlib";
import { formatMoney, total } from "../amounts.js";
import { groupBy, listAt } from "../collections.js";
import { countEntries, nameStatement, type Warning, warningAbout } from "../warning.js";
import { type BalanceText, type Heading, NOT_BOOKED, type RawEntry } from "./camt-shapes.js";
import type { Entry } from "./entry.js";
import { type Balance, BOOKED_BALANCES, endsOf, readBalance, readSummary } from "./figures.js";
import { digestOf, normalAccount } from "./identity.js";
import type { Page, Tally } from "./page.js";
import { balanceDays, dayIn, onlyDay, periodOf } from "./statement-days.js";

const KINDS = { Rpt: "report", Stmt: "statement", Ntfctn: "notification" } as const;

type Sum = Tally["credit"];
const noSum = (): Sum => ({ entries: 0, sum: "0" });

function addTo(own: Sum, amount: Entry["amount"]): number {
  own.sum = amount.plus(own.sum).toFixed();
  return ++own.entries;
}

/** Follows the parts of one page as they stream by, and holds sums rather than entries. */
export class PageReader {
  readonly #content = createHash("sha256");
  readonly #balances: Balance[] = [];
  readonly #days = new Map<string, Sum>();
  readonly #booked = { credit: noSum(), debit: noSum() };
  readonly #all = { credit: noSum(), debit: noSum() };
  readonly #unknown = new Map<string, Entry["amount"][]>();
  readonly #unreadable: string[] = [];
  #checksum = 0;

  constructor(
    readonly file: string,
    readonly index: number,
  ) {}

  addBalance(text: BalanceText): void {
    this.#content.update(JSON.stringify([text.type, text.amount, text.direction, text.day]));
    try {
      this.#balances.push(readBalance(text));
    } catch (error) {
      if (BOOKED_BALANCES.has(text.type ?? "")) this.#noteUnreadable(`balance ${text.type}`, error);
    }
  }

  /** Gives the entry with its place, or null if it is not booked. */
  addEntry({ period, status, date, day, ...entry }: RawEntry, isBooked: boolean): Entry | null {
    const { direction, amount, currency, reference, bankReference, details } = entry;
    const content = [status, date, direction, amount, currency, reference, bankReference, details];
    this.#content.update(JSON.stringify(content));
    addTo(this.#all[direction], amount);
    const number = this.#all.credit.entries + this.#all.debit.entries;
    if (!isBooked && !NOT_BOOKED.has(status)) listAt(this.#unknown, currency + status).push(amount);
    if (!isBooked) return null;
    const booked = day ?? onlyDay(period, this.#balances);
    if (booked === undefined) {
      throw new Error(
        `${this.file}: Entry ${number} of ${nameStatement(entry)} has no date in BookgDt or ValDt, and the statement's period and balances do not name a single day`,
      );
    }
    addTo(this.#booked[direction], amount);
    const [key, signed] = [`${booked} ${currency}`, direction === "debit" ? amount.neg() : amount];
    const hash = crc32([key, signed.toFixed(), bankReference, details].join());
    this.#checksum = (this.#checksum + hash) >>> 0;
    if (!this.#days.has(key)) this.#days.set(key, noSum());
    const position = addTo(this.#days.get(key)!, signed);
    return { ...entry, booked, position, pageIndex: this.index, number };
  }

  /** Ends the page. `repeats` counts the pages that its file has had. */
  finish(heading: Heading, repeats: Map<string, number>): { page: Page; warnings: Warning[] } {
    const { account = "", statement = "", ownPage, messagePage, messageId } = heading;
    const kind = KINDS[heading.element as keyof typeof KINDS];
    const pagination = ownPage?.number === undefined ? messagePage : ownPage;
    const number = pagination?.number ?? 1;
    const isLast = !/^(false|0|no?)$/i.test(pagination?.isLast ?? "");
    const sequence = heading.sequence?.replace(/^0+(?=.)/, "") || undefined;
    const created = heading.created || heading.messageCreated || undefined;
    const statementKey = digestOf([kind, account, statement, sequence, heading.period]);
    const repeat = repeats.get(`${statementKey} ${number}`) ?? 0;
    repeats.set(`${statementKey} ${number}`, repeat + 1);
    const period = periodOf(heading.period, this.#balances);
    const named = heading.bic?.slice(0, 8).toUpperCase() || heading.clearingMember?.slice(0, 35);
    const bank = heading.iban ? undefined : named || undefined;
    const content = this.#content.digest("hex");
    const digest = digestOf([statementKey, number, isLast, repeat, created, messageId, content]);
    const days = [...this.#days];
    const coverOf = (day: string): "inner" | "part" =>
      period && period.from < day && day < dayIn(period.to) ? "inner" : "part";
    const page: Page = {
      index: this.index,
      file: this.file,
      kind,
      account: normalAccount(account),
      bank,
      statement,
      statementKey,
      page: number,
      isLast,
      repeat,
      sequence,
      created,
      sent: heading.messageCreated,
      period,
      digest: bank === undefined ? digest : `${digest} ${bank}`,
      pagedMessage: pagination === messagePage && messagePage ? messageId : undefined,
      isCopy: Boolean(heading.copyMark),
      balanceDays: balanceDays(this.#balances),
      nets: Object.fromEntries(days.map(([key, { sum }]) => [key, sum])),
      checksum: this.#checksum,
      days: Object.fromEntries(days.map(([key]) => [key, { cover: coverOf(dayIn(key)) }])),
      currencies: [],
      hasTransactionReferences: false,
      funds: this.#funds(number),
      declared: this.#declared(heading),
      booked: this.#booked,
      all: this.#all,
    };
    return { page, warnings: this.#warnings(page) };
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

  #funds(pageNumber: number): Page["funds"] {
    const balances = groupBy(this.#balances, ({ currency }) => currency);
    const days = groupBy(this.#days, ([key]) => key.slice(-3));
    return [...new Set([...balances.keys(), ...days.keys()])].map((currency) => {
      const net = total((days.get(currency) ?? []).map(([, { sum }]) => sum)).toFixed();
      return { currency, net, ...endsOf(balances.get(currency) ?? [], pageNumber) };
    });
  }

  #warnings(page: Page): Warning[] {
    const unknown = [...this.#unknown].map(([key, amounts]) => {
      const [currency, status] = [key.slice(0, 3), JSON.stringify(key.slice(3))];
      const amount = total(amounts);
      const problem = `left out ${countEntries(amounts.length)} of ${formatMoney(amount, currency)} with the unknown status ${status}; if it means booked, pass --booked ${status}`;
      return warningAbout(page, "UNKNOWN_STATUS", problem, { amount, currency });
    });
    const figures = this.#unreadable.map((own) => warningAbout(page, "UNREADABLE_FIGURE", own));
    return [...unknown, ...figures];
  }
}
