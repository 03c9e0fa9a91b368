/** Sorts the arguments of `saxplus validate` into schemas and documents. */
import { type Dirent, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { SAXException } from "../sax-exception.js";
import { FileFault, fileFault, UsageError } from "./failure.js";
import { Input, inputsOf } from "./input.js";
import { isNamedAsSchema, isSchema } from "./schema-inputs.js";
import type { Terminal } from "./terminal.js";

export interface SortedInputs {
  readonly schemas: Input[];
  readonly documents: Input[];
  /** The entries of folders that are neither, so that the user can be told. */
  readonly skipped: string[];
}

function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (cause) {
    throw fileFault(folder, cause);
  }
}

/** A link to a folder is listed and not followed, since it may lead in a circle. */
function pathsBelow(folder: string): string[] {
  return entriesIn(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? pathsBelow(path) : [path];
  });
}

/** A pipe in a folder would be waited for without end. */
function isPlainFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function documentsAmong([other]: readonly string[]): string {
  const advice = other ? `; a folder gives only .xml files, so name those such as ${other}` : "";
  return `a document, but found none${advice}`;
}

function contentOf(folder: Input, terminal: Terminal): SortedInputs {
  const content: SortedInputs = { schemas: [], documents: [], skipped: [] };
  for (const path of pathsBelow(folder.path)) {
    const isDocument = /\.xml(?:\.gz)?$/i.test(path);
    if (!(isDocument || isNamedAsSchema({ path })) || !isPlainFile(path))
      content.skipped.push(path);
    else (isDocument ? content.documents : content.schemas).push(new Input(path, terminal));
  }
  if (content.schemas.length + content.documents.length > 0) return content;
  throw new UsageError(`${folder.name}: expected ${documentsAmong(content.skipped)}`);
}

/** For a schema that comes through a pipe, or was saved under a name such as `service.xml`. */
async function schemasByContent(files: Input[]): Promise<Input[]> {
  const schemas: Input[] = [];
  for (const file of files) {
    try {
      if (await isSchema(file, {})) schemas.push(file);
    } catch (error) {
      // It then counts as a document, and is reported in its turn.
      if (!(error instanceof SAXException || error instanceof FileFault)) throw error;
    }
  }
  return schemas;
}

export async function sortInputs(paths: string[], terminal: Terminal): Promise<SortedInputs> {
  const inputs = paths.length === 0 ? [] : inputsOf([...new Set(paths)], terminal);
  const files = inputs.filter(({ isFolder }) => !isFolder);
  const named = files.some(isNamedAsSchema)
    ? files.filter(isNamedAsSchema)
    : await schemasByContent(files);
  const parts = inputs.map((input): SortedInputs => {
    if (named.includes(input)) return { schemas: [input], documents: [], skipped: [] };
    if (!input.isFolder) return { schemas: [], documents: [input], skipped: [] };
    const content = contentOf(input, terminal);
    // A schema that lies among the documents must not change what the named ones allow.
    return named.length > 0 && content.documents.length > 0 ? { ...content, schemas: [] } : content;
  });
  const schemas = parts.flatMap((part) => part.schemas);
  const documents = parts.flatMap((part) => part.documents);
  const skipped = parts.flatMap((part) => part.skipped);
  if (schemas.length === 0) {
    throw new UsageError("Expected a schema or a WSDL among the arguments, but found none");
  }
  if (documents.length === 0) {
    // Waiting for standard input would hide that a folder holds no document.
    if (process.stdin.isTTY || paths.includes("-") || files.length < inputs.length) {
      throw new UsageError(`Expected ${documentsAmong(skipped)}`);
    }
    documents.push(new Input("-", terminal));
  }
  return { schemas, documents, skipped };
}
