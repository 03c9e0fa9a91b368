import { describeInput } from "@x/value";
import type { Faults, Refuse } from "../sax-exception.js";
import {
  type ByteDecoder,
  byteDecoder,
  inWholeCharacters,
  NO_BYTES,
  unfinishedUtf8,
} from "./byte-decoders.js";
import { checkCanDecode, encodingOf, isWide, sniff } from "./encodings.js";
import { isSingleByte, transcoder } from "./single-byte.js";

/** The stage after decoding. */
export interface TextSink {
  readonly settings: { strict: boolean; hasManyDocuments: boolean };
  /**
   * Called during a write with the encoding that an XML declaration names. `isNew` says that it
   * starts a later document, which may be in another encoding.
   */
  onEncoding: ((label: string | undefined, isNew: boolean, refuse: Refuse) => void) | undefined;
  /** Whether the next character belongs to a document that has had no XML declaration. */
  readonly isUndeclared: boolean;
  /** Takes well-formed text that ends on a whole character. */
  write(text: string): void;
  /** Takes whole characters in UTF-8, up to any bad byte. Gives that byte's offset, or -1. */
  writeUtf8(bytes: Uint8Array): number;
  /** Throws at the character after all that was written. */
  refuseNext(...fault: Parameters<Refuse>): never;
  /** Reports a repair there, or throws if repairs are not wanted. */
  mendNext(...fault: Parameters<Faults["mend"]>): void;
}

const GREATER_THAN = 0x3e;
const QUESTION_MARK = 0x3f;

/** The offset of the first half of a surrogate pair that lacks the other, or -1. */
function loneSurrogateIn(text: string): number {
  // Where the engine has that method, it is much faster than a search.
  if ((text as { isWellFormed?(): boolean }).isWellFormed?.()) return -1;
  return text.search(/[\ud800-\udfff]/u);
}

/** The offset after the next ">" that may end an XML declaration, or the end. */
function endOfDeclaration(bytes: Uint8Array, start: number): number {
  if (start === 0 && bytes[0] === GREATER_THAN) return 1;
  for (let at = start; (at = bytes.indexOf(QUESTION_MARK, at) + 1) > 0;) {
    if (bytes[at] === GREATER_THAN) return at + 1;
  }
  return bytes.length;
}

/** The offset of the next byte beyond ASCII that may be in another document than `start`. */
function endOfRun(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  if (bytes[at]! >= 0x80) while (at < end && bytes[at] !== GREATER_THAN) at++;
  while (at < end && bytes[at]! < 0x80) at++;
  return at;
}

/** Turns a document's chunks into text, working out the encoding on the way. */
export class DocumentDecoder {
  /** What the bytes are being read as, or "" while there are none. */
  encoding = "";
  /** The first bytes, until there are enough to tell the kind of encoding. */
  private head: Uint8Array | undefined = NO_BYTES;
  private decode: ByteDecoder | undefined = undefined;
  private decodeStray: ByteDecoder | undefined = undefined;
  private hasMark = false;
  private highSurrogate = "";

  /** `given` is the label from the caller or the transport, which overrides the declaration. */
  constructor(
    private readonly sink: TextSink,
    private readonly given: string | undefined,
  ) {}

  write(chunk: string | Uint8Array): void {
    if (typeof chunk === "string") {
      this.endBytes();
      this.writeText(chunk, false);
      return;
    }
    this.writeText("", true);
    if (this.head === undefined) return this.writeBytes(chunk);
    if (this.head.length === 0 && chunk.length >= 4) return this.readHead(chunk);
    const taken = 4 - this.head.length;
    this.head = Uint8Array.of(...this.head, ...chunk.subarray(0, taken));
    if (this.head.length < 4) return;
    this.readHead(this.head);
    this.writeBytes(chunk.subarray(taken));
  }

  end(): void {
    this.endBytes();
    this.writeText("", true);
  }

  private writeText(chunk: string, isLast: boolean): void {
    let text = this.highSurrogate + chunk;
    if (text === "") return;
    const isCut = !isLast && (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.highSurrogate = isCut ? text.slice(-1) : "";
    if (isCut) text = text.slice(0, -1);
    const lone = loneSurrogateIn(text);
    this.sink.write(lone < 0 ? text : text.slice(0, lone));
    if (lone >= 0) {
      this.sink.refuseNext(
        "MALFORMED_XML",
        "Expected a character, but found half a surrogate pair",
      );
    }
  }

  private endBytes(): void {
    if (this.head?.length) this.readHead(this.head);
    if (this.decode !== undefined) this.decodeBytes(NO_BYTES, true);
  }

  private readHead(head: Uint8Array): void {
    const { sink, given } = this;
    checkCanDecode();
    const { marked, wide, format } = sniff(head);
    if (format !== undefined) sink.refuseNext("NOT_XML", `Expected XML, but found ${format}`);
    this.head = undefined;
    this.hasMark = marked !== undefined;
    // V8 would put an arrow function here among long-lived objects, and the whole reader with it.
    if (given === undefined) sink.onEncoding = this.declare.bind(this);
    if (marked !== undefined) {
      this.use(marked);
    } else if (given !== undefined) {
      const encoding = knownEncoding(given, (...fault) => sink.refuseNext(...fault));
      const lacksOrder = /^utf-\d\d$/.test(encoding);
      this.use(lacksOrder ? encoding + (wide?.slice(-2) ?? "le") : encoding);
    } else if (wide !== undefined) {
      this.use(wide);
    }
    this.writeBytes(head);
  }

  private use(encoding: string): void {
    // ASCII is part of UTF-8, which is what a mislabelled file nearly always holds.
    const settled = encoding === "us-ascii" && !this.sink.settings.strict ? "utf-8" : encoding;
    if (settled === this.encoding) return;
    this.encoding = settled;
    if (settled === "utf-8") this.decode = this.passUtf8();
    else if (isSingleByte(settled))
      this.decode = transcoder(settled, (utf8) => this.sink.writeUtf8(utf8));
    else this.decode = byteDecoder(settled);
  }

  /** The sink reads UTF-8 as it is, so no text is left to write. */
  private passUtf8(): ByteDecoder {
    return inWholeCharacters(unfinishedUtf8, (bytes) => {
      let rest = bytes;
      for (let bad; (bad = this.sink.writeUtf8(rest)) >= 0; rest = rest.subarray(bad + 1)) {
        this.mendByte(rest[bad]!);
      }
      return { text: "", isBad: false };
    });
  }

  /** A stray byte in UTF-8 is nearly always a quote or an accent that was pasted in from Windows. */
  private mendByte(byte: number): void {
    this.sink.mendNext("INVALID_BYTES", this.describeBad(byte), "reads that byte as windows-1252");
    this.decodeStray ??= byteDecoder("windows-1252");
    this.sink.write(this.decodeStray(Uint8Array.of(byte), false).text);
  }

  private declare(label: string | undefined, isNew: boolean, refuse: Refuse): void {
    if (this.decode === undefined || (isNew && !isWide(this.encoding))) {
      const encoding = knownEncoding(label ?? "utf-8", refuse);
      this.hasMark = false;
      // The declaration itself has just been read at one byte a character.
      this.use(isWide(encoding) ? "utf-8" : encoding);
    }
    if (label === undefined || !this.sink.settings.strict) return;
    if (![this.encoding, this.encoding.replace(/[lb]e$/, "")].includes(encodingOf(label)!)) {
      refuse(
        "ENCODING_MISMATCH",
        `Expected the declared encoding ${describeInput(label)}, but found bytes in ${this.encoding}`,
      );
    }
  }

  private writeBytes(bytes: Uint8Array): void {
    let start = 0;
    if (this.decode === undefined) {
      // A declaration is ASCII up to the first ">", so the parser can read it before we know more.
      let stop = 0;
      while (stop < bytes.length && bytes[stop] !== GREATER_THAN && bytes[stop]! < 0x80) stop++;
      start = bytes[stop] === GREATER_THAN ? stop + 1 : stop;
      this.sink.writeUtf8(bytes.subarray(0, start));
      if (stop === bytes.length) return;
      if (this.encoding === "") this.use("utf-8");
    }
    const { hasManyDocuments } = this.sink.settings;
    if (hasManyDocuments && this.given === undefined && !isWide(this.encoding)) {
      this.decodeDocuments(bytes, start);
    } else if (start < bytes.length) {
      this.decodeBytes(start === 0 ? bytes : bytes.subarray(start), false);
    }
  }

  /** Lets the parser reach each point where the encoding may change, before more is decoded. */
  private decodeDocuments(bytes: Uint8Array, from: number): void {
    for (let start = from; start < bytes.length;) {
      const limit = endOfDeclaration(bytes, start);
      while (start < limit) {
        // Up to its first byte beyond ASCII, such a document reads the same in either encoding.
        if (bytes[start]! >= 0x80 && this.sink.isUndeclared) this.use("utf-8");
        const end = this.encoding === "utf-8" ? limit : endOfRun(bytes, start, limit);
        this.decodeBytes(bytes.subarray(start, end), false);
        start = end;
      }
    }
  }

  private decodeBytes(bytes: Uint8Array, isLast: boolean): void {
    const { text, isBad, badByte } = this.decode!(bytes, isLast);
    this.sink.write(text);
    if (isBad) this.sink.refuseNext("INVALID_BYTES", this.describeBad(badByte));
  }

  private describeBad(byte: number | undefined): string {
    const found = byte ? `the byte 0x${byte.toString(16).toUpperCase()}` : "other bytes";
    const advice = this.hasMark ? "remove its byte-order mark and pass" : "pass";
    return `Expected a character in ${this.encoding}, but found ${found}; if the file is in another encoding, such as "windows-1252", ${advice} the option encoding`;
  }
}

function knownEncoding(label: string, refuse: Refuse): string {
  return (
    encodingOf(label) ??
    refuse(
      "UNKNOWN_ENCODING",
      `Expected a known encoding, but found ${describeInput(label)}; pass the right one as the option encoding`,
    )
  );
}
