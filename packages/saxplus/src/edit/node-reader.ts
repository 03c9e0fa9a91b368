import { decodeUtf8 } from "../decode/byte-decoders.js";
import type { Settings } from "../options.js";
import type { Place } from "../read/places.js";
import { type Consumer, Reader } from "../read/reader.js";
import type { XmlDeclaration } from "../read/token-sink.js";
import { attach, type AttributeNode, ElementNode } from "./nodes.js";

const NO_ATTRIBUTES: readonly AttributeNode[] = [];

/** Makes a folded node of each element that its reader finds. */
class NodeBuilder implements Consumer {
  readonly wantsText = true;
  private latestText = "";

  constructor(
    private readonly reader: NodeReader,
    private current: ElementNode,
  ) {}

  open(place: Place): boolean {
    const node = new ElementNode(place.name, this.attributesAt(place), this.current);
    node.contentStart = this.reader.tagEnd - this.reader.sourceStart;
    node.textBefore = this.latestText;
    node.line = place.line;
    node.column = place.column;
    node.index = place.index;
    if (this.reader.openReferences > 0) node.origin = "entity";
    attach(this.current, node, undefined);
    this.current = node;
    this.latestText = "";
    return true;
  }

  text(block: string): void {
    this.latestText = block;
  }

  close(): void {
    const node = this.current;
    node.end = this.reader.tagEnd - this.reader.sourceStart;
    node.lastText = this.latestText;
    this.current = node.parent!;
    this.latestText = "";
  }

  private attributesAt(place: Place): readonly AttributeNode[] {
    const { attributes, names, scope } = this.reader;
    const { declarations, attributeNames } = place;
    if (declarations + attributes.count === 0) return NO_ATTRIBUTES;
    const all = new Array<AttributeNode>(declarations + attributes.count);
    let binding = scope.bindings;
    for (let index = declarations - 1; index >= 0; index--, binding = binding!.outer) {
      const { prefix, uri } = binding!;
      all[index] = { name: names.of(prefix === "" ? "xmlns" : `xmlns:${prefix}`), value: uri };
    }
    for (let index = 0; index < attributes.count; index++) {
      all[declarations + index] = {
        name: attributeNames[index]!,
        value: attributes.values[index]!,
      };
    }
    return all;
  }
}

/** The reader, with nodes as its result. */
export class NodeReader extends Reader {
  /** The offset in the input that nodes count theirs from. */
  sourceStart = 0;
  openReferences = 0;

  /** Gives the document node that will hold whatever is read next. */
  startDocument(): ElementNode {
    const document = new ElementNode(this.names.of(""), NO_ATTRIBUTES, undefined);
    this.consumer = new NodeBuilder(this, document);
    return document;
  }

  override referenceInText(name: string): void {
    this.openReferences++;
    super.referenceInText(name);
    this.openReferences--;
  }
}

/** Also keeps the decoded text, and what the prolog says. */
export class SourceReader extends NodeReader {
  readonly parts: string[] = [];
  xmlDeclaration: XmlDeclaration | undefined = undefined;
  /** The offset after the DOCTYPE, or 0. */
  doctypeEnd = 0;

  constructor(
    settings: Settings,
    private readonly isFromBytes: boolean,
  ) {
    super(settings);
  }

  override write(text: string): void {
    if (this.isFromBytes) this.parts.push(text);
    super.write(text);
  }

  override writeUtf8(bytes: Uint8Array): number {
    // Up to a stray byte, if there is one. A repair then writes its character and the rest.
    this.parts.push(decodeUtf8(bytes).text);
    return super.writeUtf8(bytes);
  }

  override declaration(declaration: XmlDeclaration): void {
    this.xmlDeclaration = declaration;
    super.declaration(declaration);
  }

  override doctype(text: string): void {
    this.doctypeEnd = this.tokenizer.position;
    super.doctype(text);
  }
}
