import { describeInput, type ValueMap } from "@x/value";
import type { Plan } from "../config/plan.js";
import { CLASSNAME_KEY, quoteKey } from "../config/keys.js";
import { isFunction } from "../contract/arguments.js";
import { DAException } from "../contract/exceptions.js";
import type { GenericDA } from "../contract/generic-da.js";
import { builtin, findBuiltin, isWorkerd } from "../platform/builtins.js";
import { importModule } from "./import-module.js";
import {
  DECORATORS,
  importDecorator,
  namesDecorators,
  registeredDecorator,
} from "./own-decorators.js";
import {
  isForeignUrl,
  requireFrom,
  type ResolvedModule,
  resolveModule,
  resolveSource,
} from "./resolve-module.js";

type Implementation = new () => GenericDA;

/** A name for a message, unless it looks like a URL or a line that may hold a secret. */
export function quoteName(name: string): string {
  if (isForeignUrl(name) || /=|\/\/.*:.*@/s.test(name)) return "(not shown)";
  // The end of a long path says more than its start.
  return describeInput(name.length > 80 ? `…${name.slice(-78)}` : name);
}

async function load(
  { imported, suffix = "", required }: ResolvedModule,
  folder: string,
): Promise<unknown> {
  const require = requireFrom(folder);
  // In a stock Jest project, every import() fails.
  const canImport = await importModule("node:path").then(Boolean, () => false);
  // Of a package with two builds, the one that the application holds has the classes it knows.
  const isHeld = imported && required && imported !== required && require.cache[required];
  if (!canImport || isHeld) return require((required ?? imported)!);
  return importModule(builtin("url").pathToFileURL((imported ?? required)!).href + suffix);
}

function own(holder: unknown, name: string): unknown {
  return Object.hasOwn(Object(holder), name) ? Object(holder)[name] : undefined;
}

/** To `import`, the exports of CommonJS are the default export, a compiled `default` among them. */
function exportOf(module: unknown, name: string): unknown {
  const main = own(module, "default");
  const candidates = [own(module, name), own(main, name), name === "default" ? module : undefined];
  return candidates.find(isFunction);
}

/** The first of the folders to have the module; failing that, the first to have its source. */
function locate(specifier: string, folders: string[]): [ResolvedModule, string] | undefined {
  for (const resolve of [resolveModule, resolveSource]) {
    for (const folder of folders) {
      const resolved = resolve(specifier, folder);
      if (resolved.imported ?? resolved.required) return [resolved, folder];
    }
  }
  return undefined;
}

type Refuse = (code: string, problem: string, options?: { cause: unknown }) => DAException;

function loadFailure(
  { imported, required }: ResolvedModule,
  cause: unknown,
  refuse: Refuse,
): Error {
  const file = (imported ?? required)!;
  if (!/\.[cm]?tsx?$/.test(file)) {
    return refuse("IMPLEMENTATION_LOAD_FAILED", "failed while loading; see the cause", { cause });
  }
  const advice =
    "import the class yourself and pass it in the option implementations, or name the compiled file";
  if (Object(cause).code === "ERR_UNKNOWN_FILE_EXTENSION") {
    const problem = `is the TypeScript file ${file}, which import() cannot load here`;
    return refuse("IMPLEMENTATION_NOT_FOUND", `${problem}; ${advice}`, { cause });
  }
  const problem = `failed while loading ${file}; see the cause. If it needs a compiler`;
  return refuse("IMPLEMENTATION_LOAD_FAILED", `${problem}, ${advice}`, { cause });
}

/** The export of a module, or undefined if there is no such module. */
async function importClass(
  specifier: string,
  exportName: string,
  folders: string[],
  refuse: Refuse,
): Promise<unknown> {
  const found = locate(specifier, folders);
  if (found === undefined) return undefined;
  let module: unknown;
  try {
    module = await load(...found);
  } catch (cause) {
    throw loadFailure(found[0], cause, refuse);
  }
  const implementation = exportOf(module, exportName);
  if (implementation) return implementation;
  const offered = Object.keys(Object(module)).filter((key) => isFunction(own(module, key)));
  const hint = offered.length > 0 ? `; it exports ${offered.slice(0, 10).join(", ")}` : "";
  const problem = `is not found: its module has no class as ${exportName} export${hint}`;
  throw refuse("EXPORT_NOT_FOUND", problem);
}

/** One of this package's decorators, wherever the application runs from. */
async function loadDecorator(name: string, plan: Plan, refuse: Refuse): Promise<unknown> {
  const hasFiles = findBuiltin("fs") !== undefined && !isWorkerd();
  // The installed package serves a bundle that lies beside it, and Jest, where import() fails.
  const decorator =
    hasFiles &&
    ((await importDecorator(name)) ??
      (await importClass(DECORATORS, name, plan.folders(), refuse)));
  if (decorator) return decorator;
  const advice = `import it from "${DECORATORS}" and pass the option implementations: { ${name} }`;
  const code = hasFiles ? "IMPLEMENTATION_NOT_FOUND" : "UNSUPPORTED_PLATFORM";
  throw refuse(code, `cannot be loaded by name in a bundle; ${advice}`);
}

async function findClass(name: string, plan: Plan, refuse: Refuse): Promise<unknown> {
  const { implementations = {} } = plan.settings;
  if (Object.hasOwn(implementations, name)) return implementations[name];
  const [, specifier = name, exportName = "default"] =
    /^(.+)#([\p{ID_Start}$_][\p{ID_Continue}$]*)$/su.exec(name) ?? [];
  const isDecorator = namesDecorators(specifier);
  const decorator = isDecorator && registeredDecorator(implementations, exportName);
  if (decorator) return decorator;

  const registered = `the option implementations (${Object.keys(implementations).join(", ") || "empty"})`;
  if (!plan.isTrusted) {
    const rule = "a fetched configuration imports modules only with trusted: true";
    throw refuse("UNTRUSTED_CONFIG", `is not in ${registered}, and ${rule}`);
  }
  if (isDecorator) return loadDecorator(exportName, plan, refuse);

  const folders = isForeignUrl(specifier) ? undefined : plan.folders();
  const implementation = folders && (await importClass(specifier, exportName, folders, refuse));
  if (implementation) return implementation;
  if (!folders || builtin("module").isBuiltin(specifier)) {
    throw refuse("IMPLEMENTATION_REFUSED", "is refused: only files and packages are loaded");
  }
  const places = `in ${registered}, nor as a module from ${folders[0]}`;
  const hint = locate(`./${specifier}`, folders)
    ? '; a file starts with "./"'
    : "; the option base says where else to look";
  throw refuse("IMPLEMENTATION_NOT_FOUND", `is not found ${places}${hint}`);
}

/** The class that a layer names: a registered one, else the export of a module. */
export async function loadClass(
  name: string,
  config: ValueMap,
  plan: Plan,
): Promise<Implementation> {
  const refuse: Refuse = (code, problem, options) => {
    const subject = `Implementation ${quoteName(name)} (key ${quoteKey(config, CLASSNAME_KEY)})`;
    return new DAException(`${subject} ${problem}`, { ...options, code });
  };
  const found = await findClass(name, plan, refuse);
  if (isFunction(found)) return found as unknown as Implementation;
  throw refuse("INVALID_ARGUMENT", "is in the option implementations, but is not a class");
}
