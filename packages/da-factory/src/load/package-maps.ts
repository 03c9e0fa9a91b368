// A manifest's `exports` and `imports`, by the resolution algorithm in Node's documentation. The
// package resolve.exports picks another of two fitting patterns than Node does.

/** The flags that this process was started with, also those of `NODE_OPTIONS`. */
function flags(): string[] {
  const words = process.env.NODE_OPTIONS?.match(/(?:[^\s"]|"[^"]*")+/g) ?? [];
  return [...words.map((word) => word.replaceAll('"', "")), ...process.execArgv];
}

/** The conditions that `import()` matches in this process. */
function importConditions(): Set<string> {
  const given = flags();
  const conditions = new Set(["default", "node", "import"]);
  if (Object(process.features).require_module !== false) conditions.add("module-sync");
  if (!given.includes("--no-addons")) conditions.add("node-addons");
  for (const runtime of ["bun", "deno"]) if (process.versions[runtime]) conditions.add(runtime);
  for (const [index, flag] of given.entries()) {
    const [, name, value = given[index + 1]] = /^(--conditions|-C)(?:=(.*))?$/s.exec(flag) ?? [];
    if (name && value) conditions.add(value);
  }
  return conditions;
}

/** The key that is the name itself, else the pattern with the longest start, then the longest. */
function bestMatch(map: object, name: string): { key: string; star?: string } | undefined {
  if (Object.hasOwn(map, name) && !name.includes("*")) return { key: name };
  const matches = Object.keys(map).flatMap((key) => {
    const [start, end, ...more] = key.split("*") as [string, string?];
    if (end === undefined || more.length > 0 || name.length < key.length) return [];
    if (!name.startsWith(start) || !name.endsWith(end)) return [];
    return [{ key, star: name.slice(start.length, name.length - end.length) }];
  });
  return matches.sort(
    (a, b) => b.key.indexOf("*") - a.key.indexOf("*") || b.key.length - a.key.length,
  )[0];
}

function leavesPackage(path: string): boolean {
  return /(?:^|[\\/])(?:(?:\.|%2e){1,2}|node_modules)(?:[\\/]|$)/i.test(path);
}

/** The target for these conditions. Null is a refusal, and undefined lets a later one be tried. */
function choose(
  target: unknown,
  conditions: Set<string>,
  mayBePackage: boolean,
): string | null | undefined {
  if (typeof target === "string") {
    if (target.startsWith("./")) return leavesPackage(target.slice(2)) ? null : target;
    return mayBePackage && !/^(?:[./#]|[a-z][\w+.-]*:)/i.test(target) ? target : null;
  }
  if (typeof target !== "object" || target === null) return null;
  if (Array.isArray(target)) {
    const choices = target.map((item) => choose(item, conditions, mayBePackage));
    const isRefused = choices.length === 0 || choices.includes(null);
    return choices.find(Boolean) ?? (isRefused ? null : undefined);
  }
  return Object.entries(target)
    .filter(([condition]) => conditions.has(condition))
    .map(([, nested]) => choose(nested, conditions, mayBePackage))
    .find((choice) => choice !== undefined);
}

function follow(map: object, name: string, mayBePackage: boolean): string | undefined {
  const { key, star } = bestMatch(map, name) ?? {};
  if (key === undefined || leavesPackage(star ?? "")) return undefined;
  const target = choose(Reflect.get(map, key), importConditions(), mayBePackage) ?? undefined;
  return star === undefined ? target : target?.split("*").join(star);
}

/** The file, from the package's root, that `exports` gives for a subpath such as `.` or `./a`. */
export function followExports(exports: unknown, subpath: string): string | undefined {
  const hasSubpaths = Object.keys(Object(exports)).some((key) => key.startsWith("."));
  return follow(hasSubpaths ? Object(exports) : { ".": exports }, subpath, false);
}

/** The file or the package that `imports` gives for a name such as `#db`. */
export function followImports(imports: unknown, name: string): string | undefined {
  return follow(Object(imports), name, true);
}
