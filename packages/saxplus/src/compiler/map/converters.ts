import { badArgument } from "../../arguments.js";
import type { XmlType } from "../../shapes/shape.js";
import { expandedName, splitExpandedName, XS_URI } from "../../xsd/names.js";
import { globalName } from "../model/components.js";
import type { SimpleModel } from "../model/model.js";
import type { SchemaSet } from "../model/schema-set.js";
import { BUILT_IN_MODELS } from "../model/simple-types.js";
import type { SchemaNode } from "../load/schema-node.js";
import type { Identifiers } from "./identifiers.js";

/** `module#export`, or the converter itself where no module is printed. */
export type ConverterSource = string | XmlType<unknown>;

/** What reads a simple type, and the name that it has in a printed module. */
export interface Converter {
  readonly source: ConverterSource;
  readonly identifier: string;
}

/** The two parts of `module#export`. */
export function splitExport(source: string, what: string): { module: string; name: string } {
  const [, module, name] = /^(.+)#([A-Za-z_$][\w$]*)$/.exec(source) ?? [];
  if (module !== undefined && name !== undefined) return { module, name };
  throw badArgument(`module#export as the converter for ${what}`, source);
}

/** The one definition that a user means by a local name or by `{uri}name`. */
export function pick(nodes: readonly SchemaNode[], wanted: string, what: string): SchemaNode {
  const { uri, local } = splitExpandedName(wanted);
  const names = nodes.map(globalName);
  const found = nodes.filter(
    (_, at) => names[at]!.local === local && (local === wanted || names[at]!.uri === uri),
  );
  if (found.length === 1) return found[0]!;
  const spelt = found.map(globalName).map((name) => `{${name.uri}}${name.local}`);
  if (found.length > 1) throw badArgument(`one of ${spelt.join(", ")} as ${what}`, wanted);
  const near = names.filter((name) => name.local.toLowerCase() === local.toLowerCase());
  const examples = (near.length > 0 ? near : names).slice(0, 3);
  const hint = examples.map((name) =>
    name.local === local ? expandedName(name.uri, local) : name.local,
  );
  throw badArgument(
    `${what} that the schemas have${hint.length > 0 ? `, such as ${hint.join(", ")}` : ""}`,
    wanted,
  );
}

function simpleTypeNamed(set: SchemaSet, wanted: string): SimpleModel {
  const { uri, local } = splitExpandedName(wanted.replace(/^xsd?:/, ""));
  const builtIn =
    uri === XS_URI || !wanted.startsWith("{") ? BUILT_IN_MODELS.get(local) : undefined;
  const nodes = set.components.all("type").filter(({ kind }) => kind === "simpleType");
  const type = builtIn ?? (set.type(pick(nodes, wanted, "a simple type")) as SimpleModel);
  if (!type.checker.hasQNames) return type;
  throw badArgument("a type without qualified names, since a converter gets only text", wanted);
}

/** Takes the option `types`, such as `{ decimal: "@x/num-range#Decimal" }`. */
export function convertersOf(
  set: SchemaSet,
  types: Readonly<Record<string, ConverterSource>>,
  identifiers: Identifiers,
): Map<SimpleModel, Converter> {
  const bySource = new Map<ConverterSource, Converter>();
  const converters = new Map<SimpleModel, Converter>();
  for (const [wanted, source] of Object.entries(types).sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (!bySource.has(source)) {
      const name = typeof source === "string" ? splitExport(source, wanted).name : "converter";
      bySource.set(source, { source, identifier: identifiers.claim(name) });
    }
    converters.set(simpleTypeNamed(set, wanted), bySource.get(source)!);
  }
  return converters;
}
