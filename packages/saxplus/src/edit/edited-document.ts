import type { Settings } from "../options.js";
import { SAXException } from "../sax-exception.js";
import { readAllSync } from "../source/feed.js";
import type { Chunk } from "../source/xml-source.js";
import { LookUps } from "./look-up.js";
import { MarkupReader } from "./markup-reader.js";
import { SourceReader } from "./node-reader.js";
import { attach, childrenOf, type ElementNode, lineageOf, Piece, type Span } from "./nodes.js";
import { spansOf } from "./print.js";
import { indexOf, Replay } from "./replay.js";
import type { Storage } from "./to-bytes.js";
import { unfold, unfoldContent } from "./unfold.js";

/** Lends an object that a fault spoils, and that a user's callback may ask for while it is in use. */
class Lender<T> {
  private idle: T | undefined = undefined;

  constructor(private readonly make: () => T) {}

  lend<R>(use: (lent: T) => R): R {
    const lent = this.idle ?? this.make();
    this.idle = undefined;
    const result = use(lent);
    this.idle = lent;
    return result;
  }
}

/** What all elements of one document share: its source, its nodes, and the readers for them. */
export class EditedDocument {
  readonly isXml11: boolean;
  /** The first line end of the source, for places that have no neighbour to follow. */
  readonly lineEnd: string;
  readonly storage: Storage;
  readonly lookUps: Lender<LookUps>;
  private readonly markupReaders: Lender<MarkupReader>;
  private readonly node: ElementNode;
  private readonly text: string;

  constructor(
    source: Chunk,
    readonly settings: Settings,
  ) {
    const reader = new SourceReader(settings, typeof source !== "string");
    const node = (this.node = reader.startDocument());
    const readAs = readAllSync(source, reader);
    const text = (this.text = typeof source === "string" ? source : reader.parts.join(""));
    const isXml11 = (this.isXml11 = reader.xmlDeclaration?.isXml11 === true);
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";

    const label = settings.encoding ?? reader.xmlDeclaration?.encoding ?? "utf-8";
    const isUnicode = readAs.startsWith("utf-") && /utf/i.test(label);
    let bytes: Uint8Array | undefined;
    if (typeof source !== "string" && !isUnicode) {
      // UTF-8 under another label is encoded anew, since a repair may have replaced stray bytes.
      bytes = readAs === "utf-8" ? new TextEncoder().encode(text) : copyOf(source);
    }
    this.storage = { label, readAs, bytes, fileName: settings.fileName };

    const prologEnd = reader.doctypeEnd || (text.startsWith("\ufeff") ? 1 : 0);
    const prolog = text.slice(0, prologEnd);
    node.tags = { start: [], end: [], hasText: false };
    unfoldContent(node, { text, isNew: false }, prologEnd, text.length);
    if (prolog !== "") attach(node, new Piece("prolog", prolog, 0, ""), node.first);

    const declarations = reader.doctypeEnd > 0 ? prolog : isXml11 ? '<?xml version="1.1"?>' : "";
    this.lookUps = new Lender(() => new LookUps(new Replay(settings, isXml11)));
    this.markupReaders = new Lender(() => new MarkupReader(settings, declarations, isXml11));
  }

  get root(): ElementNode {
    return childrenOf(this.node).find((child) => child.kind === "element")!;
  }

  spans(): Span[] {
    return spansOf(this.node, this.text);
  }

  /** Unfolds an element that is not from an entity, and its ancestors. */
  unfold(element: ElementNode): void {
    const source = { text: this.text, isNew: false };
    for (const node of lineageOf(element)) unfold(node, source);
  }

  read(element: ElementNode, type: unknown): unknown {
    return this.lookUps.lend(({ replay }) => replay.read(element, type));
  }

  /** See {@link MarkupReader.read}. */
  readMarkup(markup: string, parent: ElementNode, isOld = false): ElementNode {
    return this.markupReaders.lend((reader) => reader.read(markup, parent, isOld));
  }

  /** An error at an element's place in the source. */
  fault(element: ElementNode, code: string, message: string): SAXException {
    const steps = lineageOf(element).map((node) => {
      const index = indexOf(node);
      return `/${node.name.qName}${index > 1 ? `[${index}]` : ""}`;
    });
    const { line, column } = element;
    const { fileName } = this.settings;
    return new SAXException(message, { code, line, column, path: steps.join(""), fileName });
  }
}

/** The caller may reuse its buffer, and a Node `Buffer`'s `slice` would share it. */
function copyOf(source: Uint8Array | ArrayBuffer): Uint8Array {
  return new Uint8Array(ArrayBuffer.isView(source) ? source : source.slice(0));
}
