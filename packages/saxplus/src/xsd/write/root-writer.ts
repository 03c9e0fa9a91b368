/** Writes the outermost element of a generated type, which its caller opens and closes. */
import type { CustomWriter } from "../../write/compile/custom-writer.js";
import type { Output } from "../../write/output.js";
import type { Scope } from "../../write/output-name.js";
import { startTagOf } from "../../write/tree-tag.js";
import { checkTree, writeWildContent } from "../../write/tree.js";
import type { Writing } from "../../write/writing.js";
import { ANY_TYPE, type Element, isSimple } from "../complex/declarations.js";
import type { Schema } from "../schema.js";
import { ElementWriter } from "./element-writer.js";
import { needsOf } from "./needs.js";
import { Notes } from "./notes.js";
import { checkProperties, objectOf } from "./objects.js";

const ROOT_KEYS = new Set(["value"]);

export function rootWriterOf(schema: Schema, element: Element): CustomWriter {
  // A document's root of a simple type has an object round its value, to hold its notes.
  const isWrapped = element.name !== undefined && isSimple(element.type);

  function needs(given: unknown, out: Output): Scope | undefined {
    if (element.type === ANY_TYPE) return startTagOf(checkTree(given, out), "yielding", out).needs;
    if (!isWrapped) return needsOf(schema, element, given, undefined, out);
    const object = objectOf(given, true, out);
    const spelling = Notes.on(object, object.$exact, schema, out)?.property("value", object.value);
    return needsOf(schema, element, object.value, spelling, out);
  }

  function write(given: unknown, out: Output): Writing | undefined {
    const elements = new ElementWriter(schema, out);
    // They are on the start tag already, unless something else has named the element.
    for (const [prefix, uri] of needs(given, out) ?? []) out.bind(prefix, uri);
    if (element.type === ANY_TYPE) return elements.tree(element, given, writeWildContent);
    if (!isWrapped) return elements.content(element, given, undefined)?.write();
    const object = objectOf(given, true, out);
    checkProperties(object, ROOT_KEYS, out);
    const spelling = Notes.on(object, object.$exact, schema, out)?.property("value", object.value);
    out.enter("value");
    elements.content(element, object.value, spelling);
    return void out.leave();
  }

  return Object.assign(write, { element: element.name, needsOf: needs });
}
