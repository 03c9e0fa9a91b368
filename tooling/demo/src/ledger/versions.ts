import { by, differ, groupBy } from "../collections.js";
import type { Source } from "./source.js";

function haveSameContent(a: Source, b: Source): boolean {
  const figuresOf = ({ opening, closing, nets }: Source): string =>
    [opening, closing, ...[...nets].map(([day, net]) => day + net.toFixed())].join();
  return figuresOf(a) === figuresOf(b) && !differ(a.checksum, b.checksum);
}

/** Whether the day's balances leave room for two statements with these entries. */
function mayComeTwice(source: Source, group: Source[]): boolean {
  const { opening, closing, until } = source;
  const isCopy = (own: Source): boolean => own.until === until && haveSameContent(own, source);
  if (opening === closing) return !group.every(isCopy);
  const moves = group.filter((own) => own.opening !== own.closing);
  return (
    moves.some((own) => own.opening === closing) && moves.some((own) => own.closing === opening)
  );
}

/** `group` is all that have their kind, span and sequence number, from the earliest on. */
function areVersions(early: Source, late: Source, group: Source[], isIdReused: boolean): boolean {
  const hasItsId = ({ head }: Source): boolean => head.statement === early.head.statement;
  const isNumbered = early.head.sequence !== undefined;
  const isCopy = early.addsUp && haveSameContent(early, late);
  if (!early.isStatement) return isCopy && hasItsId(late);
  if ((hasItsId(late) && isNumbered) || (isCopy && !mayComeTwice(early, group))) return true;
  // Some banks give all of a day's statements one id or one number.
  const isNext = (next: Source): boolean =>
    (hasItsId(next) || isNumbered) && next.opening === early.closing;
  const hasMoved = early.isOneDay && early.opening !== early.closing;
  if (hasMoved && group.slice(group.indexOf(early)).some(isNext)) return false;
  if (early.opening !== late.opening) return hasItsId(late) && !isIdReused;
  return hasItsId(late) || isNumbered || (!early.isOneDay && early.until === early.to);
}

/** Points each copy and each corrected version of a statement to the version that counts. */
export function markVersions(sources: Source[]): void {
  const whole = sources.filter((own) => own.isDated && own.statement.missing.length === 0);
  const keyOf = ({ head, from, to }: Source): string =>
    [head.kind, head.sequence, head.repeat, from, to].join();
  const byId = groupBy(whole, ({ head }) => head.kind + head.statement).values();
  const reused = new Set([...byId].filter((own) => groupBy(own, keyOf).size > 1).flat());
  for (const group of groupBy(whole, keyOf).values()) {
    const left = new Set(group.sort(by(({ head }) => head.created ?? "")).toReversed());
    for (const late of left) {
      const versions = group.filter(
        (own) => left.has(own) && (own === late || areVersions(own, late, group, reused.has(own))),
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
