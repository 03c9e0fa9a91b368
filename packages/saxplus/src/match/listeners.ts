import type { XmlAttribute, XmlElementReader } from "../shapes/element-reader.js";
import type { XmlNamespaces, XmlOpenElement } from "../shapes/element-reader.js";
import type { Field } from "../plan/plan.js";
import type { Place } from "../read/places.js";
import type { Reader } from "../read/reader.js";
import type { SAXException } from "../sax-exception.js";
import { detach } from "../syntax/strings.js";
import { invalidField } from "./faults.js";

/** Hears all of an element, from its own start tag on: it makes a tree, JSON, markup or a custom type. */
export interface Listener {
  open(place: Place): void;
  text(block: string, place: Place): void;
  close(place: Place): void;
  /** What it has made of the element that closed last. */
  readonly result: unknown;
  /** The fault that it has instead. */
  readonly error: SAXException | undefined;
}

/** What an element reader is shown of the reader's state. */
class OpenElement implements XmlOpenElement {
  /** What `fail` has thrown. */
  failure: SAXException | undefined = undefined;

  constructor(
    private readonly reader: Reader,
    public place: Place,
  ) {}

  get name(): string {
    return this.place.name.local;
  }

  get uri(): string {
    return this.place.uri;
  }

  get qName(): string {
    return this.place.name.qName;
  }

  get namespaces(): XmlNamespaces | undefined {
    return this.reader.scope.bindings;
  }

  attributes(): XmlAttribute[] {
    const { attributes } = this.reader;
    const all: XmlAttribute[] = [];
    for (let index = 0; index < attributes.count; index++) {
      const name = this.place.attributeNames[index]!;
      const value = detach(attributes.values[index]!);
      all.push({ name: name.local, uri: attributes.uriOf(name), qName: name.qName, value });
    }
    return all;
  }

  uriOf(prefix: string): string | undefined {
    return this.reader.scope.lookUp(prefix) || undefined;
  }

  fail(code: string, message: string, more?: { attribute?: string; cause?: unknown }): never {
    throw (this.failure = this.reader.fault(this.place, code, message, this.place, more));
  }
}

/** Drives the element reader of a custom type, until its first fault. */
export class CustomListener implements Listener {
  result: unknown = undefined;
  error: SAXException | undefined = undefined;
  private readonly element: OpenElement;
  private readonly depth: number;

  constructor(
    private readonly custom: XmlElementReader<unknown>,
    private readonly field: Field,
    private readonly isStrict: boolean,
    private readonly reader: Reader,
    place: Place,
  ) {
    this.element = new OpenElement(reader, place);
    this.depth = place.depth;
  }

  open(place: Place): void {
    if (this.error !== undefined) return;
    this.element.place = place;
    try {
      this.custom.open(this.element);
    } catch (cause) {
      this.stop(cause, place);
    }
  }

  text(block: string, place: Place): void {
    if (this.error !== undefined) return;
    this.element.place = place;
    try {
      this.custom.text(detach(block), this.element);
    } catch (cause) {
      this.stop(cause, place);
    }
  }

  close(place: Place): void {
    if (this.error !== undefined) return;
    this.element.place = place;
    try {
      this.custom.close(this.element);
      if (place.depth === this.depth) this.result = this.custom.result();
    } catch (cause) {
      this.stop(cause, place);
    }
  }

  private stop(cause: unknown, place: Place): void {
    const { failure } = this.element;
    const isOwn = failure !== undefined && cause === failure;
    this.error = isOwn ? failure : invalidField(this.reader, this.field, place, cause);
    if (this.isStrict) throw this.error;
  }
}
