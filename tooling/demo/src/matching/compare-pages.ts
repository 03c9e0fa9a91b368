// What two pages prove about equal entries that both list. Every rule is symmetric and looks only
// at the pages, so the order of imports does not matter.
import { areMadeTogether, dayKey, type DayView, isPaged } from "../statement/page.js";
import type { Group, KnownPage } from "./group.js";

/** `same`: they list the same bookings again. `apart`: they list different ones. */
export type Relation = "same" | "apart" | "unknown";

type Day = Pick<Group, "day" | "currency">;

export function viewOf(page: KnownPage, { day, currency }: Day): DayView {
  return page.days[dayKey(day, currency)] ?? { cover: "part" };
}

/** Whether the pages could belong to one download of one statement. */
export function areSiblings(a: KnownPage, b: KnownPage): boolean {
  const earlier = a.page < b.page ? a : b;
  return a.statementKey === b.statementKey && a.page !== b.page && !earlier.isLast;
}

/** Pages that start or end the day at one balance overlap; one that starts at the other's end follows it. */
export function byBalances(a: KnownPage, b: KnownPage, day: Day): Relation {
  const [x, y] = [viewOf(a, day), viewOf(b, day)];
  if (x.before === undefined || y.before === undefined) return "unknown";
  const overlaps = x.before === y.before || x.after === y.after;
  const follows = x.after === y.before || y.after === x.before;
  // Both hold where a page's entries cancel out.
  if (overlaps === follows) return "unknown";
  return overlaps ? "same" : "apart";
}

/** Pages with ids of their own that came in different imports, and so could not be joined. */
function mayBeOneStatement(a: KnownPage, b: KnownPage): boolean {
  const earlier = a.page < b.page ? a : b;
  return a.isAlone && b.isAlone && a.page !== b.page && !earlier.isLast && areMadeTogether(a, b);
}

/** A statement that lists the whole day also lists whatever another page has on that day. */
function byCover(a: KnownPage, b: KnownPage, day: Day): Relation {
  const [x, y] = [viewOf(a, day), viewOf(b, day)];
  const covers = [x.cover, y.cover];
  if (covers.includes("outside") || mayBeOneStatement(a, b)) return "unknown";
  if (covers.includes("inner")) return "same";
  if (!covers.includes("edge")) return "unknown";
  const mayBeOfOneDay = x.cover === y.cover && !isPaged(a) && !isPaged(b);
  const haveBalances = x.before !== undefined && y.before !== undefined;
  const haveOtherBalances = haveBalances && (x.before !== y.before || x.after !== y.after);
  return mayBeOfOneDay && haveOtherBalances ? "unknown" : "same";
}

/** What the balances and the periods prove, whatever the statements are called. */
export function byFigures(a: KnownPage, b: KnownPage, day: Day): Relation {
  const relation = byBalances(a, b, day);
  return relation === "unknown" ? byCover(a, b, day) : relation;
}

/** Whether the bank says that one page is the other, sent again. */
function isReissue(a: KnownPage, b: KnownPage): boolean {
  if (a.kind !== b.kind || a.page !== b.page || a.repeat !== b.repeat) return false;
  if ((a.isCopy || b.isCopy) && a.sequence !== undefined && a.sequence === b.sequence) return true;
  if (a.statement === "" || a.statementKey !== b.statementKey) return false;
  // Some banks give all of a day's reports and notifications one id.
  return a.kind === "statement" || a.isCopy || b.isCopy || a.created === b.created;
}

/** For entries that have no reference of the bank's. */
export function comparePages(a: KnownPage, b: KnownPage, day: Day): Relation {
  const relation = byFigures(a, b, day);
  return relation === "unknown" && isReissue(a, b) ? "same" : relation;
}
