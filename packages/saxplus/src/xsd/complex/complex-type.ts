import { snugConstructor } from "../../shapes/snug-constructor.js";
import type {
  XsdAttribute,
  XsdComplexType,
  XsdElement,
  XsdType,
  XsdWildcard,
} from "../definitions.js";
import { type SchemaName, NameMap } from "../names.js";
import type { SimpleType } from "../simple/simple-type.js";
import { ContentModel } from "./content-model.js";
import type { Attribute, Element } from "./declarations.js";

/** The properties that stand for attributes of the `xsi` namespace, by their local names. */
export const XSI_KEYS = new Map(
  ["type", "nil", "schemaLocation", "noNamespaceSchemaLocation"].map((name) => [name, `$${name}`]),
);

/** Looks up what a definition names. */
export interface Resolver {
  simpleTypeOf(type: XsdType): SimpleType;
  complexTypeOf(type: XsdType): ComplexType;
  elementOf(definition: XsdElement): Element;
  attributeOf(definition: XsdAttribute): Attribute;
}

/** What an element of a complex type holds, and under which properties. */
export class Structure {
  readonly value: SimpleType | undefined;
  readonly content: ContentModel;
  /** The property of mixed content. */
  readonly textKey: string | undefined;
  readonly attributes: readonly Attribute[];
  readonly attributesByName = new NameMap<Attribute>();
  readonly requiredAttributes: readonly Attribute[];
  /** Those whose absence gives a key or an ID a value. */
  readonly defaultedAttributes: readonly Attribute[];
  readonly anyAttribute: (XsdWildcard & { key: string }) | undefined;
  readonly isAbstract: boolean;
  readonly isEmpty: boolean;
  /** Whether a start tag without attributes leaves nothing to check. */
  readonly canBeBare: boolean;
  readonly subtypes: readonly ComplexType[];
  /** Every property that a value may have. */
  readonly keys: ReadonlySet<string>;
  /** Makes an empty value. The collector copies all of a large document's, so their size matters. */
  readonly Fields = snugConstructor<Record<string, unknown>>();

  constructor(definition: XsdComplexType, schema: Resolver) {
    const { value, content = { sequence: [] }, anyAttribute } = definition;
    this.value = value === undefined ? undefined : schema.simpleTypeOf(value);
    this.textKey = definition.mixed ? content.key : undefined;
    this.content = new ContentModel(content, this.textKey, (element) => schema.elementOf(element));
    this.attributes = (definition.attributes ?? []).map((each) => schema.attributeOf(each));
    for (const attribute of this.attributes) this.attributesByName.set(attribute.name, attribute);
    this.requiredAttributes = this.attributes.filter(({ isRequired }) => isRequired);
    this.defaultedAttributes = this.attributes.filter(({ implied }) => implied !== undefined);
    this.anyAttribute = anyAttribute && { key: "anyAttribute", ...anyAttribute };
    this.isAbstract = definition.abstract ?? false;
    this.isEmpty = definition.empty ?? false;
    this.canBeBare =
      !this.isAbstract && this.requiredAttributes.length + this.defaultedAttributes.length === 0;
    this.subtypes = (definition.subtypes ?? []).map((each) => schema.complexTypeOf(each));
    this.keys = new Set([
      ...(this.value ? ["value"] : []),
      ...this.content.properties.keys(),
      ...this.attributes.map(({ key }) => key),
      ...(this.anyAttribute ? [this.anyAttribute.key] : []),
      ...XSI_KEYS.values(),
    ]);
  }
}

/** It is defined on its first use, so types can contain each other, and a module loads quickly. */
export class ComplexType {
  private settled: Structure | undefined = undefined;

  constructor(
    readonly name: SchemaName | undefined,
    private readonly define: () => XsdComplexType,
    private readonly schema: Resolver,
  ) {}

  get structure(): Structure {
    return (this.settled ??= new Structure(this.withInherited(), this.schema));
  }

  /** Those of this type and `subtypes` that an element can have. */
  usable(subtypes = this.structure.subtypes): readonly ComplexType[] {
    return this.structure.isAbstract ? subtypes : [this, ...subtypes];
  }

  private withInherited(): XsdComplexType {
    const own = this.define();
    if (own.base === undefined) return own;
    const base = this.schema.complexTypeOf(own.base).withInherited();
    const sequence = [base.content, own.content].filter((content) => content !== undefined);
    return {
      ...own,
      value: own.value ?? base.value,
      mixed: own.mixed ?? base.mixed,
      content: sequence.length > 1 ? { sequence } : sequence[0],
      attributes: [...(base.attributes ?? []), ...(own.attributes ?? [])],
      anyAttribute: own.anyAttribute ?? base.anyAttribute,
    };
  }
}
