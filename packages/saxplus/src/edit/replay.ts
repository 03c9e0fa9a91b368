/** Plays nodes back to a matcher, so that paths and types mean here what they mean in reading. */
import { Matcher } from "../match/matcher.js";
import { DECLINED } from "../match/owner.js";
import type { Settings } from "../options.js";
import { link } from "../plan/link.js";
import type { Plan } from "../plan/plan.js";
import { planOfRecords } from "../plan/record-plan.js";
import type { Place } from "../read/places.js";
import { type Consumer, Reader } from "../read/reader.js";
import { type ContentNode, type ElementNode, lineageOf } from "./nodes.js";

/**
 * The depths at which the ".." paths of a type look at elements. `plan` has one path, which leads
 * from the root to the element that is read, and those paths have left their watches along it.
 */
function watchedDepths(plan: Plan): Set<number> {
  if (!plan.isLinked) link(plan);
  const depths = new Set<number>();
  plan.trails[0]!.nodes.forEach(({ watches = [] }, level) => {
    for (const watch of level === 0 ? [...watches, ...plan.parentWatches] : watches) {
      const steps = Math.max(...watch.trails.map(({ nodes }) => nodes.length - 1));
      for (let step = 1; step <= steps; step++) depths.add(level + 1 + step);
    }
  });
  return depths;
}

/** What the document's prolog says that matters to its elements, once they have been read. */
export interface Prolog {
  readonly isXml11: boolean;
  mayHaveUnparsedEntity(name: string): boolean;
}

/** A reader whose input is nodes. Like any other, it serves once. */
export class Replay extends Reader {
  /** The element whose tag was played last. */
  node!: ElementNode;
  /** The place of the element that was read last, which knows the names that it held. */
  place!: Place;

  constructor(
    settings: Settings,
    private readonly prolog: Prolog,
  ) {
    // Only one of many documents may end without having had any text.
    super({ ...settings, root: undefined, hasManyDocuments: true });
    const { isXml11 } = prolog;
    this.declaration({
      isXml11,
      isStandalone: false,
      encoding: undefined,
      mayChangeEncoding: false,
    });
  }

  override mayHaveUnparsedEntity(name: string): boolean {
    return this.prolog.mayHaveUnparsedEntity(name);
  }

  /** Plays the element within its ancestors' tags, and of all else only what `type` asks for. */
  read(element: ElementNode, type: unknown): unknown {
    const lineage = lineageOf(element);
    const path = "." + "/*".repeat(lineage.length - 1);
    const plan = planOfRecords(path, type, this.settings.prefixes);
    const matcher = new Matcher(this, plan);
    const { records } = matcher;
    // The path also fits the siblings that are played for the sake of "..". V8 would put a function
    // that is written in the assignment among long-lived objects, and the document with it.
    const claim = (): number => (this.node === element ? 0 : DECLINED);
    records.claim = claim;
    this.consumer = new Numbering(this, matcher);

    const watched = watchedDepths(plan.plan);
    lineage.forEach((node, level) => {
      if (watched.has(level + 1)) this.playSiblings(node.parent!.first, node);
      if (node === element) this.place = this.play(node);
      else this.open(node);
    });
    lineage.reverse().forEach((node, up) => {
      if (node !== element) this.close(node);
      if (watched.has(lineage.length - up)) this.playSiblings(node.next, undefined);
    });
    this.end();
    return records.take()[0];
  }

  private playSiblings(first: ContentNode | undefined, end: ContentNode | undefined): void {
    for (let node = first; node !== undefined && node !== end; node = node.next) {
      if (node.kind === "element") this.play(node);
    }
  }

  /** Leaves out the content of what the matcher declines. Any depth may be allowed, so it loops. */
  private play(top: ElementNode): Place {
    let parent = top;
    let node = this.open(top);
    const place = this.places.current;
    for (;;) {
      if (node === undefined) {
        this.text(parent.lastText);
        this.close(parent);
        if (parent === top) return place;
        node = parent.next;
        parent = parent.parent!;
      } else if (node.kind === "element") {
        this.text(node.textBefore);
        parent = node;
        node = this.open(node);
      } else {
        this.text(node.text);
        node = node.next;
      }
    }
  }

  /** Gives the first child, if the content is of use. */
  private open(node: ElementNode): ContentNode | undefined {
    const { token } = this.tokenizer;
    token.line = node.line;
    token.column = node.column;
    for (const { name, value } of node.attributes) this.attributes.add(name, value);
    this.node = node;
    this.startTag(node.name);
    return this.isSkipping ? undefined : node.first;
  }

  private close(node: ElementNode): void {
    this.node = node;
    this.endElement();
  }
}

/** Gives each element its number in the source, whichever of its siblings have been played. */
class Numbering implements Consumer {
  constructor(
    private readonly replay: Replay,
    private readonly matcher: Matcher,
  ) {}

  get wantsText(): boolean {
    return this.matcher.wantsText;
  }

  open(place: Place): boolean {
    place.index = this.replay.node.index;
    return this.matcher.open(place);
  }

  text(block: string, place: Place): void {
    this.matcher.text(block, place);
  }

  close(place: Place): void {
    this.matcher.close(place);
  }
}
