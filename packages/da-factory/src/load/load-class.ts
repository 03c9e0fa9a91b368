import { describeInput, type ValueMap } from "@x/value";
import { isFunction } from "../contract/arguments.js";
import { CLASSNAME_KEY, quoteKey } from "../config/keys.js";
import { DAException } from "../contract/exceptions.js";
import type { GenericDA } from "../contract/generic-da.js";
import { builtin } from "../platform/builtins.js";
import type { Plan } from "../build/plan.js";
import { isForeignUrl, requireFrom, type ResolvedModule, resolveModule } from "./resolve-module.js";

type Implementation = new () => GenericDA;

/** A name for a message, unless it looks like a URL or a line that may hold a secret. */
export function quoteName(name: string): string {
  if (isForeignUrl(name) || /=|\/\/.*:.*@/s.test(name)) return "(not shown)";
  // The end of a long path says more than its start.
  return describeInput(name.length > 80 ? `…${name.slice(-78)}` : name);
}

function importModule(url: string): Promise<unknown> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ url);
}

async function load({ imported, required }: ResolvedModule, folder: string): Promise<unknown> {
  const require = requireFrom(folder);
  // In a stock Jest project, every import() fails.
  const canImport = await importModule("node:path").then(Boolean, () => false);
  // Of a package with two builds, the one that the application holds has the classes it knows.
  const isHeld = imported && required && imported !== required && require.cache[required];
  if (!canImport || isHeld) return require((required ?? imported)!);
  return importModule(builtin("url").pathToFileURL((imported ?? required)!).href);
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

/** The class that a layer names: a registered one, else the export of a module. */
export async function loadClass(
  name: string,
  config: ValueMap,
  plan: Plan,
): Promise<Implementation> {
  const refuse = (code: string, problem: string, options?: { cause: unknown }): DAException => {
    const subject = `Implementation ${quoteName(name)} (key ${quoteKey(config, CLASSNAME_KEY)})`;
    return new DAException(`${subject} ${problem}`, { ...options, code });
  };
  const { implementations = {} } = plan.settings;
  if (Object.hasOwn(implementations, name)) {
    if (isFunction(implementations[name])) return implementations[name];
    throw refuse("INVALID_ARGUMENT", "is in the option implementations, but is not a class");
  }
  const registered = `the option implementations (${Object.keys(implementations).join(", ") || "empty"})`;
  if (!plan.isTrusted) {
    const rule = "a fetched configuration imports modules only with trusted: true";
    throw refuse("UNTRUSTED_CONFIG", `is not in ${registered}, and ${rule}`);
  }

  const [, specifier = name, exportName = "default"] =
    /^(.+)#([\p{ID_Start}$_][\p{ID_Continue}$]*)$/su.exec(name) ?? [];
  const folders = isForeignUrl(specifier) ? undefined : plan.folders();
  for (const folder of folders ?? []) {
    const resolved = resolveModule(specifier, folder);
    if (!resolved.imported && !resolved.required) continue;
    let module: unknown;
    try {
      module = await load(resolved, folder);
    } catch (cause) {
      throw refuse("IMPLEMENTATION_LOAD_FAILED", "failed while loading; see the cause", { cause });
    }
    const implementation = exportOf(module, exportName);
    if (implementation) return implementation as Implementation;
    const offered = Object.keys(Object(module)).filter((key) => isFunction(own(module, key)));
    const hint = offered.length > 0 ? `; it exports ${offered.slice(0, 10).join(", ")}` : "";
    throw refuse(
      "EXPORT_NOT_FOUND",
      `is not found: its module has no class as ${exportName} export${hint}`,
    );
  }
  if (!folders || builtin("module").isBuiltin(specifier)) {
    throw refuse("IMPLEMENTATION_REFUSED", "is refused: only files and packages are loaded");
  }
  const places = `in ${registered}, nor as a module from ${folders[0]}`;
  const hint = resolveModule(`./${specifier}`, folders[0]!).required
    ? '; a file starts with "./"'
    : "; the option base says where else to look";
  throw refuse("IMPLEMENTATION_NOT_FOUND", `is not found ${places}${hint}`);
}
