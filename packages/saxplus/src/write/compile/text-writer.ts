import { BOOLEAN, INT, NUMBER } from "../../shapes/converters.js";
import type { Description } from "../../shapes/description.js";
import { trimBlanks } from "../../syntax/strings.js";
import { checkReadsBack, formatOwn, formatWith } from "../format.js";
import type { ValuePath } from "../value-path.js";
import { innermost, needsText } from "./types.js";

/** Gives the text of a value, or null for the null of `xml.nullable`. */
export type TextWriter = (value: unknown, out: ValuePath) => string | null;

type MapDescription = Extract<Description, { form: "map" }>;

const writeString: TextWriter = (value, out) =>
  typeof value === "string" ? value : out.mistyped("a string", value);

/** These are known to read back, and so are spared the check. */
const BUILT_IN = new Map<unknown, TextWriter>([
  [
    INT,
    (value, out) =>
      Number.isSafeInteger(value) ? `${value as number}` : out.mistyped("a safe integer", value),
  ],
  [
    NUMBER,
    (value, out) =>
      Number.isFinite(value) ? `${value as number}` : out.mistyped("a finite number", value),
  ],
  [
    BOOLEAN,
    (value, out) => (typeof value === "boolean" ? `${value}` : out.mistyped("a boolean", value)),
  ],
]);

export function wayBack(type: MapDescription, where: ValuePath): (value: unknown) => unknown {
  const message = "Expected the way back as the second argument of map, but found none";
  return type.write ?? where.fail("UNWRITABLE_SHAPE", message);
}

function mapWriter(type: MapDescription, where: ValuePath): TextWriter {
  const write = wayBack(type, where);
  const inner = textWriterOf(type.inner, where);
  return (value, out) => {
    const given = out.attempt(write, value);
    const text = inner(given, out);
    if (!type.addsPosition) checkReadsBack(value, given, type.read, out);
    return text;
  };
}

/** For a place where reading would take blank text for no value. */
export function refusingBlanks(type: Description, write: TextWriter): TextWriter {
  if (!needsText(type) || innermost(type).form === "converter") return write;
  return (value, out) => {
    const text = write(value, out);
    if (text === null || trimBlanks(text) !== "") return text;
    return out.fail("INVALID_FIELD", "Expected text, but found blanks, which read as no value");
  };
}

/** The writer of a type that is made from text alone. */
export function textWriterOf(type: Description, where: ValuePath): TextWriter {
  switch (type.form) {
    case "converter":
      return (
        BUILT_IN.get(type.converter) ?? ((value, out) => formatWith(type.converter, value, out))
      );
    case "function":
      return (value, out) => formatOwn(type.read, value, out);
    case "oneOf": {
      const values = new Set<unknown>(type.values);
      const expected = `one of ${type.values.map((value) => JSON.stringify(value)).join(", ")}`;
      return (value, out) =>
        values.has(value) ? (value as string) : out.mistyped(expected, value);
    }
    case "nullable": {
      const inner = refusingBlanks(type, textWriterOf(type.inner, where));
      return (value, out) => (value === null ? null : inner(value, out));
    }
    case "map":
      return mapWriter(type, where);
    case "lazy":
      return textWriterOf(type.get(), where);
    case "document":
      return textWriterOf(type.inner, where);
    default:
      return writeString;
  }
}
