/** A platform can only decode a legacy encoding, so the way back is found by asking its decoder. */

/** The bytes of each character, one or two, as a number. */
export type ByteTable = ReadonlyMap<string, number>;

/**
 * The first bytes of the pairs that every reader of the encoding knows, and the least second byte.
 * A decoder also takes vendors' additions, which a strict reader of "GB2312" or "Shift_JIS" refuses.
 */
const PAIRS: Record<string, { leads: [from: number, to: number][]; leastTrail: number }> = {
  shift_jis: {
    leads: [
      [0x81, 0x84],
      [0x88, 0x9f],
      [0xe0, 0xea],
    ],
    leastTrail: 0x40,
  },
  big5: {
    leads: [
      [0xa1, 0xc5],
      [0xc9, 0xf8],
    ],
    leastTrail: 0x40,
  },
  "euc-jp": {
    leads: [
      [0xa1, 0xa7],
      [0xb0, 0xf4],
    ],
    leastTrail: 0xa1,
  },
  "euc-kr": { leads: [[0xa1, 0xfd]], leastTrail: 0xa1 },
  gbk: {
    leads: [
      [0xa1, 0xa7],
      [0xb0, 0xf7],
    ],
    leastTrail: 0xa1,
  },
  gb18030: {
    leads: [
      [0xa1, 0xa7],
      [0xb0, 0xf7],
    ],
    leastTrail: 0xa1,
  },
};

/** Readers disagree on many symbols among the pairs, such as dashes, but not on these. */
const SAFE_IN_PAIR =
  /^[\p{Lo}\p{Lu}\p{Ll}\u3000-\u3002\u3005\u3008-\u3011\u30fc！（），：；？０-９]$/u;
const UNASSIGNED = /[\x80-\x9f\ue000-\uf8ff\ufffd]/;

const tables = new Map<string, ByteTable>();

function makeTable(encoding: string, hasWindowsRange: boolean): ByteTable {
  const table = new Map<string, number>();
  const isAsciiOnly = encoding === "us-ascii" || encoding === "iso-2022-jp";
  const decoder = new TextDecoder(encoding);
  // Node 20 gets windows-1252 wrong unless it streams.
  const decode = (...bytes: number[]): string =>
    decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();

  const pairs = PAIRS[encoding];
  for (let byte = 0; byte < (isAsciiOnly || pairs ? 0x80 : 0x100); byte++) {
    if (byte >= 0x80 && byte < 0xa0 && !hasWindowsRange) continue;
    const character = decode(byte);
    if (character.length === 1 && !UNASSIGNED.test(character)) table.set(character, byte);
  }
  // Its other set of single bytes, which may be in force, has other characters there.
  if (encoding === "iso-2022-jp") for (const character of "\\~") table.delete(character);

  for (const [from, to] of pairs?.leads ?? []) {
    for (let lead = from; lead <= to; lead++) {
      for (let trail = pairs!.leastTrail; trail < 0xff; trail++) {
        const character = decode(lead, trail);
        if (SAFE_IN_PAIR.test(character) && !table.has(character)) {
          table.set(character, (lead << 8) | trail);
        }
      }
    }
  }
  return table;
}

/**
 * Platforms read "ISO-8859-1" as windows-1252, and so on, while other XML readers do not. So the
 * bytes that only Windows gives a character, such as that for "€", need a `label` that names it.
 */
export function byteTable(encoding: string, label: string): ByteTable {
  const codePage = /^windows-(\d+)/.exec(encoding)?.[1];
  const hasWindowsRange = codePage === undefined || label.includes(codePage);
  const key = `${encoding} ${hasWindowsRange}`;
  if (!tables.has(key)) tables.set(key, makeTable(encoding, hasWindowsRange));
  return tables.get(key)!;
}
