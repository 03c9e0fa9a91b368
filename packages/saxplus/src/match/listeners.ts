import type { ElementCodec, XmlElementReader } from "../shapes/element-reader.js";
import type { Field } from "../plan/plan.js";
import type { Place } from "../read/places.js";
import type { Consumer, Reader } from "../read/reader.js";
import type { SAXException } from "../sax-exception.js";
import { invalidField } from "./faults.js";
import { AuditedElement, OpenElement } from "./open-element.js";
import type { Audit } from "./owner.js";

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

/** Drives the element reader of a custom type, until its first fault. */
export class CustomListener implements Listener, Consumer {
  readonly wantsText = true;
  result: unknown = undefined;
  error: SAXException | undefined = undefined;
  private readonly element: OpenElement;
  private readonly custom: XmlElementReader<unknown>;
  private readonly depth: number;
  /** The consumer whose place it has taken. */
  private replaced: Consumer | undefined = undefined;

  constructor(
    codec: ElementCodec<unknown>,
    private readonly field: Field,
    private readonly isStrict: boolean,
    private readonly audit: Audit | undefined,
    private readonly reader: Reader,
    place: Place,
  ) {
    const audited = audit && new AuditedElement(reader, place, audit);
    this.element = audited ?? new OpenElement(reader, place);
    this.custom = codec.reader(audited);
    this.depth = place.depth;
  }

  get ignoresBlanks(): boolean {
    return this.custom.ignoresBlanks === true;
  }

  /** Hears the reader directly up to its element's end tag, for when nothing else looks inside. */
  takeOver(): void {
    this.replaced = this.reader.consumer;
    this.reader.consumer = this;
  }

  open(place: Place): boolean {
    if (this.error !== undefined) return false;
    this.element.place = place;
    try {
      this.custom.open(this.element);
    } catch (cause) {
      this.stop(cause, place);
    }
    return true;
  }

  text(block: string, place: Place): void {
    if (this.error !== undefined) return;
    this.element.place = place;
    try {
      this.custom.text(block, this.element);
    } catch (cause) {
      this.stop(cause, place);
    }
  }

  close(place: Place): void {
    if (place.depth === this.depth && this.replaced !== undefined) {
      this.reader.consumer = this.replaced;
      this.replaced = undefined;
      return this.reader.consumer.close(place);
    }
    if (this.error !== undefined) return;
    this.element.place = place;
    try {
      this.custom.close(this.element);
      if (place.depth > this.depth) return;
      this.error = this.element.failure;
      if (this.error === undefined) this.result = this.custom.result();
    } catch (cause) {
      this.stop(cause, place);
    }
  }

  private stop(cause: unknown, place: Place): void {
    const { failure } = this.element;
    const isOwn = failure !== undefined && cause === failure;
    this.error = isOwn ? failure : invalidField(this.reader, this.field, place, cause);
    // A full audit throws once more, which ends the search.
    this.audit?.report(this.error);
    if (this.isStrict) throw this.error;
  }
}
