/** Writes a value where its path ends: as an attribute, as text, as a name, or as content. */
import { describeInput } from "@x/value";
import type { Description } from "../../shapes/description.js";
import { trimBlanks } from "../../syntax/strings.js";
import type { Output } from "../output.js";
import { type OutputName, XSI_NIL, XSI_URI } from "../output-name.js";
import type { ContentWriter } from "../writing.js";
import { type Claim, isOptional, isSimple, valueOf } from "./claims.js";
import type { Context } from "./context.js";
import { refusingBlanks, type TextWriter, textWriterOf } from "./text-writer.js";
import { isNullable, isTextType, needsText } from "./types.js";

function textWriterFor(type: Description, mayBeAbsent: boolean, context: Context): TextWriter {
  const write = textWriterOf(type, context.where);
  return mayBeAbsent ? refusingBlanks(type, write) : write;
}

/** Where there is no element for `xsi:nil`, only blank text can stand for null. */
function withoutNil(type: Description, write: TextWriter): (value: unknown, out: Output) => string {
  const blank = needsText(type) ? "" : undefined;
  const message = "Expected text, but found null, for which only an element of its own has xsi:nil";
  return (value, out) => write(value, out) ?? blank ?? out.fail("INVALID_FIELD", message);
}

function blockWriter(textOf: (value: unknown, out: Output) => string): ContentWriter {
  return (value, out) => {
    const text = textOf(value, out);
    if (trimBlanks(text) === "") {
      out.fail("INVALID_FIELD", "Expected text, but found blanks, which text() skips in a list");
    }
    if (out.isAfterText) {
      out.fail("INVALID_FIELD", "Expected an element between two texts, which would read as one");
    }
    out.text(text);
    return undefined;
  };
}

function elementWriter(type: Description, mayBeAbsent: boolean, context: Context): ContentWriter {
  if (isNullable(type)) context.vocabulary.declare("xsi", XSI_URI);
  if (isTextType(type)) {
    const textOf = textWriterFor(type, mayBeAbsent, context);
    return (value, out) => {
      const text = textOf(value, out);
      if (text === null) out.attribute(XSI_NIL, "true");
      else out.text(text);
      return undefined;
    };
  }
  const write = context.writerOf(type, context);
  if (!mayBeAbsent || isNullable(type)) return write;
  return (value, out) => {
    out.refusesNil = true;
    return write(value, out);
  };
}

/** Writes the value of a simple claim into the element of its last step. */
export function endWriter(claim: Claim, context: Context): ContentWriter {
  const { type, routes } = claim.options[0]!;
  const route = routes[0]!;
  if (route.takes === "element") return elementWriter(type, isOptional(claim), context);
  if (!isTextType(type)) {
    const message = `Expected a path to an element for a shape, a tree or markup, but found "${route.text}"`;
    context.where.fail("UNWRITABLE_SHAPE", message);
  }
  const textOf = withoutNil(type, textWriterFor(type, isOptional(claim), context));
  if (route.takes === "attribute") {
    const name = context.vocabulary.attributeName(route.attribute!, context.where);
    return (value, out) => void out.attribute(name, textOf(value, out));
  }
  if (route.takes === "text") {
    if (claim.count === "many") return blockWriter(textOf);
    return (value, out) => void out.text(textOf(value, out));
  }
  return (value, out) => {
    const text = textOf(value, out);
    out.openDeferred();
    const local = out.isRehearsal ? text : out.tags[out.depth - 1]!.name.local;
    if (text === local) return undefined;
    const message = `Expected the element's name ${describeInput(local)}, but found ${describeInput(text)}`;
    return out.fail("INVALID_FIELD", message);
  };
}

/** The fast way for what most fields are: the one claim on an element that holds only text. */
export function leafWriter(
  claim: Claim,
  depth: number,
  name: OutputName,
  context: Context,
): ContentWriter | undefined {
  const [option] = claim.options;
  if (option === undefined || claim.keys.length > 0 || claim.steps.length !== depth + 1)
    return undefined;
  const { type, routes } = option;
  if (routes[0]!.takes !== "element" || !isTextType(type) || isNullable(type)) return undefined;
  const textOf = textWriterFor(type, isOptional(claim), context);
  return (value, out) => void out.leaf(name, textOf(value, out)!);
}

/**
 * For an optional field whose element others have written, so that reading would find it although
 * it is undefined. The check comes after all of those.
 */
export function absenceCheck(claim: Claim, depth: number): ContentWriter | undefined {
  const { keys, steps, options } = claim;
  if (!isOptional(claim) || !isSimple(claim) || keys.length === 0 || steps.length > depth)
    return undefined;
  const { type, routes } = options[0]!;
  const { takes, text } = routes[0]!;
  if (takes === "attribute" || (takes !== "name" && needsText(type) && !isNullable(type)))
    return undefined;
  return (holder, out) => {
    if (out.deferred.length > 0 || valueOf(claim, holder) !== undefined) return undefined;
    for (const key of keys) out.enter(key);
    const message = `Expected a value, as the element of "${text}" is written, but found undefined`;
    return out.fail("MISSING_FIELD", message);
  };
}
