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
import type { Day } from "./day.js";
import type { Source } from "./source.js";

/** The sums of a day's rows that come from one page. Those of earlier releases have no `pageId`. */
export type Stored = Record<"day" | "statement" | "net" | "gross", string> & {
  pageId: number | null;
  entries: number;
};
/** With the source that the rows come from, if that is known. */
type Owned = Stored & { owner: Source | undefined };

/** A warning, and the days that it is about. */
type Finding = [Span, Warning];
/** What the rows lack or have too much on the days. */
type Gap = Span & { amount: Decimal };
/** `extra` is the rows in the source's time that a less reliable one added. */
type Fault = { day: string; source: Source; extra: Owned[]; amount: Decimal };

const netOf = (rows: Stored[]): Decimal => total(rows.map(({ net }) => net));
const countOf = (rows: Stored[]): string => countEntries(sumOf(rows, ({ entries }) => entries));

function finding(source: Source, code: Warning["code"], problem: string, gap: Gap): Finding {
  const [{ head, currency }, { from, to, amount }] = [source, gap];
  const when = from === to ? `on ${to}` : `from ${from} to ${to}`;
  const text = `${problem}: a difference of ${formatMoney(amount, currency)} ${when}`;
  return [gap, warningAbout(head, code, text, { amount, currency })];
}

/** What is wrong with a statement of an earlier import. An import audits its own. */
function auditAgain(source: Source): Finding[] {
  if (source.isArriving || source.latest !== source || source.addsUp) return [];
  const own = audit(source.statement).filter((one) => !differ(one.currency, source.currency));
  return own.filter(({ code }) => code !== "SUMMARY_MISMATCH").map((one) => [source.days(), one]);
}

function corrections(book: Book, rows: Owned[]): Finding[] {
  const rowsOf = groupBy(rows, ({ owner }) => owner);
  const corrected = book.sources.filter((own) => own.isCorrected);
  return [...groupBy(corrected, (own) => own.latest)].map(([latest, earlier]) => {
    const kept = earlier.flatMap((own) => rowsOf.get(own) ?? []);
    const problem = `it corrects ${nameOrigin(earlier[0]!.head)}, and until --replace the store keeps the ${countOf(kept)} that only the earlier version has`;
    const amount = netOf(kept);
    return finding(latest, "CORRECTED_STATEMENT", problem, { ...latest.days(), amount });
  });
}

/** Whether the source repeats the other, or starts within it, where no balance is known. */
function startsWithin(source: Source, other: Source): boolean {
  const isLevel = other.opening === source.opening;
  const isAnother = other.isNumberedApartFrom(source) && other.checksum !== source.checksum;
  const endTogether = other.closing === source.closing && other.until === source.until;
  if (other.isPeerOf(source)) return (isLevel || endTogether) && !isAnother;
  const startTogether = other.from === source.from && !other.isOneDay && !source.isOneDay;
  return startTogether ? isLevel : other.to > source.from;
}

/** Where a source does not start at the balance that the store has reached by then. */
function jumps(book: Book, rows: Owned[]): Finding[] {
  const withoutBalances = rows.filter(({ owner }) => owner?.opening === undefined);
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
    const between = netOf(withoutBalances.filter(({ day }) => from < day && day < to));
    const lacking = (last: Source): Decimal =>
      between.neg().minus(last.closing!).plus(source.opening!);
    const ends = earlier.filter((own) => own.to === reach);
    const tails = Array.from(groupBy(ends, ({ line }) => line).values(), (own) => own.at(-1)!);
    if (tails.some((tail) => lacking(tail).eq(ZERO))) return [];
    const tail = tails.at(-1)!;
    const format = (balance = ""): string => formatAmount(balance, source.currency);
    const problem = `the balance jumps from ${format(tail.closing)} to ${format(source.opening)} after ${nameOrigin(tail.head)}, so a statement may be missing`;
    return [finding(source, "BALANCE_JUMP", problem, { from, to, amount: lacking(tail) })];
  });
}

/** Compares a day's rows with its most reliable line, and with each other that is sure of the day. */
function faultOn(day: Day, rows: Owned[]): Fault | undefined {
  for (const [rank, line] of day.lines.entries()) {
    const [first, isSure] = [line[0]!, day.isSure(line[0]!)];
    const isChecked = isSure || (rank === 0 && (first.addsUp || day.isComplete(first)));
    if (!isChecked || first.latest !== first) continue;
    const isWithin = (owner: Source): boolean =>
      owner.line === first.line ||
      day.covers(first, owner) ||
      (owner.head.kind === first.head.kind && line.some((own) => day.overlap(own, owner)));
    // A booking that several lines list has its row from the first, or in version 2 from any.
    const outside = rows.filter(({ owner }) => owner && !isWithin(owner.latest));
    if (outside.some(({ pageId }) => rank > 0 || pageId === null)) continue;
    const inside = rows.filter(({ owner }) => (owner ? isWithin(owner.latest) : isSure));
    const amount = total(line.map(({ nets }) => nets.get(day.date) ?? ZERO)).minus(netOf(inside));
    const lower = new Set(day.lines.slice(rank + 1).flat());
    const extra = inside.filter(({ pageId, owner }) => pageId !== null && lower.has(owner!.latest));
    if (!amount.eq(ZERO) || extra[0]) return { day: day.date, source: line.at(-1)!, extra, amount };
  }
}

/** One warning for the days on which one source lacks what one other lists. */
function findingOf(faults: Fault[]): Finding {
  const [{ source, day: from }, extra] = [faults[0]!, faults.flatMap((fault) => fault.extra)];
  const gap = { from, to: faults.at(-1)!.day, amount: total(faults.map(({ amount }) => amount)) };
  if (!extra[0]) return finding(source, "BALANCE_MISMATCH", "the store has other bookings", gap);
  const amount = total(extra.map(({ gross }) => gross));
  const problem = `it lists ${countOf(extra)} that ${nameOrigin(source.head)} lacks, and all are kept`;
  return finding(extra[0].owner!.latest, "NOT_IN_STATEMENT", problem, { ...gap, amount });
}

/** The rows are compared with the statements on the days of the period. */
export function checkBook(book: Book, stored: Stored[], period: PlainDateRange): Finding[] {
  const named = ({ day, statement }: Stored): Source | undefined =>
    book.day(day).sources.find(({ head }) => head.statement === statement);
  const rows = stored.map((row) => ({ ...row, owner: book.byPage.get(row.pageId) ?? named(row) }));
  const current = rows.filter(({ owner }) => !owner?.isCorrected);
  const byDay = groupBy(current, ({ day }) => day);
  const listed = book.sources.flatMap(({ nets }) => [...nets.keys()]);
  const days = [...new Set([...byDay.keys(), ...listed])].filter((day) => period.contains(day));
  const faults = days.sort().flatMap((day) => faultOn(book.day(day), byDay.get(day) ?? []) ?? []);
  const pairs = groupBy(faults, (own) => `${own.source.head.id} ${own.extra[0]?.owner!.head.id}`);
  const findings = book.sources
    .flatMap(auditAgain)
    .concat(corrections(book, rows), jumps(book, rows), Array.from(pairs.values(), findingOf));
  return findings.filter(([{ from, to }]) => period.overlaps(new PlainDateRange(from, to)));
}
