import { differ, groupBy } from "../collections.js";
import type { Source } from "./source.js";

function haveSameContent(a: Source, b: Source): boolean {
  const figuresOf = ({ opening, closing, nets }: Source): string =>
    [opening, closing, ...[...nets].map(([day, net]) => day + net.toFixed())].join();
  return figuresOf(a) === figuresOf(b) && !differ(a.checksum, b.checksum);
}

/** Whether the day's balances leave room for two statements with these entries. */
function mayComeTwice({ opening, closing }: Source, group: Source[]): boolean {
  const moves = group.filter((own) => own.opening !== own.closing);
  const goesOn = moves.some((own) => own.opening === closing);
  return opening === closing || (goesOn && moves.some((own) => own.closing === opening));
}

/** What the account shows of its bank: several statements for one span, and one id for several spans. */
type Habits = { hasSeveral: boolean; reusing: Set<Source> };

/** `group` is all that have their kind, span and sequence number, from the earliest on. */
function areVersions(early: Source, late: Source, group: Source[], habits: Habits): boolean {
  const hasItsId = ({ head }: Source): boolean => head.statement === early.head.statement;
  const isNumbered = early.head.sequence !== undefined;
  const isCopy = early.addsUp && haveSameContent(early, late);
  if (!early.isStatement) return isCopy && hasItsId(late);
  if (isCopy && !(habits.hasSeveral && mayComeTwice(early, group))) return true;
  // Some banks give all of a day's statements one id or one number.
  const isNext = (next: Source): boolean =>
    (hasItsId(next) || isNumbered) && next.opening === early.closing;
  const hasMoved = early.isOneDay && early.opening !== early.closing;
  if (hasMoved && group.slice(group.indexOf(early)).some(isNext)) return false;
  if (early.opening !== late.opening) return hasItsId(late) && !habits.reusing.has(early);
  return hasItsId(late) || isNumbered || (!early.isOneDay && early.until === early.to);
}

/** A bank may leave a corrected statement its first time, and stamp only the message anew. */
function byTimeMade({ head: a }: Source, { head: b }: Source): number {
  const gap = (time: "created" | "sent"): number => Date.parse(a[time]!) - Date.parse(b[time]!);
  return gap("created") || gap("sent") || 0;
}

/** Points each copy and each corrected version of a statement to the version that counts. */
export function markVersions(sources: Source[]): void {
  const whole = sources.filter((own) => own.isDated && own.statement.missing.length === 0);
  const keyOf = ({ head, from, to }: Source): string =>
    [head.kind, head.sequence, head.repeat, from, to].join();
  const groups = [...groupBy(whole, keyOf).values()];
  const byId = groupBy(whole, ({ head }) => head.kind + head.statement).values();
  const reusing = new Set([...byId].filter((own) => groupBy(own, keyOf).size > 1).flat());
  const differs = (group: Source[]): boolean =>
    group.some((own) => own.isStatement && !haveSameContent(own, group[0]!));
  const habits = { hasSeveral: groups.some(differs), reusing };
  for (const group of groups) {
    const left = new Set(group.sort(byTimeMade).toReversed());
    for (const late of left) {
      const versions = group.filter(
        (own) => left.has(own) && (own === late || areVersions(own, late, group, habits)),
      );
      // The time at which a copy was made says nothing of how far the statement reaches.
      const latest = versions.find((own) => haveSameContent(own, late))!;
      for (const own of versions) {
        left.delete(own);
        own.latest = latest;
        own.isCorrected = !haveSameContent(own, latest);
      }
    }
  }
}
