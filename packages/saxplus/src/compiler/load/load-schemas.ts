/** Reads the schemas that are given and those that they name. Nothing is ever downloaded. */
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import { messageOf, SAXException } from "../../sax-exception.js";
import { XML_URI, XSI_URI } from "../../write/output-name.js";
import { describeNamespace } from "../../xsd/complex/content-model.js";
import { XS_URI } from "../../xsd/names.js";
import { parseSchema } from "./parse-schema.js";
import type { SchemaNode } from "./schema-node.js";

const REFERENCES = ["include", "import", "redefine"];

function isFile(path: string): boolean {
  return existsSync(path) && !statSync(path).isDirectory();
}

function decoded(location: string): string {
  try {
    return location.startsWith("file:") ? fileURLToPath(location) : decodeURIComponent(location);
  } catch {
    return location;
  }
}

/** The file at a reference's `schemaLocation`; undefined for a URL, and if there is none. */
function localFile(reference: SchemaNode, contents: Contents): string | undefined {
  const location = reference.get("schemaLocation");
  if (location === undefined || /^(?!file:)[a-z][a-z0-9+.-]+:|^[\\/]{2}/i.test(location)) return;
  return [decoded(location), location, location.replaceAll("\\", "/")]
    .map((path) => (isAbsolute(path) ? path : join(dirname(reference.file.path), path)))
    .find((path) => contents.has(path) || isFile(path));
}

function namespaceWanted(reference: SchemaNode): string {
  if (reference.kind !== "import") return reference.targetNamespace;
  return reference.get("namespace") ?? "";
}

function contentOf(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (cause) {
    const found = isFile(path) ? messageOf(cause) : existsSync(path) ? "a folder" : "no such file";
    const message = `Expected a schema, but found ${found}`;
    throw new SAXException(message, { code: "MISSING_SCHEMA", fileName: path, cause });
  }
}

/** The same for all the ways to one file. */
function identityOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : path;
}

export type Contents = ReadonlyMap<string, string | Uint8Array>;

class Loader {
  readonly schemas: SchemaNode[] = [];
  private readonly byPath = new Map<string, SchemaNode[]>();
  /** References that name no local file. They wait, since another may bring their namespace. */
  private readonly waiting: SchemaNode[] = [];
  private readonly namespacesOfFiles = new Map<string, string | undefined>();

  constructor(
    private readonly entries: readonly string[],
    private readonly contents: Contents,
  ) {
    for (const path of entries) {
      if (!this.byPath.has(identityOf(path))) this.follow(this.add(path));
    }
    for (const reference of this.waiting) {
      const path = this.search(reference);
      if (path !== undefined) this.follow(this.addFor(reference, path));
    }
  }

  private read(path: string, adoptedNamespace?: string): SchemaNode {
    return parseSchema(this.contents.get(path) ?? contentOf(path), { path, adoptedNamespace });
  }

  private add(path: string, adoptedNamespace?: string): SchemaNode {
    const schema = this.read(path, adoptedNamespace);
    const key = identityOf(path);
    this.byPath.set(key, [...(this.byPath.get(key) ?? []), schema]);
    this.schemas.push(schema);
    return schema;
  }

  /** Gives undefined if the file has been read already, as with circular includes. */
  private addFor(reference: SchemaNode, path: string): SchemaNode | undefined {
    const wanted = namespaceWanted(reference);
    const known = this.byPath.get(identityOf(path));
    if (known?.some(({ targetNamespace }) => targetNamespace === wanted)) return undefined;
    const schema = this.add(path, reference.kind === "import" ? undefined : wanted);
    if (schema.targetNamespace === wanted) return schema;
    const found = `one for ${describeNamespace(schema.targetNamespace)}`;
    reference.refuse(`${path} to be a schema for ${describeNamespace(wanted)}`, found);
  }

  private follow(first: SchemaNode | undefined): void {
    const queue = [first];
    for (const schema of queue) {
      for (const reference of schema?.all(...REFERENCES) ?? []) {
        if (reference.kind === "import" && namespaceWanted(reference) === XS_URI) continue;
        const path = localFile(reference, this.contents);
        if (path === undefined) this.waiting.push(reference);
        else queue.push(this.addFor(reference, path));
      }
    }
  }

  /** Looks among the arguments, and beside them and the schema that holds the reference. */
  private search(reference: SchemaNode): string | undefined {
    const wanted = namespaceWanted(reference);
    const isImport = reference.kind === "import";
    const location = isImport
      ? reference.get("schemaLocation")
      : reference.require("schemaLocation");
    const isLoaded = this.schemas.some(({ targetNamespace }) => targetNamespace === wanted);
    if (isImport && (isLoaded || wanted === XML_URI || wanted === XSI_URI)) return undefined;

    const folders = new Set([...this.entries, reference.file.path].map((path) => dirname(path)));
    const beside = [...folders]
      .filter((folder) => existsSync(folder))
      .flatMap((folder) => {
        const names = readdirSync(folder).filter((name) => /\.xsd$/i.test(name));
        return names.sort().map((name) => join(folder, name));
      });
    const name = basename(decoded(location ?? ""));
    const fits = (path: string): boolean => !isImport || this.namespaceOf(path) === wanted;
    const namesake = [...this.entries, ...beside].find((at) => basename(at) === name && fits(at));
    const found = namesake ? [namesake] : isImport ? beside.filter(fits) : [];
    // An import without a location is harmless until something of its namespace is used.
    if (found.length === 1 || (found.length === 0 && location === undefined)) return found[0];

    const what = isImport ? `a schema for ${describeNamespace(wanted)}` : "the schema";
    const expected = location === undefined ? what : `${what} at ${JSON.stringify(location)}`;
    const advice =
      found.length > 1
        ? `several (${found.join(", ")}); add the right one to the arguments`
        : "no such file; nothing is downloaded, so put it beside this schema or among the arguments";
    reference.refuse(expected, advice, "MISSING_SCHEMA");
  }

  private namespaceOf(path: string): string | undefined {
    if (!this.namespacesOfFiles.has(path)) {
      let namespace: string | undefined;
      try {
        namespace = this.read(path).targetNamespace;
      } catch (error) {
        // A broken neighbour that nothing names is no fault of these schemas.
        if (!(error instanceof SAXException)) throw error;
      }
      this.namespacesOfFiles.set(path, namespace);
    }
    return this.namespacesOfFiles.get(path);
  }
}

/** The `xs:schema` elements of all the files, the first argument's first. */
export function loadSchemas(paths: readonly string[], contents: Contents): SchemaNode[] {
  return new Loader(paths, contents).schemas;
}
