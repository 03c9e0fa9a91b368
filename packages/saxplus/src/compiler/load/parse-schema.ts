import { settingsOf } from "../../options.js";
import type { Place } from "../../read/places.js";
import { type Consumer, Reader } from "../../read/reader.js";
import { readAllSync } from "../../source/feed.js";
import { clip, detach } from "../../syntax/strings.js";
import { describeNamespace } from "../../xsd/complex/content-model.js";
import { XS_URI } from "../../xsd/names.js";
import { type SchemaFile, SchemaNode } from "./schema-node.js";
import { checkVocabulary } from "./vocabulary.js";

const VERSIONING_URI = "http://www.w3.org/2007/XMLSchema-versioning";

/** The later stages follow the nesting by recursion. */
const MOST_DEPTH = 250;

class SchemaParser implements Consumer {
  wantsText = true;
  root: SchemaNode | undefined = undefined;
  private node: SchemaNode | undefined = undefined;
  /** How many elements are open from an `xs:annotation` down. */
  private annotationDepth = 0;
  private documentation = "";
  /** The schemas of UN/CEFACT and UBL document with a record, of which this part is the prose. */
  private definition: string | undefined = undefined;

  constructor(
    private readonly reader: Reader,
    private readonly file: SchemaFile,
  ) {}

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
    const position = { line: place.line, column: place.column };
    const node: SchemaNode = new SchemaNode(
      local,
      own,
      scope.bindings,
      this.node,
      this.file,
      position,
    );
    if (place.uri !== XS_URI || (this.node === undefined && local !== "schema")) {
      const expected = this.node
        ? "an element of XML Schema"
        : `<schema> in the namespace ${XS_URI}`;
      node.refuse(expected, `<${clip(place.name.qName)}> in ${describeNamespace(place.uri)}`);
    }
    checkVocabulary(node);
    this.node?.children.push(node);
    this.root ??= node;
    this.node = node;
    return true;
  }

  text(block: string, place: Place): void {
    if (this.annotationDepth < 2) return;
    this.documentation += block;
    if (place.name.local === "Definition") this.definition = block;
  }

  close(): void {
    const node = this.node!;
    if (this.annotationDepth === 0) this.node = node.parent;
    else if (this.annotationDepth-- === 2) {
      node.documentation = detach(
        `${node.documentation}\n\n${this.definition ?? this.documentation}`,
      );
      this.documentation = "";
      this.definition = undefined;
    }
  }
}

/** Gives the `xs:schema` element of a file. */
export function parseSchema(content: string | Uint8Array, file: SchemaFile): SchemaNode {
  const reader = new Reader(settingsOf({ fileName: file.path, limits: { depth: MOST_DEPTH } }));
  const parser = new SchemaParser(reader, file);
  reader.consumer = parser;
  readAllSync(content, reader);
  return parser.root!;
}
