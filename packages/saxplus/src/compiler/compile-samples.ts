import { badArgument, tagOf } from "../arguments.js";
import { settingsOf, type XmlStreamOptions } from "../options.js";
import { SAXException } from "../sax-exception.js";
import type { XmlSource } from "../source/xml-source.js";
import { XS_URI } from "../xsd/names.js";
import { nameOf } from "./load/paths.js";
import { Census } from "./samples/census.js";
import { printSamples } from "./samples/print-samples.js";

/**
 * Gives the text of a TypeScript module whose shapes read every sample, for documents that have no
 * schema. `samples` are sources of any size by their names, and `options` those of reading.
 *
 * Rejects with a `SAXException` if a sample is malformed, and with the code `WRONG_ROOT` if it is
 * an XML Schema.
 */
export async function compileSamples(
  samples: ReadonlyMap<string, XmlSource>,
  options: XmlStreamOptions = {},
): Promise<string> {
  if (tagOf(samples) !== "Map" || samples.size === 0) {
    throw badArgument("a Map of at least one sample", samples);
  }
  // Spreading would take an array or a map for no options.
  settingsOf(options, true);
  const census = new Census();
  for (const [fileName, source] of samples) {
    await census.add(source, { ...options, fileName });
    if (!census.roots.has(`schema ${XS_URI}`)) continue;
    const message = "Expected a sample document, but found a schema";
    throw new SAXException(message, { code: "WRONG_ROOT", fileName });
  }
  const names = [...samples.keys()];
  if (census.roots.size === 0) {
    const message = "Expected a document, but found none";
    throw new SAXException(message, { code: "MALFORMED_XML", fileName: names[0] });
  }
  return printSamples(census, names.map(nameOf));
}
