// The importer's one rule: the stored bookings lead from each known balance of an account to the
// next, or a warning says where not. It holds if each statement adds up, each starts where the one
// before ends, and each day's rows are what the statements list. The rows are read as they are
// stored, so this also finds a fault of the matching, and a row that someone has changed.
import type { Decimal } from "@x/num-range";
import { PlainDateRange } from "@x/time-range";
import { formatAmount, formatMoney, total, ZERO } from "../amounts.js";
import { audit } from "../audit/audit-statements.js";
import { by, differ, groupBy, sumOf } from "../collections.js";
import type { Span } from "../statement/page.js";
import { dayIn } from "../statement/statement-days.js";
import { countEntries, nameOrigin, type Warning, warningAbout } from "../warning.js";
import type { Book } from "./book.js";
import type { Source } from "./source.js";

/** The sums of a day's rows that come from one page. Those of earlier releases have no `pageId`. */
export type Stored = Record<"day" | "statement" | "net" | "gross", string> & {
  pageId: number | null;
  entries: number;
};

/** A warning, and the days that it is about. */
type Finding = [Span, Warning];

const netOf = (rows: Stored[]): Decimal => total(rows.map(({ net }) => net));
const countOf = (rows: Stored[]): string => countEntries(sumOf(rows, ({ entries }) => entries));

/** What the rows lack or have too much on the days. */
type Gap = Span & { amount: Decimal };

function finding(source: Source, code: Warning["code"], problem: string, gap: Gap): Finding {
  const [{ head, currency }, { from, to, amount }] = [source, gap];
  const when = from === to ? `on ${to}` : `from ${from} to ${to}`;
  const text = `${problem}: a difference of ${formatMoney(amount, currency)} ${when}`;
  return [gap, warningAbout(head, code, text, { amount, currency })];
}

function corrections({ sources, byPage }: Book, stored: Stored[]): Finding[] {
  const rowsOf = groupBy(stored, ({ pageId }) => byPage.get(pageId));
  const corrected = sources.filter((own) => own.isCorrected);
  return [...groupBy(corrected, (own) => own.latest)].map(([latest, earlier]) => {
    const rows = earlier.flatMap((own) => rowsOf.get(own) ?? []);
    const amount = netOf(rows);
    const problem = `it corrects ${nameOrigin(earlier[0]!.head)}, and until --replace the store keeps the ${countOf(rows)} that only the earlier version has`;
    return finding(latest, "CORRECTED_STATEMENT", problem, { ...latest.days(), amount });
  });
}

/** Whether the source repeats the other, or starts within it, where no balance is known. */
function startsWithin(source: Source, other: Source): boolean {
  const isLevel = other.opening === source.opening;
  const isAnother = other.isNumberedApartFrom(source) && other.checksum !== source.checksum;
  if (other.isPeerOf(source)) return isLevel && !isAnother;
  const startTogether = other.from === source.from && !other.isOneDay && !source.isOneDay;
  return startTogether ? isLevel : other.to > source.from;
}

/** Where a source does not start at the balance that the store has reached by then. */
function jumps(book: Book, stored: Stored[]): Finding[] {
  const loose = stored.filter(({ pageId }) => book.byPage.get(pageId)?.opening === undefined);
  // A report's period may hide a gap, so it counts only on a day that has no statement.
  const counts = ({ isStatement, addsUp, to }: Source): boolean =>
    isStatement || (addsUp && !book.day(dayIn(to)).sources.some((own) => own.isStatement));
  let near: Source[] = [];
  return book.balanced.filter(counts).flatMap((source): Finding[] => {
    const reach = near.toSorted(by(({ to }) => to)).at(-1)?.to;
    const earlier = near.filter(({ to }) => to === reach || to >= dayIn(source.from));
    near = [...earlier, source];
    if (reach === undefined || earlier.some((other) => startsWithin(source, other))) return [];
    const [from, to] = [dayIn(reach), dayIn(source.from)].sort() as [string, string];
    const between = netOf(loose.filter(({ day }) => from < day && day < to));
    const lacking = ({ closing }: Source): Decimal =>
      between.plus(closing!).neg().plus(source.opening!);
    const ends = earlier.filter((own) => own.to === reach);
    const tails = Array.from(groupBy(ends, ({ line }) => line).values(), (own) => own.at(-1)!);
    if (tails.some((tail) => lacking(tail).eq(ZERO))) return [];
    const tail = tails.at(-1)!;
    const format = (balance = ""): string => formatAmount(balance, source.currency);
    const problem = `the balance jumps from ${format(tail.closing)} to ${format(source.opening)} after ${nameOrigin(tail.head)}, so a statement may be missing`;
    return [finding(source, "BALANCE_JUMP", problem, { from, to, amount: lacking(tail) })];
  });
}

/** `extra` is the rows in the source's time that `other` added, and `amount` what all rows lack. */
type Fault = { day: string; source: Source; other?: Source; extra: Stored[]; amount: Decimal };

/** Compares a day's rows with its most reliable line, and with each other that is sure of the day. */
function faultsOn(book: Book, date: string, stored: Stored[]): Fault[] {
  const day = book.day(date);
  const rows = stored.flatMap((row) => {
    const isNamed = ({ head }: Source): boolean => head.statement === row.statement;
    const owner = book.byPage.get(row.pageId) ?? day.sources.find(isNamed);
    return owner?.isCorrected ? [] : { ...row, owner: owner?.latest };
  });
  return day.sources.flatMap((source, rank) => {
    const [members, isSure] = [day.membersOf(source), day.isSure(source)];
    const isChecked = rank === 0 ? source.addsUp || day.isComplete(source) : isSure;
    if (!isChecked || members[0] !== source || source.latest !== source) return [];
    const isWithin = (owner: Source): boolean =>
      owner.line === source.line ||
      day.covers(source, owner) ||
      (owner.head.kind === source.head.kind && day.startTogether(source, owner));
    const inside = rows.filter(({ owner }) => (owner ? isWithin(owner) : isSure));
    // A booking that several lines list has its row from the first, or in version 2 from any.
    const outside = rows.filter((row) => row.owner && !isWithin(row.owner));
    if (outside.some(({ pageId }) => rank > 0 || pageId === null)) return [];
    const amount = total(members.map(({ nets }) => nets.get(date) ?? ZERO)).minus(netOf(inside));
    const lower = new Set(day.sources.slice(rank + members.length));
    const extra = inside.filter(({ pageId, owner }) => pageId !== null && lower.has(owner!));
    const fault = { day: date, source: members.at(-1)!, other: extra[0]?.owner, extra, amount };
    return amount.eq(ZERO) && extra.length === 0 ? [] : fault;
  });
}

function findingOf(faults: Fault[]): Finding {
  const { source, other, day: from } = faults[0]!;
  const gap = { from, to: faults.at(-1)!.day, amount: total(faults.map(({ amount }) => amount)) };
  if (!other) return finding(source, "BALANCE_MISMATCH", "the store has other bookings", gap);
  const extra = faults.flatMap((fault) => fault.extra);
  const amount = total(extra.map(({ gross }) => gross));
  const problem = `it lists ${countOf(extra)} that ${nameOrigin(source.head)} lacks, and all are kept`;
  return finding(other, "NOT_IN_STATEMENT", problem, { ...gap, amount });
}

/** What is wrong with a statement of an earlier import. An import audits its own. */
function auditAgain(source: Source): Finding[] {
  if (source.isArriving || source.latest !== source || source.addsUp) return [];
  const own = audit(source.statement).filter((one) => !differ(one.currency, source.currency));
  return own.filter(({ code }) => code !== "SUMMARY_MISMATCH").map((one) => [source.days(), one]);
}

/** The rows are compared with the statements on the days of the period. */
export function checkBook(book: Book, stored: Stored[], period: PlainDateRange): Finding[] {
  const byDay = groupBy(stored, ({ day }) => day);
  const listed = book.sources.flatMap(({ nets }) => [...nets.keys()]);
  const days = [...new Set([...byDay.keys(), ...listed])].filter((day) => period.contains(day));
  const faults = days.sort().flatMap((day) => faultsOn(book, day, byDay.get(day) ?? [])[0] ?? []);
  const pairs = groupBy(faults, ({ source, other }) => `${source.head.id} ${other?.head.id}`);
  const findings = book.sources
    .flatMap(auditAgain)
    .concat(corrections(book, stored), jumps(book, stored), Array.from(pairs.values(), findingOf));
  return findings.filter(([{ from, to }]) => period.overlaps(new PlainDateRange(from, to)));
}
