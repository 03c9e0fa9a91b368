import { decodeUtf8 } from "../decode/byte-decoders.js";
import { BYTES, bytesAsText, CAPACITY } from "./piece.js";
import { Shortcut } from "./shortcut.js";
import type { TokenSink } from "./token-sink.js";
import type { Tokenizer } from "./tokenizer.js";

const LESS = 0x3c;
/** How far the tokenizer reads at least, if no "<" comes, before the shortcut tries again. */
const STRETCH = 64;
/** If the shortcut takes fewer bytes than this, switching to it has cost more than it saved. */
const WORTHWHILE = 24;

let encoder: TextEncoder | undefined;
let room: Uint8Array | undefined;
/** How many bytes of the shared buffer are in use. A reader that a callback starts restores them. */
let loaded = 0;

/** Gives the input to the shortcut wherever that can take it, and the rest to the tokenizer. */
export class Relay {
  private readonly shortcut: Shortcut;
  /** How many times in a row the shortcut has not been worthwhile. */
  private misses = 0;

  constructor(
    private readonly sink: TokenSink,
    private readonly tokenizer: Tokenizer,
  ) {
    this.shortcut = new Shortcut(sink, tokenizer);
  }

  /** Takes well-formed text. */
  writeText(text: string): void {
    // Jest's jsdom environment has neither. Only the shortcut needs them.
    if (typeof TextEncoder === "undefined" || typeof TextDecoder === "undefined") {
      return this.tokenizer.writeText(text);
    }
    encoder ??= new TextEncoder();
    room ??= BYTES.subarray(0, CAPACITY);
    for (let rest = text; rest !== "";) {
      const interrupted = setAside();
      const { read, written } = encoder.encodeInto(rest, room);
      this.read(written, read === written ? rest : bytesAsText(written), interrupted);
      rest = rest.slice(read);
    }
  }

  /** Takes at most `CAPACITY` bytes, in whole characters. Gives the offset of a bad one, or -1. */
  writeUtf8(bytes: Uint8Array): number {
    if (bytes.length === 0) return -1;
    const interrupted = setAside();
    BYTES.set(bytes);
    return this.read(bytes.length, bytesAsText(bytes.length), interrupted);
  }

  private read(length: number, piece: string, interrupted: Uint8Array | undefined): number {
    loaded = length;
    BYTES[length] = 0;
    this.shortcut.piece = piece;
    try {
      for (let at = 0; at < length;) {
        at = this.tryShortcut(at, length);
        if (at === length) break;
        const end = this.endOfStretch(at, length);
        if (isAscii(at, end)) {
          this.tokenizer.writeText(piece.slice(at, end));
        } else {
          const { text, badOffset } = decodeUtf8(BYTES.subarray(at, end));
          this.tokenizer.writeText(text);
          if (badOffset >= 0) return at + badOffset;
        }
        at = end;
      }
      return -1;
    } finally {
      loaded = interrupted === undefined ? 0 : interrupted.length - 1;
      if (interrupted !== undefined) BYTES.set(interrupted);
    }
  }

  /** A zero ends the shortcut's bytes before the limit on length, so it need not check that limit. */
  private tryShortcut(start: number, length: number): number {
    const end = start + Math.min(this.tokenizer.handOver(this.sink.textLength), length - start);
    let stop = start;
    if (end > start) {
      const covered = BYTES[end]!;
      BYTES[end] = 0;
      stop = this.shortcut.take(start);
      BYTES[end] = covered;
    }
    this.misses = stop - start >= WORTHWHILE ? 0 : Math.min(this.misses + 1, 12);
    return stop;
  }

  /** Where the tokenizer's turn ends. The turns grow while the shortcut is of no use. */
  private endOfStretch(start: number, length: number): number {
    const least = this.misses < 4 ? 1 : 1 << this.misses;
    const most = Math.min(start + least + STRETCH, length);
    let end = Math.min(start + least, length);
    while (end < most && BYTES[end] !== LESS) end++;
    // A character has at most three bytes after its first.
    for (let more = 0; more < 3 && (BYTES[end]! & 0xc0) === 0x80; more++) end++;
    return end;
  }
}

function setAside(): Uint8Array | undefined {
  return loaded === 0 ? undefined : BYTES.slice(0, loaded + 1);
}

function isAscii(start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (BYTES[at]! >= 0x80) return false;
  return true;
}
