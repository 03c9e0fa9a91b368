/** Puts checked markup into its place, and takes elements out, with the blanks that go with them. */
import { spaced } from "./indent.js";
import { commentBefore, endOfLine, indentationOf, isBlank, isMixed, lineEndOf } from "./lines.js";
import { MOST_PASSED, type Spacing, spacingBeside, spacingInside } from "./lines.js";
import { attach, type ContentNode, childrenOf, type ElementNode, insert, NEW } from "./nodes.js";
import { discard, Piece, takeOut } from "./nodes.js";
import { addEndTag } from "./start-tag.js";
import { blankPiece } from "./unfold.js";

export type Where = "inside" | "before" | "after" | "instead";

/** The markup of the pieces from `start` on, up to any tag, as far as it can bear on a neighbour. */
function edgeOf(start: ContentNode | undefined, side: "previous" | "next"): string {
  let edge = "";
  for (let at = start; at !== undefined && edge.length < 2; at = at[side]) {
    if (at.kind !== "element") edge = side === "next" ? edge + at.markup : at.markup + edge;
    else if (at.origin !== "entity") break;
  }
  return edge;
}

/** Keeps two texts that have come to touch from forming "]]>", one line end, or a reference. */
function keepApart(parent: ElementNode, next: ContentNode | undefined): void {
  if (next === undefined) return;
  const left = edgeOf(next.previous, "previous");
  const right = edgeOf(next, "next").slice(0, 2);
  const wouldJoin =
    (left.slice(-2) + right).includes("]]>") ||
    (left.endsWith("\r") && /^[\n\x85]/.test(right)) ||
    (/&[^\s&;<>]*$/.test(left) && /^[^\s&<]/.test(right));
  if (wouldJoin) attach(parent, new Piece("text", "<![CDATA[]]>", NEW, ""), next);
}

function blanks(markup: string): Piece[] {
  return markup === "" ? [] : [blankPiece(markup)];
}

/** Trailing comments are passed over for an element, whose indentation is the better model. */
function modelIn(parent: ElementNode): ContentNode | undefined {
  let model: ContentNode | undefined;
  for (let at = parent.last, left = MOST_PASSED; at && left > 0; at = at.previous, left--) {
    if (at.kind === "element") return at;
    if (!isBlank(at)) model ??= at;
  }
  return model;
}

/** The spacing of the place that new markup is meant for. */
export function spacingAt(element: ElementNode, where: Where, lineEnd: string): Spacing {
  if (where !== "inside") return spacingBeside(element, element.parent!, lineEnd);
  const model = modelIn(element);
  return model ? spacingBeside(model, element, lineEnd) : spacingInside(element, lineEnd);
}

/** Moves the nodes of `holder` to their place at `element`. Mixed content gets them as they are. */
export function place(
  holder: ElementNode,
  element: ElementNode,
  where: Where,
  lineEnd: string,
): void {
  const parent = where === "inside" ? element : element.parent!;
  if (isMixed(parent) || holder.tags!.hasText) {
    placeAsGiven(childrenOf(holder), element, where);
    return;
  }
  const spacing = spacingAt(element, where, lineEnd);
  const nodes = spaced(holder, spacing);
  if (nodes.length === 0) {
    if (where === "instead") remove(element);
  } else if (where === "inside") {
    append(element, nodes, spacing, lineEnd);
  } else if (where === "after") {
    insert(parent, [...blanks(spacing.separator), ...nodes], endOfLine(element).next);
  } else if (where === "before") {
    insertBefore(element, nodes, spacing);
  } else {
    const { next } = element;
    discard(element);
    insert(parent, nodes, next);
  }
}

function placeAsGiven(nodes: ContentNode[], element: ElementNode, where: Where): void {
  const parent = where === "inside" ? element : element.parent!;
  const next = where === "inside" ? undefined : where === "before" ? element : element.next;
  if (nodes.length > 0) addEndTag(parent.tags!);
  if (where === "instead") discard(element);
  insert(parent, nodes, next);
  keepApart(parent, nodes[0]);
  keepApart(parent, next);
}

/** A comment stays with the element that it is about, and keeps its own indentation. */
function insertBefore(element: ElementNode, nodes: ContentNode[], { separator }: Spacing): void {
  const comment = commentBefore(element);
  if (comment?.previous?.kind === "break" && lineEndOf(separator) !== "") {
    insert(element.parent!, [blankPiece(separator), ...nodes], comment.previous);
  } else {
    insert(element.parent!, [...nodes, ...blanks(separator)], comment ?? element);
  }
}

function append(
  parent: ElementNode,
  nodes: ContentNode[],
  spacing: Spacing,
  lineEnd: string,
): void {
  addEndTag(parent.tags!);
  let last = parent.last;
  while (isBlank(last)) last = last.previous;
  const all = [...blanks(spacing.separator), ...nodes];
  if (last !== undefined) insert(parent, all, endOfLine(last).next);
  else if (parent.last?.kind === "break") insert(parent, all, parent.last);
  else insert(parent, [...all, ...blanks(spacingInside(parent, lineEnd).closing)], undefined);
}

/** Takes an element out, with its line if it has that to itself. */
export function remove(element: ElementNode): void {
  const parent = element.parent!;
  const { previous, next } = element;
  discard(element);
  if (isMixed(parent)) return keepApart(parent, next);
  if (previous?.kind === "space") return takeOut(parent, previous);
  const following = next?.kind === "space" ? next.next : next;
  if (previous?.kind !== "break") return;
  if (next !== following) takeOut(parent, next!);
  if (following?.kind !== "break") return;
  // The line before keeps its end, and the line after its indentation.
  const joined = lineEndOf(previous.markup) + indentationOf(following.markup);
  attach(parent, blankPiece(joined), following);
  takeOut(parent, previous);
  takeOut(parent, following);
}

/** Replaces the text of an element that has no child elements, and keeps its comments. */
export function replaceText(element: ElementNode, markup: string, text: string): void {
  const old = childrenOf(element).filter((node) => node.kind === "text" || isBlank(node));
  element.tags!.hasText = false;
  if (markup !== "") {
    addEndTag(element.tags!);
    const next = old.find(({ kind }) => kind === "text");
    attach(element, new Piece("text", markup, NEW, text), next);
  }
  for (const piece of old) takeOut(element, piece);
}
