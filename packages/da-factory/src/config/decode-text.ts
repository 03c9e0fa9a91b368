import { latin1 } from "../bytes.js";
import { DAException } from "../exceptions.js";

function undecodable(problem: string): DAException {
  return new DAException(`The configuration ${problem}; save it as UTF-8`, {
    code: "CONFIG_ENCODING",
  });
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "UTF-16LE";
  if (first === 0xfe && second === 0xff) return "UTF-16BE";
  return first === 0xef && second === 0xbb && third === 0xbf ? "UTF-8" : undefined;
}

/** Reads UTF-8 or UTF-16 by the byte-order mark; without one, UTF-8, else Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes);
  let text: string;
  try {
    text = new TextDecoder(marked, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    if (marked) throw undecodable(`has the byte-order mark of ${marked}, but is not ${marked}`);
    text = latin1(bytes);
  }
  if (text.slice(0, 4).includes("\0")) {
    throw undecodable("is binary, UTF-32, or UTF-16 without a byte-order mark");
  }
  return text;
}
