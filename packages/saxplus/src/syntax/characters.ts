/** Whether XML 1.0 allows a character. */
export function isCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x09 || code === 0x0a || code === 0x0d;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code > 0xffff && code <= 0x10ffff);
}

/** Whether XML 1.0 forbids a character that a string can hold: a control, U+FFFE or U+FFFF. */
export function isForbidden(code: number): boolean {
  return code < 0x20 ? !isCharacter(code) : code === 0xfffe || code === 0xffff;
}
