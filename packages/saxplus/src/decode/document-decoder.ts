import { describeInput } from "@x/value";
import type { Refuse } from "../sax-exception.js";
import { type ByteDecoder, byteDecoder, NO_BYTES } from "./byte-decoders.js";
import { encodingOf, isWide, sniff } from "./encodings.js";

/** The stage after decoding. */
export interface TextSink {
  readonly settings: { strict: boolean };
  /** Called during `write` with the encoding that the XML declaration names. */
  onEncoding: (label: string, refuse: Refuse) => void;
  /** Takes well-formed text that ends on a whole character. */
  write(text: string): void;
  /** Throws at the character after all that was written. */
  refuseNext(...fault: Parameters<Refuse>): never;
}

const GREATER_THAN = 0x3e;

/** Turns a document's chunks into text, working out the encoding on the way. */
export class DocumentDecoder {
  /** The first bytes, until there are enough to tell the kind of encoding. */
  private head: number[] | undefined = [];
  private decode: ByteDecoder | undefined;
  private encoding = "";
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
    const taken = this.head === undefined ? 0 : 4 - this.head.length;
    if (this.head?.push(...chunk.subarray(0, taken)) === 4) this.readHead(this.head);
    if (this.head === undefined) this.writeBytes(chunk.subarray(taken), false);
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
    const lone = text.search(/[\ud800-\udfff]/u);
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
    if (this.decode !== undefined) this.writeBytes(NO_BYTES, true);
  }

  private readHead(head: number[]): void {
    const { sink, given } = this;
    const { marked, wide, format } = sniff(head);
    if (format !== undefined) sink.refuseNext("NOT_XML", `Expected XML, but found ${format}`);
    this.head = undefined;
    this.hasMark = marked !== undefined;
    if (given === undefined) sink.onEncoding = (label, refuse) => this.declare(label, refuse);
    if (marked !== undefined) {
      this.use(marked);
    } else if (given !== undefined) {
      const encoding = knownEncoding(given, (...fault) => sink.refuseNext(...fault));
      const lacksOrder = /^utf-\d\d$/.test(encoding);
      this.use(lacksOrder ? encoding + (wide?.slice(-2) ?? "le") : encoding);
    } else if (wide !== undefined) {
      this.use(wide);
    }
    this.writeBytes(new Uint8Array(head), false);
  }

  private use(encoding: string): void {
    // ASCII is part of UTF-8, which is what a mislabelled file nearly always holds.
    this.encoding = encoding === "us-ascii" && !this.sink.settings.strict ? "utf-8" : encoding;
    this.decode = byteDecoder(this.encoding);
  }

  private declare(label: string, refuse: Refuse): void {
    if (this.decode === undefined) {
      const encoding = knownEncoding(label, refuse);
      // The declaration itself has just been read at one byte a character.
      this.use(isWide(encoding) ? "utf-8" : encoding);
    }
    const declared = encodingOf(label);
    if (
      this.sink.settings.strict &&
      ![this.encoding, this.encoding.replace(/[lb]e$/, "")].includes(declared!)
    ) {
      refuse(
        "ENCODING_MISMATCH",
        `Expected the declared encoding ${describeInput(label)}, but found bytes in ${this.encoding}`,
      );
    }
  }

  private writeBytes(chunk: Uint8Array, isLast: boolean): void {
    let bytes = chunk;
    if (this.decode === undefined) {
      // A declaration is ASCII up to the first ">", so the parser can read it before we know more.
      const stop = bytes.findIndex((byte) => byte === GREATER_THAN || byte >= 0x80);
      const end = stop < 0 ? bytes.length : bytes[stop] === GREATER_THAN ? stop + 1 : stop;
      this.sink.write(new TextDecoder().decode(bytes.subarray(0, end)));
      if (stop < 0) return;
      if (this.encoding === "") this.use("utf-8");
      bytes = bytes.subarray(end);
    }
    const { text, isBad, badByte } = this.decode!(bytes, isLast);
    this.sink.write(text);
    if (!isBad) return;
    const found = badByte ? `the byte 0x${badByte.toString(16).toUpperCase()}` : "other bytes";
    const advice = this.hasMark ? "remove its byte-order mark and pass" : "pass";
    this.sink.refuseNext(
      "INVALID_BYTES",
      `Expected a character in ${this.encoding}, but found ${found}; if the file is in another encoding, such as "windows-1252", ${advice} the option encoding`,
    );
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
