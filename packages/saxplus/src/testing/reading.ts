import { parseXml, parseXmlSync, SAXException, xml } from "../index.js";

export const utf8 = (text) => new TextEncoder().encode(text);
export const latin1 = (text) => Buffer.from(text, "latin1");
export const textOf = (source, options?) => parseXmlSync(source, xml.rawText, options);
export const treeOf = (source, options?) => parseXmlSync(source, xml.tree, options);
export const fieldOf = (source, field, options?) =>
  parseXmlSync(source, xml.shape({ field }), options).field;

/** Text or bytes in pieces of the given sizes, which repeat. */
export function* pieces(whole, sizes) {
  for (let start = 0, turn = 0; start < whole.length; turn++) {
    yield whole.slice(start, (start += sizes[turn % sizes.length]));
  }
}

export function faultOf(read) {
  try {
    read();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}

/** The records of a stream, and the error that ended it, if any. */
export async function drain(stream) {
  const records = [];
  try {
    for await (const record of stream) records.push(record);
  } catch (error) {
    return { records, error };
  }
  return { records };
}

/** A document's tree, or the code and the message, with its position, of its `SAXException`. */
export async function outcomeOf(source, options?) {
  try {
    return await parseXml(source, xml.tree, options);
  } catch (error) {
    if (!(error instanceof SAXException)) throw error;
    return { code: error.code, message: error.message };
  }
}
