import { checkKeys } from "../arguments.js";
import { reasonOf, type SAXException } from "../sax-exception.js";
import { describeType } from "../shapes/describe.js";
import type { XmlAdvice, XmlType } from "../shapes/shape.js";
import { lacksRoot } from "../write/document-writer.js";
import { UNLIMITED } from "../write/output.js";
import { Survey } from "../write/survey.js";
import { WRITE_OPTIONS, writeSettingsOf, type XmlWriteOptions } from "../write/write-options.js";
import { startWriting } from "../write/write-xml.js";
import { maxFaultsOf } from "./fault-list.js";
import { faultsIn } from "./validate-xml.js";

/** The options of {@link validateValue}: those that the value is to be written with, and one more. */
export interface XmlValidateValueOptions extends XmlWriteOptions {
  /** The count of faults at which the search ends. The default is 100, and it may be `Infinity`. */
  maxFaults?: number;
}

/** What only validation finds, and writing lets pass. */
const KEY_CODES = new Set(["DUPLICATE_KEY", "UNKNOWN_KEY", "INVALID_KEY", "INVALID_SCHEMA"]);

/** Turns positions into offsets. They come in order, and a column counts whole characters. */
function offsetFinder(text: string): (fault: SAXException) => number {
  let [offset, line, column] = [0, 1, 1];
  return (fault) => {
    while (offset < text.length && (line < fault.line || column < fault.column)) {
      const code = text.codePointAt(offset)!;
      offset += code > 0xffff ? 2 : 1;
      if (code === 0x0a) [line, column] = [line + 1, 1];
      else column++;
    }
    return offset;
  };
}

/** Validates what has been written, and gives each fault of a key the path of its value. */
function keyFaults(
  text: string,
  type: unknown,
  survey: Survey,
  { prefixes }: XmlWriteOptions,
): SAXException[] {
  // Only a schema has keys, and it writes namespaces whatever the option `namespaces` says.
  const faults = faultsIn(text, type, { prefixes, limits: UNLIMITED, maxFaults: Infinity });
  const offsetOf = offsetFinder(text);
  return faults
    .filter(({ code }) => KEY_CODES.has(code))
    .map((fault) => {
      const attribute = /\/@([^/]+)$/.exec(fault.path)?.[1];
      return survey.originAt(offsetOf(fault), attribute).fault(fault.code, reasonOf(fault));
    });
}

/**
 * Gives everything that {@link stringifyXml} would refuse in a value, each with its `path` such as
 * `lines[3].price`, or `[]` if it can be written. For a type from a schema, the faults of
 * `xs:unique`, `xs:key`, `xs:keyref`, `ID` and `IDREF` follow, which writing does not check.
 *
 * A shape needs no root. Lists are read as writing reads them, so an iterator is used up. A part
 * that lies more than 32 elements deep gives only its first fault.
 *
 * @throws only for a bad argument, for a type that does not say what to write, and what a list or a
 * getter throws.
 * @example
 * ```ts
 * const Line = xml.shape({ sku: xml.one("@sku"), qty: xml.one("qty", xml.int) });
 * validateValue({ qty: 1.5 }, Line).map(({ path }) => path); // ["sku", "qty"]
 * ```
 */
export function validateValue(
  value: unknown,
  type: XmlType<unknown> | XmlAdvice<"wrap the fields in xml.shape({ ... })">,
  options: XmlValidateValueOptions = {},
): SAXException[] {
  checkKeys(options, "the options", [...WRITE_OPTIONS, "maxFaults"]);
  const { maxFaults, ...given } = options;
  const most = maxFaultsOf(maxFaults);
  const root = given.root ?? (lacksRoot(describeType(type)) ? "value" : undefined);
  const settings = writeSettingsOf({ ...given, root });
  settings.signal?.throwIfAborted();
  const [work, out] = startWriting(value, type, settings);
  const survey = (out.survey = new Survey(most));
  const isWhole = survey.run(() => work, out);
  const faults = [...survey.faults.values()];
  if (!isWhole) return faults;
  return [...faults, ...keyFaults(out.take(), type, survey, given)].slice(0, most);
}
