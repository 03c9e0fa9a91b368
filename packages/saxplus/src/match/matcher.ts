import type { PathNode } from "../plan/path-node.js";
import type { Target } from "../plan/plan.js";
import type { RecordPlan } from "../plan/record-plan.js";
import type { Place } from "../read/places.js";
import type { Consumer, Reader } from "../read/reader.js";
import { Collector } from "./collector.js";
import { Follower } from "./follower.js";
import { type Cursor, MatchFrame, Match } from "./frame.js";
import { JoinedText } from "./joined-text.js";
import { CustomListener } from "./listeners.js";
import { type Audit, DECLINED, NO_ATTRIBUTE, type Owner } from "./owner.js";
import { Records } from "./records.js";

/**
 * Turns elements into records, and keeps a frame for each open element that a path touches. Most
 * elements are leaves, which only one path wants, and only for their text: they need no frame.
 */
export class Matcher implements Consumer {
  wantsText = false;
  readonly ignoresBlanks = false;
  tick = 0;
  readonly records: Records;
  private readonly collector: Collector;
  private readonly follower: Follower;
  /** That of the innermost open element that has one. */
  private frame = new MatchFrame(undefined, 0);
  private root: Place | undefined = undefined;
  /** The match of the open leaf, if there is one, and its text. */
  private leaf: Target | undefined = undefined;
  private leafOwner: Owner;
  private leafSlot = 0;
  private leafText = "";

  constructor(
    private readonly reader: Reader,
    plan: RecordPlan,
    audit?: Audit,
  ) {
    this.leafOwner = this.records = new Records(plan, reader, this, audit);
    this.collector = new Collector(reader);
    this.follower = new Follower(reader, this.collector, this.records, this);
  }

  open(place: Place): boolean {
    this.tick++;
    if (this.leaf !== undefined) this.frameLeaf(this.leaf);
    const outer = this.frame;
    const { listeners } = this.collector;
    for (let index = 0; index < listeners.length; index++) listeners[index]!.open(place);
    const cursors = outer.depth === place.depth - 1 ? outer.cursors : undefined;
    const isHeard = outer.kept !== undefined || listeners.length > 0;

    if (place.depth > 1 && passesBy(outer.deepCursors, place)) {
      if (cursors === undefined) return this.passThrough(isHeard);
      if (cursors.next === undefined) {
        const nodes = cursors.node.after(place);
        if (nodes.length === 0) return this.passThrough(isHeard);
        const node = nodes[0]!;
        if (nodes.length === 1 && !isHeard && !this.reader.attributes.isNil) {
          if (node.leaf !== undefined) return this.openLeaf(node, cursors.owner, place);
          if (node.isPassage) return this.openPassage(node, cursors.owner, place);
        }
      }
    }
    return this.openFrame(cursors, place, isHeard);
  }

  text(block: string, place: Place): void {
    if (this.leaf !== undefined) {
      this.leafText = block;
      return;
    }
    const { frame, collector } = this;
    const { listeners } = collector;
    for (let index = 0; index < listeners.length; index++) listeners[index]!.text(block, place);
    if (frame.kept !== undefined) {
      this.reader.checkLength(frame.kept.text.length + block.length, place);
      frame.kept.add(block);
    }
    if (frame.hasTextPaths && frame.depth === place.depth) {
      this.tick++;
      collector.ownText(block, place, frame);
    }
  }

  close(place: Place): void {
    this.tick++;
    const { leaf, collector } = this;
    const { listeners } = collector;
    if (leaf !== undefined) {
      this.leaf = undefined;
      collector.deliver(leaf, this.leafOwner, this.leafSlot, this.leafText, place, NO_ATTRIBUTE);
    } else {
      for (let index = 0; index < listeners.length; index++) listeners[index]!.close(place);
      if (this.frame.depth === place.depth) this.closeFrame(place);
    }
    this.wantsText = this.frame.wantsText || listeners.length > 0;
  }

  end(): void {
    if (this.root !== undefined) this.records.checkFound(this.root, this.follower.hasContent);
  }

  /** For an element at which no path arrives. Gives whether anything inside it may matter. */
  private passThrough(isHeard: boolean): boolean {
    if (!isHeard && this.frame.deepCursors === undefined) return false;
    this.wantsText = isHeard;
    return true;
  }

  private openPassage(node: PathNode, owner: Owner, place: Place): boolean {
    if (node.attributes !== undefined) this.follower.visitAttributes(node.attributes, owner, place);
    this.frame = new MatchFrame(this.frame, place.depth);
    this.frame.cursors = { node, owner, next: undefined };
    this.wantsText = false;
    return true;
  }

  private openLeaf(node: PathNode, owner: Owner, place: Place): boolean {
    const { attributes } = node;
    const leaf = node.leaf!;
    if (attributes !== undefined) this.follower.visitAttributes(attributes, owner, place);
    const slot = owner.claim(leaf, place, NO_ATTRIBUTE);
    if (slot === DECLINED) return this.passThrough(false);
    this.leaf = leaf;
    this.leafOwner = owner;
    this.leafSlot = slot;
    this.leafText = "";
    this.wantsText = this.follower.hasContent = true;
    return true;
  }

  /** What was taken for a leaf has a child after all. */
  private frameLeaf(leaf: Target): void {
    const frame = (this.frame = new MatchFrame(this.frame, this.frame.depth + 1));
    frame.add(new Match(leaf, leaf.conversion, this.leafOwner, this.leafSlot));
    frame.kept = new JoinedText();
    frame.kept.add(this.leafText);
    this.leaf = undefined;
  }

  private openFrame(cursors: Cursor | undefined, place: Place, isHeard: boolean): boolean {
    const frame = new MatchFrame(this.frame, place.depth);
    if (place.depth === 1) {
      this.follower.startRoot((this.root = place), frame);
    } else {
      this.follower.advance(cursors, place, frame);
      if (!frame.isNeeded) return this.passThrough(isHeard);
    }
    this.frame = frame;
    const { listeners } = this.collector;
    this.wantsText = frame.wantsText || listeners.length > 0;
    if (frame.listeners === 1 && listeners.length === 1 && listeners[0] instanceof CustomListener) {
      const isAlone = (frame.cursors ?? frame.deepCursors) === undefined && !frame.wantsText;
      if (isAlone && this.reader.consumer === this) listeners[0].takeOver();
    }
    return true;
  }

  private closeFrame(place: Place): void {
    const { frame } = this;
    const outer = (this.frame = frame.outer!);
    if (frame.firstMatch !== undefined) this.collector.finish(place, frame);
    for (let left = frame.listeners; left > 0; left--) this.collector.listeners.pop();
    if (outer.kept !== undefined) {
      const { text } = frame.kept!;
      this.reader.checkLength(outer.kept.text.length + text.length, place.parent!);
      outer.kept.add(text, frame.kept);
    }
    if (place.depth === 1) this.follower.nearMisses?.report();
  }
}

/** Whether an element is nothing to the cursors that wait for any descendant. */
function passesBy(deepCursors: Cursor | undefined, place: Place): boolean {
  for (let at = deepCursors; at !== undefined; at = at.next) {
    const { node } = at;
    const hasEnds = (node.elements ?? node.attributes ?? node.watches) !== undefined;
    if (hasEnds || node.after(place).length > 0) return false;
  }
  return true;
}
