/**
 * A copy that does not keep alive the chunk that `text` was sliced from. In V8 a slice holds its
 * whole source, so a few kept records would hold the file in memory.
 */
export function detach(text: string): string {
  // V8 copies slices this short. Slicing a concatenation makes it copy the rest.
  return text.length < 13 ? text : ` ${text}`.slice(1);
}

/** The engine's own copy of a name, which is detached and is compared by its address. */
export function intern(name: string): string {
  const holder = Object.create(null) as Record<string, boolean>;
  holder[name] = true;
  return Object.keys(holder)[0]!;
}

/** Whether a character is a space, a tab or a line end. Other control characters are text. */
export function isBlank(code: number): boolean {
  return code <= 0x20 && (code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d);
}

/** Without XML's blanks at either end. Unlike `String.trim`, it keeps a no-break space. */
export function trimBlanks(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isBlank(text.charCodeAt(start))) start++;
  while (end > start && isBlank(text.charCodeAt(end - 1))) end--;
  return end - start === text.length ? text : text.slice(start, end);
}

/** A name from the document, short enough for a message. */
export function clip(name: string): string {
  return name.length > 80 ? `${name.slice(0, 79)}…` : name;
}

/** The value of an attribute whose declared type is not CDATA. */
export function collapseSpaces(value: string): string {
  return value.replace(/ +/g, " ").replace(/^ | $/g, "");
}
