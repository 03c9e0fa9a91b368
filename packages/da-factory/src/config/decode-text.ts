import { DAException } from "../contract/exceptions.js";
import { latin1 } from "../platform/bytes.js";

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

/** UTF-8 with a stray byte would have each of its other accents garbled as Latin-1. */
function refuseDamagedUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const strays = text.split("\ufffd");
  // Latin-1's ß before a closing quote happens to be UTF-8, for a letter from U+07C0 on.
  const letters = text.match(/[^\p{ASCII}\u07c0-\u07ff\ufffd]/gu) ?? [];
  if (letters.length < strays.length - 1) return;
  const line = strays[0]!.split(/\r\n?|\n/).length;
  throw undecodable(`is mostly UTF-8, but has a byte in line ${line} that is not`);
}

/** Reads UTF-8 or UTF-16 by the byte-order mark; without one, UTF-8, else Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes);
  let text: string;
  try {
    text = new TextDecoder(marked, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    if (marked) throw undecodable(`has the byte-order mark of ${marked}, but is not ${marked}`);
    refuseDamagedUtf8(bytes);
    text = latin1(bytes);
  }
  if (text.slice(0, 4).includes("\0")) {
    throw undecodable("is binary, UTF-32, or UTF-16 without a byte-order mark");
  }
  return text;
}
