import { isBlankText } from "../plan/blank-text.js";
import type { Place } from "../read/places.js";
import type { Reader } from "../read/reader.js";
import type { JsonDescription } from "../shapes/description.js";
import { detach } from "../syntax/strings.js";
import { BorrowedPrefixes } from "./borrowed-prefixes.js";
import type { Listener } from "./listeners.js";

type Json = string | JsonObject;
interface JsonObject {
  [key: string]: Json | Json[];
}

/** Stands in place of a child's name for a block of text. */
const TEXT = "";

function declarationKey(prefix: string): string {
  return prefix === "" ? "@xmlns" : `@xmlns:${prefix}`;
}

/** Builds the value of `xml.json` for one element. */
export class JsonBuilder implements Listener {
  result: Json | undefined = undefined;
  readonly error = undefined;
  /** For each open element: the object of its attributes, if any, and where its children start. */
  private readonly objects: (JsonObject | undefined)[] = [];
  private readonly starts: number[] = [];
  /**
   * The first `count` are the children so far of all open elements, in order. Only an element's
   * end tells whether its content is mixed, and so whether that order is kept.
   */
  private readonly names: string[] = [];
  private readonly values: Json[] = [];
  private count = 0;
  /** Undefined where no declaration stands outside the element. */
  private readonly borrowed: BorrowedPrefixes | undefined = undefined;
  /** Whether the value is all of the input, so that copying its text would free nothing. */
  private readonly isWhole: boolean;

  constructor(
    private readonly reader: Reader,
    private readonly type: JsonDescription,
    private readonly top: Place,
  ) {
    this.isWhole = top.depth === 1 && !reader.settings.hasManyDocuments;
    if (type.keepsDeclarations && top.depth > 1 && reader.scope.bindings !== undefined) {
      this.borrowed = new BorrowedPrefixes(reader);
    }
  }

  open(place: Place): void {
    const { count, values } = this.reader.attributes;
    let object: JsonObject | undefined;
    if (place.declarations > 0 && this.type.keepsDeclarations) {
      object = {};
      for (const { prefix, uri } of this.reader.scope.latest(place.declarations)) {
        object[declarationKey(prefix)] = uri;
      }
    }
    for (let index = 0; index < count; index++) {
      (object ??= {})[place.attributeNames[index]!.attributeKey] = this.kept(values[index]!);
    }
    this.objects.push(object);
    this.starts.push(this.count);
    this.borrowed?.open(place, place !== this.top);
  }

  text(block: string): void {
    this.names[this.count] = TEXT;
    this.values[this.count++] = block;
    this.borrowed?.text(block);
  }

  close(place: Place): void {
    const start = this.starts.pop()!;
    const value = this.valueOf(this.objects.pop(), start, place);
    this.borrowed?.close(place);
    if (place === this.top) {
      this.result = this.type.isNamed ? { [place.name.qName]: value } : this.withBorrowed(value);
    } else {
      this.names[start] = place.name.qName;
      this.values[start] = value;
      this.count = start + 1;
    }
  }

  /** The value of the element whose children start at `start`. */
  private valueOf(attributes: JsonObject | undefined, start: number, place: Place): Json {
    const { names, values, count } = this;
    if (count === start) return attributes ?? "";
    if (count === start + 1 && names[start] === TEXT) {
      const text = this.kept(values[start] as string);
      if (attributes === undefined) return text;
      attributes["#text"] = text;
      return attributes;
    }
    const object = attributes ?? {};
    if (this.isMixed(start, place)) {
      object["#content"] = values.slice(start, count).map((value, index) => {
        const name = names[start + index]!;
        return name === TEXT ? this.kept(value as string) : { [name]: value };
      });
    } else {
      for (let at = start; at < count; at++) {
        if (names[at] !== TEXT) this.addChild(object, names[at]!, values[at]!);
      }
    }
    return object;
  }

  private isMixed(start: number, { keepsBlanks }: Place): boolean {
    const { names, values, count } = this;
    for (let at = start; at < count; at++) {
      if (names[at] === TEXT && (keepsBlanks || !isBlankText(values[at] as string))) return true;
    }
    return false;
  }

  private addChild(object: JsonObject, name: string, value: Json): void {
    const earlier = object[name];
    if (earlier === undefined) {
      object[name] = this.firstOf(name, value);
    } else if (Array.isArray(earlier)) {
      earlier.push(value);
    } else if (Object.hasOwn(object, name)) {
      object[name] = [earlier, value];
    } else {
      // A name that every object inherits, such as `__proto__`, which must not be assigned.
      const property = { enumerable: true, writable: true, configurable: true };
      Object.defineProperty(object, name, { ...property, value: this.firstOf(name, value) });
    }
  }

  private firstOf(name: string, value: Json): Json | Json[] {
    const { arrays } = this.type;
    return arrays === true || (arrays !== false && arrays.has(name)) ? [value] : value;
  }

  private withBorrowed(value: Json): Json {
    if (typeof value === "string" || !this.borrowed?.uris.size) return value;
    const declarations: JsonObject = {};
    for (const [prefix, uri] of this.borrowed.uris) declarations[declarationKey(prefix)] = uri;
    return { ...declarations, ...value };
  }

  private kept(text: string): string {
    return this.isWhole ? text : detach(text);
  }
}
