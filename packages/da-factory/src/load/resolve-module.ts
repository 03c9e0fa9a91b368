import { invalidArgument } from "../contract/arguments.js";
import { builtin } from "../platform/builtins.js";
import { followExports, followImports } from "./package-maps.js";

/** The file that each of Node's two loaders finds under a name. */
export interface ResolvedModule {
  imported?: string;
  /** The query and the fragment that `import` adds to the URL of its file. */
  suffix?: string;
  required?: string;
}

/** Whether the name is a URL other than `file:`. One letter before the colon is a Windows drive. */
export function isForeignUrl(name: string): boolean {
  return /^(?!file:)[a-z][a-z\d+.-]+:/i.test(name);
}

function isPath(name: string): boolean {
  return /^(?:\.{1,2}(?:[\\/]|$)|[\\/]|[a-z]:[\\/]|file:)/i.test(name);
}

function toPath(name: string): string {
  return /^file:/i.test(name) ? builtin("url").fileURLToPath(name) : name;
}

/** For the questions to the file system whose every failure means "not there". */
function attempt<T>(question: () => T): T | undefined {
  try {
    return question();
  } catch {
    return undefined;
  }
}

function realPath(path: string): string {
  return attempt(() => builtin("fs").realpathSync(path)) ?? path;
}

function existingFile(path: string): string | undefined {
  return attempt(() => builtin("fs").statSync(path).isFile()) ? realPath(path) : undefined;
}

/** The folder that the option `base` names, or that holds the file it names. */
export function folderOfBase(base: string | URL = "."): string {
  const { dirname, resolve } = builtin("path");
  const name = String(base);
  const given = isForeignUrl(name) ? undefined : attempt(() => toPath(name));
  if (given === undefined)
    throw invalidArgument("a folder or a file: URL as the option base", base);
  const path = resolve(given);
  const stats = attempt(() => builtin("fs").statSync(path));
  const isFile = stats ? !stats.isDirectory() : /^file:.*[^/]$/i.test(name);
  return realPath(isFile ? dirname(path) : path);
}

/** The folder of a file and, if it is a link, that of its target. */
export function foldersOfFile(file: string): string[] {
  const { dirname } = builtin("path");
  return [realPath(dirname(file)), dirname(realPath(file))];
}

export function requireFrom(folder: string): NodeJS.Require {
  return builtin("module").createRequire(builtin("path").join(folder, "index.js"));
}

function readManifest(folder: string): Record<string, unknown> | undefined {
  const file = builtin("path").join(folder, "package.json");
  return attempt(() => JSON.parse(builtin("fs").readFileSync(file, "utf8").trim()));
}

/** A target in a manifest is a URL: `%20` is a space, and `?v=1` makes another instance of the module. */
function fileAt(root: string, target: string | undefined): ResolvedModule {
  const { fileURLToPath, pathToFileURL } = builtin("url");
  const url = target === undefined ? undefined : new URL(target, pathToFileURL(`${root}/`));
  const imported = url && attempt(() => existingFile(fileURLToPath(url)));
  return imported ? { imported, suffix: url.search + url.hash } : {};
}

/** A package without `exports` offers all its files, and finds its main one as `require` does. */
function entryOf(root: string, subpath: string): ResolvedModule {
  const exports = readManifest(root)?.exports;
  if (exports != null) return fileAt(root, followExports(exports, subpath));
  if (subpath !== ".") return fileAt(root, subpath);
  return { imported: attempt(() => requireFrom(root).resolve("./")) };
}

/**
 * Node resolves for `import` only from the asking module, and `require.resolve` does not see a
 * package that exports under the `import` condition alone.
 */
function resolveForImport(name: string, start: string): ResolvedModule {
  const { dirname, join, resolve } = builtin("path");
  if (isPath(name)) return { imported: existingFile(resolve(start, name)) };
  if (builtin("module").isBuiltin(name)) return {};
  const folders = [start];
  for (let folder = start; folder !== (folder = dirname(folder));) folders.push(folder);
  const scope = folders.find(readManifest);
  const manifest = scope ? readManifest(scope) : undefined;
  if (name.startsWith("#")) {
    const target = followImports(manifest?.imports, name);
    if (target === undefined) return {};
    return target.startsWith("./") ? fileAt(scope!, target) : resolveForImport(target, scope!);
  }
  const packageName = /^(?:@[^/]*\/)?[^/]*/.exec(name)![0];
  const subpath = `.${name.slice(packageName.length)}`;
  if (manifest?.name === packageName && manifest.exports) return entryOf(scope!, subpath);
  const root = folders
    .map((folder) => join(folder, "node_modules", packageName))
    .find((root) => attempt(() => builtin("fs").statSync(root).isDirectory()));
  return root === undefined ? {} : entryOf(root, subpath);
}

/** Finds a file or a package's entry from a folder. A path is not a URL: `#` and `%` are plain. */
export function resolveModule(specifier: string, folder: string): ResolvedModule {
  const name = attempt(() => toPath(specifier));
  if (!name) return {};
  const required = attempt(() => requireFrom(folder).resolve(name));
  return {
    ...resolveForImport(name, folder),
    // For one of Node's own modules, `require.resolve` gives the name back.
    required: required && builtin("path").isAbsolute(required) ? required : undefined,
  };
}

/** The TypeScript file that a path stands for before it is compiled, as `./a.js` does for `a.ts`. */
export function resolveSource(specifier: string, folder: string): ResolvedModule {
  const [, stem, kind = ""] = /^(.*?)(?:\.([cm]?)jsx?)?$/s.exec(specifier)!;
  const files = isPath(specifier) ? [`${stem}.${kind}ts`, `${stem}.tsx`] : [];
  return files.map((file) => resolveModule(file, folder)).find(({ imported }) => imported) ?? {};
}
