import type { TypeConversion } from "../plan/conversion.js";
import type { PathNode } from "../plan/path-node.js";
import type { Target } from "../plan/plan.js";
import type { Watch } from "./watch.js";
import type { Draft } from "./draft.js";
import { JoinedText } from "./joined-text.js";
import type { Listener } from "./listeners.js";
import type { Owner } from "./owner.js";

/** An owner that waits at a node of its plan. */
export interface Cursor {
  readonly node: PathNode;
  readonly owner: Owner;
  readonly next: Cursor | undefined;
}

/** An element at which a path has ended, and whose value comes at its end tag. */
export class Match {
  /** What collects the element, unless its text is all that is needed. */
  draft: Draft | undefined = undefined;
  listener: Listener | undefined = undefined;
  /** For a `text()` that gives one value: the element's own text so far. */
  ownText: JoinedText | undefined = undefined;
  next: Match | undefined = undefined;

  constructor(
    readonly target: Target,
    readonly conversion: TypeConversion,
    readonly owner: Owner,
    /** Undefined while a `text()` has found no text to claim. */
    public slot: number | undefined,
  ) {}
}

/** What is under way at one open element. An element that no path touches has no frame. */
export class MatchFrame {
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
  /** The text with that of the descendants, if it is needed here or for an ancestor. */
  kept: JoinedText | undefined;

  constructor(
    readonly outer: MatchFrame | undefined,
    readonly depth: number,
  ) {
    this.deepCursors = outer?.deepCursors;
    this.kept = outer?.kept === undefined ? undefined : new JoinedText();
  }

  get isNeeded(): boolean {
    return (
      this.firstMatch !== undefined ||
      this.cursors !== undefined ||
      this.watches !== undefined ||
      this.deepCursors !== this.outer!.deepCursors
    );
  }

  get wantsText(): boolean {
    return this.kept !== undefined || this.hasTextPaths;
  }

  add(match: Match): void {
    if (this.lastMatch === undefined) this.firstMatch = match;
    else this.lastMatch.next = match;
    this.lastMatch = match;
  }
}
