export function checkCanDecode(): void {
  if (typeof TextDecoder !== "undefined" && typeof TextEncoder !== "undefined") return;
  throw new Error(
    'Expected the globals TextDecoder and TextEncoder, which bytes need; under Jest\'s jsdom, use strings, or add them in a setup file: Object.assign(globalThis, { TextDecoder, TextEncoder }), with both from "node:util"',
  );
}

function decoderName(label: string): string | undefined {
  checkCanDecode();
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The one name for all of an encoding's labels. "utf-16" and "utf-32" leave the byte order open. */
export function encodingOf(label: string): string | undefined {
  if (label === "UTF-8" || label === "utf-8") return "utf-8";
  const bare = label.toLowerCase().replace(/[-_\s]/g, "");
  const wide = /^(?:iso10646)?(?:(utf16|ucs2|unicode)|utf32|ucs4)([lb]e)?$/.exec(bare);
  if (wide !== null) return `utf-${wide[1] ? 16 : 32}${wide[2] ?? ""}`;
  // TextDecoder takes ASCII for windows-1252, which would garble UTF-8 in silence.
  if (/^(?:(?:us)?ascii|ansix3\.41968)$/.test(bare)) return "us-ascii";
  return decoderName(label) ?? decoderName(bare);
}

export function isWide(encoding: string): boolean {
  return /^utf-(?:16|32)/.test(encoding);
}

/** Each table's patterns match the hex digits of a document's first four bytes. */
type Signatures = [pattern: RegExp, name: string][];

const BYTE_ORDER_MARKS: Signatures = [
  [/^efbbbf/, "utf-8"],
  [/^fffe0000/, "utf-32le"],
  [/^0000feff/, "utf-32be"],
  [/^fffe/, "utf-16le"],
  [/^feff/, "utf-16be"],
];

// A document starts with an ASCII character, so its zero bytes tell the width and the order.
const ZERO_BYTES: Signatures = [
  [/^000000/, "utf-32be"],
  [/^..000000/, "utf-32le"],
  [/^00/, "utf-16be"],
  [/^..00/, "utf-16le"],
];

const OTHER_FORMATS: Signatures = [
  [/^1f8b/, "gzip data; decompress it first"],
  [/^504b0[357]/, "a zip archive; extract the XML file first"],
  [/^425a68/, "bzip2 data; decompress it first"],
  [/^fd377a58/, "xz data; decompress it first"],
  [/^28b52ffd/, "Zstandard data; decompress it first"],
  [/^25504446/, "a PDF document"],
  [/^4c6fa794/, "EBCDIC text; convert it to UTF-8 first"],
];

/** What a document's first four bytes tell. */
export function sniff(head: Uint8Array): Partial<Record<"marked" | "wide" | "format", string>> {
  if (head[0] === 0x3c && head[1] !== 0) return {};
  const hex = Array.from(head.subarray(0, 4), (byte) => byte.toString(16).padStart(2, "0")).join(
    "",
  );
  const find = (table: Signatures): string | undefined =>
    table.find(([pattern]) => pattern.test(hex))?.[1];
  return { marked: find(BYTE_ORDER_MARKS), wide: find(ZERO_BYTES), format: find(OTHER_FORMATS) };
}
