import { describeInput } from "@x/value";
import { byteDecoder } from "../decode/byte-decoders.js";
import { checkCanDecode, encodingOf, isWide } from "../decode/encodings.js";
import { SAXException } from "../sax-exception.js";
import { type ByteTable, byteTable } from "./byte-table.js";
import { NEW, type Span } from "./nodes.js";
import { textOf } from "./print.js";
import { type RefuseCharacter, withReferences } from "./references.js";

/** What is known of how a document was stored. */
export interface Storage {
  /** What the caller or the declaration calls the encoding. */
  readonly label: string;
  /** What the bytes were read as, or "" if the source was text. */
  readonly readAs: string;
  /** The source, unless encoding its text is sure to give the same. */
  readonly bytes: Uint8Array | undefined;
  readonly fileName: string | undefined;
}

const BYTE_ORDER_MARK = "\ufeff";
const ESCAPE = 0x1b;
const OPENING_PARENTHESIS = 0x28;
const SHIFT_LENGTH = 3;

export function toBytes(spans: Span[], storage: Storage): Uint8Array {
  checkCanDecode();
  const { label, readAs, fileName } = storage;
  const hasMark = spans[0]!.markup.startsWith(BYTE_ORDER_MARK);
  const named = encodingOf(label);
  if (readAs === "" && named !== undefined && isWide(named)) {
    const mark = hasMark || /[lb]e$/.test(named) ? "" : BYTE_ORDER_MARK;
    return wideBytes(mark + textOf(spans), named);
  }
  if (isWide(readAs)) return wideBytes(textOf(spans), readAs);
  let encoding = readAs || (hasMark ? "utf-8" : named);
  // ASCII is read as UTF-8, but other readers would hold the document to its label.
  if (named === "us-ascii" && !hasMark) encoding = named;
  if (encoding === "utf-8") return new TextEncoder().encode(textOf(spans));
  if (encoding !== undefined) return legacyBytes(spans, encoding, storage);
  throw new SAXException(
    `Expected a known encoding, but found ${describeInput(label)}; pass the right one as the option encoding`,
    { code: "UNKNOWN_ENCODING", fileName },
  );
}

function wideBytes(text: string, encoding: string): Uint8Array {
  const isLittleEndian = !encoding.endsWith("be");
  const width = encoding.startsWith("utf-16") ? 2 : 4;
  const view = new DataView(new ArrayBuffer(width * text.length));
  let length = 0;
  for (let at = 0; at < text.length; at++, length += width) {
    const code = width === 2 ? text.charCodeAt(at) : text.codePointAt(at)!;
    if (width === 2) view.setUint16(length, code, isLittleEndian);
    else view.setUint32(length, code, isLittleEndian);
    if (code > 0xffff) at++;
  }
  return new Uint8Array(view.buffer.slice(0, length));
}

/** The source's own bytes for what no edit has touched, since a character may have two spellings. */
function legacyBytes(spans: Span[], encoding: string, storage: Storage): Uint8Array {
  const { label, readAs, bytes, fileName } = storage;
  const table = byteTable(encoding, label);
  const fail = (message: string): never => {
    throw new SAXException(message, { code: "UNENCODABLE", fileName });
  };
  const refuse: RefuseCharacter = (character, where) =>
    fail(
      `Expected a character that can be written in ${label}, but found ${describeInput(character)} in ${where}, where no reference may stand`,
    );

  const runs: Run[] = [];
  for (const span of spans) {
    const last = runs.at(-1);
    if (bytes === undefined || span.offset === NEW) {
      const text = withReferences(span, (character) => table.has(character), refuse);
      runs.push({ text, offset: NEW });
    } else if (last && last.offset !== NEW && last.offset + last.text.length === span.offset) {
      last.text += span.markup;
    } else {
      runs.push({ text: span.markup, offset: span.offset });
    }
  }
  const offsets = bytes && byteOffsets(bytes, readAs, runs);
  const parts = runs.map(({ text, offset }) =>
    offset === NEW
      ? encode(text, table)
      : bytes!.subarray(offsets!.get(offset), offsets!.get(offset + text.length)),
  );
  const result = joinParts(parts);
  // In an encoding with shifts, what bytes mean depends on those before them.
  if (encoding === "iso-2022-jp") {
    const meant = runs.map(({ text }) => text).join("");
    if (byteDecoder(encoding)(result, true).text !== meant) {
      fail(`Expected edits that leave the shifts of ${label} intact; use toString instead`);
    }
  }
  return result;
}

/** Text that is new, or that stood in the source in one piece. */
interface Run {
  text: string;
  readonly offset: number;
}

function encode(text: string, table: ByteTable): Uint8Array {
  const bytes = new Uint8Array(2 * text.length);
  let length = 0;
  for (const character of text) {
    const code = table.get(character)!;
    if (code > 0xff) bytes[length++] = code >> 8;
    bytes[length++] = code & 0xff;
  }
  return bytes.subarray(0, length);
}

/** Whether ISO-2022-JP shifts to single bytes here. No XML in another encoding has that byte. */
function shiftsBackAt(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === ESCAPE && bytes[at + 1] === OPENING_PARENTHESIS;
}

/** The byte offset of both ends of each run, found by decoding the source up to there. */
function byteOffsets(bytes: Uint8Array, encoding: string, runs: Run[]): Map<number, number> {
  const ends = runs.flatMap(({ text, offset }) =>
    offset === NEW ? [] : [offset, offset + text.length],
  );
  const offsets = new Map([[0, 0]]);
  const decode = byteDecoder(encoding);
  let at = 0;
  let decoded = 0;
  for (const end of ends.sort((a, b) => a - b)) {
    while (decoded < end) {
      // A byte gives at most two units, so these cannot pass the end, and the last comes alone.
      const count = Math.max(1, (end - decoded - 1) >> 1);
      decoded += decode(bytes.subarray(at, (at += count)), false).text.length;
    }
    const isShifted = encoding === "iso-2022-jp" && end > 0 && shiftsBackAt(bytes, at);
    offsets.set(end, isShifted ? at + SHIFT_LENGTH : at);
  }
  return offsets;
}

function joinParts(parts: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let length = 0;
  for (const part of parts) {
    // Two shifts in a row are an error, and only the second counts.
    if (part[0] === ESCAPE && shiftsBackAt(bytes, length - SHIFT_LENGTH)) length -= SHIFT_LENGTH;
    bytes.set(part, length);
    length += part.length;
  }
  return length === bytes.length ? bytes : bytes.slice(0, length);
}
