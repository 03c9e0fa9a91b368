import { describeInput, IllegalArgumentException } from "@x/value";

/** How to read date text. */
export interface PlainDateOptions {
  /**
   * Whether the day or the month comes first in `05/03/2024`. Without it, text with two readings
   * is refused. With it, text that fits only the other order is refused.
   */
  order?: "dmy" | "mdy";
}

/** How to turn a wall time into an instant. */
export interface ZoneOptions {
  /**
   * The zone of text that has no offset or zone of its own: an IANA name such as
   * `"Europe/Berlin"`, `"UTC"`, a fixed offset such as `"+02:00"`, or `"local"` for the host's.
   */
  timeZone?: string;
  /**
   * Which instant stands for a wall time that a change of offset skips or repeats. By default
   * (`"compatible"`) a skipped time moves later and a repeated one takes the earlier instant.
   */
  disambiguation?: "compatible" | "earlier" | "later" | "reject";
}

/** How to read the text of an instant. */
export interface DateTimeOptions extends PlainDateOptions, ZoneOptions {}

/** Where weeks begin. */
export interface WeekOptions {
  /** 1 for Monday, the default, to 7 for Sunday. As in date-fns, 0 is Sunday too. */
  weekStartsOn?: 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7;
}

const CHOICES: Record<string, readonly unknown[] | undefined> = {
  order: ["dmy", "mdy"],
  disambiguation: ["compatible", "earlier", "later", "reject"],
  weekStartsOn: [0, 1, 2, 3, 4, 5, 6, 7],
};

/** The exception for an argument that is wrong whatever the data. */
export function misuse(expected: string, found: unknown): IllegalArgumentException {
  return new IllegalArgumentException(`Expected ${expected}, but found ${describeInput(found)}`);
}

export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  throw misuse(`${name} to be one of ${choices.map(describeInput).join(", ")}`, value);
}

/** Refuses a misspelt option, which would otherwise leave its default in force unnoticed. */
export function checkOptions(options: unknown, names: readonly string[]): void {
  // `texts.map(PlainDate.from)` passes an index here.
  if (options === undefined || typeof options === "number") return;
  if (typeof options !== "object" || options === null) throw misuse("an options object", options);
  for (const name in options) {
    checkChoice("an option's name", name, names);
    const value = (options as Record<string, unknown>)[name];
    const choices = CHOICES[name];
    if (value !== undefined && choices !== undefined) checkChoice(name, value, choices);
  }
}
