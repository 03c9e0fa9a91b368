import type { Place } from "../read/places.js";
import type { Reader } from "../read/reader.js";
import { messageOf, type SAXException } from "../sax-exception.js";
import { nearMiss } from "./near-miss.js";
import type { Field, Plan } from "./plan.js";
import type { Recipe } from "./reading.js";
import { trimBlanks } from "../syntax/strings.js";

/** Where the records of a document go. */
export interface RecordSink {
  record(field: Field, value: unknown): void;
  /** Takes a record that does not fit. Without it, the first fault is thrown. */
  invalid?(field: Field, error: SAXException): void;
}

/** Stands for a field that has not matched, since undefined is a value. */
const UNMATCHED = {};

/** The fields of one shape for one element, as far as they have been read. */
export class Draft {
  /** The first fault in the element. It spoils every draft that this one is part of. */
  error: SAXException | undefined = undefined;
  /** Whether its element's own fields are still being set up. */
  isStarting = true;
  private readonly values: unknown[];

  constructor(
    readonly plan: Plan,
    private readonly reader: Reader,
    private readonly sink: RecordSink,
  ) {
    this.values = plan.fields.map((field) => (field.count === "many" ? [] : UNMATCHED));
  }

  /** Counts a match at its start, and gives its slot in a list, which nested matches fill first. */
  claim(field: Field, place: Place, attribute?: string): number {
    const { count, index } = field;
    if (count === "many") return (this.values[index] as unknown[]).push(undefined) - 1;
    if (count === "record") return 0;
    if (this.values[index] !== UNMATCHED && this.error === undefined) {
      const message = `Expected ${count === "one" ? "one" : "at most one"} "${field.path.text}" for the field "${field.key}", but found a second; xml.many reads several`;
      this.spoil(field, this.reader.fault(place, "REPEATED_FIELD", message, place, { attribute }));
    }
    this.values[index] = undefined;
    return 0;
  }

  /** Converts what has been collected for a match, and stores it. */
  fill(
    field: Field,
    slot: number,
    recipe: Recipe,
    collected: unknown,
    place: Place,
    attribute?: string,
  ): void {
    if (this.error !== undefined) return;
    const { count, index } = field;
    if (count === "optional" && recipe.needsText && trimBlanks(collected as string) === "") return;
    let value: unknown;
    try {
      value = recipe.convert(collected as never);
    } catch (cause) {
      const message = messageOf(cause) + (count === "record" ? "" : ` (field "${field.key}")`);
      this.spoil(
        field,
        this.reader.fault(place, "INVALID_FIELD", message, place, { attribute, cause }),
      );
      return;
    }
    // An async function's failure must wait for its record's turn, not end the process.
    if (value instanceof Promise) value.catch(() => {});
    if (count === "many") (this.values[index] as unknown[])[slot] = value;
    else if (count === "record") this.sink.record(field, value);
    else this.values[index] = value;
  }

  spoil(field: Field, error: SAXException): void {
    if (this.sink.invalid === undefined) throw error;
    if (field.count === "record") this.sink.invalid(field, error);
    else this.error ??= error;
  }

  /** The object, or undefined with `error` set. Each call gives an object of its own. */
  finish(place: Place): Record<string, unknown> | undefined {
    if (this.error !== undefined) return undefined;
    const { fields, template } = this.plan;
    const result = { ...template };
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index]!;
      const value = this.values[index];
      if (value !== UNMATCHED) {
        result[field.key] = value;
      } else if (field.count === "one") {
        const hint = nearMiss(field.path, place, this.reader.settings.prefixes);
        const message = `Expected "${field.path.text}" for the field "${field.key}", but found none${hint}`;
        this.spoil(field, this.reader.fault(place, "MISSING_FIELD", message));
        return undefined;
      }
    }
    return result;
  }
}
