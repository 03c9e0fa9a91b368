import { type Settings, settingsOf, type XmlStreamOptions } from "../options.js";
import { Reader } from "../read/reader.js";
import type { SAXException } from "../sax-exception.js";
import { readPieces } from "../source/feed.js";
import { checkSource, type XmlSource } from "../source/xml-source.js";
import { Matcher } from "./matcher.js";
import type { Field } from "./plan.js";
import type { XmlKinds, XmlRecord, XmlType } from "../shapes/shape.js";
import { describeChoices } from "../shapes/describe.js";
import { fieldOf } from "./compile.js";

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
  type: XmlType<T>,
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
  kinds: K,
  options?: XmlStreamOptions,
): AsyncGenerator<XmlRecord<K>, void, undefined>;
export function streamXml(
  source: XmlSource,
  what: string | XmlKinds,
  ...rest: unknown[]
): AsyncGenerator<unknown, void, undefined> {
  checkSource(source);
  const isOneKind = typeof what === "string";
  const fields = describeChoices(what, rest.slice(0, 1), true).map((choice, index) =>
    fieldOf(choice.kind ?? "", index, "record", choice),
  );
  const settings = settingsOf(rest[isOneKind ? 1 : 0] as XmlStreamOptions | undefined, true);
  return records(source, fields, settings, isOneKind);
}

/** A record, or the fault of one, that waits for its turn. */
interface Found {
  field: Field;
  tag: number;
  value: unknown;
  error: SAXException | undefined;
}

async function* records(
  source: XmlSource,
  fields: Field[],
  settings: Settings,
  isOneKind: boolean,
): AsyncGenerator<unknown, void, undefined> {
  const { signal, onInvalid } = settings;
  const queue: Found[] = [];
  function enqueue(field: Field, value: unknown, error?: SAXException): void {
    const found = { field, tag: matcher.tags, value, error };
    let at = queue.length;
    for (
      ;
      at > 0 && queue[at - 1]!.tag === found.tag && queue[at - 1]!.field.index > field.index;
      at--
    ) {
      queue[at] = queue[at - 1]!;
    }
    queue[at] = found;
  }
  const reader = new Reader(settings);
  const matcher: Matcher = (reader.consumer = new Matcher(reader, fields, {
    record: enqueue,
    invalid: onInvalid && ((field, error) => enqueue(field, undefined, error)),
  }));

  const pieces = readPieces(source, reader);
  try {
    for (let isDone = false; !isDone;) {
      let failure: { error: unknown } | undefined;
      try {
        isDone = (await pieces.next()).done === true;
      } catch (error) {
        failure = { error };
      }
      for (const { field, value, error } of queue.splice(0)) {
        signal?.throwIfAborted();
        if (error !== undefined) await onInvalid!(error);
        else yield isOneKind ? value : { kind: field.key, value };
      }
      if (failure !== undefined) throw failure.error;
    }
  } finally {
    await pieces.return();
  }
}
