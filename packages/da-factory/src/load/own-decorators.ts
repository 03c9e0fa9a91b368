// Finds this package's decorators by name. Importing them would put them into every bundle.
import { isFunction } from "../contract/arguments.js";
import { brandOf } from "../contract/brand.js";
import { importModule } from "./import-module.js";
import { RELEASED_DECORATORS } from "./released-names.js";

export const DECORATORS = "@x/da-factory/decorators";

/** From the folder of `importModule`, which is one below the top in the source and in the builds. */
const ENTRY = "../decorators/index.js";

export function namesDecorators(specifier: string): boolean {
  return specifier === DECORATORS || specifier === RELEASED_DECORATORS;
}

function isDecorator(candidate: unknown, name: string): boolean {
  return isFunction(candidate) && brandOf(candidate.prototype ?? {}) === name;
}

/** What is registered under either spelling, or else the decorator itself under any name. */
export function registeredDecorator(
  implementations: Readonly<Record<string, unknown>>,
  name: string,
): unknown {
  return (
    implementations[`${DECORATORS}#${name}`] ??
    implementations[`${RELEASED_DECORATORS}#${name}`] ??
    Object.values(implementations).find((candidate) => isDecorator(candidate, name))
  );
}

/** The decorator that lies beside this file, as it does unless the package has been bundled. */
export async function importDecorator(name: string): Promise<unknown> {
  const module = await importModule(ENTRY).catch(() => undefined);
  return isDecorator(Object(module)[name], name) ? Object(module)[name] : undefined;
}
