import { by, groupBy } from "../collections.js";
import type { Span } from "../statement/page.js";
import { dayIn, wholeDays } from "../statement/statement-days.js";
import type { Source } from "./source.js";

/**
 * Whether a line's first day has fewer statements than a later one. If they all claim the whole
 * day, that is the only sign that the day's first ones are missing.
 */
function startsLate(members: Source[]): boolean {
  const first = members[0]!;
  if (first !== first.line[0] || !first.isStatement || !first.claimsWholeDay) return false;
  return first.line.some((own, index, line) => line[index + members.length]?.isPeerOf(own));
}

/** What the sources of one account and currency prove about each other on one day. */
export class Day {
  /** Those that span the day or have entries on it, from the most reliable on. */
  readonly sources: Source[];
  readonly #whole: Span;
  readonly #members: Map<Source[], Source[]>;
  readonly #startsLate: boolean;

  /** The sources of a line have to come in its order. */
  constructor(
    readonly date: string,
    sources: Source[],
  ) {
    this.#whole = wholeDays(date);
    this.#members = groupBy(sources, ({ line }) => line);
    this.#startsLate = [...this.#members.values()].some(startsLate);
    const lines = [...this.#members.values()].map((members) => {
      const { head, isStatement } = members.at(-1)!;
      const merits = [isStatement, this.isSure(members[0]!), this.isComplete(members[0]!)];
      const entries = String(head.booked.credit.entries + head.booked.debit.entries).padStart(9);
      return { members, rank: [...merits, head.kind === "report", head.created, entries].join() };
    });
    lines.sort((a, b) => by<typeof a>(({ rank }) => rank)(b, a));
    this.sources = lines.flatMap(({ members }) => members);
  }

  /** The sources of its line that concern the day. */
  membersOf({ line }: Source): Source[] {
    return this.#members.get(line) ?? [];
  }

  /** Whether its line claims to list all bookings of its time. A report may list only what is new. */
  isComplete(source: Source): boolean {
    if (source.statement.missing.length > 0 || source.latest !== source) return false;
    if (!this.membersOf(source).some((own) => own.spans(this.date))) return false;
    const isInside = source.from < this.date && source.until > this.#whole.to;
    return source.isStatement || (source.head.kind === "report" && (source.addsUp || isInside));
  }

  /** Whether its line lists all of the day, by more than the word of a statement for one day. */
  isSure(source: Source): boolean {
    const line = source.isStatement ? source.line : [source];
    const [first, last] = [line[0]!, line.at(-1)!];
    const startsBefore = (first.isOneDay ? first.to : first.from) <= this.#whole.from;
    const endsAfter = last.isOneDay ? dayIn(last.to) > this.date : last.until >= this.#whole.to;
    return startsBefore && endsAfter && this.isComplete(source);
  }

  /** Whether the line of `source` lists whatever the other has on the day, by their times. */
  covers(source: Source, other: Source): boolean {
    if (source.line === other.line || !this.isComplete(source)) return false;
    if (this.#startsLate && !this.isSure(source)) return false;
    const peers = this.membersOf(source).filter((own) => own.isPeerOf(other));
    const isAnother = peers.every((own) => own.isNumberedApartFrom(other));
    if (peers.length > 0 && (isAnother || !this.isSure(source))) return false;
    let [from, to] = [other.from, other.until];
    // An entry that is dated back or ahead was booked in its statement's own time.
    const isOutside = other.isDated && !other.spans(this.date);
    if (isOutside ? !other.isStatement : from < this.#whole.from) from = this.#whole.from;
    if (isOutside ? !other.isStatement : to > this.#whole.to) to = this.#whole.to;
    return source.line[0]!.from <= from && to <= source.line.at(-1)!.until;
  }

  /** Whether they start or end the day at one balance, so that one lists all that the other does. */
  overlap(a: Source, b: Source): boolean {
    if (a.isStatement && a.isPeerOf(b) && a.isNumberedApartFrom(b)) return false;
    const meet = (...lines: Source[][]): boolean => {
      const [start, otherStart] = lines.map((own) => own[0]!.balancesOn(this.date)[0]);
      const [end, otherEnd] = lines.map((own) => own.at(-1)!.balancesOn(this.date)[1]);
      const mayFollow = end === otherStart || otherEnd === start;
      return start !== undefined && !mayFollow && (start === otherStart || end === otherEnd);
    };
    if (this.areDisjoint(a, b)) return false;
    return meet([a], [b]) || meet(this.membersOf(a), this.membersOf(b));
  }

  areDisjoint(a: Source, b: Source): boolean {
    return a.spans(this.date) && b.spans(this.date) && (a.to <= b.from || b.to <= a.from);
  }
}
