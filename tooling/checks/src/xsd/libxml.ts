/** libxml2 as the independent parser and validator. */
import { readFileSync } from "node:fs";
import {
  type ErrorDetail,
  ParseOption,
  XmlDocument,
  XmlElement,
  XmlLibError,
  XmlText,
  XsdValidator,
} from "libxml2-wasm";
import { xmlRegisterFsInputProviders } from "libxml2-wasm/lib/nodejs.mjs";

xmlRegisterFsInputProviders();

const OPTION =
  ParseOption.XML_PARSE_NOENT | ParseOption.XML_PARSE_NOCDATA | ParseOption.XML_PARSE_NONET;

export interface Named {
  readonly qName: string;
  /** As `{uri}local`. */
  readonly name: string;
}

export interface Attribute extends Named {
  readonly value: string;
}

/** An element without its comments and processing instructions. */
export interface Tree extends Named {
  /** The namespaces in scope, and those that it declares. */
  readonly scope: Record<string, string>;
  readonly declarations: Record<string, string>;
  readonly attributes: readonly Attribute[];
  readonly children: readonly (Tree | string)[];
}

function named({
  name,
  prefix,
  namespaceUri,
}: Pick<XmlElement, "name" | "prefix" | "namespaceUri">): Named {
  return { qName: prefix ? `${prefix}:${name}` : name, name: `{${namespaceUri}}${name}` };
}

function treeOf(element: XmlElement, outer: Tree["scope"]): Tree {
  const declarations = element.nsDeclarations;
  const scope = { ...outer, ...declarations };
  const children: (Tree | string)[] = [];
  for (let node = element.firstChild; node !== null; node = node.next) {
    if (node instanceof XmlElement) children.push(treeOf(node, scope));
    if (!(node instanceof XmlText)) continue;
    const before = typeof children.at(-1) === "string" ? (children.pop() as string) : "";
    if (before + node.content !== "") children.push(before + node.content);
  }
  const attributes = element.attrs.map((each) => ({ ...named(each), value: each.value }));
  return { ...named(element), scope, declarations, attributes, children };
}

function withDocument<T>(
  content: string | Uint8Array,
  use: (document: XmlDocument) => T,
  url?: string,
): T {
  const document = XmlDocument.fromBuffer(Buffer.from(content), { option: OPTION, url });
  try {
    return use(document);
  } finally {
    document.dispose();
  }
}

export function parse(content: string | Uint8Array): Tree {
  return withDocument(content, ({ root }) => treeOf(root, {}));
}

function escape(text: string): string {
  return text.replace(/[&<>"\t\r\n]/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** Each start tag is on one line, and no two are on the same, so a line names an element. */
export function serialize({ qName, declarations, attributes, children }: Tree): string {
  const pairs = [
    ...Object.entries(declarations).map(([prefix, uri]) => [`xmlns${prefix && ":"}${prefix}`, uri]),
    ...attributes.map((each) => [each.qName, each.value]),
  ];
  const start = qName + pairs.map(([name, value]) => ` ${name}="${escape(value!)}"`).join("");
  const content = children.map((child) =>
    typeof child === "string" ? escape(child) : serialize(child),
  );
  return `<!--\n--><${start}>${content.join("")}</${qName}>`;
}

/** Gives the first fault of a document, or undefined for a valid one. */
export type Validate = (content: string | Uint8Array) => ErrorDetail | undefined;

/** For a child in an element that can have none, libxml2 names the parent, and we the child. */
export function lineOf({ line, message }: ErrorDetail): number {
  return message.includes("Element content is not allowed") ? line + 1 : line;
}

/** The fault that libxml2 finds in a job; undefined if it finds none. */
function faultOf(job: () => void): ErrorDetail | undefined {
  try {
    return void job();
  } catch (error) {
    if (error instanceof XmlLibError && error.details.length > 0) return error.details[0];
    throw error;
  }
}

/** Does a job with the validator of a schema. If libxml2 refuses the schema, nothing is valid. */
export function withValidator<T>(path: string, job: (validate: Validate) => T): T {
  const use = (schema: XmlDocument): T => {
    let validator: XsdValidator | undefined;
    const refusal = faultOf(() => (validator = XsdValidator.fromDoc(schema)));
    const check = (document: XmlDocument): void => validator!.validate(document);
    try {
      return job((content) => refusal ?? faultOf(() => withDocument(content, check)));
    } finally {
      validator?.dispose();
    }
  };
  return withDocument(readFileSync(path), use, path);
}
