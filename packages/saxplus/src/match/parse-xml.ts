import { settingsOf, type XmlOptions } from "../options.js";
import { Reader } from "../read/reader.js";
import { readAll, readAllSync } from "../source/feed.js";
import type { XmlSource } from "../source/xml-source.js";
import { Matcher } from "./matcher.js";
import type { XmlType } from "../shapes/shape.js";
import { describeChoices } from "../shapes/describe.js";
import { fieldOf } from "./compile.js";

/** A reader whose one record is the root, and the list that will get it. */
function rootReader<T>(type: XmlType<T>, options?: XmlOptions): [Reader, T[]] {
  const reader = new Reader(settingsOf(options));
  const results: T[] = [];
  const root = fieldOf("", 0, "record", describeChoices(".", [type], true)[0]!);
  reader.consumer = new Matcher(reader, [root], { record: (_, value) => results.push(value as T) });
  return [reader, results];
}

/**
 * Reads a whole document, with `type` describing its root element, and closes the source. Only
 * what `type` names is kept in memory. Rejects with a {@link SAXException} if the document is bad
 * or does not fit, and with an `IllegalArgumentException` for a bad argument.
 */
export async function parseXml<T>(
  source: XmlSource,
  type: XmlType<T>,
  options?: XmlOptions,
): Promise<T> {
  const [reader, results] = rootReader(type, options);
  await readAll(source, reader);
  return results[0]!;
}

/** The same as {@link parseXml}, for text or bytes in memory. */
export function parseXmlSync<T>(
  source: string | Uint8Array,
  type: XmlType<T>,
  options?: XmlOptions,
): T {
  const [reader, results] = rootReader(type, options);
  readAllSync(source, reader);
  return results[0]!;
}
