import { badArgument, checkKeys, entriesOf, tagOf } from "../arguments.js";
import type { XmlShape, XmlType } from "../shapes/shape.js";
import { defineModule, type ModuleDefinition } from "./define/define-module.js";
import { linkModule } from "./link/link-module.js";
import { readSchemas } from "./load/read-schemas.js";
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
  /** The content of files by their paths or URLs. It comes before the disk, and needs none. */
  contents?: ReadonlyMap<string, string | Uint8Array>;
}

/** The options of {@link loadSchemas}. */
export interface LoadOptions extends Omit<CompileOptions, "types"> {
  /**
   * Converters for built-in or named simple types, such as `{ decimal: Decimal }`. One that is given
   * as `module#export` is loaded from the working folder, which a browser cannot do.
   */
  types?: Readonly<Record<string, XmlType<unknown> | string>>;
}

function checkTexts(input: unknown, what: string): void {
  if (!Array.isArray(input) || input.some((item) => typeof item !== "string")) {
    throw badArgument(`${what} to be an array of strings`, input);
  }
}

function define(paths: readonly string[], options: LoadOptions): ModuleDefinition {
  checkTexts(paths, "the paths");
  if (paths.length === 0) throw badArgument("the path of at least one schema", paths);
  checkKeys(options, "the options", ["roots", "types", "open", "contents"]);
  const { roots = [], types = {}, open = false, contents = new Map() } = options;
  checkTexts(roots, "roots");
  entriesOf(types, "types");
  if (typeof open !== "boolean") throw badArgument("open to be true or false", open);
  if (tagOf(contents) !== "Map") throw badArgument("contents to be a Map", contents);
  checkTexts([...contents.keys()], "the keys of contents");

  const set = new SchemaSet(readSchemas(paths, contents));
  return defineModule(new ModulePlan(set, { roots, types }, paths), open);
}

/**
 * Gives the text of a TypeScript module with a type and a shape for all that the roots reach. It is
 * the same on every run. `paths` are the files of XML Schema 1.0 or WSDL 1.1; those that they
 * import and include are read too, and nothing is downloaded.
 *
 * A schema that is missing, wrong or cannot be mapped throws a `SAXException` with its file and
 * line, and the code `MISSING_SCHEMA`, `INVALID_SCHEMA` or `UNSUPPORTED_SCHEMA`. A bad option throws
 * `IllegalArgumentException`.
 */
export function compileSchemas(paths: readonly string[], options: CompileOptions = {}): string {
  const module = define(paths, options);
  for (const [name, source] of Object.entries(options.types ?? {})) {
    if (typeof source === "string") continue;
    throw badArgument(`module#export as the converter for ${name}`, source);
  }
  return printModule(module, options.roots?.length === 1);
}

/**
 * Gives at once the type that a module from {@link compileSchemas} would export for a document, and
 * throws as that does. No code is generated or evaluated. `T` is taken on trust.
 *
 * Where there are several roots, the type reads and validates a document with any of them, and
 * writing needs the option `root`.
 *
 * @example
 * ```ts
 * const Invoice = loadSchemas(["UBL-Invoice-2.1.xsd"], { roots: ["Invoice"] });
 * const faults = await validateXml(text, Invoice);
 * ```
 */
export function loadSchemas<T = unknown>(
  paths: readonly string[],
  options: LoadOptions = {},
): XmlShape<T> {
  const module = define(paths, options);
  if (module.roots.size === 0) {
    module.plan.set.components.schemas[0]!.refuse("a global element to be the root", "none");
  }
  return linkModule(module) as XmlShape<T>;
}
