// The reader has checked this text and told where its tags are, so cutting it up needs no checks.
import { attach, type ContentNode, childrenOf, type ElementNode, NEW, Piece } from "./nodes.js";
import type { PieceKind, Span } from "./nodes.js";

/** The text that the offsets of folded elements refer to. */
export interface Folded {
  readonly text: string;
  /** Whether it is markup that an edit brings, and not the source. */
  readonly isNew: boolean;
}

const BETWEEN_TAGS = /<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[[^]*?\]\]>|[^<]+/g;
const BLANKS = /(?:\r\n?|\n)[ \t]*|[ \t]+/g;

/** No "<" can stand inside a tag. */
export function startOfTag(text: string, tagEnd: number): number {
  return text.lastIndexOf("<", tagEnd - 1);
}

export function blankPiece(markup: string, offset = NEW): Piece {
  const text = markup.replace(/\r\n?/, "\n");
  return new Piece(text.startsWith("\n") ? "break" : "space", markup, offset, text);
}

function kindOf(token: string): PieceKind {
  if (token.startsWith("<!--")) return "comment";
  if (token.startsWith("<?")) return "instruction";
  return /[^ \t\r\n]/.test(token) ? "text" : "space";
}

/** The pieces of what stands between two tags, and reads as `text`. */
function piecesIn(source: Folded, start: number, end: number, text: string): Piece[] {
  const pieces: Piece[] = [];
  let at = start;
  const offsetOf = (markup: string): number => {
    at += markup.length;
    return source.isNew ? NEW : at - markup.length;
  };
  for (const token of source.text.slice(start, end).match(BETWEEN_TAGS) ?? []) {
    const kind = kindOf(token);
    if (kind !== "space") pieces.push(new Piece(kind, token, offsetOf(token), ""));
    else for (const blank of token.match(BLANKS)!) pieces.push(blankPiece(blank, offsetOf(blank)));
  }
  const holder = pieces.find(({ kind }) => kind === "text");
  if (holder !== undefined) for (const piece of pieces) piece.text = piece === holder ? text : "";
  return pieces;
}

/** Puts the pieces from `start` to `end` among the child elements. */
export function unfoldContent(
  parent: ElementNode,
  source: Folded,
  start: number,
  end: number,
): void {
  const add = (pieces: Piece[], next: ContentNode | undefined): void => {
    for (const piece of pieces) attach(parent, piece, next);
  };
  let at = start;
  for (const child of childrenOf(parent)) {
    if (child.kind !== "element" || child.origin === "entity") continue;
    add(piecesIn(source, at, startOfTag(source.text, child.contentStart), child.textBefore), child);
    child.textBefore = "";
    at = child.end;
  }
  add(piecesIn(source, at, end, parent.lastText), undefined);
  parent.lastText = "";
}

/** Gives an element its tags and pieces. It prints and reads as before. */
export function unfold(element: ElementNode, source: Folded): void {
  if (element.tags !== undefined) return;
  const tagBefore = (end: number): Span => {
    const start = startOfTag(source.text, end);
    return {
      kind: "tag",
      markup: source.text.slice(start, end),
      offset: source.isNew ? NEW : start,
    };
  };
  const { contentStart, end } = element;
  element.tags = { start: [tagBefore(contentStart)], end: [], hasText: false };
  if (end === contentStart) return;
  element.tags.end = [tagBefore(end)];
  unfoldContent(element, source, contentStart, startOfTag(source.text, end));
}
