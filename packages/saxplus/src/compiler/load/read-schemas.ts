/** Reads the schemas that are given and those that they name. Nothing is ever downloaded. */
import { SAXException } from "../../sax-exception.js";
import { XML_URI, XSI_URI } from "../../write/output-name.js";
import { describeNamespace } from "../../xsd/complex/content-model.js";
import { XS_URI } from "../../xsd/names.js";
import { type Contents, Files } from "./files.js";
import { builtIn } from "./host.js";
import { parseFile } from "./parse-schema.js";
import { beside, nameOf } from "./paths.js";
import type { SchemaNode } from "./schema-node.js";
import { isWsdl } from "./wsdl.js";

const REFERENCES = ["include", "import", "redefine"];
const REMOTE = /^(?!file:)[a-z][a-z0-9+.-]+:|^[\\/]{2}/i;

function decoded(location: string): string {
  try {
    if (!location.startsWith("file:")) return decodeURIComponent(location);
    return builtIn("node:url")?.fileURLToPath(location) ?? location;
  } catch {
    return location;
  }
}

function namespaceWanted(reference: SchemaNode): string {
  if (reference.kind !== "import") return reference.targetNamespace;
  return reference.get("namespace") ?? "";
}

/** Whether an import asks for this schema or WSDL. The two kinds often share a namespace. */
function answers(root: SchemaNode, reference: SchemaNode): boolean {
  const wantsWsdl =
    isWsdl(reference.root) && !/\.xsd$/i.test(reference.get("schemaLocation") ?? "");
  if (isWsdl(root) !== wantsWsdl || (wantsWsdl && root === reference.root)) return false;
  return root.targetNamespace === namespaceWanted(reference);
}

class Loader {
  /** The `xs:schema` and `wsdl:definitions` elements. */
  readonly roots: SchemaNode[] = [];
  private readonly byPath = new Map<string, SchemaNode[]>();
  /** References that name no local file. They wait, since another may bring their namespace. */
  private readonly waiting: SchemaNode[] = [];
  private readonly previews = new Map<string, SchemaNode[]>();

  constructor(
    private readonly entries: readonly string[],
    private readonly files: Files,
  ) {
    for (const path of entries) {
      if (!this.byPath.has(files.identityOf(path))) this.follow(this.add(path));
    }
    for (const reference of this.waiting) {
      const path = this.search(reference);
      if (path !== undefined) this.follow(this.addFor(reference, path));
    }
  }

  private read(path: string, adoptedNamespace?: string): SchemaNode[] {
    return parseFile(this.files.read(path), { path, adoptedNamespace });
  }

  private add(path: string, adoptedNamespace?: string): SchemaNode[] {
    const roots = this.read(path, adoptedNamespace);
    const key = this.files.identityOf(path);
    this.byPath.set(key, [...(this.byPath.get(key) ?? []), ...roots]);
    this.roots.push(...roots);
    return roots;
  }

  /** Gives nothing if the file has been read already, as with circular includes. */
  private addFor(reference: SchemaNode, path: string): SchemaNode[] {
    const known = this.byPath.get(this.files.identityOf(path));
    // The namespace on a WSDL's import is often wrong, and no name in a schema depends on it.
    if (isWsdl(reference.root)) return known ? [] : this.add(path);
    const wanted = namespaceWanted(reference);
    const fits = (root: SchemaNode): boolean => !isWsdl(root) && root.targetNamespace === wanted;
    if (known?.some(fits)) return [];
    const roots = this.add(path, reference.kind === "import" ? undefined : wanted);
    if (roots.some(fits)) return roots;
    const found = isWsdl(roots[0]!)
      ? "a WSDL without one"
      : `one for ${describeNamespace(roots[0]!.targetNamespace)}`;
    reference.refuse(`${path} to be a schema for ${describeNamespace(wanted)}`, found);
  }

  private follow(queue: SchemaNode[]): void {
    for (const root of queue) {
      for (const reference of root.all(...REFERENCES)) {
        if (reference.kind === "import" && namespaceWanted(reference) === XS_URI) continue;
        const path = this.locate(reference);
        if (path === undefined) this.waiting.push(reference);
        else queue.push(...this.addFor(reference, path));
      }
    }
  }

  /** The file at a reference's location, if there is one. A URL is one only in `contents`. */
  private locate(reference: SchemaNode): string | undefined {
    const location = reference.get("schemaLocation");
    if (location === undefined) return undefined;
    if (REMOTE.test(location)) return this.files.isGiven(location) ? location : undefined;
    return [decoded(location), location, location.replaceAll("\\", "/")]
      .map((path) => beside(reference.file.path, path))
      .find((path) => this.files.has(path));
  }

  /** Looks among the arguments, and beside them and the schema that holds the reference. */
  private search(reference: SchemaNode): string | undefined {
    const wanted = namespaceWanted(reference);
    const isImport = reference.kind === "import";
    const location = isImport
      ? reference.get("schemaLocation")
      : reference.require("schemaLocation");
    const isLoaded = this.roots.some((root) => answers(root, reference));
    if (isImport && (isLoaded || wanted === XML_URI || wanted === XSI_URI)) return undefined;

    const isInWsdl = isWsdl(reference.root);
    const pattern = isInWsdl ? /\.(?:wsdl|xsd)$/i : /\.xsd$/i;
    const neighbours = new Set(
      [...this.entries, reference.file.path].flatMap((at) => this.files.neighboursOf(at, pattern)),
    );
    const name = nameOf(decoded(location ?? ""));
    const fits = (path: string): boolean => !isImport || this.wouldAnswer(path, reference);
    const namesake = [...this.entries, ...neighbours].find((at) => nameOf(at) === name && fits(at));
    const found = namesake ? [namesake] : isImport ? [...neighbours].filter(fits) : [];
    // An import without a location is harmless until something of its namespace is used.
    if (found.length === 1 || (found.length === 0 && location === undefined)) return found[0];

    const kind = isInWsdl ? "a WSDL or schema" : "a schema";
    const what = isImport ? `${kind} for ${describeNamespace(wanted)}` : "the schema";
    const expected = location === undefined ? what : `${what} at ${JSON.stringify(location)}`;
    const advice =
      found.length > 1
        ? `several (${found.join(", ")}); add the right one to the arguments`
        : "no such file; nothing is downloaded, so put it beside this schema or among the arguments";
    reference.refuse(expected, advice, "MISSING_SCHEMA");
  }

  private wouldAnswer(path: string, reference: SchemaNode): boolean {
    const key = this.files.identityOf(path);
    if (!this.previews.has(key)) {
      try {
        this.previews.set(key, this.byPath.get(key) ?? this.read(path));
      } catch (error) {
        // A broken neighbour that nothing names is no fault of these schemas.
        if (!(error instanceof SAXException)) throw error;
        this.previews.set(key, []);
      }
    }
    return this.previews.get(key)!.some((root) => answers(root, reference));
  }
}

/** The `xs:schema` elements of all the files, the first argument's first. */
export function readSchemas(paths: readonly string[], contents: Contents): SchemaNode[] {
  const { roots } = new Loader(paths, new Files(contents));
  const schemas = roots.filter((root) => !isWsdl(root));
  if (schemas.length === 0) roots[0]!.refuse("a schema in the WSDL's <types>", "none");
  return schemas;
}
