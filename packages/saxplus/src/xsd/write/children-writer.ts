import { describeInput } from "@x/value";
import type { Output } from "../../write/output.js";
import { checkTree, writeTree } from "../../write/tree.js";
import { each, type Writing } from "../../write/writing.js";
import type { Structure } from "../complex/complex-type.js";
import {
  type Child,
  type ContentState,
  expectedAt,
  isSameProperty,
  type Property,
} from "../complex/content-model.js";
import { TEXT_KIND } from "../complex/declarations.js";
import { type Spelling, spellingFor, spellingsOf } from "../complex/spellings.js";
import { listed } from "../names.js";
import { checking } from "../read/content.js";
import { wildContent } from "../read/contents.js";
import type { Fields } from "./attributes.js";
import { checkTreeWith } from "./check-tree.js";
import type { ElementWriter } from "./element-writer.js";

/** Writes the children of one element, and follows its content model as reading would. */
export class ChildrenWriter {
  private readonly out: Output;
  private state: ContentState;

  constructor(
    private readonly elements: ElementWriter,
    private readonly structure: Structure,
  ) {
    this.out = elements.out;
    this.state = structure.content.start;
  }

  *write(object: Fields): Writing {
    const { structure, out } = this;
    if (structure.textKey !== undefined) out.keepBlanks();
    for (const property of this.inOrder(object)) {
      const { key, isArray, isRequired } = property;
      const value = object[key];
      if (value === undefined && !isRequired) continue;
      out.enter(key);
      if (isArray) {
        if (value === null) out.fail("INVALID_FIELD", "Expected an array, but found null");
        // Items may have moved since reading, and must not take each other's xsi:type.
        const spellings = spellingsOf(value);
        const count = yield* each(value, out, (item, _, index) =>
          this.item(property, item, spellingFor(item, spellings?.get(index))),
        );
        if (count === 0 && isRequired) {
          out.fail("MISSING_FIELD", "Expected at least one item, but found none");
        }
      } else {
        const rest = this.item(property, value, spellingsOf(object)?.get(key));
        if (rest !== undefined) yield* rest;
      }
      out.leave();
    }
    if (!this.state.canEnd) {
      out.fail("MISSING_FIELD", `Expected ${expectedAt(this.state)}, but found nothing more`);
    }
  }

  /** The elements of an `xs:all` keep the order of the object's own properties. */
  private inOrder(object: Fields): Iterable<Property> {
    const { properties, isUnordered } = this.structure.content;
    if (!isUnordered) return properties.values();
    const own = Object.keys(object).flatMap((key) => properties.get(key) ?? []);
    return new Set([...own, ...properties.values()]);
  }

  private item(
    { key, children }: Property,
    item: unknown,
    spelling?: Spelling,
  ): Writing | undefined {
    const plain = children.get(undefined);
    if (plain !== undefined) return this.child(plain, item, spelling);
    const out: Output = this.out;
    if (typeof item !== "object" || item === null) out.mistyped("{ kind, value }", item);
    const { kind, value } = item as { kind: string; value: unknown };
    const isMixed = key === this.structure.textKey;
    const child = children.get(kind);
    if (child === undefined && !(isMixed && kind === TEXT_KIND)) {
      out.enter("kind");
      const kinds = [...(isMixed ? [TEXT_KIND] : []), ...children.keys()];
      out.mistyped(listed(kinds.map(describeInput)), kind);
    }
    out.enter("value");
    const rest = child
      ? this.child(child, value, spellingsOf(item)?.get("value"))
      : this.text(value);
    return after(rest, () => out.leave());
  }

  private text(value: unknown): undefined {
    if (typeof value === "string") this.out.text(value);
    else this.out.mistyped("a string", value);
  }

  private child(child: Child, value: unknown, spelling?: Spelling): Writing | undefined {
    const { out, elements } = this;
    if (child.element !== undefined) {
      const { uri, local, qName } = child.element.name!;
      const { element } = this.advance(child, uri, local, qName);
      return elements.element(element!, value, spelling);
    }
    const tree = checkTree(value, out);
    const { wildcard } = this.advance(child, tree.uri, tree.name, tree.name);
    writeTree(tree, out);
    checkTreeWith((tag) => wildContent(checking(elements.schema), wildcard!.any, tag), tree, out);
    return undefined;
  }

  /** Gives the declaration that reading would take for the child. */
  private advance(child: Child, uri: string, local: string, qName: string): Child {
    const { content } = this.structure;
    const out: Output = this.out;
    const next = content.step(this.state, uri, local);
    if (next === undefined) {
      const [code, message] = content.refusal(this.state, uri, local, qName);
      const last = this.state.leaf?.element?.name!.qName;
      // Properties are written in the right order, so it is an earlier element that rules this one out.
      const isExcluded = code === "UNEXPECTED_FIELD" && last !== undefined;
      out.fail(code, isExcluded ? `${message} after <${last}>` : message);
    }
    const found = next.leaf!;
    if (!isSameProperty(found, child)) {
      const place = describeInput(found.key === child.key ? found.kind : found.key);
      out.fail("INVALID_FIELD", `Expected <${qName}> as ${place}, where reading would put it`);
    }
    this.state = next;
    return found;
  }
}

/** Does `finish` when the writing has ended, which is at once unless it has had to pause. */
export function after(rest: Writing | undefined, finish: () => void): Writing | undefined {
  return rest === undefined ? void finish() : finishing(rest, finish);
}

function* finishing(rest: Writing, finish: () => void): Writing {
  yield* rest;
  finish();
}
