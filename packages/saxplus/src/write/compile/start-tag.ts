/** Opens the element of a step: finds its name, and writes the attributes of its predicates. */
import { describeInput } from "@x/value";
import type {
  Description,
  DocumentDescription,
  ShapeDescription,
} from "../../shapes/description.js";
import type { ElementStep, Predicate } from "../../shapes/path.js";
import { type Prefixes, type Step, stepMatches } from "../../syntax/step.js";
import { fieldTagOfJson, rootTagOfJson } from "../json.js";
import { startTagOfMarkup } from "../markup.js";
import type { Output } from "../output.js";
import { isBareName, OutputName, type Scope, XSI_URI, YieldingName } from "../output-name.js";
import { namingOf, type StartTag, startTagOf } from "../tree-tag.js";
import { checkTree } from "../tree.js";
import type { Claim } from "./claims.js";
import { type Context, inField } from "./context.js";
import { customWriterOf, fixedRootOf } from "./custom-writer.js";
import { textWriterOf, wayBack } from "./text-writer.js";
import { prefixesLeftTo } from "./vocabulary.js";

interface Named extends StartTag {
  /** Says that the name is just that of the step, so that a document may put its own there. */
  readonly hasOnlyNeeds?: boolean;
  /** The roots of documents that the name must match too. */
  readonly roots?: readonly (readonly [Step, Context])[];
}

/** Finds the name that a value gives its element. A null gives none. */
export type Namer = (value: unknown, out: Output) => Named | undefined;

export function predicateWriter(
  predicates: readonly Predicate[],
  context: Context,
): (out: Output) => void {
  const { vocabulary, where } = context;
  const writers = predicates.flatMap(({ attribute, value }) => {
    const name = vocabulary.attributeName(attribute, where);
    if (value === undefined) return [];
    const [, prefix, local] = /^([^:]+):(.*)$/.exec(value) ?? [];
    if (name.uri !== XSI_URI || name.local !== "type" || prefix === undefined) {
      return (out: Output) => out.fixAttribute(name, value);
    }
    const uri = vocabulary.uriOf({ text: value, prefix, local: local! }, false, where);
    return (out: Output) => out.fixAttribute(name, out.qualify(uri, local!, prefix));
  });
  return (out) => {
    for (const write of writers) write(out);
  };
}

/** A step's name with the local part from a value, as `name()` reads it. */
function nameFromText(type: Description, step: ElementStep, context: Context): Namer {
  const { uri, prefix, slot } = context.vocabulary.elementName(step, context.where);
  const write = textWriterOf(type, context.where);
  return (value, out) => {
    const local = write(value, out) ?? out.mistyped("a name", value);
    if (!isBareName(local)) out.mistyped("an XML name without a prefix", local);
    return { name: new OutputName(uri, local, prefix, slot), namespaces: undefined };
  };
}

function nameFromField(
  shape: ShapeDescription,
  step: ElementStep,
  context: Context,
): Namer | undefined {
  for (const {
    key,
    count,
    choices: [choice],
  } of shape.fields) {
    const { takes, steps, up } = choice!.path.routes[0]!;
    if (takes !== "name" || steps.length + up > 0 || count === "many" || choice!.kind) continue;
    const nameOf = nameFromText(choice!.type, step, inField(context, [key]));
    return (value, out) => {
      if (typeof value !== "object" || value === null) out.mistyped("an object", value);
      out.enter(key);
      const tag = nameOf((value as Record<string, unknown>)[key], out);
      out.leave();
      return tag;
    };
  }
  return undefined;
}

/** Gives what a document's root declares. Only what differs from the outermost root cannot wait. */
function declarationsFor(prefixes: Prefixes, { vocabulary }: Context): (out: Output) => Scope {
  const bindings = [...prefixes].map(([prefix, [uri]]) => [prefix, uri!] as const);
  const all = new Map(bindings.filter(([prefix, uri]) => prefix === "" || uri !== ""));
  const differing = new Map(
    [...all].filter(([prefix, uri]) => prefix !== "" && vocabulary.declared.get(prefix) !== uri),
  );
  return (out) => (out.undeclared === undefined ? all : differing);
}

/** Undefined for a document that does not come from a schema. */
function nameFromSchema(
  type: DocumentDescription,
  step: ElementStep,
  context: Context,
): Namer | undefined {
  const root = fixedRootOf(type);
  if (root === undefined) return undefined;
  const { vocabulary, where } = context;
  // This has the outermost root declare the module's prefixes.
  vocabulary.within(type);
  const writer = customWriterOf(type.inner)!;
  const slot = vocabulary.slotOf(step, where);
  const name = new YieldingName(root.uri, root.local, root.prefix ?? "", slot);
  const declarationsIn = declarationsFor(prefixesLeftTo(type, vocabulary.choice), context);
  return (value, out) => {
    return { name, namespaces: declarationsIn(out), needs: writer.needsOf?.(value, out) };
  };
}

function nameFromDocument(
  type: DocumentDescription,
  step: ElementStep,
  outer: Context,
): Namer | undefined {
  const context = { ...outer, vocabulary: outer.vocabulary.within(type) };
  const { vocabulary, where } = context;
  const root = { ...step, name: type.root.local === "*" ? step.name : type.root };
  const inner = namerOf(type.inner, root, context);
  if (inner === undefined && root.name.local === "*") return undefined;
  const { uri, local, prefix } = vocabulary.elementName(root, where);
  const name = new OutputName(uri, local, prefix, outer.vocabulary.slotOf(step, where));
  const declarationsIn = declarationsFor(vocabulary.prefixes, context);
  if (inner === undefined) return (_, out) => ({ name, namespaces: declarationsIn(out) });
  return (value, out) => {
    const given = inner(value, out);
    const own = { name, namespaces: declarationsIn(out), needs: given?.needs };
    const tag: Named = given === undefined || given.hasOnlyNeeds ? own : given;
    return { ...tag, roots: [...(tag.roots ?? []), [type.root, context]] };
  };
}

/** Undefined for a type that leaves the name of its element to the step. */
function namerOf(type: Description, step: ElementStep, context: Context): Namer | undefined {
  const { where } = context;
  const slot = context.vocabulary.slotOf(step, where);
  switch (type.form) {
    case "tree":
      return (value, out) => {
        const tree = checkTree(value, out);
        return startTagOf(tree, namingOf(tree, "own", out), out, slot);
      };
    case "json": {
      if (type.isNamed) return rootTagOfJson;
      if (step.name.local === "*") return undefined;
      const name = context.vocabulary.elementName(step, where);
      return (value, out) => fieldTagOfJson(value, name, out);
    }
    case "markup":
      if (!type.isOuter) return undefined;
      return (value, out) => startTagOfMarkup(value, slot, out);
    case "shape":
      return step.name.local === "*" ? nameFromField(type, step, context) : undefined;
    case "lazy":
      return namerOf(type.get(), step, context);
    case "nullable": {
      const inner = namerOf(type.inner, step, context);
      return inner && ((value, out) => (value === null ? undefined : inner(value, out)));
    }
    case "map": {
      const write = wayBack(type, where);
      const inner = namerOf(type.inner, step, context);
      return inner && ((value, out) => inner(out.attempt(write, value), out));
    }
    case "document":
      return nameFromSchema(type, step, context) ?? nameFromDocument(type, step, context);
    default: {
      const writer = customWriterOf(type);
      if (writer?.needsOf === undefined || step.name.local === "*") return undefined;
      const name = context.vocabulary.elementName(step, where);
      return (value, out) => {
        const needs = writer.needsOf!(value, out);
        return needs && { name, namespaces: undefined, needs, hasOnlyNeeds: true };
      };
    }
  }
}

/** How a claim's value, or an item of it, names the element of the step after `depth`. */
export function namerAt(
  { keys, options }: Claim,
  depth: number,
  context: Context,
): Namer | undefined {
  const [option] = options;
  if (option === undefined) return undefined;
  const { steps, takes } = option.routes[0]!;
  if (steps.length !== depth + 1) return undefined;
  const [step, here] = [steps[depth]!, inField(context, keys)];
  if (takes === "element") return namerOf(option.type, step, here);
  const isNamed = takes === "name" && step.name.local === "*";
  return isNamed ? nameFromText(option.type, step, here) : undefined;
}

/** Refuses the open element if reading would not take it for `step`. */
export function checkMatches(step: Step, { vocabulary }: Context, out: Output): void {
  if (out.isRehearsal) return;
  const { qName, depth } = out;
  const { uri } = out.tags[depth - 1]!.name;
  const prefix = qName.slice(0, Math.max(0, qName.indexOf(":")));
  const local = qName.slice(qName.indexOf(":") + 1);
  const isAtHome = depth === 1 || out.tags[depth - 2]!.name.uri === uri;
  const name = { qName, prefix, local, tail: local, codes: [] };
  if (stepMatches(step, name, uri, isAtHome, vocabulary.prefixes)) return;
  const found = `<${qName}>${uri && ` in the namespace ${describeInput(uri)}`}`;
  out.fail("INVALID_FIELD", `Expected an element that matches "${step.text}", but found ${found}`);
}
