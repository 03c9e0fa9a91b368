import { badArgument, checkKeys, entriesOf, tagOf } from "../arguments.js";
import { loadSchemas } from "./load/load-schemas.js";
import { ModulePlan } from "./map/module-plan.js";
import { SchemaSet } from "./model/schema-set.js";
import { printModule } from "./print/print-module.js";

/** The options of {@link compileSchemas}. */
export interface CompileOptions {
  /**
   * The roots of documents, each a local name or `{uri}name`. A single one is also the default
   * export. Without any, every global element is a root.
   */
  roots?: readonly string[];
  /** Converters for built-in or named simple types, such as `{ decimal: "@x/num-range#Decimal" }`. */
  types?: Readonly<Record<string, string>>;
  /** Whether reading skips the elements and attributes that the schema does not have. */
  open?: boolean;
  /** The content of files by their paths, for schemas that are not on the disk as they are. */
  contents?: ReadonlyMap<string, string | Uint8Array>;
}

function checkTexts(input: unknown, what: string): void {
  if (!Array.isArray(input) || input.some((item) => typeof item !== "string")) {
    throw badArgument(`${what} to be an array of strings`, input);
  }
}

/**
 * Gives the text of a TypeScript module with a type and a shape for all that the roots reach. It is
 * the same on every run. `paths` are the files of XML Schema 1.0; those that they import and include
 * are read too, and nothing is downloaded.
 *
 * A schema that is missing, wrong or cannot be mapped throws a `SAXException` with its file and
 * line, and the code `MISSING_SCHEMA`, `INVALID_SCHEMA` or `UNSUPPORTED_SCHEMA`. A bad option throws
 * `IllegalArgumentException`.
 */
export function compileSchemas(paths: readonly string[], options: CompileOptions = {}): string {
  checkTexts(paths, "the paths");
  if (paths.length === 0) throw badArgument("the path of at least one schema", paths);
  checkKeys(options, "the options", ["roots", "types", "open", "contents"]);
  const { roots = [], types = {}, open = false, contents = new Map() } = options;
  checkTexts(roots, "roots");
  entriesOf(types, "types");
  if (typeof open !== "boolean") throw badArgument("open to be true or false", open);
  if (tagOf(contents) !== "Map") throw badArgument("contents to be a Map", contents);

  const plan = new ModulePlan(new SchemaSet(loadSchemas(paths, contents)), { roots, types }, paths);
  return printModule(plan, { isOpen: open, hasDefaultExport: roots.length === 1 });
}
