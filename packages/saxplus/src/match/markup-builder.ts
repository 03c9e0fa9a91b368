import type { Binding } from "../read/namespace-scope.js";
import type { Place } from "../read/places.js";
import type { Reader } from "../read/reader.js";
import { XSI_URI } from "../read/attributes.js";
import { detach } from "../syntax/strings.js";
import type { Listener } from "./listeners.js";

const NAMED: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
// Besides markup, all that a reader would change or refuse if it stood there as it is.
const IN_TEXT = /[&<>]|[^\t\n -~\xa0-\u2027\u2029-\uffff]/g;
const IN_ATTRIBUTE = /[&<"]|[^ -~\xa0-\u2027\u2029-\uffff]/g;
/** What may be a prefix in a value, such as `xs:string` or `a:b/a:c`. */
const PREFIX = /(?<![\p{L}\d_.-])[\p{L}_][\p{L}\d_.-]*(?=:)/gu;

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
  private readonly borrowed = new Map<string, string>();
  /** How many open elements in the text declare each prefix. */
  private readonly declared = new Map<string, number>();
  private isTagOpen = false;

  constructor(
    private readonly reader: Reader,
    isOuter: boolean,
    private readonly start: Place,
  ) {
    this.topDepth = isOuter ? start.depth : start.depth + 1;
  }

  open(place: Place): void {
    if (place.depth < this.topDepth) return;
    const { attributes } = this.reader;
    const tag = `<${place.name.qName}`;
    if (place.depth === this.topDepth) this.head = tag;
    else this.add(tag);
    let markup = "";
    for (const { prefix, uri } of this.declarationsOf(place)) {
      this.declared.set(prefix, (this.declared.get(prefix) ?? 0) + 1);
      markup += declaration(prefix, uri);
    }
    this.use(place.name.prefix);
    for (let index = 0; index < attributes.count; index++) {
      const name = place.attributeNames[index]!;
      const value = attributes.values[index]!;
      if (name.prefix !== "") this.use(name.prefix);
      const isType = name.local === "type" && attributes.uriOf(name) === XSI_URI;
      if (isType && !value.includes(":")) this.use("");
      this.usePrefixesIn(value);
      markup += ` ${name.qName}="${escape(value, IN_ATTRIBUTE)}"`;
    }
    this.add(markup);
    this.isTagOpen = true;
  }

  text(block: string, place: Place): void {
    this.add(escape(block, IN_TEXT));
    if (place.depth < this.topDepth) this.flush();
    else if (/^\s*[^\s:]+:\S+\s*$/.test(block)) this.usePrefixesIn(block);
  }

  close(place: Place): void {
    if (place.depth >= this.topDepth) {
      const { isTagOpen } = this;
      this.isTagOpen = false;
      this.add(isTagOpen ? "/>" : `</${place.name.qName}>`);
      for (const { prefix } of this.declarationsOf(place)) {
        this.declared.set(prefix, this.declared.get(prefix)! - 1);
      }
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
    for (const [prefix, uri] of this.borrowed) this.result += declaration(prefix, uri);
    this.result += this.rest;
    this.head = this.rest = "";
    this.borrowed.clear();
    this.reader.checkLength(this.result.length, this.start);
  }

  private declarationsOf({ declarations }: Place): Binding[] {
    const own: Binding[] = [];
    for (let at = this.reader.scope.bindings; own.length < declarations; at = at!.outer) {
      own.push(at!);
    }
    return own.reverse();
  }

  private use(prefix: string): void {
    if (prefix === "xml" || this.declared.get(prefix)) return;
    const uri = this.reader.scope.lookUp(prefix);
    if (uri !== "") this.borrowed.set(prefix, uri);
  }

  private usePrefixesIn(value: string): void {
    if (value.includes(":")) for (const [prefix] of value.matchAll(PREFIX)) this.use(prefix);
  }
}
