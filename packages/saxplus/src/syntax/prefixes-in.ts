const NO_PREFIXES: readonly string[] = [];

/** Any character beyond ASCII counts, since a word that is no prefix will be bound to nothing. */
function mayBeInName(code: number): boolean {
  const isLetter = (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
  const isDigit = code >= 0x30 && code <= 0x39;
  return isLetter || isDigit || code === 0x2d || code === 0x2e || code === 0x5f || code > 0xb6;
}

/** The words of a text that stand before a colon, as the prefixes in `xs:int` and `a:b/c:d` do. */
export function prefixesIn(text: string): readonly string[] {
  let colon = text.indexOf(":");
  if (colon < 0) return NO_PREFIXES;
  const prefixes: string[] = [];
  for (; colon >= 0; colon = text.indexOf(":", colon + 1)) {
    let start = colon;
    while (start > 0 && mayBeInName(text.charCodeAt(start - 1))) start--;
    if (start < colon) prefixes.push(text.slice(start, colon));
  }
  return prefixes;
}
