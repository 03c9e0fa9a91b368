/** Changes to a start tag that the reader has checked. Each gives new spans, and keeps the old. */
import { NEW, type Span, type Tags } from "./nodes.js";
import { textOf } from "./print.js";

// XML 1.1 counts U+0085 and U+2028 as line ends, and neither can be part of a name.
const BLANK = " \\t\\r\\n\\x85\\u2028";
const TAG_NAME = new RegExp(`^<[^${BLANK}/>]+`);
const ATTRIBUTE = new RegExp(
  `([${BLANK}]+)([^${BLANK}=]+)([${BLANK}]*=[${BLANK}]*)("[^"]*"|'[^']*')`,
  "gy",
);

interface WrittenAttribute {
  /** The offset of the blanks before it. */
  readonly start: number;
  readonly end: number;
  readonly blanks: string;
  readonly name: string;
  readonly equals: string;
  /** With its quotes. */
  readonly value: string;
}

function endOfName(tag: string): number {
  return TAG_NAME.exec(tag)![0].length;
}

function attributesIn(tag: string): WrittenAttribute[] {
  const from = endOfName(tag);
  return Array.from(tag.slice(from).matchAll(ATTRIBUTE), (match) => {
    const [whole, blanks = "", name = "", equals = "", value = ""] = match;
    const start = from + match.index;
    return { start, end: start + whole.length, blanks, name, equals, value };
  });
}

function slice(tag: readonly Span[], start: number, end: number): Span[] {
  const spans: Span[] = [];
  let at = 0;
  for (const { markup, offset } of tag) {
    const from = Math.max(start - at, 0);
    const part = markup.slice(from, Math.max(end - at, 0));
    if (part !== "")
      spans.push({ kind: "tag", markup: part, offset: offset === NEW ? NEW : offset + from });
    at += markup.length;
  }
  return spans;
}

function newSpan(markup: string): Span {
  return { kind: "tag", markup, offset: NEW };
}

function splice(tag: readonly Span[], start: number, end: number, markup: string): Span[] {
  const added = markup === "" ? [] : [newSpan(markup)];
  return [...slice(tag, 0, start), ...added, ...slice(tag, end, Infinity)];
}

export function hasAttribute(tag: readonly Span[], name: string): boolean {
  return attributesIn(textOf(tag)).some((attribute) => attribute.name === name);
}

/** `escaped` is fit for double quotes. A new attribute is written as the last one is, after it. */
export function withAttribute(tag: readonly Span[], name: string, escaped: string): Span[] {
  const text = textOf(tag);
  const attributes = attributesIn(text);
  const present = attributes.find((attribute) => attribute.name === name);
  const model = present ?? attributes.at(-1);
  const value = model?.value.startsWith("'")
    ? `'${escaped.replaceAll("&quot;", '"').replaceAll("'", "&apos;")}'`
    : `"${escaped}"`;
  if (present !== undefined) {
    return splice(tag, present.end - present.value.length, present.end, value);
  }
  const { end = endOfName(text), blanks = " ", equals = "=" } = model ?? {};
  return splice(tag, end, end, blanks + name + equals + value);
}

export function withoutAttribute(tag: readonly Span[], name: string): readonly Span[] {
  const attributes = attributesIn(textOf(tag));
  const index = attributes.findIndex((attribute) => attribute.name === name);
  if (index < 0) return tag;
  const { start, end, blanks } = attributes[index]!;
  const next = attributes[index + 1];
  // One that shares its line with the next leaves that its place at the start of the line.
  const shift = next !== undefined && !/[\r\n]/.test(next.blanks);
  return shift
    ? splice(tag, start + blanks.length, end + next.blanks.length, "")
    : splice(tag, start, end, "");
}

/** Passes the blanks before each attribute, and those before the tag's end, through `change`. */
export function withBlanks(tag: readonly Span[], change: (blanks: string) => string): Span[] {
  const changePart = (part: string): string => (/^["']/.test(part) ? part : change(part));
  return [newSpan(textOf(tag).replace(/"[^"]*"|'[^']*'|[ \t\r\n]+/g, changePart))];
}

/** The same tag, as a whole element. */
export function asEmptyElement(tag: readonly Span[]): string {
  return textOf(tag).replace(/\/?>$/, "/>");
}

/** Turns `<a/>` into `<a></a>`, to make room for content. */
export function addEndTag(tags: Tags): void {
  if (tags.end.length > 0) return;
  const text = textOf(tags.start);
  const nameEnd = endOfName(text);
  const lastEnd = attributesIn(text).at(-1)?.end ?? nameEnd;
  // The blank in `<a />` belongs to the slash, but a line of its own for the tag's end stays.
  const start = /[\r\n]/.test(text.slice(lastEnd)) ? text.length - 2 : lastEnd;
  tags.end = [newSpan("</"), ...slice(tags.start, 1, nameEnd), newSpan(">")];
  tags.start = splice(tags.start, start, text.length - 1, "");
}
