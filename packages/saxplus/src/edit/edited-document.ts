import type { Settings } from "../options.js";
import { stepOf } from "../read/places.js";
import { SAXException } from "../sax-exception.js";
import { readAllSync } from "../source/feed.js";
import type { Chunk } from "../source/xml-source.js";
import { MarkupReader } from "./markup-reader.js";
import { SourceReader } from "./node-reader.js";
import { attach, childrenOf, type ElementNode, lineageOf, Piece, type Span } from "./nodes.js";
import { spansOf } from "./print.js";
import { type Prolog, Replay } from "./replay.js";
import type { Storage } from "./to-bytes.js";
import { unfold, unfoldContent } from "./unfold.js";

/** What all elements of one document share: its source, its nodes, and the readers for them. */
export class EditedDocument implements Prolog {
  readonly isXml11: boolean;
  /** The first line end of the source, for places that have no neighbour to follow. */
  readonly lineEnd: string;
  readonly storage: Storage;
  /** It has ended, and knows what the DOCTYPE declares. */
  private readonly reader: SourceReader;
  /** What a reader of new markup must read first. */
  private readonly declarations: string;
  private markupReader: MarkupReader | undefined = undefined;
  private readonly node: ElementNode;
  private readonly text: string;

  constructor(
    source: Chunk,
    readonly settings: Settings,
  ) {
    const reader = (this.reader = new SourceReader(settings, typeof source !== "string"));
    const node = (this.node = reader.startDocument());
    const readAs = readAllSync(source, reader);
    const text = (this.text =
      typeof source === "string" ? source : reader.parts.splice(0).join(""));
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

    this.declarations = reader.doctypeEnd > 0 ? prolog : isXml11 ? '<?xml version="1.1"?>' : "";
  }

  get root(): ElementNode {
    return childrenOf(this.node).find((child) => child.kind === "element")!;
  }

  mayHaveUnparsedEntity(name: string): boolean {
    return this.reader.mayHaveUnparsedEntity(name);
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
    return new Replay(this.settings, this).read(element, type);
  }

  /** See {@link MarkupReader.read}. */
  readMarkup(markup: string, parent: ElementNode, isOld = false): ElementNode {
    const reader =
      this.markupReader ?? new MarkupReader(this.settings, this.declarations, this.isXml11);
    // A fault spoils the reader, so it is kept only afterwards.
    this.markupReader = undefined;
    const holder = reader.read(markup, parent, isOld);
    this.markupReader = reader;
    return holder;
  }

  /** An error at an element's place in the source. */
  fault(element: ElementNode, code: string, message: string): SAXException {
    const steps = lineageOf(element).map(({ name, index }) => stepOf(name.qName, index));
    const { line, column } = element;
    const { fileName } = this.settings;
    return new SAXException(message, { code, line, column, path: steps.join(""), fileName });
  }
}

/** The caller may reuse its buffer, and a Node `Buffer`'s `slice` would share it. */
function copyOf(source: Uint8Array | ArrayBuffer): Uint8Array {
  return new Uint8Array(ArrayBuffer.isView(source) ? source : source.slice(0));
}
