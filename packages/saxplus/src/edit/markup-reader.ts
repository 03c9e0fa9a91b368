import { DocumentDecoder } from "../decode/document-decoder.js";
import { pastLimit } from "../limits.js";
import type { Settings } from "../options.js";
import type { TagName } from "../read/name-table.js";
import { NodeReader } from "./node-reader.js";
import { childrenOf, type ElementNode, lineageOf, namespacesIn } from "./nodes.js";
import { unfold } from "./unfold.js";

/** A name for the element round new markup, to which the DTD gives no attributes. */
function wrapperFor(prolog: string): string {
  let name = "markup";
  while (prolog.includes(name)) name += "_";
  return name;
}

/**
 * Reads the markup that edits bring, as the content of a series of documents. They share the prolog
 * of the edited one, so its DOCTYPE is read only once. After a fault it cannot be used again.
 */
export class MarkupReader extends NodeReader {
  /** The depth of the element that the markup is meant for. */
  private outerDepth = 0;
  private closingEnd = 0;
  private readonly allowsRepairs: boolean;
  private readonly wrapper: string;

  constructor(
    settings: Settings,
    prolog: string,
    private readonly isXml11: boolean,
  ) {
    super({ ...settings, fileName: undefined, root: undefined, hasManyDocuments: true });
    this.allowsRepairs = settings.onRepair !== undefined;
    this.wrapper = wrapperFor(prolog);
    this.tolerate(true);
    this.write(prolog);
  }

  /**
   * Gives an element that holds the nodes of `markup`, all unfolded. `isOld` markup is from the
   * document, and may have the faults that were mended there.
   */
  read(markup: string, parent: ElementNode, isOld: boolean): ElementNode {
    const document = this.startDocument();
    const [opening, closing] = [`<${this.wrapper}>`, `</${this.wrapper}>`];
    const text = opening + markup + closing;
    this.tolerate(isOld);
    this.sourceStart = this.tokenizer.written;
    this.closingEnd = this.sourceStart + text.length;
    this.enter(opening, parent);
    const decoder = new DocumentDecoder(this, undefined);
    decoder.write(markup + closing);
    // An open comment or tag has swallowed the closing, and the reader's message says which.
    if (this.places.current.depth > 0) this.end();

    const holder = document.first as ElementNode;
    const elements = [holder];
    // The list grows while it is walked.
    for (const element of elements) {
      element.line = element.column = 0;
      for (const child of childrenOf(element)) elements.push(child as ElementNode);
      if (element.origin === "text") unfold(element, { text, isNew: true });
    }
    return holder;
  }

  override startTag(name: TagName): void {
    const { limits } = this.settings;
    if (this.outerDepth + this.places.current.depth > limits.depth) {
      this.faultsAt(this.tokenizer.token).refuse(...pastLimit("depth", limits));
    }
    super.startTag(name);
  }

  override endTag(qName: string, isPaired: boolean): void {
    const isStray = this.places.current.depth === 1 && this.tagEnd !== this.closingEnd;
    super.endTag(qName, isPaired && !isStray);
  }

  override endElement(): void {
    if (this.places.current.depth === 1 && this.tagEnd !== this.closingEnd) {
      this.refuseNext("MALFORMED_XML", `Expected no end tag here, but found </${this.wrapper}>`);
    }
    super.endElement();
  }

  /** Keeps what the prolog has declared. */
  override endDocument(): void {}

  /** Opens the element that stands for `parent`, and lets positions count from the markup's start. */
  private enter(opening: string, parent: ElementNode): void {
    const { places, scope, tokenizer } = this;
    this.outerDepth = lineageOf(parent).length;
    places.startInput();
    if (this.isXml11) tokenizer.setXMLVersion("1.1");
    this.write(opening);
    tokenizer.skipTo(tokenizer.written, 1, 0);
    places.current.line = 1;
    if (!this.settings.namespaces) return;
    for (const [prefix, uri] of namespacesIn(parent)) {
      scope.declare(prefix, uri, 1);
      places.current.declarations++;
    }
  }

  private tolerate(isOld: boolean): void {
    this.settings.onRepair = isOld && this.allowsRepairs ? () => {} : undefined;
  }
}
