import type { Target } from "../plan/plan.js";
import type { RecordPlan } from "../plan/record-plan.js";
import type { Place } from "../read/places.js";
import type { Reader } from "../read/reader.js";
import type { SAXException } from "../sax-exception.js";
import { NameTest } from "../plan/tests.js";
import type { Audit, Owner } from "./owner.js";
import type { Clock } from "./watch.js";

/** The fault of a record, in that record's place in the queue. */
export class Invalid {
  constructor(readonly error: SAXException) {}
}

/** Queues the records of a document for the caller. */
export class Records implements Owner {
  readonly isStrict: boolean;
  private queue: unknown[] = [];
  /** The kinds of the records at the queue's end that came from one tag, and that tag's tick. */
  private readonly ranks: number[] = [];
  private tick = 0;
  /** The kinds that have matched, by rank. */
  private readonly areFound: boolean[] = [];

  constructor(
    readonly plan: RecordPlan,
    private readonly reader: Reader,
    private readonly clock: Clock,
    readonly audit: Audit | undefined,
  ) {
    this.isStrict = reader.settings.onInvalid === undefined && audit === undefined;
  }

  /** The records, and each {@link Invalid}, since the last call. */
  take(): unknown[] {
    const { queue } = this;
    this.queue = [];
    return queue;
  }

  claim({ rank }: Target): number {
    this.areFound[rank] = true;
    return 0;
  }

  fill({ kind, rank }: Target, _slot: number, record: unknown): void {
    const { queue, ranks } = this;
    if (kind === undefined) {
      queue.push(record);
      return;
    }
    if (this.tick !== this.clock.tick) ranks.length = 0;
    this.tick = this.clock.tick;
    let later = 0;
    while (later < ranks.length && ranks[ranks.length - 1 - later]! > rank) later++;
    if (later === 0) {
      ranks.push(rank);
      queue.push(record);
    } else {
      ranks.splice(-later, 0, rank);
      queue.splice(-later, 0, record);
    }
  }

  spoil(target: Target, slot: number, error: SAXException): void {
    if (this.isStrict) throw error;
    this.audit?.report(error);
    this.fill(target, slot, new Invalid(error));
  }

  /** Refuses an empty result if its reason is plain. */
  checkFound(root: Place, hasContent: boolean): void {
    const { reader } = this;
    for (const { route, rank, prefixes, choice } of this.plan.field.targets) {
      const first = route.steps[0]?.name;
      if (this.areFound[rank] || route.root || !first || first.local === "*") continue;
      // "//a/b" already lets "a" be the root, so that cannot be why it found nothing.
      if (route.isDeep && (route.steps.length > 1 || route.takes !== "element")) continue;
      if (!new NameTest(first, prefixes).matchesElement(root)) continue;
      const meant = `/${route.text.replace(/^\.?\/+/, "")}`;
      // "suite/case | case" is meant for either root, and this one is empty.
      const inside = meant.slice(first.text.length + 2);
      if (choice.path.routes.some(({ text }) => text === meant || text === inside)) continue;
      const message = `Found nothing at "${route.text}", which starts with the root's name, while a path starts inside the root; write "${meant}", or "/${first.text}${meant}" for a child of that name`;
      throw reader.fault(root, "PATH_STARTS_AT_ROOT", message);
    }
    // An HTML page is likely a server's error, unless the caller has asked for that root by name.
    const isNamed = reader.settings.root !== undefined || this.plan.roots.length > 0;
    if (reader.looksLikeHtml && root.uri === "" && !hasContent && !isNamed) {
      const message =
        'Expected XML, but found an HTML page, in which no path matches; if it is the right document, pass root: "html"';
      throw reader.fault(root, "NOT_XML", message);
    }
  }
}
