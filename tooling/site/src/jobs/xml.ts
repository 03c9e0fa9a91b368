import { parseXmlSync, SAXException, validateXml, xml } from "@x/saxplus";
import { compileSamples, compileSchemas, loadSchemas } from "@x/saxplus/compiler";
import { editXml } from "@x/saxplus/edit";
import { type Fault, faultOf } from "./fault.js";

export interface TextFile {
  name: string;
  text: string;
}

/** A text is empty if its input has a fault. */
export interface XmlResult {
  json: string;
  shape: string;
  types: string;
  faults: Fault[];
  schemaFault?: Fault & { fileName?: string };
}

/** A browser takes long to lay out more. */
const MOST_SHOWN = 60_000;

function shown(text: string): string {
  if (text.length <= MOST_SHOWN) return text;
  return `${text.slice(0, MOST_SHOWN)}\n… and ${text.length - MOST_SHOWN} more characters`;
}

/** By its byte-order mark or declaration. A malformed file opens too if it is UTF-8, to be mended. */
export function decodeFile(bytes: Uint8Array): string {
  try {
    return editXml(bytes).toString();
  } catch (error) {
    const text = new TextDecoder().decode(bytes);
    if (/[\0\uFFFD]/.test(text)) throw error;
    return text;
  }
}

export async function examineXml(input: { text: string; schemas: TextFile[] }): Promise<XmlResult> {
  const { text, schemas } = input;
  const result: XmlResult = { json: "", shape: "", types: "", faults: [] };
  try {
    result.json = shown(JSON.stringify(parseXmlSync(text, xml.json), null, 2));
    result.shape = shown(await compileSamples(new Map([["document.xml", text]])));
  } catch (error) {
    result.faults = [faultOf(error)];
  }
  if (schemas.length === 0) return result;
  try {
    const contents = new Map(schemas.map((file) => [file.name, file.text]));
    const paths = [...contents.keys()];
    result.types = shown(compileSchemas(paths, { contents }));
    result.faults = (await validateXml(text, loadSchemas(paths, { contents }))).map(faultOf);
  } catch (error) {
    const fileName = error instanceof SAXException ? error.fileName : undefined;
    result.schemaFault = { ...faultOf(error), fileName };
  }
  return result;
}
