import { asItIs, type TypeConversion, ofNil } from "../plan/conversion.js";
import { link } from "../plan/link.js";
import type { PathNode } from "../plan/path-node.js";
import type { Plan, Target } from "../plan/plan.js";
import { endlessShape } from "../plan/planner.js";
import { namesRootOnly } from "../plan/record-plan.js";
import type { Place } from "../read/places.js";
import type { Reader } from "../read/reader.js";
import { wrongRoot } from "../read/wrong-root.js";
import type { Collector } from "./collector.js";
import { Draft } from "./draft.js";
import { type Cursor, type MatchFrame, Match } from "./frame.js";
import { type Hit, inOrder } from "./hits.js";
import { JoinedText } from "./joined-text.js";
import { NearMisses } from "./near-misses.js";
import { type Audit, DECLINED, NO_ATTRIBUTE, type Owner } from "./owner.js";
import type { Records } from "./records.js";
import { type Clock, Watch } from "./watch.js";

/** Moves the cursors of all open shapes past a start tag, and starts the matches that it finds. */
export class Follower {
  readonly nearMisses: NearMisses | undefined;
  /** Whether anything has matched but a root of any name as a shape. */
  hasContent = false;
  /** The ends of paths at the current tag that must be put in order first. */
  private hits: Hit[] | undefined = undefined;

  constructor(
    private readonly reader: Reader,
    private readonly collector: Collector,
    private readonly records: Records,
    private readonly clock: Clock,
  ) {
    const { onNearMiss } = reader.settings;
    this.nearMisses = onNearMiss && new NearMisses(reader, onNearMiss);
  }

  /** `cursors` are those that wait for a child of the element's parent. */
  advance(cursors: Cursor | undefined, place: Place, frame: MatchFrame): void {
    const { deepCursors } = frame;
    for (let at = cursors; at !== undefined; at = at.next) {
      this.follow(at.node, at.owner, place, frame);
    }
    for (let at = deepCursors; at !== undefined; at = at.next) {
      this.follow(at.node, at.owner, place, frame);
      this.visit(at.node, at.owner, place, frame);
    }
    if (this.hits !== undefined) this.takeHits(place, frame);
  }

  startRoot(root: Place, frame: MatchFrame): void {
    const { roots, plan } = this.records.plan;
    if (roots.length > 0 && !roots.some((name) => name.matchesElement(root))) {
      throw wrongRoot(this.reader, roots, root);
    }
    if (!plan.isLinked) link(plan);
    if (plan.parentWatches.length > 0) this.watchDocument(plan, root, frame);
    this.start(plan, this.records, root, frame);
    this.nearMisses?.checkRoot(plan, root, frame);
  }

  /** As in XPath, the root's parent is the document, whose one child is the root. */
  private watchDocument(plan: Plan, root: Place, frame: MatchFrame): void {
    // What such a path finds may itself be a shape that asks for the document.
    const watched = new Set(plan.parentWatches);
    for (const { start } of watched) for (const more of start.watches ?? []) watched.add(more);
    frame.outer!.watches = [...watched].map((each) => {
      const watch = new Watch(each, this.reader, this.clock, undefined);
      this.follow(each.start, watch, root, frame);
      if (this.hits !== undefined) this.takeHits(root, frame);
      return watch;
    });
  }

  /** Lets an owner follow a plan from this element on. */
  private start(plan: Plan, owner: Owner, place: Place, frame: MatchFrame): void {
    if (!plan.isLinked) link(plan);
    const { hits, nearMisses } = this;
    this.hits = undefined;
    this.enter(plan, owner, place, frame);
    if (this.hits !== undefined) this.takeHits(place, frame);
    this.hits = hits;
    if (nearMisses === undefined) return;
    this.enter(plan.loose, nearMisses.inside, place, frame);
    if (owner instanceof Watch) return;
    const { start, deep } = plan.loose;
    this.follow(start, nearMisses.above, place, frame);
    if (deep !== undefined && place.depth === 1) this.follow(deep, nearMisses.above, place, frame);
  }

  private enter(
    { start, deep, aboveRoot }: Plan,
    owner: Owner,
    place: Place,
    frame: MatchFrame,
  ): void {
    this.arrive(start, owner, place, frame);
    if (deep === undefined) return;
    frame.deepCursors = { node: deep, owner, next: frame.deepCursors };
    this.visit(deep, owner, place, frame);
    if (aboveRoot !== undefined && place.depth === 1) this.follow(aboveRoot, owner, place, frame);
  }

  private follow(node: PathNode, owner: Owner, place: Place, frame: MatchFrame): void {
    const nodes = node.after(place);
    for (let index = 0; index < nodes.length; index++) {
      this.arrive(nodes[index]!, owner, place, frame);
    }
  }

  private arrive(node: PathNode, owner: Owner, place: Place, frame: MatchFrame): void {
    if (node.predicates !== undefined && !node.admits(place, this.reader)) return;
    if (node.hasSteps) frame.cursors = { node, owner, next: frame.cursors };
    this.visit(node, owner, place, frame);
    if (node.selves === undefined) return;
    for (const self of node.selves) {
      if (self.name?.matchesElement(place) ?? true) this.arrive(self, owner, place, frame);
    }
  }

  /** Takes what ends at a node. */
  private visit(node: PathNode, owner: Owner, place: Place, frame: MatchFrame): void {
    const { watches, attributes, elements } = node;
    if (watches !== undefined) for (const plan of watches) this.watch(plan, owner, place, frame);
    if (attributes !== undefined) this.visitAttributes(attributes, owner, place);
    for (let at = 0; elements !== undefined && at < elements.length; at++) {
      const target = elements[at]!;
      if (target.isMerged) (this.hits ??= []).push({ target, owner, attribute: NO_ATTRIBUTE });
      else this.takeElement(target, owner, place, frame);
    }
  }

  visitAttributes(targets: Target[], owner: Owner, place: Place): void {
    const { reader } = this;
    const { count } = reader.attributes;
    for (let at = 0; at < targets.length; at++) {
      const target = targets[at]!;
      for (let index = 0; index < count; index++) {
        if (!target.attribute!.matchesAttribute(place.attributeNames[index]!, reader)) continue;
        if (target.isMerged) (this.hits ??= []).push({ target, owner, attribute: index });
        else this.takeAttribute(target, owner, place, index);
      }
    }
  }

  private watch(plan: Plan, owner: Owner, place: Place, frame: MatchFrame): void {
    const holder = owner instanceof Draft ? owner : undefined;
    const shared = (frame.watches ??= []).find((watch) => watch.plan === plan);
    if (shared === undefined) {
      const watch = new Watch(plan, this.reader, this.clock, holder);
      frame.watches.push(watch);
      this.start(plan, watch, place, frame);
    } else if (shared.holder !== holder) {
      shared.holder = undefined;
    }
  }

  private takeHits(place: Place, frame: MatchFrame): void {
    const hits = inOrder(this.hits!);
    this.hits = undefined;
    for (const { target, owner, attribute } of hits) {
      if (attribute === NO_ATTRIBUTE) this.takeElement(target, owner, place, frame);
      else this.takeAttribute(target, owner, place, attribute);
    }
  }

  private takeAttribute(target: Target, owner: Owner, place: Place, index: number): void {
    this.nearMisses?.matched(target);
    const slot = owner.claim(target, place, index);
    if (slot === DECLINED) return;
    this.hasContent = true;
    const text = this.reader.attributes.values[index]!;
    this.collector.deliver(target, owner, slot, text, place, index);
  }

  private takeElement(target: Target, owner: Owner, place: Place, frame: MatchFrame): void {
    const { field, takes } = target;
    this.nearMisses?.matched(target);
    // Among several matches, `text()` is one only where there is text.
    const waitsForText = takes === "text" && (field.takesAll || target.isMerged) && !target.isLoose;
    const slot = waitsForText ? undefined : owner.claim(target, place, NO_ATTRIBUTE);
    if (slot === DECLINED) return;
    let { conversion } = target;
    if (conversion.root !== undefined && !this.isNamedRight(target, conversion, place)) {
      const error = wrongRoot(this.reader, [conversion.root], place);
      if (place.depth === 1) throw error;
      return owner.spoil(target, slot!, error);
    }
    if (place.depth > 1 || conversion.plan === undefined || conversion.root) this.hasContent = true;
    if (this.reader.attributes.isNil && takes !== "name" && slot !== undefined) {
      if (conversion.nil !== undefined) conversion = ofNil(conversion.nil);
      else if (field.isOptional) return owner.fill(target, slot, undefined);
    }
    // An ancestor's name is asked for long before its end tag.
    if (takes === "name" && owner instanceof Watch) {
      return this.collector.deliver(target, owner, slot!, place.name.local, place, NO_ATTRIBUTE);
    }
    // Only what a `map` is given must be whole in validation, and a tree or markup has no rules.
    const audit =
      conversion.convert === asItIs ? owner.audit : (owner.audit?.keeping ?? owner.audit);
    const { form } = conversion.core;
    if (audit?.keeping && (form === "tree" || form === "markup")) return;
    const match = new Match(target, conversion, owner, slot);
    if (takes !== "element") frame.hasTextPaths ||= takes === "text";
    else if (conversion.isText) frame.kept ??= new JoinedText();
    else if (conversion.plan === undefined) this.collector.listen(match, audit, place, frame);
    else match.draft = this.draftOf(conversion.plan, owner.isStrict, audit, place, frame);
    // Added last, so that the draft's own "." fields are filled before it is finished.
    frame.add(match);
  }

  private isNamedRight(
    { field, choice, takes }: Target,
    { root }: TypeConversion,
    place: Place,
  ): boolean {
    if (takes !== "element" || root!.matchesElement(place)) return true;
    return field.count === "record" && namesRootOnly(choice);
  }

  /** Fields of one shape share a draft, or a recursive shape under "//" would double each level. */
  private draftOf(
    plan: Plan,
    isStrict: boolean,
    audit: Audit | undefined,
    place: Place,
    frame: MatchFrame,
  ): Draft {
    for (let shared = frame.drafts; shared !== undefined; shared = shared.next) {
      if (shared.plan !== plan || shared.isStrict !== isStrict || shared.audit !== audit) continue;
      if (shared.isStarting) throw endlessShape();
      return shared;
    }
    const draft = (frame.drafts = new Draft(plan, this.reader, isStrict, audit, frame.drafts));
    this.start(plan, draft, place, frame);
    draft.isStarting = false;
    return draft;
  }
}
