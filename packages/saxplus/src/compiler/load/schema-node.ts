import { describeInput } from "@x/value";
import { messageOf, SAXException } from "../../sax-exception.js";
import { uriIn, type XmlNamespaces } from "../../shapes/element-reader.js";
import { trimBlanks } from "../../syntax/strings.js";
import type { PrefixScope } from "../../xsd/simple/primitive.js";
import { readQName } from "../../xsd/simple/primitives.js";

export interface QName {
  readonly uri: string;
  readonly local: string;
}

export type SchemaFaultCode = "INVALID_SCHEMA" | "MISSING_SCHEMA" | "UNSUPPORTED_SCHEMA";

/** One reading of a file. A schema without a namespace takes that of the one that includes it. */
export interface SchemaFile {
  readonly path: string;
  readonly adoptedNamespace: string | undefined;
}

/** An element of a schema, such as `xs:sequence`. Annotations are folded into `documentation`. */
export class SchemaNode implements PrefixScope {
  readonly children: SchemaNode[] = [];
  documentation = "";
  /** What a child of `xs:redefine` takes the place of. */
  original: SchemaNode | undefined = undefined;
  readonly root: SchemaNode;

  constructor(
    /** The local name. */
    readonly kind: string,
    readonly attributes: ReadonlyMap<string, string>,
    readonly namespaces: XmlNamespaces | undefined,
    readonly parent: SchemaNode | undefined,
    readonly file: SchemaFile,
    readonly position: { line: number; column: number },
  ) {
    this.root = parent?.root ?? this;
  }

  get targetNamespace(): string {
    return this.root.get("targetNamespace") ?? this.file.adoptedNamespace ?? "";
  }

  get isGlobal(): boolean {
    return this.parent?.kind === "schema" || this.parent?.kind === "redefine";
  }

  /** The file and line, for a message about another node. */
  get place(): string {
    return `${this.file.path}, line ${this.position.line}`;
  }

  uriOf(prefix: string): string | undefined {
    const uri = uriIn(this.namespaces, prefix);
    const isAdopted = this.root.get("targetNamespace") === undefined;
    return uri ?? (prefix === "" && isAdopted ? this.file.adoptedNamespace : undefined);
  }

  /** An attribute's trimmed text. */
  get(attribute: string): string | undefined {
    const text = this.attributes.get(attribute);
    return text === undefined ? undefined : trimBlanks(text);
  }

  require(attribute: string): string {
    return (
      this.get(attribute) ?? this.refuse(`the attribute ${attribute} on <${this.kind}>`, "none")
    );
  }

  /** An attribute that must be one of `values`. */
  oneOf<const T extends string>(attribute: string, values: readonly T[]): T | undefined {
    const text = this.get(attribute) as T | undefined;
    if (text === undefined || values.includes(text)) return text;
    this.refuse(`${attribute} to be one of ${values.join(", ")}`, describeInput(text));
  }

  flag(attribute: string): boolean | undefined {
    const text = this.oneOf(attribute, ["true", "false", "1", "0"]);
    return text === undefined ? undefined : text === "true" || text === "1";
  }

  count(attribute: string): number | undefined {
    const text = this.get(attribute);
    if (text === undefined) return undefined;
    if (/^\+?\d+$/.test(text)) return Math.min(Number(text), Number.MAX_SAFE_INTEGER);
    this.refuse(`${attribute} to be a whole number`, describeInput(text));
  }

  words(attribute: string): string[] | undefined {
    return this.get(attribute)
      ?.split(/[ \t\n\r]+/)
      .filter((word) => word !== "");
  }

  resolve(qName: string): QName {
    const name = readQName(qName, this);
    if (name !== undefined) return { uri: name.uri, local: name.name };
    this.refuse("a name whose prefix is declared", describeInput(qName));
  }

  all(...kinds: string[]): SchemaNode[] {
    return this.children.filter(({ kind }) => kinds.includes(kind));
  }

  /** The child of one of these kinds, of which there must be at most one. */
  child(...kinds: string[]): SchemaNode | undefined {
    const [first, second] = this.all(...kinds);
    second?.refuse(`nothing beside <${first!.kind}> in <${this.kind}>`, `<${second.kind}>`);
    return first;
  }

  /** Gives this node's position to what `job` throws without one. */
  blame<T>(job: () => T): T {
    try {
      return job();
    } catch (error) {
      if (error instanceof SAXException) throw error;
      this.fail("INVALID_SCHEMA", messageOf(error));
    }
  }

  refuse(expected: string, found: string, code: SchemaFaultCode = "INVALID_SCHEMA"): never {
    this.fail(code, `Expected ${expected}, but found ${found}`);
  }

  fail(code: SchemaFaultCode, message: string): never {
    throw new SAXException(message, { code, ...this.position, fileName: this.file.path });
  }
}
