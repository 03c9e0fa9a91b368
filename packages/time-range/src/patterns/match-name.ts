// Names are matched against those that a locale prints. The loose expressions that date-fns matches
// them by misread some: "at night" as AM, Spanish noon as midnight, and Kazakh June as May.
// See pattern.ts for the resolution mode.
import type { Locale } from "date-fns/locale" with { "resolution-mode": "import" };

/** What a name stands for: a number, or a part of the day. */
export type Meaning = number | "am" | "pm" | "night";

interface Kind {
  fields: RegExp;
  /** The locale's function that prints these names. */
  printer: "month" | "day" | "quarter" | "era" | "dayPeriod";
  /** That function's arguments, and what each stands for. */
  meanings: [number | string, Meaning][];
}

function numbered(count: number, first: number, firstMeaning = first): [number, number][] {
  return Array.from({ length: count }, (_, at) => [first + at, firstMeaning + at]);
}

// prettier-ignore
const KINDS: Kind[] = [
  { fields: /^[ML]{3}/, printer: "month", meanings: numbered(12, 0, 1) },
  { fields: /^(?:E|[eci]{3})/, printer: "day", meanings: numbered(7, 0) },
  { fields: /^[Qq]{3}/, printer: "quarter", meanings: numbered(4, 1) },
  { fields: /^G/, printer: "era", meanings: numbered(2, 0) },
  { fields: /^a/, printer: "dayPeriod", meanings: [["am", "am"], ["pm", "pm"]] },
  { fields: /^b/, printer: "dayPeriod", meanings: [["am", "am"], ["pm", "pm"], ["midnight", "am"], ["noon", "pm"]] },
  { fields: /^B/, printer: "dayPeriod", meanings: [["morning", "am"], ["afternoon", "pm"], ["evening", "pm"], ["night", "night"]] },
];

export function isName(field: string): boolean {
  return KINDS.some(({ fields }) => fields.test(field));
}

function namesOf(field: string, locale: Locale): [string, Meaning][] {
  const { printer, meanings } = KINDS.find(({ fields }) => fields.test(field))!;
  const print = locale.localize[printer] as (argument: unknown, options: object) => string;
  const widths = field.length === 5 ? ["narrow"] : ["wide", "abbreviated"];
  if (printer === "day" && field.length !== 5) widths.push("short");
  // No field prints a part of the day standing alone, and not every locale has that form.
  const contexts = printer === "dayPeriod" ? ["formatting"] : ["formatting", "standalone"];
  const names: [string, Meaning][] = [];
  for (const [argument, meaning] of meanings) {
    for (const width of widths) {
      for (const context of contexts) {
        const name = print(argument, { width, context });
        names.push([name, meaning]);
        if (name.endsWith(".")) names.push([name.slice(0, -1), meaning]);
      }
    }
  }
  return names;
}

/**
 * The longest name at the start of text, in any case, full or abbreviated, with all that it can
 * stand for: nothing if there is no name, and several things if it is an initial such as J.
 */
export function matchName(
  field: string,
  from: string,
  locale: Locale,
): { text: string; meanings: Meaning[] } {
  let text = "";
  const meanings = new Set<Meaning>();
  for (const [name, meaning] of namesOf(field, locale)) {
    if (name.length < text.length) continue;
    const start = from.slice(0, name.length);
    if (start.toUpperCase() !== name.toUpperCase()) continue;
    if (start.length > text.length) meanings.clear();
    text = start;
    meanings.add(meaning);
  }
  return { text, meanings: [...meanings] };
}
