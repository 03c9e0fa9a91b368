import { describeInput } from "../describe-input.js";
import { ValueException } from "../exceptions.js";

export function badLiteral(expected: string, found: unknown): ValueException {
  return new ValueException(`Expected ${expected}, but found ${describeInput(found)}`);
}

/** Reads an array as PostgreSQL writes it, of any number of dimensions. */
export function parseArray(text: string, parseElement: (text: string) => unknown): unknown[] {
  const token = /\{|\}|,|"((?:[^"\\]|\\.)*)"|[^{}",]+/sy;
  // An array whose indexes do not start at 1 names them first: [0:1]={a,b}.
  token.lastIndex = text[0] === "[" ? text.indexOf("=") + 1 : 0;
  const open: unknown[][] = [];
  for (let match = token.exec(text); match !== null; match = token.exec(text)) {
    const [whole, quoted] = match;
    const current = open.at(-1);
    if (whole === "{") {
      const inner: unknown[] = [];
      current?.push(inner);
      open.push(inner);
    } else if (current === undefined) {
      break;
    } else if (whole === "}") {
      open.pop();
      if (open.length === 0 && token.lastIndex === text.length) return current;
      if (open.length === 0) break;
    } else if (quoted !== undefined) {
      current.push(parseElement(quoted.replace(/\\(.)/gs, "$1")));
    } else if (whole !== ",") {
      current.push(whole === "NULL" ? null : parseElement(whole));
    }
  }
  throw badLiteral("a PostgreSQL array", text);
}

export function printArray(items: readonly unknown[], print: (element: never) => string): string {
  const texts = Array.from(items, (item) => {
    if (item === null || item === undefined) return "NULL";
    if (Array.isArray(item)) return printArray(item, print);
    return `"${print(item as never).replace(/["\\]/g, "\\$&")}"`;
  });
  return `{${texts.join()}}`;
}

/** The text of each range in a multirange whose ends hold no brackets. */
export function splitMultirange(text: string): string[] {
  const ranges = text.match(/[[(][^\])]*[\])]/g) ?? [];
  if (`{${ranges.join()}}` === text) return ranges;
  throw badLiteral("a PostgreSQL multirange", text);
}
