import { groupBy } from "../collections.js";
import { dayIn, wholeDays } from "../statement/statement-days.js";
import type { Rhythm } from "./rhythm.js";
import type { Source } from "./source.js";

/** What the sources of one account and currency prove about each other on one day. */
export class Day {
  /** Of each line, the sources that span the day or have entries on it. The most reliable is first. */
  readonly lines: Source[][];
  readonly sources: Source[];
  /** Those that may cover another. */
  readonly complete: Source[];
  readonly #members: Map<Source[], Source[]>;

  /** The sources of a line have to come in its order. */
  constructor(
    readonly date: string,
    sources: Source[],
    readonly rhythm: Rhythm,
  ) {
    this.#members = groupBy(sources, ({ line }) => line);
    const ranked = groupBy(this.#members.values(), (line) => this.#rank(line.at(-1)!));
    const falling = [...ranked.keys()].sort().reverse();
    this.lines = falling.flatMap((rank) => ranked.get(rank)!);
    this.sources = this.lines.flat();
    this.complete = this.sources.filter((own) => this.isComplete(own));
  }

  /** Text that sorts higher for a more reliable source, and among equals for a later or longer one. */
  #rank(source: Source): string {
    const { kind, created, booked } = source.head;
    const merits = [source.isStatement, this.isSure(source), this.isComplete(source)];
    const entries = String(booked.credit.entries + booked.debit.entries).padStart(9);
    return [...merits, kind === "report", created, entries].join();
  }

  /** The sources of its line that concern the day. */
  membersOf({ line }: Source): Source[] {
    return this.#members.get(line) ?? [];
  }

  /** Whether its line claims to list all bookings of its time. A report may list only what is new. */
  isComplete(source: Source): boolean {
    if (source.statement.missing.length > 0 || source.latest !== source) return false;
    if (!this.membersOf(source).some((own) => own.spans(this.date))) return false;
    const isInside = source.from < this.date && dayIn(source.until) > this.date;
    return source.isStatement || (source.head.kind === "report" && (source.addsUp || isInside));
  }

  /** Whether its line lists all of the day, by more than the word of a statement for one day. */
  isSure(source: Source): boolean {
    const line = source.isStatement ? source.line : [source];
    const [first, last, { from, to }] = [line[0]!, line.at(-1)!, wholeDays(this.date)];
    const startsBefore = (first.isOneDay ? first.to : first.from) <= from;
    const endsAfter = last.isOneDay ? last.to > to : last.until >= to;
    const hasGap = this.membersOf(source).some((own) => own.claimsWholeDay && own.mayFollowGap);
    const mayLackOne = hasGap || this.#hasFewerThanUsual(source);
    return startsBefore && endsAfter && !mayLackOne && this.isComplete(source);
  }

  #hasFewerThanUsual(source: Source): boolean {
    const usual = source.claimsWholeDay ? this.rhythm.usualCount(this.date) : 0;
    return this.membersOf(source).length < usual;
  }

  /** Whether the line of `source` lists whatever the other has on the day, by their times. */
  covers(source: Source, other: Source): boolean {
    if (source.line === other.line || !this.isComplete(source)) return false;
    if (this.membersOf(source).some((own) => own.isPeerOf(other))) return false;
    const { from, to } = other.timeOn(this.date);
    // The statement that would list the other's entries may be missing, and the next claim its hours.
    const next = this.membersOf(source).find(({ until }) => until >= to);
    const isExposed = next?.mayFollowGap && this.#hasFewerThanUsual(next);
    if (isExposed && this.rhythm.mayHaveOneBetween(to, next.until)) return false;
    return source.line[0]!.from <= from && to <= source.line.at(-1)!.until;
  }

  /** Whether they start or end the day at one balance, so that one lists all that the other does. */
  overlap(a: Source, b: Source): boolean {
    if (a.isStatement && a.isPeerOf(b) && a.isNumberedApartFrom(b)) return false;
    const [start, end] = a.balancesOn(this.date);
    const [otherStart, otherEnd] = b.balancesOn(this.date);
    const mayFollow =
      (end === otherStart && a.mayPrecede(b)) || (otherEnd === start && b.mayPrecede(a));
    if (start === undefined || mayFollow) return false;
    const endTogether = a.timeOn(this.date).to === b.timeOn(this.date).to;
    return start === otherStart || (endTogether && end === otherEnd);
  }

  areDisjoint(a: Source, b: Source): boolean {
    return a.spans(this.date) && b.spans(this.date) && (a.to <= b.from || b.to <= a.from);
  }
}
