import type { Target } from "../plan/plan.js";
import type { Place } from "../read/places.js";
import type { SAXException } from "../sax-exception.js";

/** What `claim` gives for a match that is not to be read. */
export const DECLINED = -1;
/** Stands for the element, its text or its name where an attribute's index is expected. */
export const NO_ATTRIBUTE = -1;

/** Takes every fault of a document that is being validated, which is then read on. */
export interface Audit {
  /** The audit for an element whose values a function needs. Undefined if this is that one. */
  readonly keeping: Audit | undefined;
  /** Takes a fault once, however often it is given. It throws to end the search. */
  report(fault: SAXException): void;
}

/** What follows a plan through a document, and gets the matches of its paths. */
export interface Owner {
  /** Whether a fault is thrown at once, since nothing could skip or outlive it. */
  readonly isStrict: boolean;
  readonly audit: Audit | undefined;
  /** Counts a match at its start. Gives the slot for its value, which comes at its end. */
  claim(target: Target, place: Place, attribute: number): number;
  fill(target: Target, slot: number, value: unknown): void;
  /** Takes the fault that a match has instead of a value. */
  spoil(target: Target, slot: number, error: SAXException): void;
}

/** The name as written of the attribute with that index, if it is one. */
export function attributeAt(place: Place, attribute: number): string | undefined {
  return attribute === NO_ATTRIBUTE ? undefined : place.attributeNames[attribute]!.qName;
}
