import { settingsOf } from "../../options.js";
import type { Place } from "../../read/places.js";
import { type Consumer, Reader } from "../../read/reader.js";
import { reasonOf, SAXException } from "../../sax-exception.js";
import { readAllSync } from "../../source/feed.js";
import { clip, detach } from "../../syntax/strings.js";
import { describeNamespace } from "../../xsd/complex/content-model.js";
import { XS_URI } from "../../xsd/names.js";
import { type SchemaFile, SchemaNode } from "./schema-node.js";
import { checkVocabulary } from "./vocabulary.js";
import { addToWsdl, WSDL_2_URI, WSDL_URI } from "./wsdl.js";

const VERSIONING_URI = "http://www.w3.org/2007/XMLSchema-versioning";

/** The later stages follow the nesting by recursion. */
const MOST_DEPTH = 250;

/** Drafts of XML Schema, which old WSDL files still name. */
const DRAFT_URI = /^http:\/\/www\.w3\.org\/(?:1999|2000\/10)\/XMLSchema$/;

function refuseStranger(node: SchemaNode, { name, uri }: Place, isInSchema: boolean): never {
  if (uri === WSDL_2_URI && !isInSchema) node.refuse("WSDL 1.1", "WSDL 2.0", "UNSUPPORTED_SCHEMA");
  const expected = isInSchema ? "an element of XML Schema" : `<schema> in the namespace ${XS_URI}`;
  const found = `<${clip(name.qName)}> in ${describeNamespace(uri)}`;
  if (!DRAFT_URI.test(uri)) node.refuse(expected, found);
  node.refuse(expected, `${found}, which is a draft of XML Schema`, "UNSUPPORTED_SCHEMA");
}

/** The reader's messages end by advising its options, which the compiler does not have. */
function withoutOptions(fault: SAXException): SAXException {
  const [cause, ...advice] = reasonOf(fault).split("; ");
  const kept = advice.filter(
    (each) => !/\boption (?:encoding|onRepair|documents)|^namespaces: false/.test(each),
  );
  if (kept.length === advice.length) return fault;
  const { code, line, column, path, fileName } = fault;
  if (code === "INVALID_BYTES") kept.push("save the file in the encoding that it declares");
  return new SAXException([cause, ...kept].join("; "), { code, line, column, path, fileName });
}

class SchemaParser implements Consumer {
  wantsText = true;
  readonly roots: SchemaNode[] = [];
  /** The innermost open element of a schema. */
  private node: SchemaNode | undefined = undefined;
  /** The innermost open element of a WSDL, outside its schemas. */
  private wsdlNode: SchemaNode | undefined = undefined;
  /** How many elements are open from an `xs:annotation` down. */
  private annotationDepth = 0;
  private documentation = "";
  /** The schemas of UN/CEFACT and UBL document with a record, of which this part is the prose. */
  private definition: string | undefined = undefined;

  constructor(
    private readonly reader: Reader,
    private readonly file: SchemaFile,
  ) {}

  private get mayStartSchema(): boolean {
    const { wsdlNode } = this;
    return !wsdlNode || (wsdlNode.kind === "types" && wsdlNode.parent === wsdlNode.root);
  }

  open(place: Place): boolean {
    const { local } = place.name;
    if (this.annotationDepth > 0 || (this.node && place.uri === XS_URI && local === "annotation")) {
      if (this.annotationDepth === 1 && local !== "documentation") return false;
      this.annotationDepth++;
      return true;
    }
    const { attributes, scope } = this.reader;
    const own = new Map<string, string>();
    for (let index = 0; index < attributes.count; index++) {
      const name = place.attributeNames[index]!;
      const value = detach(attributes.values[index]!);
      if (name.prefix === "") own.set(name.local, value);
      const isCondition = name.local === "minVersion" && attributes.uriOf(name) === VERSIONING_URI;
      if (isCondition && Number(value) > 1 && this.node) return false;
    }
    const isInSchema = this.node !== undefined;
    const isSchema = !isInSchema && local === "schema" && this.mayStartSchema;
    const node = new SchemaNode(
      local,
      own,
      scope.bindings,
      isSchema ? undefined : (this.node ?? this.wsdlNode),
      // The schemas of one WSDL count as files of their own, which may repeat a definition.
      this.node?.file ?? { ...this.file },
      { line: place.line, column: place.column },
    );
    const isWsdlRoot = this.roots.length === 0 && place.uri === WSDL_URI && local === "definitions";
    if (isWsdlRoot || (this.wsdlNode && !isInSchema && !isSchema)) {
      if (isWsdlRoot) this.roots.push(node);
      addToWsdl(node, place.uri);
      this.wsdlNode = node;
      return true;
    }
    if (place.uri !== XS_URI || !(isInSchema || isSchema)) refuseStranger(node, place, isInSchema);
    checkVocabulary(node);
    (this.node?.children ?? this.roots).push(node);
    this.node = node;
    return true;
  }

  text(block: string, place: Place): void {
    if (this.annotationDepth < 2) return;
    this.documentation += block;
    if (place.name.local === "Definition") this.definition = block;
  }

  close(): void {
    const { node } = this;
    if (node === undefined) this.wsdlNode = this.wsdlNode!.parent;
    else if (this.annotationDepth === 0) this.node = node.parent;
    else if (this.annotationDepth-- === 2) {
      node.documentation = detach(
        `${node.documentation}\n\n${this.definition ?? this.documentation}`,
      );
      this.documentation = "";
      this.definition = undefined;
    }
  }
}

/** Gives the `xs:schema` element of a file; or of a WSDL its `definitions`, and then its schemas. */
export function parseFile(content: string | Uint8Array, file: SchemaFile): SchemaNode[] {
  const reader = new Reader(settingsOf({ fileName: file.path, limits: { depth: MOST_DEPTH } }));
  const parser = new SchemaParser(reader, file);
  reader.consumer = parser;
  try {
    readAllSync(content, reader);
  } catch (error) {
    throw error instanceof SAXException ? withoutOptions(error) : error;
  }
  return parser.roots;
}

/** Gives the `xs:schema` element of a file that is known to be no WSDL. */
export function parseSchema(content: string, file: SchemaFile): SchemaNode {
  return parseFile(content, file)[0]!;
}
