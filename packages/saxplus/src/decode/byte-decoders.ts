/** The text up to the first bad byte, if there is one. */
export interface Decoded {
  text: string;
  isBad: boolean;
  /** The byte that starts the bad sequence, where the decoder can tell. */
  badByte?: number;
}

/** Decodes the next bytes, and keeps no view of them. With `isLast`, half a character is bad. */
export type ByteDecoder = (bytes: Uint8Array, isLast: boolean) => Decoded;

export const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

function fatalDecoder(encoding: string): TextDecoder {
  return new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
}

/** A decoder does not say where it failed, so it is given one byte at a time. */
function textBeforeFault(decoder: TextDecoder, bytes: Uint8Array): string {
  let text = "";
  try {
    for (let index = 0; index < bytes.length; index++) {
      text += decoder.decode(bytes.subarray(index, index + 1), { stream: true });
    }
  } catch {
    // The fault that we were looking for.
  }
  return text;
}

/** Hands `decode` whole characters only, holding back the bytes that `unfinished` counts. */
export function inWholeCharacters(
  unfinished: (bytes: Uint8Array) => number,
  decode: (bytes: Uint8Array) => Decoded,
): ByteDecoder {
  let held = NO_BYTES;
  return (next, isLast) => {
    let bytes = next;
    if (held.length > 0) {
      bytes = new Uint8Array(held.length + next.length);
      bytes.set(held);
      bytes.set(next, held.length);
    }
    const end = bytes.length - (isLast ? 0 : unfinished(bytes));
    const isWhole = end === bytes.length;
    held = isWhole ? NO_BYTES : new Uint8Array(bytes.subarray(end));
    return decode(isWhole ? bytes : bytes.subarray(0, end));
  };
}

export function unfinishedUtf8(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back]!;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0;
  }
  return 0;
}

let utf8: TextDecoder | undefined;

/** The text of whole characters, up to `badOffset` unless that is -1. */
export function decodeUtf8(bytes: Uint8Array): { text: string; badOffset: number } {
  try {
    return { text: (utf8 ??= fatalDecoder("utf-8")).decode(bytes), badOffset: -1 };
  } catch {
    utf8 = undefined;
    const text = textBeforeFault(fatalDecoder("utf-8"), bytes);
    return { text, badOffset: new TextEncoder().encode(text).length };
  }
}

function decodeAscii(bytes: Uint8Array): Decoded {
  const bad = bytes.findIndex((byte) => byte >= 0x80);
  if (bad < 0) return { text: decodeUtf8(bytes).text, isBad: false };
  return { text: decodeUtf8(bytes.subarray(0, bad)).text, isBad: true, badByte: bytes[bad] };
}

function utf16Decoder(encoding: string): ByteDecoder {
  const decoder = fatalDecoder(encoding);
  const highByte = encoding.endsWith("le") ? 1 : 0;
  return inWholeCharacters(
    (bytes) => {
      const odd = bytes.length % 2;
      const endsInHalfPair = ((bytes[bytes.length - odd - 2 + highByte] ?? 0) & 0xfc) === 0xd8;
      return odd + (endsInHalfPair ? 2 : 0);
    },
    (bytes) => {
      try {
        return { text: decoder.decode(bytes), isBad: false };
      } catch {
        return { text: textBeforeFault(fatalDecoder(encoding), bytes), isBad: true };
      }
    },
  );
}

function utf32Decoder(isLittleEndian: boolean): ByteDecoder {
  return inWholeCharacters(
    (bytes) => bytes.length % 4,
    (bytes) => {
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      const codes: number[] = [];
      for (let at = 0; at + 4 <= bytes.length; at += 4) {
        const code = view.getUint32(at, isLittleEndian);
        if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) break;
        codes.push(code);
      }
      return { text: String.fromCodePoint(...codes), isBad: codes.length * 4 < bytes.length };
    },
  );
}

/** A failed decoder has lost its state, so a twin follows one step behind to find the fault. */
function twinDecoder(encoding: string): ByteDecoder {
  const [ahead, behind] = [fatalDecoder(encoding), fatalDecoder(encoding)];
  return (bytes, isLast) => {
    try {
      // Node 20 gets windows-1252 wrong unless it streams.
      const text = ahead.decode(bytes, { stream: true }) + (isLast ? ahead.decode() : "");
      behind.decode(bytes, { stream: true });
      return { text, isBad: false };
    } catch {
      return { text: textBeforeFault(behind, bytes), isBad: true };
    }
  };
}

function refusing(characters: RegExp, decode: ByteDecoder): ByteDecoder {
  return (bytes, isLast) => {
    const decoded = decode(bytes, isLast);
    const index = decoded.text.search(characters);
    return index < 0 ? decoded : { text: decoded.text.slice(0, index), isBad: true };
  };
}

/** The decoder for a name from `encodingOf`, with its byte order settled. UTF-8 needs none. */
export function byteDecoder(encoding: string): ByteDecoder {
  if (encoding === "us-ascii") return decodeAscii;
  if (encoding.startsWith("utf-16")) return utf16Decoder(encoding);
  if (encoding.startsWith("utf-32")) return utf32Decoder(encoding.endsWith("le"));
  // Node turns the lead bytes of Windows' extra Hangul into control characters instead of failing.
  if (encoding === "euc-kr") return refusing(/[\x80-\x9f]/, twinDecoder(encoding));
  // It also turns Hong Kong's characters, and bytes that mean nothing, into private-use ones.
  if (encoding === "big5") return refusing(/[\ue000-\uf8ff]/, twinDecoder(encoding));
  if (/^(?:gbk|windows|shift)/.test(encoding))
    return refusing(/[\uf880-\uf8ff]/, twinDecoder(encoding));
  return twinDecoder(encoding);
}
