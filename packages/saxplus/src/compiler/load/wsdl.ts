/** Of a WSDL 1.1 file the compiler takes the imports, and the schemas in `types`. */
import { SchemaNode } from "./schema-node.js";

export const WSDL_URI = "http://schemas.xmlsoap.org/wsdl/";
export const WSDL_2_URI = "http://www.w3.org/ns/wsdl";

/** Those of the bindings to SOAP 1.1 and 1.2. */
const SOAP_URIS = [`${WSDL_URI}soap/`, `${WSDL_URI}soap12/`];

export function isWsdl(root: SchemaNode): boolean {
  return root.kind === "definitions";
}

/** Takes an element of a WSDL that is outside its schemas. */
export function addToWsdl(node: SchemaNode, uri: string): void {
  if (SOAP_URIS.includes(uri) && node.get("use") === "encoded") {
    const found = 'SOAP encoding (use="encoded"), whose messages no schema describes';
    node.refuse('use="literal"', found, "UNSUPPORTED_SCHEMA");
  }
  const { root, kind, namespaces, file, position } = node;
  if (uri !== WSDL_URI || kind !== "import" || node.parent !== root) return;
  // It is kept in the form of an xs:import, so that one search finds both.
  const attributes = new Map([
    ["namespace", node.get("namespace") ?? ""],
    ["schemaLocation", node.require("location")],
  ]);
  root.children.push(new SchemaNode(kind, attributes, namespaces, root, file, position));
}
