/** The edits. Each makes all its checks before it changes anything. */
import { describeInput } from "@x/value";
import { badArgument } from "../arguments.js";
import { reasonOf, SAXException } from "../sax-exception.js";
import { XmlShape } from "../shapes/shape.js";
import { NAME, XSI_URI } from "../syntax/names.js";
import { describeForbidden, escapeAttribute, escapeText } from "../write/escape.js";
import type { EditedDocument } from "./edited-document.js";
import { lineEndOf } from "./lines.js";
import { childrenOf, type ElementNode, lineageOf, namespacesIn, nilAttributeOf } from "./nodes.js";
import type { Piece, Span } from "./nodes.js";
import { place, remove, replaceText, spacingAt, type Where } from "./placing.js";
import { referenceTo } from "./references.js";
import { asEmptyElement, hasAttribute, withAttribute, withoutAttribute } from "./start-tag.js";

const WHOLE_NAME = new RegExp(`^${NAME}$`);
/** XML 1.1 refuses these as they are, or reads them as line ends. */
const SPECIAL_IN_XML_11 = /[\x7f-\x9f\u2028]/g;
const LINE_END = /\r\n?|\n/g;
const DECLARATION = /^\s*<\?xml\s/;
/** A type that hears every descendant, so that the reader looks up every prefix. */
const ALL_TEXT = new XmlShape({ form: "text", isRaw: true });

/** Edits one element, which it has checked to be editable, and has unfolded. */
export class ElementEditor {
  constructor(
    private readonly document: EditedDocument,
    private readonly element: ElementNode,
  ) {
    if (lineageOf(element).some(({ origin }) => origin === "removed")) {
      this.refuse("Expected an element of the document, but found one that has been removed");
    }
    if (element.origin === "entity") {
      this.refuse(
        "Expected an element that is written out, but found one that comes from an entity",
      );
    }
    document.unfold(element);
  }

  setText(text: string): void {
    const escaped = this.escape(text, escapeText);
    const children = childrenOf(this.element);
    const child = children.find((node) => node.kind === "element");
    if (child !== undefined) {
      this.refuse(`Expected only text to replace, but found the child <${child.name.qName}>`);
    }
    const pieces = children as Piece[];
    if (pieces.map((piece) => piece.text).join("") === text) return;
    if (text !== "") this.checkNotNil(this.element);
    const texts = pieces.filter(({ kind }) => kind === "text");
    const staysCdata =
      texts.length === 1 &&
      texts[0]!.markup.startsWith("<![CDATA[") &&
      !/\]\]>|[\r\x7f-\x9f\u2028]/.test(text);
    const markup = staysCdata ? `<![CDATA[${text}]]>` : escaped;
    replaceText(this.element, markup.replaceAll("\n", this.document.lineEnd), text);
  }

  setAttribute(name: string, text: string): void {
    const { attributes, tags } = this.element;
    const qName = this.written(name) ?? this.refuseUnbound(name);
    const escaped = this.escape(text, escapeAttribute);
    const isSame = attributes.some((each) => each.name.qName === qName && each.value === text);
    if (isSame && hasAttribute(tags!.start, qName)) return;
    this.setStartTag(withAttribute(tags!.start, qName, escaped), qName);
  }

  removeAttribute(name: string): void {
    const { start } = this.element.tags!;
    const qName = this.written(name);
    if (qName === undefined || !hasAttribute(start, qName)) return;
    this.setStartTag(withoutAttribute(start, qName), qName);
  }

  insert(markup: string, where: Where): void {
    if (typeof markup !== "string") throw badArgument("the markup to be a string", markup);
    if (DECLARATION.test(markup)) {
      this.refuse(
        "Expected markup without an XML declaration, which stringifyXml leaves out with declaration: false",
      );
    }
    const { document, element } = this;
    const parent = where === "inside" ? element : element.parent!;
    const lineEnd =
      lineEndOf(spacingAt(element, where, document.lineEnd).separator) || document.lineEnd;
    const holder = document.readMarkup(markup.replace(LINE_END, lineEnd), parent);
    const elements = childrenOf(holder).filter(({ kind }) => kind === "element");
    if (holder.tags!.hasText || elements.length > 0) this.checkNotNil(parent);
    if (parent.parent === undefined) {
      if (holder.tags!.hasText) this.refuse("Expected no text outside the root, but found some");
      this.checkRoots(elements.length + (where === "instead" ? 0 : 1));
    }
    place(holder, element, where, lineEnd);
  }

  remove(): void {
    if (this.element.parent!.parent === undefined) this.checkRoots(0);
    remove(this.element);
  }

  private checkRoots(count: number): void {
    if (count !== 1) this.refuse(`Expected one root element, but the edit would leave ${count}`);
  }

  /** Readers pass over whatever a nil element holds, so new content would be lost on them. */
  private checkNotNil(element: ElementNode): void {
    const nil = nilAttributeOf(element);
    if (nil === undefined) return;
    this.refuse(
      `Expected an element that may have content, but found one that is nil; remove its attribute ${nil} first`,
    );
  }

  private escape(text: string, escape: (text: string) => string | undefined): string {
    if (typeof text !== "string") throw badArgument("the text to be a string", text);
    const escaped = escape(text) ?? this.refuse(describeForbidden(text));
    return this.document.isXml11 ? escaped.replace(SPECIAL_IN_XML_11, referenceTo) : escaped;
  }

  /**
   * An attribute's name as the document writes it. As in a path, `xsi` and each prefix of the option
   * `prefixes` stand for a namespace. Undefined says that the document has no prefix for that here.
   */
  private written(name: string): string | undefined {
    // The grammar takes any surrogate for part of a pair.
    if (typeof name !== "string" || !WHOLE_NAME.test(name) || escapeText(name) === undefined) {
      throw badArgument("an attribute's name", name);
    }
    const colon = name.indexOf(":");
    if (colon <= 0) return name;
    const [prefix, local] = [name.slice(0, colon), name.slice(colon + 1)];
    const wanted = this.document.settings.prefixes.get(prefix);
    if (wanted !== undefined) return this.spelling(local, wanted);
    return (prefix === "xsi" && this.spelling(local, [XSI_URI])) || name;
  }

  /** Of the ways to write an attribute of these namespaces here, the one that the tag has, if any. */
  private spelling(local: string, uris: readonly string[]): string | undefined {
    const spellings = [...namespacesIn(this.element)]
      .filter(([prefix, uri]) => prefix !== "" && uri !== "" && uris.includes(uri))
      .map(([prefix]) => `${prefix}:${local}`);
    if (uris.includes("")) spellings.push(local);
    return spellings.find((each) => hasAttribute(this.element.tags!.start, each)) ?? spellings[0];
  }

  /** The reader judges the new tag, and adds what the DTD says. */
  private setStartTag(start: readonly Span[], changedName: string): void {
    const { document, element } = this;
    const { attributes } = element;
    try {
      const holder = document.readMarkup(asEmptyElement(start), element.parent!, true);
      element.attributes = (holder.first as ElementNode).attributes;
      if (/^xmlns(?::|$)/.test(changedName)) document.read(element, ALL_TEXT);
    } catch (error) {
      element.attributes = attributes;
      if (!(error instanceof SAXException)) throw error;
      // The reader's position is in the tag alone, and would mislead.
      throw document.fault(element, error.code, reasonOf(error));
    }
    element.tags!.start = start;
  }

  private refuseUnbound(name: string): never {
    const message = `Expected a declaration of the namespace of ${describeInput(name)}, but found none; set an xmlns attribute first`;
    throw this.document.fault(this.element, "UNDECLARED_PREFIX", message);
  }

  private refuse(message: string): never {
    throw this.document.fault(this.element, "INVALID_EDIT", message);
  }
}
