import type { Plan, Target } from "../plan/plan.js";
import type { Place } from "../read/places.js";
import type { Reader } from "../read/reader.js";
import type { SAXException } from "../sax-exception.js";
import { missingField, repeatedField } from "./faults.js";
import type { MatchFrame } from "./frame.js";
import { attributeAt, type Audit, DECLINED, type Owner } from "./owner.js";
import { gather } from "./watch.js";

/** Stands for a field that has matched and has no value, or none yet. */
const NO_VALUE = {};

/** The fields of one shape for one element, as far as they have been read. */
export class Draft implements Owner {
  /** The first fault in the element. It spoils every draft that this one is part of. */
  error: SAXException | undefined = undefined;
  /** Whether its element's own fields are still being set up. */
  isStarting = true;
  /** By the field's index; undefined until it matches. */
  private readonly values: unknown[];

  constructor(
    readonly plan: Plan,
    private readonly reader: Reader,
    readonly isStrict: boolean,
    readonly audit: Audit | undefined,
    /** Another draft of the same element. */
    readonly next: Draft | undefined,
  ) {
    this.values = new Array<unknown>(plan.fields.length);
  }

  /** Whether the rest of the element is of no use. */
  private get isSpoilt(): boolean {
    return this.error !== undefined && this.audit === undefined;
  }

  claim(target: Target, place: Place, attribute: number): number {
    if (this.isSpoilt) return DECLINED;
    const { field } = target;
    const { values } = this;
    const before = values[field.index];
    if (before === undefined) {
      values[field.index] = field.takesAll ? [undefined] : NO_VALUE;
      return 0;
    }
    if (field.takesAll) return this.audit?.keeping ? 0 : (before as unknown[]).push(undefined) - 1;
    if (field.count !== "first") {
      this.fail(repeatedField(this.reader, field, place, attributeAt(place, attribute)));
    }
    return DECLINED;
  }

  fill({ field }: Target, slot: number, value: unknown): void {
    if (field.takesAll) (this.values[field.index] as unknown[])[slot] = value;
    else if (value !== undefined) this.values[field.index] = value;
  }

  spoil(_target: Target, _slot: number, error: SAXException): void {
    this.fail(error);
  }

  fail(error: SAXException): void {
    if (this.isStrict) throw error;
    this.error ??= error;
    this.audit?.report(error);
  }

  /** The object, or undefined with `error` set. Each call gives an object of its own. */
  finish(place: Place, frame: MatchFrame): Record<string, unknown> | undefined {
    if (this.isSpoilt) return undefined;
    const { fields, template } = this.plan;
    const result = { ...template };
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index]!;
      const value = this.values[index];
      if (value !== undefined) {
        if (value !== NO_VALUE) result[field.key] = value;
      } else if (field.ancestors !== undefined) {
        result[field.key] = gather(field, this, place, frame, this.reader);
      } else if (field.takesAll) {
        result[field.key] = [];
      } else if (!field.isOptional) {
        this.fail(missingField(this.reader, field, place));
      }
      if (this.isSpoilt) return undefined;
    }
    return this.error === undefined ? result : undefined;
  }
}
