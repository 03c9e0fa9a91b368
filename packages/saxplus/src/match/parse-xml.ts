import { settingsOf, type XmlOptions } from "../options.js";
import { planOfDocument } from "../plan/record-plan.js";
import { Reader } from "../read/reader.js";
import type { XmlAdvice, XmlType } from "../shapes/shape.js";
import { readAll, readAllSync } from "../source/feed.js";
import type { XmlSource } from "../source/xml-source.js";
import { Matcher } from "./matcher.js";
import type { Records } from "./records.js";

/** A reader whose one record is the root, and the queue that will get it. */
function rootReader(type: unknown, options?: XmlOptions): [Reader, Records] {
  const reader = new Reader(settingsOf(options));
  const matcher = new Matcher(reader, planOfDocument(type, reader.settings.prefixes));
  reader.consumer = matcher;
  return [reader, matcher.records];
}

/**
 * Reads a whole document, with `type` describing its root element, and closes the source. Only
 * what `type` names is kept in memory. Rejects with a {@link SAXException} if the document is bad
 * or does not fit, and with an `IllegalArgumentException` for a bad argument.
 */
export async function parseXml<T>(
  source: XmlSource,
  type: XmlType<T> | XmlAdvice<"wrap the fields in xml.shape({ ... })">,
  options?: XmlOptions,
): Promise<T> {
  const [reader, records] = rootReader(type, options);
  await readAll(source, reader);
  return records.take()[0] as T;
}

/** The same as {@link parseXml}, for text or bytes in memory. */
export function parseXmlSync<T>(
  source: string | Uint8Array | ArrayBuffer,
  type: XmlType<T> | XmlAdvice<"wrap the fields in xml.shape({ ... })">,
  options?: XmlOptions,
): T {
  const [reader, records] = rootReader(type, options);
  readAllSync(source, reader);
  return records.take()[0] as T;
}
