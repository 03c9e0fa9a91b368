import { describeInput } from "@x/value";
import type { XmlAttribute, XmlOpenElement } from "../../shapes/element-reader.js";
import { trimBlanks } from "../../syntax/strings.js";
import { XSI_URI } from "../../write/output-name.js";
import { XSI_KEYS } from "../complex/complex-type.js";
import { readBoolean, readQName } from "../simple/primitives.js";
import type { XsdQName } from "../values.js";

/** A start tag's attributes, with those that speak to the validator set apart. */
export class TagAttributes {
  readonly ordinary: XmlAttribute[] = [];
  /** `xsi:nil`, and the locations of schemas. */
  readonly hints: XmlAttribute[] = [];
  /** Undefined without `xsi:nil`. */
  readonly isNil: boolean | undefined = undefined;
  readonly type: XsdQName | undefined = undefined;
  private readonly typeAttribute: XmlAttribute | undefined = undefined;

  constructor(private readonly tag: XmlOpenElement) {
    for (const attribute of tag.attributes()) {
      if (attribute.uri !== XSI_URI || !XSI_KEYS.has(attribute.name)) {
        this.ordinary.push(attribute);
      } else if (attribute.name === "type") {
        this.typeAttribute = attribute;
        this.type = readQName(trimBlanks(attribute.value), tag);
        if (this.type === undefined) this.refuseType("a type's name whose prefix is declared");
      } else {
        this.hints.push(attribute);
        if (attribute.name === "nil") this.isNil = this.readNil(attribute);
      }
    }
  }

  refuseType(expected: string): never {
    this.refuse(this.typeAttribute!, expected);
  }

  refuseNil(): never {
    const nil = this.hints.find(({ name }) => name === "nil")!;
    this.refuse(nil, "no xsi:nil, since the element is not nillable");
  }

  private readNil(attribute: XmlAttribute): boolean {
    const text = trimBlanks(attribute.value);
    if (!/^(?:true|false|1|0)$/.test(text)) this.refuse(attribute, "true or false");
    return readBoolean(text);
  }

  private refuse({ qName, value }: XmlAttribute, expected: string): never {
    const message = `Expected ${expected}, but found ${describeInput(value)}`;
    this.tag.fail("INVALID_FIELD", message, { attribute: qName });
  }
}
