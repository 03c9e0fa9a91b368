/** What the blanks and comments round an element say about its line. Its parent is unfolded. */
import { type ContentNode, type ElementNode, inherited, type Piece } from "./nodes.js";

/** How new nodes are set off from their neighbours. */
export interface Spacing {
  /** What stands before each: a line end with indentation, blanks within a line, or nothing. */
  readonly separator: string;
  /** The indentation that one level adds. */
  readonly unit: string;
}

const DEFAULT_UNIT = "  ";
/** How many comments and blanks a search for a neighbour passes, so that no edit gets slow. */
export const MOST_PASSED = 200;

export function isBlank(
  node: ContentNode | undefined,
): node is Piece & { kind: "break" | "space" } {
  return node?.kind === "break" || node?.kind === "space";
}

/** Whether blanks in it would be part of its text. */
export function isMixed(element: ElementNode): boolean {
  if (element.parent === undefined) return false;
  return element.tags!.hasText || inherited(element, "xml:space") === "preserve";
}

/** The line end that a separator starts with, or "". */
export function lineEndOf(separator: string): string {
  return /^[\r\n]*/.exec(separator)![0];
}

export function indentationOf(separator: string): string {
  return separator.slice(lineEndOf(separator).length);
}

/** The nearest node on that side that is neither a comment nor blanks within the line. */
function beyondRemarks(node: ContentNode, side: "previous" | "next"): ContentNode | undefined {
  let at = node[side];
  for (let left = MOST_PASSED; left > 0; left--) {
    if (at?.kind !== "space" && at?.kind !== "comment") break;
    at = at[side];
  }
  return at;
}

/** The line end and indentation before a node that starts a line. */
function breakBefore(node: ContentNode): string | undefined {
  const before = beyondRemarks(node, "previous");
  return before?.kind === "break" ? before.markup : undefined;
}

/** The node that the next line comes after, if only comments follow `node` in its line. */
export function endOfLine(node: ContentNode): ContentNode {
  const after = beyondRemarks(node, "next");
  return after?.kind === "break" ? after.previous! : node;
}

/** The comment directly before a node, unless it ends the line of an earlier element. */
export function commentBefore(node: ContentNode): Piece | undefined {
  let at = node.previous;
  let isOnEarlierLine = false;
  for (; isBlank(at); at = at.previous) isOnEarlierLine ||= at.kind === "break";
  if (at?.kind !== "comment") return undefined;
  return isOnEarlierLine && beyondRemarks(at, "previous")?.kind === "element" ? undefined : at;
}

/** The spacing for new siblings of `node`. */
export function spacingBeside(node: ContentNode, parent: ElementNode, lineEnd: string): Spacing {
  const own = breakBefore(node);
  if (own === undefined) {
    const { previous } = node;
    const startsDocument =
      parent.parent === undefined && (previous === undefined || previous.kind === "prolog");
    if (startsDocument) return { separator: lineEnd, unit: DEFAULT_UNIT };
    return { separator: previous?.kind === "space" ? previous.markup : "", unit: "" };
  }
  if (parent.parent === undefined) return { separator: own, unit: DEFAULT_UNIT };
  const outer = indentationOf(breakBefore(parent) ?? "");
  const inner = indentationOf(own);
  return {
    separator: own,
    unit: inner.startsWith(outer) ? inner.slice(outer.length) : DEFAULT_UNIT,
  };
}

/** The spacing for the first children of an element, and what comes before its end tag. */
export function spacingInside(
  element: ElementNode,
  lineEnd: string,
): Spacing & { closing: string } {
  const parent = element.parent!;
  const hasLines = element.last?.kind === "break";
  const closing = hasLines ? (element.last as Piece).markup : breakBefore(element);
  if (closing === undefined || isMixed(parent)) return { separator: "", unit: "", closing: "" };
  const outer = spacingBeside(element, parent, lineEnd);
  const unit = lineEndOf(outer.separator) === "" ? DEFAULT_UNIT : outer.unit;
  return { separator: closing + unit, unit, closing };
}
