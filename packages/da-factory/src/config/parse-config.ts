import { ValueMap } from "@x/value";
import { checkOptions, invalidArgument, type OptionRule } from "../contract/arguments.js";
import { DAException } from "../contract/exceptions.js";
import { isTooLong, MOST_BYTES } from "../platform/bytes.js";
import { tagOf } from "../contract/object-kind.js";
import { decodeText } from "./decode-text.js";
import { readProperties } from "./properties-format.js";
import { readValueMap } from "./valuemap-format.js";

/**
 * An exact reading of configuration text. `"properties"` is that of `java.util.Properties`.
 * `"valuemap"` is that of ProgramixGenericLib: only `=` separates, only `#` comments, both sides
 * are trimmed, there are no escapes, a final `\` continues the line and a final `\\` is one
 * backslash.
 */
export type ConfigDialect = "properties" | "valuemap";

/** How {@link parseConfig} reads. */
export interface ParseConfigOptions {
  /**
   * Without one, text is read as by the JDK, but a value that was plainly written without escapes,
   * such as `C:\temp\new` or `\d+`, keeps its backslashes.
   */
  dialect?: ConfigDialect;
}

export const DIALECT_RULE: OptionRule = [
  '"properties" or "valuemap"',
  (dialect) => dialect === "properties" || dialect === "valuemap",
];

export function configTooLarge(): DAException {
  return new DAException("The configuration is larger than 10 MiB", { code: "CONFIG_TOO_LARGE" });
}

export function isBytes(input: unknown): input is Uint8Array | ArrayBuffer {
  return /^(?:Uint8Array|ArrayBuffer)$/.test(tagOf(input));
}

/**
 * Reads `.properties` text of up to 10 MiB. Bytes are UTF-8 or UTF-16 by their byte-order mark,
 * else UTF-8, else Latin-1. Of two entries with one key the later wins, and `${env:…}` stays as it
 * is. What cannot be read throws a {@link DAException}.
 *
 * @example
 * `parseConfig("pin = 007").getString("pin")` is `"007"`.
 */
export function parseConfig(
  input: string | Uint8Array | ArrayBuffer,
  options: ParseConfigOptions = {},
): ValueMap {
  checkOptions(options, { dialect: DIALECT_RULE });
  const isText = typeof input === "string";
  if (!isText && !isBytes(input)) throw invalidArgument("text or bytes", input);
  if (isText ? isTooLong(input, MOST_BYTES) : input.byteLength > MOST_BYTES) throw configTooLarge();
  const text = (isText ? input : decodeText(new Uint8Array(input))).replace(/^\ufeff+/, "");
  const { dialect } = options;
  return new ValueMap(dialect === "valuemap" ? readValueMap(text) : readProperties(text, !dialect));
}
