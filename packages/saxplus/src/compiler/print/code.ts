/** Prints TypeScript in which whatever came from a schema or a sample stays text. */
import { isIdentifier } from "../map/identifiers.js";

export const WIDTH = 100;

/** An expression that is printed on one line if it fits, and otherwise with an item on each. */
export type Code = string | Brackets;

interface Brackets {
  readonly open: string;
  readonly items: readonly Code[];
  readonly close: string;
  /** What stands inside the brackets on one line: a space in an object. */
  readonly padding: string;
  readonly isAlwaysBroken: boolean;
  /** Of a call that hugs its last argument: the same with an argument on each line. */
  readonly spread?: Brackets | undefined;
}

/** Controls, separators of lines, and the marks that reorder or hide text in an editor. */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

export function quote(text: string): string {
  return JSON.stringify(text).replace(INVISIBLE, (char) => {
    return `\\u{${char.codePointAt(0)!.toString(16)}}`;
  });
}

/** A key of an object literal or an interface. */
export function propertyName(text: string): string {
  // In any other spelling, this key would set the prototype.
  if (text === "__proto__") return '["__proto__"]';
  return isIdentifier(text) ? text : quote(text);
}

function oneLine(text: string): string {
  return text.replace(INVISIBLE, " ").replace(/\s+/g, " ").trim();
}

/** Text that starts with "@" could be a directive to the compiler, such as `@ts-nocheck`. */
export function lineComment(text: string): string {
  return `// ${oneLine(text).replace(/^@/, "\\@")}`;
}

function wrapped(paragraph: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of paragraph.split(" ")) {
    const last = lines.at(-1);
    if (last === undefined || last.length + 1 + word.length > width) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}

/** The lines of a TSDoc comment, or none for blank text. An empty line parts paragraphs. */
export function docComment(text: string, indent = ""): string[] {
  const paragraphs = text
    .split(/\n[ \t\r]*\n/)
    .map((each) => oneLine(each).replaceAll("*/", "*\\/").replaceAll("@", "\\@"))
    .filter((each) => each !== "");
  if (paragraphs.length === 0) return [];
  const short = `${indent}/** ${paragraphs[0]} */`;
  if (paragraphs.length === 1 && short.length <= WIDTH) return [short];
  const lines = paragraphs.flatMap((each) => ["", ...wrapped(each, WIDTH - indent.length - 3)]);
  const body = lines.slice(1).map((line) => `${indent} * ${line}`.trimEnd());
  return [`${indent}/**`, ...body, `${indent} */`];
}

/** `code` with text before and after it, as in `() => (…)`. */
export function between(before: string, code: Code, after = ""): Code {
  if (typeof code === "string") return before + code + after;
  const spread = code.spread && (between(before, code.spread, after) as Brackets);
  return { ...code, open: before + code.open, close: code.close + after, spread };
}

/** An object literal, without the entries whose value is undefined. */
export function object(entries: Iterable<readonly [string, Code | undefined]>): Code {
  const items = [...entries].flatMap(([key, value]) =>
    value === undefined ? [] : [between(`${propertyName(key)}: `, value)],
  );
  if (items.length === 0) return "{}";
  return { open: "{", items, close: "}", padding: " ", isAlwaysBroken: items.some(isBroken) };
}

export function array(items: readonly Code[]): Code {
  if (items.length === 0) return "[]";
  const isRow = (item: Code): boolean =>
    typeof item !== "string" && item.open === "{" && item.items.length > 1;
  const isAlwaysBroken = (items.length > 1 && items.every(isRow)) || items.some(isBroken);
  return { open: "[", items, close: "]", padding: "", isAlwaysBroken };
}

/** A call. If only its last argument has brackets, lines are broken inside those. */
export function call(callee: string, ...parameters: Code[]): Code {
  const leading = parameters.slice(0, -1);
  const last = parameters.at(-1);
  if (last === undefined) return `${callee}()`;
  const isAlwaysBroken = parameters.some(isBroken);
  const spread = { open: `${callee}(`, items: parameters, close: ")", padding: "", isAlwaysBroken };
  if (typeof last === "string" || leading.some((each) => typeof each !== "string")) return spread;
  const open = `${callee}(${leading.map((each) => `${each}, `).join("")}${last.open}`;
  return { ...last, open, close: `${last.close})`, spread };
}

function isBroken(code: Code): boolean {
  return typeof code !== "string" && code.isAlwaysBroken;
}

function flat(code: Code): string {
  if (typeof code === "string") return code;
  const { open, items, close, padding } = code;
  return open + padding + items.map(flat).join(", ") + padding + close;
}

/** The text of a statement, such as `layout("const a = ", code, ";")`. */
export function layout(before: string, code: Code, after: string, indent = ""): string {
  if (typeof code === "string") return indent + before + code + after;
  const line = code.isAlwaysBroken ? undefined : indent + before + flat(code) + after;
  if (line !== undefined && line.length <= WIDTH) return line;
  const isLong = (indent + before + code.open).length > WIDTH;
  if (isLong && code.spread !== undefined) return layout(before, code.spread, after, indent);
  const items = code.items.map((item) => layout("", item, ",", `${indent}  `));
  return [indent + before + code.open, ...items, indent + code.close + after].join("\n");
}

/** A declaration such as `const a: A =` with its value, which moves down if its start is too long. */
export function assignment(declaration: string, value: Code): string {
  const beside = layout(`${declaration} `, value, ";");
  const isLong = beside.split("\n", 1)[0]!.length > WIDTH;
  return isLong ? `${declaration}\n${layout("", value, ";", "  ")}` : beside;
}

/** A union type after `before`, such as `type A =`: on one line, or with a member on each. */
export function union(before: string, members: readonly string[], indent = ""): string {
  const line = `${indent}${before} ${members.join(" | ") || "never"};`;
  if (line.length <= WIDTH || members.length < 2) return line;
  const below = `${indent}  ${members.join(" | ")};`;
  if (below.length <= WIDTH) return `${indent}${before}\n${below}`;
  return `${indent}${before}${members.map((member) => `\n${indent}  | ${member}`).join("")};`;
}
