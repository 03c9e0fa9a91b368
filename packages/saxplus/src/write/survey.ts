import { SAXException } from "../sax-exception.js";
import type { Output } from "./output.js";
import { ValuePath } from "./value-path.js";
import { refuseAsyncList, type Writing } from "./writing.js";

type ValueKeys = ValuePath["keys"];

/** Where an element starts in the markup, and where it and its attributes come from in the value. */
interface Origin {
  readonly offset: number;
  readonly keys: ValueKeys;
  attributes?: Map<string, ValueKeys>;
}

/**
 * A survey needs several times the stack that writing does. Below this depth, a part is therefore
 * written as a whole, and gives only its first fault.
 */
const DEEPEST_PARTS = 32;

/** Passes through every part that would go on after a fault. */
class EndOfSurvey extends Error {}

/** Collects the faults of a value. Writing leaves out each part that has one, and goes on. */
export class Survey {
  /** By their messages, since a rehearsal meets the same faults as the writing after it. */
  readonly faults = new Map<string, SAXException>();
  /** How many parts have been left out, which grows even if their faults are known. */
  failures = 0;
  private readonly origins: Origin[] = [];

  constructor(private readonly maxFaults: number) {}

  /** Does all the work for a document, and gives false if it was cut short. */
  run(work: () => Writing, out: Output): boolean {
    try {
      this.tolerate(work, out);
      return true;
    } catch (error) {
      if (error instanceof EndOfSurvey) return false;
      throw error;
    }
  }

  /** Does the work for one part at once. After a fault, `out` stands where it stood before. */
  tolerate(work: () => Writing | undefined | void, out: Output): undefined {
    const { keys, deferred, heldLists } = out;
    const [keyCount, heldCount, depth] = [
      keys.length,
      heldLists.length,
      out.depth + deferred.length,
    ];
    if (depth > DEEPEST_PARTS) {
      if (!out.isRehearsal) this.noteElement(out.markup.length, out);
      out.survey = undefined;
    }
    try {
      for (const pause of work() ?? []) if (pause !== undefined) refuseAsyncList(out);
    } catch (error) {
      if (!(error instanceof SAXException) || error.code === "UNWRITABLE_SHAPE") throw error;
      this.note(error);
      keys.length = keyCount;
      heldLists.length = heldCount;
      while (out.depth + deferred.length > depth) if (deferred.pop() === undefined) out.close();
    } finally {
      out.survey = this;
    }
  }

  note(fault: SAXException): void {
    this.failures++;
    this.faults.set(`${fault.path} ${fault.message}`, fault);
    // A value that contains itself twice would reach the limit on depth in countless ways.
    if (this.faults.size >= this.maxFaults || fault.code === "LIMIT_EXCEEDED") {
      throw new EndOfSurvey();
    }
  }

  noteElement(offset: number, { keys }: ValuePath): void {
    this.origins.push({ offset, keys: [...keys] });
  }

  noteAttribute(qName: string, { keys }: ValuePath): void {
    (this.origins.at(-1)!.attributes ??= new Map()).set(qName, [...keys]);
  }

  /** The part of the value behind the last start tag up to `offset`, or behind its `attribute`. */
  originAt(offset: number, attribute: string | undefined): ValuePath {
    let [low, high] = [0, this.origins.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.origins[middle]!.offset <= offset) low = middle;
      else high = middle - 1;
    }
    const { keys, attributes } = this.origins[low]!;
    return new ValuePath(attributes?.get(attribute ?? "") ?? keys);
  }
}
