// The parts of a DTD that are checked for their syntax and then dropped, since we do not validate.
import { NAME_TOKEN } from "../syntax/names.js";
import type { Scanner } from "./scanner.js";

const TOKEN = new RegExp(NAME_TOKEN, "y");
const COUNT = /[?*+]/y;
const PUBLIC_ID = /"[-\w \r\n'()+,./:=?;!*#@$%]*"|'[-\w \r\n()+,./:=?;!*#@$%]*'/y;

/** The rest of "(a | b | c)" after its first item. Gives whether there were more. */
function alternatives(scanner: Scanner, item: () => unknown): boolean {
  let hasMore = false;
  for (scanner.skipSpace(); scanner.take("|"); scanner.skipSpace()) {
    scanner.skipSpace();
    item();
    hasMore = true;
  }
  scanner.expect(")");
  return hasMore;
}

export function contentModel(scanner: Scanner): void {
  if (scanner.take(/EMPTY|ANY/y)) return;
  scanner.expect("(", 'EMPTY, ANY or "("');
  scanner.skipSpace();
  if (scanner.take("#PCDATA")) {
    if (alternatives(scanner, () => scanner.name())) scanner.expect("*");
    else scanner.take("*");
    return;
  }
  // Each open group's separator, once known. Recursion would let a deep model overflow the stack.
  const groups: (string | undefined)[] = [undefined];
  for (;;) {
    for (scanner.skipSpace(); scanner.take("("); scanner.skipSpace()) groups.push(undefined);
    scanner.name();
    scanner.take(COUNT);
    for (scanner.skipSpace(); scanner.take(")"); scanner.skipSpace()) {
      scanner.take(COUNT);
      groups.pop();
      if (groups.length === 0) return;
    }
    const separator = groups.pop();
    groups.push(scanner.expect(separator ?? /[|,]/y, `"${separator ?? '|", ",'}" or ")"`));
  }
}

/** Gives whether the type is one of tokens, whose spaces are collapsed. */
export function attributeType(scanner: Scanner): boolean {
  if (scanner.take("CDATA")) return false;
  if (scanner.take(/IDREFS?|ID|ENTITY|ENTITIES|NMTOKENS?/y)) return true;
  const isNotation = scanner.take("NOTATION") !== undefined;
  if (isNotation) scanner.space();
  const item = (): string => (isNotation ? scanner.name() : scanner.expect(TOKEN, "a name"));
  scanner.expect("(", "an attribute type");
  scanner.skipSpace();
  item();
  alternatives(scanner, item);
  return true;
}

/** Gives whether there was one. A notation may have a public identifier alone. */
export function externalId(scanner: Scanner, isNotation = false): boolean {
  const keyword = scanner.take(/SYSTEM|PUBLIC/y);
  if (keyword === undefined) return false;
  scanner.space();
  if (keyword === "PUBLIC") {
    scanner.expect(PUBLIC_ID, "a public identifier");
    if (isNotation && scanner.take(/[ \t\n\r]*(?=>)/y) !== undefined) return true;
    scanner.space();
  }
  scanner.quoted();
  return true;
}

/** The rest of a comment, after "<!--". */
export function comment(scanner: Scanner): void {
  scanner.expect(/[^]*?--/y, "the end of a comment");
  scanner.expect(">");
}

/** The rest of a processing instruction, after its target. */
export function instructionBody(scanner: Scanner): void {
  scanner.expect(/\?>|[ \t\n\r][^]*?\?>/y, '"?>"');
}
