export const XML_URI = "http://www.w3.org/XML/1998/namespace";
export const XMLNS_URI = "http://www.w3.org/2000/xmlns/";
export const XSI_URI = "http://www.w3.org/2001/XMLSchema-instance";

const START =
  "A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u200c-\\u200d\\u2070-\\u218f" +
  "\\u2c00-\\u2fef\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufffd\\ud800-\\udb7f";
// Text here is well-formed, so a low surrogate always follows a high one that has been allowed.
const REST = `\\u0300-\\u036f${START}.\\udc00-\\udfff0-9\\xb7\\u203f\\u2040-`;

/** The grammar of XML's names, as sources of regular expressions without the u flag. */
export const NAME = `[:${START}][:${REST}]*`;
export const NAME_TOKEN = `[:${REST}]+`;
export const NAME_WITHOUT_COLON = `[${START}][${REST}]*`;

const QUALIFIED_NAME = new RegExp(`^${NAME_WITHOUT_COLON}(?::${NAME_WITHOUT_COLON})?$`);

export function isQualifiedName(name: string): boolean {
  return QUALIFIED_NAME.test(name);
}

/** A name as written. Without namespaces, the prefix is empty and the local part is all of it. */
export interface Name {
  readonly qName: string;
  readonly prefix: string;
  readonly local: string;
  /** What follows any colon, with or without namespaces. */
  readonly tail: string;
}
