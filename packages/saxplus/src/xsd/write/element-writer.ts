import { describeInput } from "@x/value";
import { tagOf } from "../../arguments.js";
import type { XmlElement } from "../../shapes/tree.js";
import { trimBlanks } from "../../syntax/strings.js";
import type { Output } from "../../write/output.js";
import { isPlainObject } from "../../write/same-value.js";
import { checkTree, startTagOf, writeTree, writeTreeContent } from "../../write/tree.js";
import type { Writing } from "../../write/writing.js";
import { ComplexType, type Structure } from "../complex/complex-type.js";
import { describeNamespace } from "../complex/content-model.js";
import { ANY_TYPE, type Element, isSimple } from "../complex/declarations.js";
import { type Spelling, spellingsOf } from "../complex/spellings.js";
import { listed, type Name } from "../names.js";
import { checking } from "../read/content.js";
import { contentOf } from "../read/contents.js";
import type { Schema } from "../schema.js";
import { readBoolean } from "../simple/primitives.js";
import { derivesFrom, type SimpleType } from "../simple/simple-type.js";
import { type Fields, writeDeclared, writeLocations, writeWild, writeXsi } from "./attributes.js";
import { checkTreeWith } from "./check-tree.js";
import { after, ChildrenWriter } from "./children-writer.js";
import { TextMaker } from "./text.js";

const ROOT_KEYS = new Set(["value"]);

/** Writes values by their elements' declarations, and refuses what the schema does not allow. */
export class ElementWriter {
  private readonly texts: TextMaker;

  constructor(
    readonly schema: Schema,
    readonly out: Output,
  ) {
    this.texts = new TextMaker(schema, out);
  }

  /** Fills an element that the caller has opened. */
  outermost(element: Element, value: unknown): Writing | undefined {
    const { out } = this;
    if (element.type === ANY_TYPE) {
      const tree = this.treeFor(element, value);
      for (const [prefix, uri] of startTagOf(tree).namespaces ?? []) {
        // A name without a prefix is what makes its namespace the default one.
        if (prefix === "") out.qualify(uri, tree.name, "");
        else out.bind(prefix, uri);
      }
      writeTreeContent(tree, true, out);
      return this.checkTree(element, tree);
    }
    if (element.name === undefined || !isSimple(element.type)) return this.content(element, value);
    const object = this.objectOf(value, true);
    this.checkKeys(object, ROOT_KEYS);
    out.enter("value");
    const rest = this.content(element, object.value, spellingsOf(object)?.get("value"));
    return after(rest, () => out.leave());
  }

  /** Writes a whole element. */
  element(element: Element, value: unknown, spelling?: Spelling): Writing | undefined {
    const { out } = this;
    if (element.type === ANY_TYPE) {
      const tree = this.treeFor(element, value);
      writeTree(tree, out);
      return this.checkTree(element, tree);
    }
    out.open(element.name!);
    return after(this.content(element, value, spelling), () => out.close());
  }

  private content(element: Element, value: unknown, spelling?: Spelling): Writing | undefined {
    const { type } = element;
    if (value === null && !element.isNillable) {
      this.out.fail(
        "INVALID_FIELD",
        "Expected a value, since the element is not nillable, but found null",
      );
    }
    if (type instanceof ComplexType) return this.complex(element, type, value, spelling);
    this.simple(element, type as SimpleType, value, spelling);
    return undefined;
  }

  private simple(element: Element, type: SimpleType, value: unknown, spelling?: Spelling): void {
    const { texts } = this;
    const text = value === null ? undefined : texts.textOf(type, element, value, spelling);
    const named = spelling?.namedType;
    if (named !== undefined && isSimple(named) && derivesFrom(named, type)) {
      if (text === undefined || texts.allows(named, element, text)) this.writeType(named.name!);
    }
    this.writeHints(element, value === null, spelling);
    if (text !== undefined) this.out.text(text);
  }

  private complex(
    element: Element,
    declared: ComplexType,
    value: unknown,
    spelling?: Spelling,
  ): Writing | undefined {
    const { schema, out, texts } = this;
    const object =
      value === null ? {} : this.objectOf(value, declared.structure.value !== undefined);
    const { structure, name } = this.actualType(element, declared, object.$type);
    this.checkKeys(object, structure.keys);
    writeLocations(object, out);
    writeDeclared(structure, object, texts, out);
    writeWild(schema, structure, object, texts, out);
    if (object.$type !== undefined || spelling?.namedType === declared) this.writeType(name!);
    if (value === null) return void this.writeHints(element, true, spelling);
    if (object.$nil !== undefined && this.writeNil(element, structure, object)) return undefined;
    if (structure.value === undefined) return new ChildrenWriter(this, structure).write(object);
    out.enter("value");
    out.text(
      texts.textOf(structure.value, element, object.value, spellingsOf(object)?.get("value")),
    );
    out.leave();
    return undefined;
  }

  private actualType(element: Element, declared: ComplexType, tag: unknown): ComplexType {
    if (tag === undefined && !declared.structure.isAbstract) return declared;
    const usable = declared.usable(element.subtypes).filter(({ name }) => name !== undefined);
    const found = usable.find(({ name }) => name!.qName === tag);
    if (found !== undefined) return found;
    this.out.enter("$type");
    return this.out.mistyped(listed(usable.map(({ name }) => describeInput(name!.qName))), tag);
  }

  private writeType({ uri, local, prefix }: Name): void {
    writeXsi("type", this.out.qualify(uri, local, uri === "" ? "" : prefix), this.out);
  }

  /** The `xsi` attributes of an element whose value is no object. */
  private writeHints(element: Element, isNil: boolean, spelling: Spelling | undefined): void {
    let nil = isNil ? "true" : undefined;
    for (const { name, value } of spelling?.hints ?? []) {
      if (name !== "nil") writeXsi(name, value, this.out);
      else if (element.isNillable && readBoolean(trimBlanks(value)) === isNil) nil = value;
    }
    if (nil !== undefined) writeXsi("nil", nil, this.out);
  }

  /** Gives whether the element is nil. */
  private writeNil(element: Element, structure: Structure, object: Fields): boolean {
    const out: Output = this.out;
    const isNil = object.$nil;
    out.enter("$nil");
    if (!element.isNillable) out.mistyped("nothing, since the element is not nillable", isNil);
    if (typeof isNil !== "boolean") out.mistyped("true or false", isNil);
    const original = spellingsOf(object)?.get("$nil")?.text;
    const isSame = original !== undefined && readBoolean(trimBlanks(original)) === isNil;
    writeXsi("nil", isSame ? original : String(isNil), out);
    out.leave();
    const contentKeys = structure.value ? ["value"] : [...structure.content.properties.keys()];
    const key = isNil ? contentKeys.find((each) => object[each] !== undefined) : undefined;
    if (key === undefined) return isNil;
    out.enter(key);
    out.mistyped("nothing in an element that is nil", object[key]);
  }

  /** A promise, a map or a date has no properties, and would pass for an empty element. */
  private objectOf(value: unknown, hasText: boolean): Fields {
    if (typeof value === "object" && value !== null) {
      if (isPlainObject(value)) return value as Fields;
      if (hasText ? "value" in value || "$nil" in value : tagOf(value) === "Object")
        return value as Fields;
    }
    return this.out.mistyped(hasText ? "an object with the property value" : "an object", value);
  }

  /** A misspelt property would be lost in silence. */
  private checkKeys(object: Fields, known: ReadonlySet<string>): void {
    for (const key of Object.keys(object)) {
      if (known.has(key) || object[key] === undefined) continue;
      this.out.enter(key);
      const names = [...known].filter((each) => !each.startsWith("$"));
      const near = names.filter((each) => each.toLowerCase() === key.toLowerCase());
      const expected =
        names.length === 0
          ? "no property"
          : `the property ${listed(near.length > 0 ? near : names)}`;
      const message = `Expected ${expected}, but found ${describeInput(key)}`;
      this.out.fail("UNEXPECTED_FIELD", message);
    }
  }

  private treeFor({ name }: Element, value: unknown): XmlElement {
    const tree = checkTree(value, this.out);
    if (name === undefined || (tree.name === name.local && tree.uri === name.uri)) return tree;
    const expected = `a tree of <${name.local}> in ${describeNamespace(name.uri)}`;
    const found = `${describeInput(tree.name)} in ${describeNamespace(tree.uri)}`;
    return this.out.fail("INVALID_FIELD", `Expected ${expected}, but found ${found}`);
  }

  private checkTree(element: Element, tree: XmlElement): undefined {
    checkTreeWith((tag) => contentOf(checking(this.schema), element, tag), tree, this.out);
  }
}
