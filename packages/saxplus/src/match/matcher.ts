import type { Place } from "../read/places.js";
import type { Consumer, Reader } from "../read/reader.js";
import { type Prefixes, stepMatches } from "../syntax/step.js";
import { detach, trimBlanks } from "../syntax/strings.js";
import { Draft, type RecordSink } from "./draft.js";
import { checkFits, type Field, Plan, type PlanNode } from "./plan.js";
import { endlessShape, type Recipe } from "./reading.js";
import type { XmlElement } from "../shapes/tree.js";

/** A draft that waits at a point in its paths. */
interface Cursor {
  readonly node: PlanNode;
  readonly draft: Draft;
  readonly next: Cursor | undefined;
}

/** A field that is filled at the end of its element. */
interface Match {
  readonly field: Field;
  readonly owner: Draft;
  readonly slot: number;
  readonly recipe: Recipe;
  /** The element's own draft, if the field's type is a shape. */
  readonly draft: Draft | undefined;
  next: Match | undefined;
}

/** The state of the open element at one depth. All elements at that depth reuse it. */
class Level {
  /** What waits for a child, and what waits for any descendant. */
  cursors: Cursor | undefined = undefined;
  deepCursors: Cursor | undefined = undefined;
  firstMatch: Match | undefined = undefined;
  lastMatch: Match | undefined = undefined;
  /** Whether the text is needed, for this element or an ancestor. */
  keepsText = false;
  text = "";
  tree: XmlElement | undefined = undefined;
  /** Fields of one shape share a draft, or a recursive shape under "//" would double each level. */
  readonly drafts: Draft[] = [];
  draftCount = 0;
  inner: Level | undefined = undefined;

  constructor(readonly outer: Level | undefined) {}
}

/** Follows the paths of all open shapes through a document. */
export class Matcher implements Consumer {
  wantsText = false;
  /** Counts start and end tags, so that a sink can tell which records came from the same one. */
  tags = 0;
  private level = new Level(undefined);
  private readonly records: Draft;
  private readonly prefixes: Prefixes;
  private root: Place | undefined = undefined;
  private readonly isFound: boolean[];
  private hasFilled = false;

  /** `fields` are the kinds of record, with paths that start at the root. */
  constructor(
    private readonly reader: Reader,
    private readonly fields: Field[],
    private readonly sink: RecordSink,
  ) {
    this.records = new Draft(new Plan(fields), reader, sink);
    this.prefixes = reader.settings.prefixes;
    this.isFound = fields.map(() => false);
  }

  open(place: Place): boolean {
    const outer = this.level;
    const level = (this.level = outer.inner ??= new Level(outer));
    this.tags++;
    level.cursors = undefined;
    level.deepCursors = outer.deepCursors;
    level.keepsText = outer.keepsText;
    level.draftCount = 0;
    level.tree = undefined;
    if (outer.tree !== undefined) outer.tree.children.push(this.startTree(place));
    for (let at = outer.cursors; at !== undefined; at = at.next) this.follow(at, place);
    for (let at = outer.deepCursors; at !== undefined; at = at.next) {
      this.follow(at, place);
      if (at.node.attributes.length > 0) this.readAttributes(at.node, at.draft, place);
    }
    if (place.depth === 1) this.startRoot(place);

    const wantsText = level.keepsText || level.tree !== undefined;
    if (wantsText || level.cursors || level.deepCursors || level.firstMatch) {
      this.wantsText = wantsText;
      return true;
    }
    this.level = outer;
    return false;
  }

  text(block: string, place: Place): void {
    const { level } = this;
    if (level.keepsText) this.addText(level, block, place);
    if (level.tree !== undefined && (place.keepsBlanks || trimBlanks(block) !== "")) {
      level.tree.children.push(detach(block));
    }
  }

  close(place: Place): void {
    const { level } = this;
    const outer = level.outer!;
    this.tags++;
    for (let match = level.firstMatch; match !== undefined; match = match.next) {
      const { field, owner, slot, recipe, draft } = match;
      const collected = draft
        ? draft.finish(place)
        : recipe.input === "text"
          ? level.text
          : level.tree;
      if (collected === undefined) owner.spoil(field, draft!.error!);
      else owner.fill(field, slot, recipe, collected, place);
    }
    level.firstMatch = level.lastMatch = undefined;
    if (outer.keepsText) this.addText(outer, level.text, place.parent!);
    level.text = "";
    this.level = outer;
    this.wantsText = outer.keepsText || outer.tree !== undefined;
  }

  /** Says so if the reason for finding nothing is plain. */
  end(): void {
    const { reader, prefixes } = this;
    const root = this.root!;
    for (const { path, index } of this.fields) {
      const [first] = path.steps;
      if (this.isFound[index] || path.root || !first || first.local === "*") continue;
      if (!root.matches(first, prefixes)) continue;
      const meant = `/${path.text.replace(/^\.?\/+/, "")}`;
      const message = `Found nothing at "${path.text}", which starts with the root's name, while a path starts inside the root; write "${meant}", or "/${first.text}${meant}" for a child of that name`;
      throw reader.fault(root, "PATH_STARTS_AT_ROOT", message);
    }
    if (reader.looksLikeHtml && root.uri === "" && !this.hasFilled && !reader.settings.root) {
      const message =
        'Expected XML, but found an HTML page, in which no path matches; if it is the right document, pass root: "html"';
      throw reader.fault(root, "NOT_XML", message);
    }
  }

  private addText(level: Level, text: string, place: Place): void {
    this.reader.checkLength(level.text.length + text.length, place);
    level.text = level.text === "" ? text : level.text + text;
  }

  private startRoot(root: Place): void {
    this.root = root;
    for (const { path } of this.fields) {
      if (path.root === undefined) continue;
      this.reader.checkRoot(root, path.root);
      // Whoever names the root has not been handed an error page.
      this.hasFilled = true;
    }
    this.start(this.records, root);
  }

  private start(draft: Draft, place: Place): void {
    const { start, deep } = draft.plan;
    this.arrive(start, draft, place);
    if (deep !== undefined) {
      this.level.deepCursors = { node: deep, draft, next: this.level.deepCursors };
      this.readAttributes(deep, draft, place);
    }
    draft.isStarting = false;
  }

  private follow({ node, draft }: Cursor, place: Place): void {
    if (place.memoKey !== node) {
      place.memoKey = node;
      place.memo = node.after(place, this.prefixes);
    }
    const nodes = place.memo as PlanNode[];
    for (let index = 0; index < nodes.length; index++) this.arrive(nodes[index]!, draft, place);
  }

  private arrive(node: PlanNode, draft: Draft, place: Place): void {
    const { level } = this;
    if (node.hasSteps) level.cursors = { node, draft, next: level.cursors };
    if (node.attributes.length > 0) this.readAttributes(node, draft, place);
    const { elements } = node;
    for (let index = 0; index < elements.length; index++)
      this.match(elements[index]!, draft, place);
  }

  private readAttributes(node: PlanNode, draft: Draft, place: Place): void {
    const { attributes } = this.reader;
    for (let at = 0; at < node.attributes.length; at++) {
      const field = node.attributes[at]!;
      const step = field.path.attribute!;
      for (let index = 0; index < attributes.count; index++) {
        const name = place.attributeNames[index]!;
        if (step.local !== name.tail && step.local !== "*") continue;
        if (!stepMatches(step, name, attributes.uriOf(name), false, this.prefixes)) continue;
        if (field.reading.isLazy) checkFits(field);
        this.note(field, draft, true);
        const slot = draft.claim(field, place, name.qName);
        draft.fill(field, slot, field.reading.recipe, attributes.values[index], place, name.qName);
      }
    }
  }

  private match(field: Field, owner: Draft, place: Place): void {
    const { level } = this;
    const { recipe } = field.reading;
    const { input } = recipe;
    const slot = owner.claim(field, place);
    this.note(field, owner, place.depth > 1 || typeof input === "string");
    if (field.count === "optional" && this.reader.attributes.isNil) return;
    let draft: Draft | undefined;
    if (input === "text") level.keepsText = true;
    else if (input !== "tree") draft = this.draftOf(input, place);
    else if (level.tree === undefined) this.startTree(place);
    // Added last, so that the draft's own "." fields are filled before it is finished.
    const match: Match = { field, owner, slot, recipe, draft, next: undefined };
    if (level.lastMatch === undefined) level.firstMatch = match;
    else level.lastMatch.next = match;
    level.lastMatch = match;
  }

  private note(field: Field, owner: Draft, isContent: boolean): void {
    if (owner === this.records) this.isFound[field.index] = true;
    if (isContent) this.hasFilled = true;
  }

  private draftOf(plan: Plan, place: Place): Draft {
    const { level } = this;
    for (let index = 0; index < level.draftCount; index++) {
      const shared = level.drafts[index]!;
      if (shared.plan !== plan) continue;
      if (shared.isStarting) throw endlessShape();
      return shared;
    }
    const draft = new Draft(plan, this.reader, this.sink);
    level.drafts[level.draftCount++] = draft;
    this.start(draft, place);
    return draft;
  }

  private startTree({ name, uri, attributeNames }: Place): XmlElement {
    const { count, values } = this.reader.attributes;
    const attributes = Object.fromEntries(
      attributeNames.slice(0, count).map(({ qName }, index) => [qName, detach(values[index]!)]),
    );
    return (this.level.tree = { name: name.local, uri, attributes, children: [] });
  }
}
