import { trimBlanks } from "../syntax/strings.js";
import type { EditableElement, XmlLookUps } from "./editable.js";
import type { EditedDocument } from "./edited-document.js";
import { ElementEditor } from "./edits.js";
import { commentBefore } from "./lines.js";
import { find, hintAfter, lookUpPath } from "./look-up.js";
import { type ElementNode, lineageOf, namespacesIn } from "./nodes.js";
import { Replay } from "./replay.js";

/** The look-ups from an element, or without one, from whichever is the root. */
export class Finder implements XmlLookUps {
  readonly #document: EditedDocument;
  readonly #node: ElementNode | undefined;

  constructor(document: EditedDocument, node?: ElementNode) {
    this.#document = document;
    this.#node = node;
  }

  one(path: string): EditableElement {
    return this.#find(path, "one")[0]!;
  }

  optional(path: string): EditableElement | undefined {
    return this.#find(path, "at most one")[0];
  }

  many(path: string): EditableElement[] {
    return this.#find(path, "any");
  }

  #find(text: string, count: "one" | "at most one" | "any"): EditableElement[] {
    const document = this.#document;
    const path = lookUpPath(text, this.#node === undefined);
    const own = this.#node ?? document.root;
    const start = path.up === 0 ? own : lineageOf(own).at(-1 - path.up);
    const replay = new Replay(document.settings, document);
    const found = start === undefined ? [] : find(replay, start, path);
    if (count === "one" && found.length === 0) {
      const hint = start === undefined ? "; the root has no parent" : hintAfter(replay, path);
      const message = `Expected "${text}", but found none${hint}`;
      throw document.fault(start ?? own, "MISSING_FIELD", message);
    }
    if (count !== "any" && found.length > 1) {
      const message = `Expected ${count} "${text}", but found ${found.length}; many gives them all`;
      throw document.fault(found[1]!, "REPEATED_FIELD", message);
    }
    return found.map((node) => handleOf(document, node));
  }
}

class ElementHandle extends Finder implements EditableElement {
  readonly #document: EditedDocument;
  readonly #node: ElementNode;
  readonly name: string;
  readonly line: number;
  readonly column: number;

  constructor(document: EditedDocument, node: ElementNode) {
    super(document, node);
    this.#document = document;
    this.#node = node;
    this.name = node.name.local;
    this.line = node.line;
    this.column = node.column;
  }

  get uri(): string {
    return namespacesIn(this.#node).get(this.#node.name.prefix) ?? "";
  }

  get comment(): string | undefined {
    if (this.#node.origin !== "text") return undefined;
    this.#document.unfold(this.#node.parent!);
    const markup = commentBefore(this.#node)?.markup;
    return markup && trimBlanks(markup.slice("<!--".length, -"-->".length)).replace(/\r\n?/g, "\n");
  }

  read<T>(type: unknown): T {
    return this.#document.read(this.#node, type) as T;
  }

  setText(text: string): void {
    this.#editor().setText(text);
  }

  setAttribute(name: string, text: string): void {
    this.#editor().setAttribute(name, text);
  }

  removeAttribute(name: string): void {
    this.#editor().removeAttribute(name);
  }

  append(markup: string): void {
    this.#editor().insert(markup, "inside");
  }

  insertBefore(markup: string): void {
    this.#editor().insert(markup, "before");
  }

  insertAfter(markup: string): void {
    this.#editor().insert(markup, "after");
  }

  replace(markup: string): void {
    this.#editor().insert(markup, "instead");
  }

  remove(): void {
    this.#editor().remove();
  }

  #editor(): ElementEditor {
    return new ElementEditor(this.#document, this.#node);
  }
}

/** The same object for the same element, so that callers can compare and collect them. */
export function handleOf(document: EditedDocument, node: ElementNode): EditableElement {
  return (node.handle ??= new ElementHandle(document, node)) as EditableElement;
}
