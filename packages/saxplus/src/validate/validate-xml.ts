import { Matcher } from "../match/matcher.js";
import { settingsOf, type XmlOptions } from "../options.js";
import { planOfDocument } from "../plan/record-plan.js";
import { Reader } from "../read/reader.js";
import type { SAXException } from "../sax-exception.js";
import type { XmlAdvice, XmlType } from "../shapes/shape.js";
import { readAll, readAllSync } from "../source/feed.js";
import type { XmlSource } from "../source/xml-source.js";
import { FaultList } from "./fault-list.js";

/** The options of {@link validateXml}. */
export interface XmlValidateOptions extends XmlOptions {
  /** The count of faults at which the search ends. The default is 100, and it may be `Infinity`. */
  maxFaults?: number;
}

/**
 * Gives every fault of a document in the document's order, or `[]` if it is valid, and closes the
 * source. Each cause has one fault: a missing element does not make its later siblings wrong.
 * Malformed XML, a wrong root or a passed limit ends the search, and is the last fault.
 *
 * It applies the rules of {@link parseXml}. For a type from a schema it also checks `xs:unique`,
 * `xs:key`, `xs:keyref`, `ID`, `IDREF` and `ENTITY`. It keeps no values, except those keys and what
 * a `map` needs for its function.
 *
 * Rejects only if the document cannot be had: for a failing source, an HTTP status that is no
 * success, an abort or a bad argument.
 *
 * @example
 * ```ts
 * const faults = await validateXml("<a><n>x</n><n>y</n></a>", xml.shape({ n: xml.many("n", xml.int) }));
 * faults.map(({ path }) => path); // ["/a/n", "/a/n[2]"]
 * ```
 */
export async function validateXml(
  source: XmlSource,
  type: XmlType<unknown> | XmlAdvice<"wrap the fields in xml.shape({ ... })">,
  options?: XmlValidateOptions,
): Promise<SAXException[]> {
  const [reader, faults] = auditedReader(type, options);
  try {
    await readAll(source, reader);
  } catch (error) {
    return faults.endedBy(error);
  }
  return faults.inOrder();
}

/** The same as {@link validateXml}, for text in memory. */
export function faultsIn(
  text: string,
  type: unknown,
  options?: XmlValidateOptions,
): SAXException[] {
  const [reader, faults] = auditedReader(type, options);
  try {
    readAllSync(text, reader);
  } catch (error) {
    return faults.endedBy(error);
  }
  return faults.inOrder();
}

function auditedReader(type: unknown, options?: XmlValidateOptions): [Reader, FaultList] {
  const settings = settingsOf(options, false, { maxFaults: "number" });
  const faults = new FaultList(options?.maxFaults);
  const reader = new Reader(settings);
  reader.consumer = new Matcher(reader, planOfDocument(type, settings.prefixes), faults.audit);
  return [reader, faults];
}
