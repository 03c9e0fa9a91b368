import { settingsOf, type XmlStreamOptions } from "../options.js";
import { Planner } from "../plan/planner.js";
import { planOfRecords, RecordPlan } from "../plan/record-plan.js";
import { Reader } from "../read/reader.js";
import { describeChoices } from "../shapes/describe.js";
import type { XmlAdvice, XmlKinds, XmlRecord, XmlType } from "../shapes/shape.js";
import { xml } from "../shapes/xml.js";
import { readPieces } from "../source/feed.js";
import { checkSource, type XmlSource } from "../source/xml-source.js";
import { deliver } from "./delivery.js";
import { Matcher } from "./matcher.js";

/**
 * Streams the trimmed text of each element or attribute at `path`.
 */
export function streamXml(source: XmlSource, path: string): AsyncGenerator<string, void, undefined>;
/**
 * Streams each element or attribute at `path`, read as `type`. The path starts inside the root
 * (`channel/item`), at any depth (`//item`), or with the root's name, which is then checked
 * (`/rss/channel/item`).
 *
 * The source is read only as fast as the loop runs, and is closed on `break`, abort or error. A
 * record comes once its end tag is known to be right. Every whole record before a fault comes
 * before the {@link SAXException} for it.
 *
 * @throws IllegalArgumentException at once, for a bad argument.
 */
export function streamXml<T>(
  source: XmlSource,
  path: string,
  type: XmlType<T> | XmlAdvice<"wrap the fields in xml.shape({ ... })">,
  options?: XmlStreamOptions,
): AsyncGenerator<T, void, undefined>;
/**
 * Streams records of several kinds in one pass, in the order in which they end. So a record inside
 * another comes before it, an attribute comes at its start tag, and an element that matches several
 * kinds comes once for each, in the order of `kinds`.
 *
 * @throws IllegalArgumentException at once, for a bad argument.
 */
export function streamXml<K extends XmlKinds>(
  source: XmlSource,
  kinds: K | XmlAdvice<"write a path and xml.shape({ ... }), or [path, type] for each kind">,
  options?: XmlStreamOptions,
): AsyncGenerator<XmlRecord<K>, void, undefined>;
export function streamXml(
  source: XmlSource,
  what: unknown,
  ...rest: unknown[]
): AsyncGenerator<unknown, void, undefined> {
  checkSource(source);
  const isOneKind = typeof what === "string";
  const settings = settingsOf(rest[isOneKind ? 1 : 0] as XmlStreamOptions | undefined, true);
  const plan = isOneKind
    ? planOfRecords(what, rest.length === 0 ? xml.text : rest[0], settings.prefixes)
    : new RecordPlan(describeChoices(what, [], true), Planner.of(settings.prefixes));
  const reader = new Reader(settings);
  const matcher = new Matcher(reader, plan);
  reader.consumer = matcher;
  return deliver(readPieces(source, reader), matcher.records, settings);
}
