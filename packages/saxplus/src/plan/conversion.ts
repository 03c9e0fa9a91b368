import { type Converter, describeInput, Value, ValueException } from "@x/value";
import { pathOf, type Place } from "../read/places.js";
import { BOOLEAN, INT, NUMBER } from "../shapes/converters.js";
import { TEXT } from "../shapes/describe.js";
import type { Description } from "../shapes/description.js";
import type { XmlLocated } from "../shapes/located.js";
import { detach, trimBlanks } from "../syntax/strings.js";
import { isBlankText } from "./blank-text.js";
import type { Plan } from "./plan.js";
import { shortNumber } from "./short-number.js";
import type { NameTest } from "./tests.js";

/** A compiled type: what to collect from an element, and how that becomes the value. */
export interface TypeConversion {
  /** The description inside all that wraps it. */
  readonly core: Description;
  /** A shape collects the fields of its plan. */
  readonly plan: Plan | undefined;
  readonly isText: boolean;
  /** `attribute` is the name of the one at `place` that was collected, if it was one. */
  readonly convert: (collected: never, place: Place, attribute?: string) => unknown;
  /** Whether blank text counts as no value in an optional field. */
  readonly needsText: boolean;
  /** Gives the value of a nil element, if the type is nullable. */
  readonly nil: Convert | undefined;
  /** Whether the value is in an `XmlLocated`. */
  readonly isLocated: boolean;
  /** The name that an `xml.document` demands. */
  readonly root: NameTest | undefined;
}

type Convert = TypeConversion["convert"];

export const asItIs = (collected: unknown): unknown => collected;
const trimmed = (text: string): string => detach(trimBlanks(text));

/** An async function's failure must wait for its record's turn, not end the process. */
function held(value: unknown): unknown {
  if (value instanceof Promise) value.catch(() => {});
  return value;
}

function convertBy(converter: Converter<unknown>): Convert {
  const convert = (text: string): unknown => held(Value.of(trimmed(text)).as(converter));
  if (converter === INT) return (text: string) => shortNumber(text, false) ?? convert(text);
  if (converter === NUMBER) return (text: string) => shortNumber(text, true) ?? convert(text);
  if (converter !== BOOLEAN) return convert;
  return (text: string) => text === "true" || (text !== "false" && convert(text));
}

function chooseAmong(values: readonly string[]): Convert {
  const known = new Map(values.map((value) => [value, value]));
  return (text: string) => {
    const value = known.get(trimBlanks(text));
    if (value !== undefined) return value;
    const shown = values.slice(0, 12).map((each) => describeInput(each));
    if (values.length > shown.length) shown.push(`${values.length - shown.length} more`);
    const expected = shown.length === 1 ? shown[0] : `one of ${shown.join(", ")}`;
    throw new ValueException(`Expected ${expected}, but found ${describeInput(trimBlanks(text))}`);
  };
}

/** The conversion of a description that wraps no other. */
export function plainConversion(core: Description, plan?: Plan): TypeConversion {
  const of = (isText: boolean, convert: Convert, needsText = false): TypeConversion => ({
    core,
    plan,
    isText,
    convert,
    needsText,
    nil: undefined,
    isLocated: false,
    root: undefined,
  });
  switch (core.form) {
    case "text":
      return of(true, core.isRaw ? detach : trimmed);
    case "converter":
      return of(true, convertBy(core.converter), true);
    case "function": {
      const { read } = core;
      return of(true, (text: string) => held(read(trimmed(text))), true);
    }
    case "oneOf":
      return of(true, chooseAmong(core.values), !core.values.includes(""));
    default:
      return of(false, asItIs);
  }
}

/** Spelt out, since a spread would give each conversion a hidden class of its own. */
export function changed(inner: TypeConversion, changes: Partial<TypeConversion>): TypeConversion {
  const { core, plan, isText, convert, needsText, nil, isLocated, root } = { ...inner, ...changes };
  return { core, plan, isText, convert, needsText, nil, isLocated, root };
}

/** Passes each value on to `next`, also that of a nil element. */
function followedBy(inner: TypeConversion, next: Convert, isLocated: boolean): TypeConversion {
  const after =
    (first: Convert): Convert =>
    (collected, place, attribute) =>
      next(first(collected, place, attribute) as never, place, attribute);
  const { convert, nil } = inner;
  return changed(inner, { convert: after(convert), nil: nil && after(nil), isLocated });
}

export function mapped(inner: TypeConversion, read: (value: unknown) => unknown): TypeConversion {
  return followedBy(inner, (value) => held(read(value)), false);
}

function locate(value: unknown, place: Place, attribute?: string): XmlLocated<unknown> {
  return { value, line: place.line, column: place.column, path: pathOf(place, attribute) };
}

export function withPosition(inner: TypeConversion): TypeConversion {
  return followedBy(inner, locate, true);
}

export function nullable(inner: TypeConversion): TypeConversion {
  const { convert, needsText } = inner;
  return changed(inner, {
    convert: needsText
      ? (text, place, attribute) => (isBlankText(text) ? null : convert(text, place, attribute))
      : convert,
    needsText: false,
    nil: () => null,
  });
}

/** Reads a nil element of a nullable type, whatever it holds. */
export function ofNil(nil: Convert): TypeConversion {
  return changed(plainConversion(TEXT), { convert: nil });
}
