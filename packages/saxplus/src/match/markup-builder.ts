import type { Place } from "../read/places.js";
import type { Reader } from "../read/reader.js";
import { detach } from "../syntax/strings.js";
import { BorrowedPrefixes } from "./borrowed-prefixes.js";
import type { Listener } from "./listeners.js";

const NAMED: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
// Besides markup, all that a reader would change or refuse if it stood there as it is.
const IN_TEXT = /[&<>]|[^\t\n -~\xa0-\u2027\u2029-\uffff]/g;
const IN_ATTRIBUTE = /[&<"]|[^ -~\xa0-\u2027\u2029-\uffff]/g;

function escape(text: string, special: RegExp): string {
  return text.replace(special, (char) => NAMED[char] ?? `&#${char.charCodeAt(0)};`);
}

function declaration(prefix: string, uri: string): string {
  return ` xmlns${prefix === "" ? "" : ":"}${prefix}="${escape(uri, IN_ATTRIBUTE)}"`;
}

/** Writes an element back as text that stands on its own. */
export class MarkupBuilder implements Listener {
  result = "";
  readonly error = undefined;
  /** The depth of the elements that are outermost in the text. */
  private readonly topDepth: number;
  /** The current one of them: its start up to the name, and all that follows. */
  private head = "";
  private rest = "";
  /** What it needs of the declarations outside it. */
  private readonly borrowed: BorrowedPrefixes;
  private isTagOpen = false;

  constructor(
    private readonly reader: Reader,
    isOuter: boolean,
    private readonly start: Place,
  ) {
    this.topDepth = isOuter ? start.depth : start.depth + 1;
    this.borrowed = new BorrowedPrefixes(reader);
  }

  open(place: Place): void {
    if (place.depth < this.topDepth) return;
    const { attributes, scope } = this.reader;
    const tag = `<${place.name.qName}`;
    if (place.depth === this.topDepth) this.head = tag;
    else this.add(tag);
    let markup = "";
    for (const { prefix, uri } of scope.latest(place.declarations)) {
      markup += declaration(prefix, uri);
    }
    for (let index = 0; index < attributes.count; index++) {
      const { qName } = place.attributeNames[index]!;
      markup += ` ${qName}="${escape(attributes.values[index]!, IN_ATTRIBUTE)}"`;
    }
    this.borrowed.open(place);
    this.add(markup);
    this.isTagOpen = true;
  }

  text(block: string, place: Place): void {
    this.add(escape(block, IN_TEXT));
    if (place.depth < this.topDepth) this.flush();
    else this.borrowed.text(block);
  }

  close(place: Place): void {
    if (place.depth >= this.topDepth) {
      const { isTagOpen } = this;
      this.isTagOpen = false;
      this.add(isTagOpen ? "/>" : `</${place.name.qName}>`);
      this.borrowed.close(place);
    }
    if (place.depth === this.topDepth) this.flush();
    if (place === this.start) this.result = detach(this.result);
  }

  private add(markup: string): void {
    this.rest += this.isTagOpen ? `>${markup}` : markup;
    this.isTagOpen = false;
    this.reader.checkLength(this.result.length + this.rest.length, this.start);
  }

  private flush(): void {
    this.result += this.head;
    for (const [prefix, uri] of this.borrowed.uris) this.result += declaration(prefix, uri);
    this.result += this.rest;
    this.head = this.rest = "";
    this.borrowed.uris.clear();
    this.reader.checkLength(this.result.length, this.start);
  }
}
