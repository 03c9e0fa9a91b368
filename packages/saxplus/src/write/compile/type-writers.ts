/** Makes the writer of a whole document from its type, once. */
import type { Description, ShapeDescription } from "../../shapes/description.js";
import type { Route } from "../../shapes/path.js";
import type { Step } from "../../syntax/step.js";
import { jsonWriter } from "../json.js";
import { writeInnerXml, writeOuterXml } from "../markup.js";
import { XSI_NIL } from "../output-name.js";
import { checkTree, writeTreeContent } from "../tree.js";
import { ValuePath } from "../value-path.js";
import type { ContentWriter } from "../writing.js";
import { Arrangement } from "./arrangement.js";
import { type Claim, claimsOf } from "./claims.js";
import type { Context } from "./context.js";
import { customWriterOf } from "./custom-writer.js";
import { doubtedClaims } from "./overlap.js";
import { rehearsed } from "./rehearsal.js";
import { readsOwnText } from "./slots.js";
import { wayBack } from "./text-writer.js";
import { isNullable } from "./types.js";
import { checkObject } from "./values.js";
import type { Vocabulary } from "./vocabulary.js";

/** A lazy type may make a new shape at each level, so only this many are looked at in advance. */
const MOST_LAZY_TYPES = 2000;

function shapeWriter(shape: ShapeDescription, context: Context): ContentWriter {
  const claims = claimsOf(shape, context);
  const arrangement = new Arrangement();
  let write = arrangement.content(claims, 0, context);
  const isMixed = readsOwnText(claims, 0);
  const keepingBlanks = (inner: ContentWriter): ContentWriter =>
    isMixed ? (value, out) => (out.keepBlanks(), inner(value, out)) : inner;
  write = keepingBlanks(write);

  const doubted = new Set([...doubtedClaims(claims, context), ...arrangement.merged]);
  if (doubted.size > 0) {
    const trusted = new Set(claims.filter((claim) => !doubted.has(claim)));
    const writeDoubted = keepingBlanks(new Arrangement(trusted).content(claims, 0, context));
    write = rehearsed(
      claims.filter((claim) => doubted.has(claim)),
      writeDoubted,
      write,
      context,
    );
  }
  return (value, out) => {
    checkObject(value, out);
    return write(value, out);
  };
}

/** The writers of the types in one document that are more than text. */
class TypeWriters {
  private readonly made = new Map<Description, [Context, ContentWriter][]>();
  /** Makes the writers of lazy types, which may contain the type that is being made. */
  readonly pending: (() => void)[] = [];

  readonly writerOf = (type: Description, context: Context): ContentWriter => {
    const made = this.made.get(type) ?? [];
    this.made.set(type, made);
    const { vocabulary, uri } = context;
    const known = made.find(([other]) => other.vocabulary === vocabulary && other.uri === uri);
    if (known !== undefined) return known[1];
    const write = this.make(type, context);
    made.push([context, write]);
    return write;
  };

  private make(type: Description, context: Context): ContentWriter {
    switch (type.form) {
      case "shape":
        return shapeWriter(type, context);
      case "tree":
        return (value, out) => void writeTreeContent(checkTree(value, out), type.isRaw, out);
      case "json":
        return jsonWriter(type);
      case "markup":
        return type.isOuter ? writeOuterXml : writeInnerXml;
      case "document":
        return this.writerOf(type.inner, {
          ...context,
          vocabulary: context.vocabulary.within(type),
        });
      case "nullable": {
        const write = this.writerOf(type.inner, context);
        const refusesNil = !isNullable(type.inner);
        return (value, out) => {
          if (refusesNil && value !== null) out.refusesNil = true;
          return value === null ? void out.attribute(XSI_NIL, "true") : write(value, out);
        };
      }
      case "map": {
        const toInner = wayBack(type, context.where);
        const write = this.writerOf(type.inner, context);
        // It is not read back, since what it gives may hold cursors, which reading would use up.
        return (value, out) => write(out.attempt(toInner, value), out);
      }
      case "lazy": {
        let write: ContentWriter | undefined;
        const settle = (): ContentWriter => (write ??= this.writerOf(type.get(), context));
        this.pending.push(settle);
        return (value, out) => (write ?? settle())(value, out);
      }
      default: {
        const write = customWriterOf(type);
        const message = "Expected a type that can be written, but found one that only reads";
        return write ?? context.where.fail("UNWRITABLE_SHAPE", message);
      }
    }
  }
}

/** Writes a value as the root element. A shape that cannot be written is refused here. */
export function rootWriter(type: Description, root: Step, vocabulary: Vocabulary): ContentWriter {
  const steps = [{ name: root, predicates: [] }];
  const route: Route = {
    text: root.text,
    root: undefined,
    up: 0,
    predicates: [],
    isDeep: false,
    steps,
    takes: "element",
    attribute: undefined,
  };
  const options = [{ kind: undefined, type, routes: [route] }];
  const claim: Claim = { keys: [], count: "one", options, steps };
  const { writerOf, pending } = new TypeWriters();
  const context = { vocabulary, where: new ValuePath(), uri: undefined, writerOf };
  const write = new Arrangement().content([claim], 0, context);
  for (let index = 0; index < Math.min(pending.length, MOST_LAZY_TYPES); index++) pending[index]!();
  return write;
}
