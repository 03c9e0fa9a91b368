import { describeInput } from "@x/value";
import { trimBlanks } from "../../syntax/strings.js";
import type { Output } from "../../write/output.js";
import { checkTree, writeWildTree } from "../../write/tree.js";
import { ComplexType, type Structure } from "../complex/complex-type.js";
import { describeNamespace } from "../complex/content-model.js";
import { ANY_TYPE, type Element, isSimple } from "../complex/declarations.js";
import type { Spelling } from "../complex/spellings.js";
import type { SchemaName } from "../names.js";
import { checking } from "../read/content.js";
import { contentOf } from "../read/contents.js";
import type { Schema } from "../schema.js";
import { readBoolean } from "../simple/primitives.js";
import { derivesFrom, type SimpleType } from "../simple/simple-type.js";
import { writeDeclared, writeLocations, writeWild, writeXsi } from "./attributes.js";
import { writeCheckedTree } from "./check-tree.js";
import { ChildrenWriter } from "./children-writer.js";
import { restored } from "./exact-values.js";
import { needsOf } from "./needs.js";
import { type GivenFields, Notes } from "./notes.js";
import { actualType, checkProperties, objectOf } from "./objects.js";
import { TextMaker } from "./text.js";
import { type Parts, TypePlan } from "./type-plan.js";

/** Writes values by their elements' declarations, and refuses what the schema does not allow. */
export class ElementWriter {
  private readonly texts: TextMaker;

  constructor(
    readonly schema: Schema,
    readonly out: Output,
  ) {
    this.texts = new TextMaker(schema, out);
  }

  /**
   * Writes an element. If its type has children, it is left open, and what writes them is given back:
   * calling that from here would use up the stack before 1,000 levels. `plan` is that of a complex type.
   */
  start(
    element: Element,
    plan: TypePlan | undefined,
    value: unknown,
    spelling: Spelling | undefined,
  ): ChildrenWriter | undefined {
    const { out } = this;
    const { type } = element;
    if (plan !== undefined) {
      const parts = typeof value === "object" && value !== null ? plan.partsOf(value) : undefined;
      if (parts?.isUsual) return this.usual(element, plan, parts, value as GivenFields);
    } else if (type === ANY_TYPE) {
      return this.tree(element, value, writeWildTree);
    } else if (value !== null && !(type as SimpleType).hasQNames && !hasXsi(spelling)) {
      const text = this.texts.textOf(type as SimpleType, element, value, spelling);
      return void out.leaf(element.name!, text ?? "");
    }
    out.open(element.name!, undefined, needsOf(this.schema, element, value, spelling, out));
    return this.content(element, value, spelling) ?? void out.close();
  }

  /** Writes an element that has no type, or only its content, as `write` says. */
  tree(element: Element, value: unknown, write: typeof writeWildTree): undefined {
    const { name } = element;
    const { out, schema } = this;
    const tree = checkTree(value, out);
    if (name !== undefined && (tree.name !== name.local || tree.uri !== name.uri)) {
      const expected = `a tree of <${name.local}> in ${describeNamespace(name.uri)}`;
      const found = `${describeInput(tree.name)} in ${describeNamespace(tree.uri)}`;
      out.fail("INVALID_FIELD", `Expected ${expected}, but found ${found}`);
    }
    writeCheckedTree(tree, write, (tag) => contentOf(checking(schema), element, tag), out);
  }

  /** Fills the open element, whose type is simple or complex, up to its children. */
  content(
    element: Element,
    given: unknown,
    spelling: Spelling | undefined,
  ): ChildrenWriter | undefined {
    const { type } = element;
    const value = restored(given, spelling?.exact);
    if (value === null && !element.isNillable) {
      const message = "Expected a value, since the element is not nillable, but found null";
      this.out.fail("INVALID_FIELD", message);
    }
    if (type instanceof ComplexType) return this.complex(element, type, value, spelling);
    this.simple(element, type as SimpleType, value, spelling);
    return undefined;
  }

  /** Most objects have only declared attributes and content, and need none of `complex`'s steps. */
  private usual(
    element: Element,
    plan: TypePlan,
    parts: Parts,
    object: GivenFields,
  ): ChildrenWriter | undefined {
    const { out } = this;
    const notes = Notes.on(object, undefined, this.schema, out);
    const { value: type } = plan.structure;
    if (type !== undefined && parts.attributes.length === 0) {
      return void out.leaf(element.name!, this.ownText(element, type, object, notes));
    }
    out.open(element.name!);
    writeDeclared(parts.attributes, object, notes, this.texts);
    return this.startContent(element, plan, parts, object, notes) ?? void out.close();
  }

  private complex(
    element: Element,
    declared: ComplexType,
    value: unknown,
    spelling: Spelling | undefined,
  ): ChildrenWriter | undefined {
    const { schema, out, texts } = this;
    const hasText = declared.structure.value !== undefined;
    const object = value === null ? {} : objectOf(value, hasText, out);
    const plan = TypePlan.of(actualType(element, declared, object.$type, out));
    const { structure } = plan;
    const parts = plan.partsOf(object);
    const notes = Notes.on(object, object.$exact, schema, out);
    checkProperties(object, structure.keys, out);
    writeLocations(object, out);
    writeDeclared(parts.attributes, object, notes, texts);
    writeWild(structure, object, texts);
    if (object.$type !== undefined || spelling?.namedType === declared) {
      this.writeType(plan.type.name!);
    }
    if (value === null) return void this.writeHints(element, true, spelling);
    const isNil = object.$nil !== undefined && this.writeNil(element, structure, object, notes);
    if (isNil) return undefined;
    return this.startContent(element, plan, parts, object, notes);
  }

  /** Writes simple content, or else gives what writes the children. */
  private startContent(
    element: Element,
    plan: TypePlan,
    parts: Parts,
    object: GivenFields,
    notes: Notes | undefined,
  ): ChildrenWriter | undefined {
    const { value: type, textKey } = plan.structure;
    if (type !== undefined) return void this.out.text(this.ownText(element, type, object, notes));
    if (textKey !== undefined) this.out.keepBlanks();
    const fixed = textKey === undefined ? undefined : element.fixed;
    return new ChildrenWriter(this, plan, parts, object, notes, fixed);
  }

  private ownText(element: Element, type: SimpleType, object: GivenFields, notes?: Notes): string {
    const { out } = this;
    const { value } = object;
    out.enter("value");
    const text = this.texts.textOf(type, element, value, notes?.property("value", value));
    out.leave();
    return text ?? "";
  }

  private simple(element: Element, type: SimpleType, value: unknown, spelling?: Spelling): void {
    const { texts } = this;
    const text = value === null ? undefined : (texts.textOf(type, element, value, spelling) ?? "");
    const named = spelling?.namedType;
    if (named !== undefined && isSimple(named) && derivesFrom(named, type)) {
      if (text === undefined || texts.allows(named, element, text)) this.writeType(named.name!);
    }
    this.writeHints(element, value === null, spelling);
    if (text !== undefined) this.out.text(text);
  }

  private writeType({ uri, local, prefix }: SchemaName): void {
    const { out } = this;
    writeXsi("type", out.qualify(uri, local, out.choice.prefixOf(uri) ?? prefix), out);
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
  private writeNil(
    element: Element,
    structure: Structure,
    object: GivenFields,
    notes?: Notes,
  ): boolean {
    const out: Output = this.out;
    const isNil = object.$nil;
    out.enter("$nil");
    if (!element.isNillable) out.mistyped("nothing, since the element is not nillable", isNil);
    if (typeof isNil !== "boolean") out.mistyped("true or false", isNil);
    const original = notes?.property("$nil", isNil)?.text;
    const isSame = original !== undefined && readBoolean(trimBlanks(original)) === isNil;
    writeXsi("nil", isSame ? original : String(isNil), out);
    out.leave();
    const contentKeys = structure.value ? ["value"] : [...structure.content.properties.keys()];
    const key = isNil ? contentKeys.find((each) => object[each] !== undefined) : undefined;
    if (key === undefined) return isNil;
    out.enter(key);
    out.mistyped("nothing in an element that is nil", object[key]);
  }
}

function hasXsi(spelling: Spelling | undefined): boolean {
  return spelling !== undefined && (spelling.hints ?? spelling.namedType) !== undefined;
}
