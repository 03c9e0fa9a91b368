/** The ways in which a well-formed document does not fit its shapes. */
import { describeInput } from "@x/value";
import type { Field, Target } from "../plan/plan.js";
import type { Place } from "../read/places.js";
import type { Reader } from "../read/reader.js";
import { messageOf, type SAXException } from "../sax-exception.js";
import { AsyncSchemaException } from "../shapes/standard-schema.js";
import { trimBlanks } from "../syntax/strings.js";
import { hintFor } from "./hints.js";

const ONLY_BEFORE = '".." knows only what ended before the shape\'s element began';

function ofField({ count, key }: Field): string {
  return count === "record" ? "" : ` (field "${key}")`;
}

export function missingField(reader: Reader, field: Field, place: Place): SAXException {
  const hints = field.targets.map((target) => hintFor(target, place));
  const hint = hints.find((each) => each.endsWith("?")) ?? hints[0]!;
  const late =
    field.ancestors === undefined ? "" : ` so far (${ONLY_BEFORE}, not what comes later)`;
  const message = `Expected ${field.paths} for the field "${field.key}", but found none${late}${hint}`;
  return reader.fault(place, "MISSING_FIELD", message);
}

export function repeatedField(
  reader: Reader,
  field: Field,
  place: Place,
  attribute?: string,
): SAXException {
  const isForeign = place.depth > 1 && place.uri !== place.parent!.uri && place.name.prefix === "";
  const advice = isForeign ? ", and a prefix that is bound in prefixes tells namespaces apart" : "";
  const message = `Expected ${field.count === "one" ? "one" : "at most one"} ${field.paths} for the field "${field.key}", but found a second; xml.many reads several, xml.first the first${advice}`;
  return reader.fault(place, "REPEATED_FIELD", message, place, { attribute });
}

export function lateMatch(
  reader: Reader,
  field: Field,
  place: Place,
  attribute: string | undefined,
): SAXException {
  const message = `Expected ${field.paths} to end before the element whose field "${field.key}" asks for it, but found a match that comes later; ${ONLY_BEFORE}, so read the ancestor as a shape, or stream both as kinds`;
  return reader.fault(place, "LATE_FIELD", message, place, { attribute });
}

/** A converter, a function or `map` has thrown. */
export function invalidField(
  reader: Reader,
  field: Field,
  place: Place,
  cause: unknown,
  attribute?: string,
): SAXException {
  if (cause instanceof AsyncSchemaException) throw cause;
  const message = messageOf(cause) + ofField(field);
  return reader.fault(place, "INVALID_FIELD", message, place, { attribute, cause });
}

/** Text from several parts that is a number, or that a converter has `refused`. */
export function joinedText(
  reader: Reader,
  { field, route }: Target,
  place: Place,
  text: string,
  refused?: { cause: unknown },
): SAXException {
  if (refused?.cause instanceof AsyncSchemaException) throw refused.cause;
  const meant = route.text === "." ? "text()" : `${route.text}/text()`;
  const advice =
    route.takes === "text"
      ? "the text is joined from blocks between tags, and xml.many reads each by itself"
      : `the text is joined from several elements, and "${meant}" reads only the element's own`;
  const fault = refused
    ? messageOf(refused.cause)
    : `Expected a number in one piece, but found ${describeInput(trimBlanks(text))}`;
  const message = `${fault}${ofField(field)}; ${advice}`;
  return reader.fault(place, "INVALID_FIELD", message, place, refused);
}
