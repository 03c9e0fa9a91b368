import { Value } from "@x/value";
import { badArgument } from "../arguments.js";
import { XSI_URI } from "../read/attributes.js";
import { parseStep } from "../syntax/step.js";
import type { AttributeGroup } from "./attribute-group.js";
import type { NameDetail } from "./name-detail.js";

/**
 * Turns one element into a result. It gets `startTag`, then `text` and the calls for each child in
 * the document's order, then `endTag` and `getResult`. One handler may serve repeated and nested
 * elements. Its methods are synchronous, and whatever they throw reaches the caller as the `cause`
 * of a {@link SAXException} with the position.
 */
export interface TagHandler<T = unknown> {
  /** Begins an element. A handler that is reused resets its state here. */
  startTag(tagName: NameDetail, attr: AttributeGroup): void;
  /**
   * Takes all the text between two tags, untrimmed, joined across CDATA, entities and comments.
   * A block that is all blank is left out, unless the `whitespace` option or `xml:space` keeps it.
   */
  text(tagText: Value): void;
  /** Chooses a child's handler. Null skips the child with all it holds, and its `endSubTag`. */
  startSubTag(subTagName: NameDetail): TagHandler | null;
  /** Takes the result of a child's handler. */
  endSubTag(subTagName: NameDetail, subTagResult: Value): void;
  /** Ends the element, once its end tag is known to be right. */
  endTag(): void;
  /** The result for the element that has just ended; `Value.NULL` for none. */
  getResult(): Value<T | null>;
}

const METHODS = ["startTag", "text", "startSubTag", "endSubTag", "endTag", "getResult"];

export function checkHandler(handler: unknown): void {
  const missing = METHODS.find((name) => typeof Object(handler)[name] !== "function");
  if (missing !== undefined) throw badArgument(`a tag handler with the method ${missing}`, handler);
}

/* eslint-disable @typescript-eslint/no-unused-vars -- Subclasses need the parameters. */

/** A handler that does nothing, to extend. It picks its children's handlers from a table. */
export abstract class BaseTagHandler<T = unknown> implements TagHandler<T> {
  readonly #handlers = new Map<string, TagHandler | null>();

  /**
   * Sets the handler for the children of one name; null skips them. From the strongest to the
   * weakest, `name` is the name as written (`atom:link`), a bare name for a child in this element's
   * namespace (`link`), `*:link` for any namespace, `atom:*`, or `*`.
   */
  setSubTagHandler(name: string, handler: TagHandler | null): void {
    if (typeof name !== "string" || parseStep(name) === null) {
      throw badArgument("the name of one element", name);
    }
    if (handler !== null) checkHandler(handler);
    this.#handlers.set(name === "*:*" ? "*" : name, handler);
  }

  /** Does nothing. */
  startTag(tagName: NameDetail, attr: AttributeGroup): void {}

  /** Does nothing. */
  text(tagText: Value): void {}

  /** Gives the handler that {@link BaseTagHandler.setSubTagHandler} has set, or else null. */
  startSubTag(subTagName: NameDetail): TagHandler | null {
    const handlers = this.#handlers;
    const qName = subTagName.getQName();
    const written = handlers.get(qName);
    if (written !== undefined || handlers.size === 0) return written ?? null;
    const colon = qName.indexOf(":") + 1;
    const isAtHome = subTagName.getURI() === subTagName.getParent()?.getURI();
    const names = [`*:${qName.slice(colon)}`, `${qName.slice(0, colon)}*`, "*"];
    if (isAtHome) names.unshift(subTagName.getName());
    const name = names.find((candidate) => handlers.has(candidate));
    return name === undefined ? null : handlers.get(name)!;
  }

  /** Does nothing. */
  endSubTag(subTagName: NameDetail, subTagResult: Value): void {}

  /** Does nothing. */
  endTag(): void {}

  /** Gives `Value.NULL`. */
  getResult(): Value<T | null> {
    return Value.NULL;
  }
}

/**
 * Gives an element's own text, untrimmed; without text, the value of its only attribute, unless
 * that is `xsi:nil`; otherwise `Value.NULL`. The text on both sides of a child is joined, without the child's.
 */
export class SimpleTagHandler extends BaseTagHandler<string> {
  readonly #open: { text: string; attr: AttributeGroup }[] = [];
  #result: Value<string | null> = Value.NULL;

  /** Begins an element. */
  override startTag(tagName: NameDetail, attr: AttributeGroup): void {
    this.#open.push({ text: "", attr });
  }

  /** Adds to the element's text. */
  override text(tagText: Value): void {
    this.#open.at(-1)!.text += tagText.getRawString();
  }

  /** Settles the result. */
  override endTag(): void {
    const { text, attr } = this.#open.pop()!;
    const attribute =
      attr.size === 1 && !attr.has("nil", XSI_URI) ? [...attr][0]![1].getRawString() : null;
    this.#result = Value.of(text === "" ? attribute : text);
  }

  /** The result for the element that ended last. */
  override getResult(): Value<string | null> {
    return this.#result;
  }
}
