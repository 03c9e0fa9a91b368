import { isQualifiedName, type Name } from "../syntax/names.js";
import { intern } from "../syntax/strings.js";
import { BYTES } from "./piece.js";

const bytes = BYTES;
const view = /* @__PURE__ */ (() => new DataView(BYTES.buffer))();

/** A longer name is neither remembered nor matched in place. */
const LONG_NAME = 200;
const MOST_NAMES = 4096;

/** 2 for the ASCII characters that may start a name, and 1 for those that may only follow. */
const NAME_BYTES = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[A-Za-z_:]/.test(character) ? 2 : /[-.\d]/.test(character) ? 1 : 0;
});

/** The name of an element or attribute, with what it takes to recognise it among bytes. */
export class TagName implements Name {
  readonly qName: string;
  readonly prefix: string;
  readonly local: string;
  readonly tail: string;
  /** Whether its colons break the rules of namespaces. */
  readonly isMalformed: boolean;
  /** Whether, as an attribute, it declares a namespace. */
  readonly isDeclaration: boolean;
  /** Its length in UTF-8, and by how much that exceeds its length in characters. */
  readonly size: number = 0;
  readonly surplus: number = 0;
  /** Its bytes in fours, and the rest with their mask. The initial values match no bytes. */
  private readonly words: number[] = [];
  private readonly rest: number = -1;
  private readonly restMask: number = 0;
  private key: string | undefined = undefined;

  constructor(text: string, namespaces: boolean) {
    const colon = text.indexOf(":");
    const isSplit = namespaces && colon >= 0;
    this.qName = intern(text);
    this.tail = colon < 0 ? this.qName : intern(text.slice(colon + 1));
    this.prefix = isSplit ? intern(text.slice(0, colon)) : "";
    this.local = isSplit ? this.tail : this.qName;
    this.isMalformed = isSplit && !isQualifiedName(text);
    this.isDeclaration = namespaces && (this.prefix === "xmlns" || text === "xmlns");
    if (text === "" || text.length > LONG_NAME || /[\ud800-\udfff]/.test(text)) return;
    const codes = utf8Of(text);
    const whole = codes.length & ~3;
    for (let at = 0; at < whole; at += 4) this.words.push(wordOf(codes, at));
    this.rest = wordOf(codes, whole);
    this.restMask = (1 << (8 * (codes.length - whole))) - 1;
    this.size = codes.length;
    this.surplus = codes.length - text.length;
  }

  /** Its key in `xml.json` as an attribute. A new string would be slow to use as one. */
  get attributeKey(): string {
    return (this.key ??= intern(`@${this.qName}`));
  }

  /** Whether the loaded bytes at `start` begin with this name. */
  isAt(start: number): boolean {
    const { words } = this;
    let at = start;
    for (let index = 0; index < words.length; index++, at += 4) {
      if (view.getInt32(at, true) !== words[index]) return false;
    }
    return (view.getInt32(at, true) & this.restMask) === this.rest;
  }
}

/** One character for each byte. */
function utf8Of(text: string): string {
  // Unlike TextEncoder, this is there under Jest's jsdom.
  return encodeURIComponent(text).replace(/%(..)/g, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

/** The four bytes from `start`, or as many as there are. */
function wordOf(codes: string, start: number): number {
  let word = 0;
  for (let at = Math.min(start + 4, codes.length) - 1; at >= start; at--) {
    word = (word << 8) | codes.charCodeAt(at);
  }
  return word;
}

/** The names that documents have used lately. A small document would spend most time making them. */
export class NameTable {
  private readonly byText = new Map<string, TagName>();
  private readonly byHash = new Array<TagName | undefined>(MOST_NAMES).fill(undefined);

  constructor(private readonly namespaces: boolean) {}

  of(text: string): TagName {
    if (text.length > LONG_NAME) return new TagName(text, this.namespaces);
    let name = this.byText.get(text);
    if (name === undefined) {
      if (this.byText.size === MOST_NAMES) this.byText.clear();
      name = new TagName(text, this.namespaces);
      this.byText.set(name.qName, name);
    }
    return name;
  }

  /** The short ASCII name that starts at `start` in the loaded bytes, whose text is `piece`. */
  at(start: number, piece: string): TagName | undefined {
    let hash = bytes[start]!;
    if (NAME_BYTES[hash] !== 2) return undefined;
    let end = start + 1;
    for (let code; NAME_BYTES[(code = bytes[end]!)] !== 0; end++)
      hash = (hash * 31 + code) & 0xfffff;
    // The name may go on beyond ASCII, or in the next piece.
    if (end - start > LONG_NAME || bytes[end]! >= 0x80 || bytes[end] === 0) return undefined;
    const name = this.byHash[hash % MOST_NAMES];
    if (name !== undefined && name.size === end - start && name.isAt(start)) return name;
    return (this.byHash[hash % MOST_NAMES] = this.of(piece.slice(start, end)));
  }
}

let withNamespaces: NameTable | undefined;
let withoutNamespaces: NameTable | undefined;

/** The table that all readers with this option share. */
export function nameTable(namespaces: boolean): NameTable {
  return namespaces
    ? (withNamespaces ??= new NameTable(true))
    : (withoutNamespaces ??= new NameTable(false));
}
