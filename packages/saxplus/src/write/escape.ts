// Surrogates count as special, so that the slow path can see whether they are paired.
const SPECIAL_IN_TEXT = /[^\t\n\x20-\x25\x27-\x3b=\x3f-\ud7ff\ue000-\ufffd]/;
const SPECIAL_IN_ATTRIBUTE = /[^ !\x23-\x25\x27-\x3b=\x3f-\ud7ff\ue000-\ufffd]/;
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

/** A reader turns a written CR into LF, and tabs and line ends in an attribute into spaces. */
function referenceOf(code: number, isAttribute: boolean): string | undefined {
  switch (code) {
    case 0x26:
      return "&amp;";
    case 0x3c:
      return "&lt;";
    case 0x3e:
      return "&gt;";
    case 0x0d:
      return "&#13;";
    case 0x22:
      return isAttribute ? "&quot;" : undefined;
    case 0x09:
      return isAttribute ? "&#9;" : undefined;
    case 0x0a:
      return isAttribute ? "&#10;" : undefined;
    default:
      return undefined;
  }
}

function replaceSpecials(text: string, isAttribute: boolean): string | undefined {
  let escaped = "";
  let copied = 0;
  let isSuspect = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x3e && code < 0xd800) continue;
    const reference = referenceOf(code, isAttribute);
    if (reference !== undefined) {
      escaped += text.slice(copied, at) + reference;
      copied = at + 1;
    } else if (code < 0x20 || code >= 0xd800) {
      isSuspect = true;
    }
  }
  return isSuspect && FORBIDDEN.test(text) ? undefined : escaped + text.slice(copied);
}

/** Text as it stands between tags, or undefined if XML cannot hold it. */
export function escapeText(text: string): string | undefined {
  return SPECIAL_IN_TEXT.test(text) ? replaceSpecials(text, false) : text;
}

/** Text as it stands between double quotes, or undefined if XML cannot hold it. */
export function escapeAttribute(text: string): string | undefined {
  return SPECIAL_IN_ATTRIBUTE.test(text) ? replaceSpecials(text, true) : text;
}

/** The message for text that could not be escaped. */
export function describeForbidden(text: string): string {
  const { index } = FORBIDDEN.exec(text)!;
  const code = text.charCodeAt(index);
  const name = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const found = code >= 0xd800 && code <= 0xdfff ? `the lone surrogate ${name}` : name;
  return `Expected only characters that XML allows, but found ${found} at index ${index}`;
}
