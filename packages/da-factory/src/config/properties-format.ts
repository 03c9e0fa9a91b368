// A reader of our own, since keeping the backslashes of C:\temp\new needs each value before it is
// unescaped, together with the line that follows it.
import { DAException } from "../contract/exceptions.js";

const ESCAPES: Record<string, string> = { t: "\t", n: "\n", r: "\r", f: "\f" };
const LINE_END = /\r\n?|\n/;

function isBlank(character: string | undefined): boolean {
  return character === " " || character === "\t" || character === "\f";
}

function skipBlanks(text: string, index = 0): number {
  while (isBlank(text[index])) index++;
  return index;
}

function endsInLoneBackslash(line: string): boolean {
  let start = line.length;
  while (line[start - 1] === "\\") start--;
  return (line.length - start) % 2 === 1;
}

/** A key and its value, both still escaped. */
function splitEntry(entry: string): [key: string, value: string] {
  let end = 0;
  while (end < entry.length && !"=: \t\f".includes(entry[end]!)) end += entry[end] === "\\" ? 2 : 1;
  let start = skipBlanks(entry, end);
  if (entry[start] === "=" || entry[start] === ":") start = skipBlanks(entry, start + 1);
  return [entry.slice(0, end), entry.slice(start)];
}

function unescape(text: string, line: number): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_, escape: string) => {
    if (escape.length > 1) return String.fromCharCode(parseInt(escape.slice(1), 16));
    if (escape !== "u") return ESCAPES[escape] ?? escape;
    throw new DAException(
      `Line ${line} of the configuration: expected four hex digits after \\u; write a backslash as \\\\`,
      { code: "CONFIG_SYNTAX" },
    );
  });
}

/** Whether the value was plainly written without escapes, as a Windows path or a pattern is. */
function isLiteral(value: string): boolean {
  if (!value.includes("\\")) return false;
  const withoutEscapes = value.replace(/\\(?:[\\tnrf]|u[\da-fA-F]{4})/g, " ");
  // After a colon, the drive is that of a URL or of a variable's default.
  return /(?:^"?[a-zA-Z]|:-?[A-Z]):\\(?!\\)/.test(value) || /\\[\p{L}\p{N}]/u.test(withoutEscapes);
}

/** Whether the line after `dir=C:\temp\` plainly does not go on with that value. */
function standsAlone(line: string, entryIndent: number): boolean {
  const indent = skipBlanks(line);
  const isEntry = indent <= entryIndent && /^\s*[\p{L}\p{N}_.-]+\s*(?:=|:(?![\\/]))/u.test(line);
  return isEntry || indent === line.length || "#!".includes(line[indent]!);
}

/**
 * Reads the format of `java.util.Properties`. With `keepsLiterals`, a value that was plainly
 * written without escapes keeps its backslashes.
 */
export function* readProperties(text: string, keepsLiterals: boolean): Iterable<[string, string]> {
  const lines = text.split(LINE_END);
  // To the JDK, a backslash that only a lone CR or LF follows is still on the last line.
  if (lines.at(-1) === "" && !text.endsWith("\r\n")) lines.pop();
  let entry = "";
  let firstLine = 0;
  let firstIndent = 0;
  let looksLiteral = false;
  for (const [index, line] of lines.entries()) {
    const indent = skipBlanks(line);
    if (entry === "") {
      if (indent === line.length || "#!".includes(line[indent]!)) continue;
      firstLine = index + 1;
      firstIndent = indent;
      looksLiteral = false;
    }
    const piece = line.slice(indent);
    const isContinued = endsInLoneBackslash(line);
    if (isContinued && keepsLiterals) {
      // Line by line, since looking at the whole entry each time would take quadratic time.
      looksLiteral ||= isLiteral(entry === "" ? splitEntry(piece)[1] : piece);
    }
    if (isContinued && !(looksLiteral && standsAlone(lines[index + 1] ?? "", firstIndent))) {
      entry += piece.slice(0, -1);
      if (index < lines.length - 1) continue;
    } else {
      entry += piece;
    }
    const [key, value] = splitEntry(entry);
    const isKept = keepsLiterals && isLiteral(value);
    yield [unescape(key, firstLine), isKept ? value : unescape(value, firstLine)];
    entry = "";
  }
}
