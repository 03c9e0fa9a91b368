import { describeInput } from "@x/value";
import type { XmlAttribute, XmlOpenElement } from "../../shapes/element-reader.js";
import { trimBlanks } from "../../syntax/strings.js";
import { XSI_URI } from "../../write/output-name.js";
import { XSI_KEYS } from "../complex/complex-type.js";
import { readBoolean, readQName } from "../simple/primitives.js";
import type { XsdQName } from "../values.js";

/** A start tag's attributes, with those that speak to the validator set apart. */
export interface TagAttributes {
  readonly ordinary: readonly XmlAttribute[];
  /** `xsi:nil`, and the locations of schemas. */
  readonly hints: readonly XmlAttribute[];
  /** Undefined without `xsi:nil`. */
  readonly isNil: boolean | undefined;
  readonly type: XsdQName | undefined;
}

const NO_HINTS: readonly XmlAttribute[] = [];

function isXsi({ uri, name }: XmlAttribute): boolean {
  return uri === XSI_URI && XSI_KEYS.has(name);
}

/** Undefined if `xsi:type` or `xsi:nil` has been refused, which leaves the content unknown. */
export function attributesOf(
  all: readonly XmlAttribute[],
  tag: XmlOpenElement,
): TagAttributes | undefined {
  if (!all.some(isXsi))
    return { ordinary: all, hints: NO_HINTS, isNil: undefined, type: undefined };
  let isNil: boolean | undefined;
  let type: XsdQName | undefined;
  for (const { name, value } of all.filter(isXsi)) {
    const text = trimBlanks(value);
    if (name === "type") {
      type = readQName(text, tag);
      if (type === undefined) return refuseXsi(tag, name, "a type's name whose prefix is declared");
    } else if (name === "nil") {
      if (!/^(?:true|false|1|0)$/.test(text)) return refuseXsi(tag, name, "true or false");
      isNil = readBoolean(text);
    }
  }
  const ordinary = all.filter((each) => !isXsi(each));
  const hints = all.filter((each) => isXsi(each) && each.name !== "type");
  return { ordinary, hints, isNil, type };
}

export function refuseXsi(tag: XmlOpenElement, local: "type" | "nil", expected: string): undefined {
  const { qName, value } = tag.attributes().find((each) => isXsi(each) && each.name === local)!;
  const message = `Expected ${expected}, but found ${describeInput(value)}`;
  tag.fail("INVALID_FIELD", message, { attribute: qName });
}
