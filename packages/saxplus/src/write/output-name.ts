import { XSI_URI } from "../read/attributes.js";
import { NAME_WITHOUT_COLON, XML_URI, XMLNS_URI } from "../syntax/names.js";
import { escapeText } from "./escape.js";

export { XML_URI, XMLNS_URI, XSI_URI };

/** Namespace URIs by prefix; `""` is the default namespace. A declaration makes a new one. */
export type Scope = ReadonlyMap<string, string>;

/** Declarations that are written even where they are already in force. */
export class ExactDeclarations extends Map<string, string> {}

export const OUTERMOST_SCOPE: Scope = new Map([
  ["", ""],
  ["xml", XML_URI],
]);

/**
 * The name of an element or attribute to be written. Make it once and reuse it: it remembers how
 * it was last spelt, which holds for as long as the same namespaces are in scope.
 */
export class OutputName {
  elementScope: Scope | undefined = undefined;
  /** Such as `<p:a` and `</p:a>`. */
  startTag = "";
  endTag = "";
  attributeScope: Scope | undefined = undefined;
  /** Such as ` p:a="`. */
  attributeStart = "";

  /**
   * `prefix` is a wish, and `""` makes an element's namespace the default one. Without it, any
   * prefix that is bound to `uri` will do. Fields that share an element give it the same `slot`.
   */
  constructor(
    readonly uri: string,
    readonly local: string,
    readonly prefix: string | undefined = undefined,
    readonly slot: string | undefined = undefined,
  ) {}
}

export const XSI_NIL = new OutputName(XSI_URI, "nil", "xsi");
export const XSI_TYPE = new OutputName(XSI_URI, "type", "xsi");

const BARE_NAME = new RegExp(`^${NAME_WITHOUT_COLON}$`);

/** Whether `name` can be a prefix or a local name. */
export function isBareName(name: unknown): name is string {
  return typeof name === "string" && BARE_NAME.test(name) && escapeText(name) !== undefined;
}

export function canBind(prefix: string, uri: string): boolean {
  if (prefix === "xmlns" || uri === XMLNS_URI || (prefix === "xml") !== (uri === XML_URI)) {
    return false;
  }
  return prefix === "" || (uri !== "" && isBareName(prefix));
}
