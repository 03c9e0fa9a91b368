import { badArgument } from "../arguments.js";
import { XmlShape } from "../shapes/shape.js";
import { intern } from "../syntax/strings.js";
import { XML_URI } from "../write/output-name.js";
import { ComplexType, type Resolver } from "./complex/complex-type.js";
import { constraintOf } from "./complex/constraint.js";
import {
  ANY_TYPE,
  type Attribute,
  type Element,
  isSimple,
  type Type,
  type ValueRule,
} from "./complex/declarations.js";
import type {
  XsdAttribute,
  XsdElement,
  XsdSchemaOptions,
  XsdSimpleType,
  XsdType,
} from "./definitions.js";
import { SchemaName, NameMap, XS_URI } from "./names.js";
import { BUILT_IN } from "./simple/built-in.js";
import { codecOf } from "./simple/codec.js";
import { restrict } from "./simple/facets.js";
import type { PrefixScope } from "./simple/primitive.js";
import {
  changed,
  identify,
  listType,
  Misfit,
  type SimpleType,
  unionType,
} from "./simple/simple-type.js";
import { checkValue, readValue } from "./simple/simple-value.js";

/** The names, types and global declarations of one module. */
export class Schema implements PrefixScope, Resolver {
  readonly isOpen: boolean;
  readonly hasAllTypes: boolean;
  readonly prefixes: ReadonlyMap<string, string>;
  private readonly typesByShape = new Map<XmlShape<unknown>, Type>();
  private readonly typesByName = new NameMap<Type>();
  private elements: NameMap<Element> | undefined = undefined;
  private attributes: NameMap<Attribute> | undefined = undefined;

  constructor(private readonly options: XsdSchemaOptions) {
    this.isOpen = options.open ?? false;
    this.hasAllTypes = options.complete ?? false;
    this.prefixes = new Map(
      Object.entries(options.prefixes ?? {}).map(([prefix, uri]) => [prefix, intern(uri)]),
    );
  }

  uriOf(prefix: string): string | undefined {
    return prefix === "xml" ? XML_URI : this.prefixes.get(prefix);
  }

  nameOf(qName: string, isAttribute = false): SchemaName {
    const [prefix, local] = qName.split(":") as [string, string?];
    if (local === undefined)
      return new SchemaName(isAttribute ? "" : (this.uriOf("") ?? ""), intern(qName));
    const uri = this.uriOf(prefix);
    if (uri === undefined) throw badArgument("a name whose prefix the schema has", qName);
    return new SchemaName(uri, intern(local), prefix);
  }

  register(shape: XmlShape<unknown>, type: SimpleType | ComplexType): void {
    this.typesByShape.set(shape, type);
    if (type.name !== undefined) this.typesByName.set(type.name, type);
  }

  /** The type that an `xsi:type` names. */
  findType(uri: string, local: string): Type | undefined {
    if (uri !== XS_URI) return this.typesByName.get(uri, local);
    return local === ANY_TYPE ? ANY_TYPE : BUILT_IN.get(local);
  }

  findElement(uri: string, local: string): Element | undefined {
    this.elements ??= byName(this.options.elements?.().map((each) => this.elementOf(each)));
    return this.elements.get(uri, local);
  }

  findAttribute(uri: string, local: string): Attribute | undefined {
    this.attributes ??= byName(this.options.attributes?.().map((each) => this.attributeOf(each)));
    return this.attributes.get(uri, local);
  }

  typeOf(type: XsdType): Type {
    if (typeof type === "object" && !(type instanceof XmlShape)) return this.buildSimpleType(type);
    const found =
      typeof type === "string" ? this.findType(XS_URI, type) : this.typesByShape.get(type);
    if (found === undefined) throw badArgument("a built-in type, or one of this schema", type);
    return found;
  }

  simpleTypeOf(type: XsdType): SimpleType {
    const found = this.typeOf(type);
    if (!isSimple(found)) throw badArgument("a simple type", type);
    return found;
  }

  complexTypeOf(type: XsdType): ComplexType {
    const found = this.typeOf(type);
    if (!(found instanceof ComplexType)) throw badArgument("a complex type", type);
    return found;
  }

  buildSimpleType(definition: XsdSimpleType): SimpleType {
    const { name, base, list, union, convert, ...facets } = definition;
    if ([base, list, union].filter((each) => each !== undefined).length !== 1) {
      throw badArgument("a simple type with one of base, list and union", definition);
    }
    let type: SimpleType;
    if (base !== undefined) type = restrict(this.simpleTypeOf(base), facets, this);
    else if (list !== undefined) type = listType(this.simpleTypeOf(list));
    else type = unionType(union!.map((member) => this.simpleTypeOf(member)));
    return changed(type, {
      name: name === undefined ? undefined : this.nameOf(name),
      codec: "convert" in definition ? codecOf(convert) : type.codec,
    });
  }

  elementOf(definition: XsdElement): Element {
    return {
      name: this.nameOf(definition.element),
      type: this.typeOf(definition.type),
      isAbstract: definition.abstract ?? false,
      isNillable: definition.nillable ?? false,
      isSealed: definition.sealed ?? false,
      subtypes: definition.subtypes?.map((each) => this.complexTypeOf(each)),
      constraints: (definition.constraints ?? []).map(constraintOf),
      fixed: definition.fixed,
      fallback: definition.fixed ?? definition.default,
      recentTexts: undefined,
    };
  }

  attributeOf(definition: XsdAttribute): Attribute {
    const name = this.nameOf(definition.name, true);
    const { key = name.local, required = false, fixed } = definition;
    const type = this.simpleTypeOf(definition.type);
    const implied = required ? undefined : (fixed ?? definition.default);
    return {
      name,
      type,
      key,
      isRequired: required,
      fixed,
      implied,
      recentTexts: undefined,
    };
  }

  /** The value of an element's or attribute's text. What does not fit throws a {@link Misfit}. */
  readValue(type: SimpleType, rule: ValueRule, text: string, prefixes: PrefixScope): unknown {
    if (text === "" && rule.fallback !== undefined) return readValue(type, rule.fallback, this);
    const value = readValue(type, text, prefixes);
    this.checkFixed(type, rule, text, prefixes);
    return value;
  }

  /** Throws what {@link readValue} would, without making the value. */
  checkValue(type: SimpleType, rule: ValueRule, text: string, prefixes: PrefixScope): void {
    if (text === "" && rule.fallback !== undefined) return checkValue(type, rule.fallback, this);
    checkValue(type, text, prefixes);
    this.checkFixed(type, rule, text, prefixes);
  }

  /** Throws a {@link Misfit} if a valid text is not the fixed value. */
  checkFixed(type: SimpleType, { fixed }: ValueRule, text: string, prefixes: PrefixScope): void {
    if (fixed === undefined || (text === fixed && !type.hasQNames)) return;
    if (identify(type, text, prefixes) !== identify(type, fixed, this)) {
      throw new Misfit(`the fixed value ${JSON.stringify(fixed)}`, text);
    }
  }
}

function byName<T extends Element | Attribute>(declarations: readonly T[] = []): NameMap<T> {
  const map = new NameMap<T>();
  for (const declaration of declarations) map.set(declaration.name!, declaration);
  return map;
}
