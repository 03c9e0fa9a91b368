/** Does with a module's definitions what running its printed text would do. */
import { badArgument } from "../../arguments.js";
import { messageOf } from "../../sax-exception.js";
import type { XmlShape } from "../../shapes/shape.js";
import { defineSchema } from "../../xsd/define-schema.js";
import type { ModuleDefinition } from "../define/define-module.js";
import { Link, type LinkTarget } from "../define/link.js";
import { builtIn } from "../load/host.js";
import { type ConverterSource, splitExport } from "../map/converters.js";
import type { DeclaredModel } from "../map/reach.js";
import { anyRoot } from "./any-root.js";

/** With no generated file to start from, a module is looked for from the working folder. */
function converterAt(source: ConverterSource): unknown {
  if (typeof source !== "string") return source;
  const modules = builtIn("node:module");
  if (modules === undefined) {
    throw badArgument("the converter itself, since no module can be loaded here", source);
  }
  const { module, name } = splitExport(source, source);
  let exports: Record<string, unknown>;
  try {
    exports = modules.createRequire(`${process.cwd()}/index.js`)(module) as typeof exports;
  } catch (cause) {
    const reason = messageOf(cause).split("\n", 1)[0];
    throw badArgument(`a converter, or a module that can be loaded (${reason})`, source);
  }
  if (exports[name] === undefined) throw badArgument(`an export that ${module} has`, name);
  return exports[name];
}

export function linkModule(module: ModuleDefinition): XmlShape<unknown> {
  const shapes = new Map<DeclaredModel, XmlShape<unknown>>();

  function resolve(target: LinkTarget): unknown {
    if ("converter" in target) return converterAt(target.converter.source);
    return "type" in target ? shapes.get(target.type) : linked(module.members.get(target.members));
  }

  /** A copy without links and undefined fields. */
  function linked<T>(value: T): T {
    if (value instanceof Link) return resolve(value.target) as T;
    if (Array.isArray(value)) return value.map(linked) as T;
    if (typeof value !== "object") return value;
    const entries = Object.entries(value!).filter(([, each]) => each !== undefined);
    return Object.fromEntries(entries.map(([field, each]) => [field, linked(each)])) as T;
  }

  const xsd = defineSchema({
    ...linked(module.options),
    elements: () => linked(module.elements),
    attributes: () => linked(module.attributes),
  });
  for (const [type, definition] of module.types) {
    if ("simple" in definition) {
      shapes.set(type, xsd.simpleType(linked(definition.simple)));
    } else {
      const { name, complex } = definition;
      const define = (): typeof complex => linked(complex);
      shapes.set(type, name ? xsd.complexType(name, define) : xsd.complexType(define));
    }
  }
  const roots = [...module.roots].map(([{ name }, root]) => ({
    ...name,
    document: xsd.document(linked(root)),
  }));
  return roots.length === 1 ? roots[0]!.document : anyRoot(roots);
}
