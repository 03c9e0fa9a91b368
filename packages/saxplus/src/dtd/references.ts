import { describeInput } from "@x/value";
import type { Refuse } from "../sax-exception.js";

export const PREDEFINED = new Map([
  ["amp", "&"],
  ["lt", "<"],
  ["gt", ">"],
  ["quot", '"'],
  ["apos", "'"],
]);

export function bareAmpersand(after: string): Parameters<Refuse> {
  return [
    "MALFORMED_XML",
    `Expected a reference such as &amp;, but found ${describeInput(`&${after}`)}; write "&" itself as &amp;`,
  ];
}

/** The character for what stands between "&" and ";", such as "#xE9". */
export function referencedCharacter(name: string, isXml11: boolean, refuse: Refuse): string {
  if (!/^#(?:\d+|x[\da-fA-F]+)$/.test(name)) refuse(...bareAmpersand(`${name};`));
  const code = Number(`0${name.slice(1)}`);
  const isAllowed =
    code < 0x20
      ? code === 0x9 || code === 0xa || code === 0xd || (isXml11 && code > 0)
      : code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code > 0xffff && code <= 0x10ffff);
  if (!isAllowed) {
    refuse(
      "MALFORMED_XML",
      `Expected a character that XML allows, but found ${describeInput(`&${name};`)}`,
    );
  }
  return String.fromCodePoint(code);
}
