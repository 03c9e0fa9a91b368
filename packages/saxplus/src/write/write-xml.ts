import { messageOf, SAXException } from "../sax-exception.js";
import { describeType } from "../shapes/describe.js";
import type { XmlLocated } from "../shapes/located.js";
import type { XmlType } from "../shapes/shape.js";
import { documentWriterOf } from "./document-writer.js";
import { writeAll, writeOnDemand } from "./drive.js";
import { Output } from "./output.js";
import { closeUnreachedLists } from "./unreached-lists.js";
import { type WriteSettings, writeSettingsOf, type XmlWriteOptions } from "./write-options.js";
import type { ContentWriter, Writing } from "./writing.js";

/**
 * What may be written for a type that reads as `T`: a property that may be undefined may be left
 * out, and an array may be any iterable. With `IsAsync`, it may also be an async one. Of what
 * `xml.located` gives, only `value` is needed.
 */
export type XmlInput<T, IsAsync extends boolean = false> = unknown extends T
  ? T
  : T extends readonly (infer Item)[]
    ? number extends T["length"]
      ? // Without this array, the compiler would judge a faulty item by `T`, in which no field is optional.
        | XmlInput<Item, IsAsync>[]
        | (Iterable<XmlInput<Item, IsAsync>> & object)
        | (IsAsync extends true ? AsyncIterable<XmlInput<Item, IsAsync>> : never)
      : T
    : [T, keyof T] extends [XmlLocated<infer V>, keyof XmlLocated<unknown>]
      ? {
          /** What is written. The position is not. */
          readonly value: XmlInput<V, IsAsync>;
        } & Partial<Omit<XmlLocated<V>, "value">>
      : T extends object
        ? // An object with methods is the value of a converter, such as a Decimal.
          [Extract<T[keyof T], (...parameters: never) => unknown>] extends [never]
          ? {
              readonly [K in keyof T as undefined extends T[K] ? never : K]: XmlInput<
                T[K],
                IsAsync
              >;
            } & {
              readonly [K in keyof T as undefined extends T[K] ? K : never]?: XmlInput<
                T[K],
                IsAsync
              >;
            }
          : T
        : T;

function* writeDocument(value: unknown, write: ContentWriter, out: Output): Writing {
  try {
    const rest = write(value, out);
    if (rest !== undefined) yield* rest;
  } catch (error) {
    // A type with many layers can use up the stack before the limit on depth is reached.
    if (error instanceof SAXException || !/call stack|much recursion/.test(messageOf(error)))
      throw error;
    const message = "Expected a value that is nested less deeply; does it contain itself?";
    out.fail("LIMIT_EXCEEDED", message, error);
  }
  if (out.settings.indent !== "") out.markup += "\n";
}

/** The work for one document, which has not begun yet. */
export function startWriting(
  value: unknown,
  type: unknown,
  settings: WriteSettings,
): [Writing, Output] {
  const { write, prefixes, choice } = documentWriterOf(type, settings);
  const { declaresUsed, isVerbatim, indent } = settings;
  const out = new Output({ prefixes, choice, declaresUsed, isVerbatim, indent });
  if (settings.declaration) out.markup = '<?xml version="1.0" encoding="UTF-8"?>\n';
  return [writeDocument(value, write, out), out];
}

/**
 * Writes a value as a document that `type` reads back as the same value, up to the trimming of
 * `xml.text` and the spelling of markup. Properties that `type` does not name are left out.
 *
 * @throws SAXException for a value that would not read back, with its `path`, such as
 * `lines[3].price`; and with the code `UNWRITABLE_SHAPE` for a type that does not say what to write.
 * @throws IllegalArgumentException for a bad argument.
 * @example
 * ```ts
 * const Note = xml.shape({ to: xml.one("@to"), body: xml.one(".") });
 * stringifyXml({ to: "AT&T", body: "1 < 2" }, Note, { root: "note", declaration: false });
 * // <note to="AT&amp;T">1 &lt; 2</note>
 * ```
 */
export function stringifyXml<T>(
  value: NoInfer<XmlInput<T> | T>,
  type: XmlType<T>,
  options?: XmlWriteOptions,
): string {
  const settings = writeSettingsOf(options);
  const [work, out] = startWriting(value, type, settings);
  return writeAll(work, out, settings.signal);
}

/**
 * Writes the same document as {@link stringifyXml} as a stream of UTF-8. Any list may be an
 * iterable or an async iterable. It is read only as fast as the stream is, and is closed on cancel,
 * abort or error, so that a document of any size is written in flat memory.
 *
 * A value that would not read back errors the stream with a {@link SAXException}, and what a list
 * throws is passed on unchanged. The bytes before that are never a whole document.
 *
 * @throws at once, for a bad argument or a type that does not say what to write.
 */
export function writeXml<T>(
  value: NoInfer<XmlInput<T, true> | T>,
  type: XmlType<T>,
  options?: XmlWriteOptions,
): ReadableStream<Uint8Array> {
  const settings = writeSettingsOf(options);
  const [work, out] = startWriting(value, type, settings);
  return writeOnDemand(work, out, settings.signal, () =>
    closeUnreachedLists(value, describeType(type)),
  );
}
