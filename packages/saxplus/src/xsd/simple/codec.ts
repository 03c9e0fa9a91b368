import { Value } from "@x/value";
import { badArgument } from "../../arguments.js";
import { describeType } from "../../shapes/describe.js";
import { formatOwn, formatWith, fromJsonForm } from "../../write/format.js";
import { ValuePath } from "../../write/value-path.js";
import type { TextCodec } from "./simple-type.js";

/** Faults get their path from whoever catches them. */
const NO_PATH = new ValuePath();

export function codecOf(convert: unknown): TextCodec {
  const description = describeType(convert);
  if (description.form === "function") {
    const { read } = description;
    return { read, format: (value) => formatOwn(read, fromJsonForm(read, value), NO_PATH) };
  }
  if (description.form !== "converter") throw badArgument("a converter or a function", convert);
  const { converter } = description;
  return {
    read: (text) => Value.of(text).as(converter),
    format: (value) => formatWith(converter, value, NO_PATH),
  };
}
