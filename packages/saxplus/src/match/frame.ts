import type { Conversion } from "../plan/conversion.js";
import type { Node } from "../plan/node.js";
import type { Target } from "../plan/plan.js";
import { isBlankText } from "../plan/blank-text.js";
import { trimBlanks } from "../syntax/strings.js";
import type { Watch } from "./watch.js";
import type { Draft } from "./draft.js";
import type { Listener } from "./listeners.js";
import type { Owner } from "./owner.js";

const NUMBER_END = /[\d.,+-]$/;
const NUMBER_REST = /^\s*(?:[.,]?\d|[eE][+-]?\d)/;

/** An owner that waits at a node of its plan. */
export interface Cursor {
  readonly node: Node;
  readonly owner: Owner;
  readonly next: Cursor | undefined;
}

/** An element at which a path has ended, and whose value comes at its end tag. */
export class Match {
  /** What collects the element, unless its text is all that is needed. */
  draft: Draft | undefined = undefined;
  listener: Listener | undefined = undefined;
  /** For `text()`: the element's own text so far. */
  ownText = "";
  next: Match | undefined = undefined;

  constructor(
    readonly target: Target,
    readonly conversion: Conversion,
    readonly owner: Owner,
    /** Undefined while a `text()` has found no text to claim. */
    public slot: number | undefined,
  ) {}
}

/** What is under way at one open element. An element that no path touches has no frame. */
export class Frame {
  /** What waits for a child. */
  cursors: Cursor | undefined = undefined;
  /** What waits for any descendant. */
  deepCursors: Cursor | undefined;
  firstMatch: Match | undefined = undefined;
  private lastMatch: Match | undefined = undefined;
  /** The drafts that start here. Fields of one type share one. */
  drafts: Draft | undefined = undefined;
  watches: Watch[] | undefined = undefined;
  /** How many listeners start here. */
  listeners = 0;
  hasTextPaths = false;
  /** Whether the text with that of the descendants is needed, here or for an ancestor. */
  keepsText: boolean;
  text = "";
  /** Whether `text` has more than blanks on both sides of a tag. */
  isJoined = false;
  /** Whether such a tag stands in the middle of a number. */
  splitsNumber = false;
  /** The last part of `text` that is not blank, once there are several. */
  private lastPart: string | undefined = undefined;

  constructor(
    readonly outer: Frame | undefined,
    readonly depth: number,
  ) {
    this.deepCursors = outer?.deepCursors;
    this.keepsText = outer !== undefined && outer.keepsText;
  }

  get isNeeded(): boolean {
    return (
      this.firstMatch !== undefined ||
      this.cursors !== undefined ||
      this.watches !== undefined ||
      this.deepCursors !== this.outer!.deepCursors
    );
  }

  add(match: Match): void {
    if (this.lastMatch === undefined) this.firstMatch = match;
    else this.lastMatch.next = match;
    this.lastMatch = match;
  }

  /** `inner` is the frame that the text comes from, if it is that of a child. */
  addText(text: string, inner?: Frame): void {
    if (inner?.isJoined) {
      this.isJoined = true;
      this.splitsNumber ||= inner.splitsNumber;
    }
    if (this.text === "") {
      this.text = text;
      return;
    }
    if (!isBlankText(text)) {
      const before = trimBlanks(this.lastPart ?? this.text);
      this.isJoined ||= before !== "";
      this.splitsNumber ||= NUMBER_END.test(before.slice(-1)) && NUMBER_REST.test(text);
      this.lastPart = inner?.lastPart ?? text;
    }
    this.text += text;
  }
}
