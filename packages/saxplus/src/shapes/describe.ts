/** Checks what users pass as types, paths and tables of kinds, and gives their descriptions. */
import type { Converter } from "@x/value";
import { badArgument, entriesOf } from "../arguments.js";
import { BIGINT, BOOLEAN, NUMBER } from "./converters.js";
import { type Choice, coreOf, type Description, isText } from "./description.js";
import { parsePath, type Path } from "./path.js";
import { XmlField, XmlShape } from "./shape.js";
import { isStandardSchema, readerOf } from "./standard-schema.js";

export const TEXT: Description = { form: "text", isRaw: false };

/** `Decimal` and the like are Standard Schemas too, but only as converters do they say how to write. */
function isConverter(type: unknown): type is Converter<unknown> {
  const { from, "~standard": standard } = Object(type);
  // ArkType's schemas have a `from` of their own, which does not take a `Value`.
  return typeof from === "function" && standard?.vendor !== "arktype";
}

export function describeType(type: unknown): Description {
  if (type instanceof XmlShape) return type.description;
  // Called on text, these give NaN for "x", 0 for "", true for "false" and the present time.
  if (type === Number) return describeType(NUMBER);
  if (type === BigInt) return describeType(BIGINT);
  if (type === Boolean) return describeType(BOOLEAN);
  if (type === Date) throw badArgument("a date converter such as DateTime, not Date", type);
  // A converter or a schema may be a function too.
  if (isConverter(type)) return { form: "converter", converter: type };
  if (isStandardSchema(type)) return { form: "function", read: readerOf(type) };
  if (typeof type === "function") return { form: "function", read: type as () => unknown };
  const isField = (input: unknown): boolean => input instanceof XmlField;
  const hasFields = isField(type) || Object.values(Object(type) as object).some(isField);
  const advice = hasFields ? " (a field belongs in xml.shape)" : "";
  throw badArgument(`a shape, a converter or a function as the type${advice}`, type);
}

/** Refuses a type that needs an element at a path that gives only text. */
export function checkFits(path: Path, core: Description): void {
  if (!isText(core) && path.routes.some(({ takes }) => takes !== "element")) {
    throw badArgument("a path to an element for a shape, a tree or markup", path.text);
  }
}

function choiceOf(kind: string | undefined, path: Path, type: Description): Choice {
  const core = coreOf(type);
  if (core !== undefined) checkFits(path, core);
  return { kind, path, type };
}

/**
 * Takes a table of kinds, or a path and perhaps a type. An explicit undefined is refused as the
 * type: it is a misspelt one, or one that is not defined yet.
 */
export function describeChoices(what: unknown, type: unknown[], isForStream: boolean): Choice[] {
  if (typeof what !== "object" || what === null) {
    const path = parsePath(what as string, isForStream);
    return [choiceOf(undefined, path, type.length === 0 ? TEXT : describeType(type[0]))];
  }
  if (what instanceof XmlShape) throw badArgument("a path before the type", what);
  const entries = entriesOf(what, "the table of kinds");
  if (entries.length === 0) throw badArgument("at least one kind", what);
  return entries.map(([kind, pair]) => {
    if (!Array.isArray(pair) || pair.length !== 2) {
      const advice = pair instanceof XmlField ? " (a field belongs in xml.shape)" : "";
      throw badArgument(`the kind "${kind}" to be [path, type]${advice}`, pair);
    }
    return choiceOf(kind, parsePath(pair[0] as string, isForStream), describeType(pair[1]));
  });
}
