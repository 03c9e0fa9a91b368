/** The elements of XML Schema 1.0, so that a misspelt or newer one is refused and not ignored. */
import { describeInput } from "@x/value";
import { isBareName } from "../../write/output-name.js";
import type { SchemaNode } from "./schema-node.js";

export const BOUND_FACETS = [
  "minInclusive",
  "minExclusive",
  "maxInclusive",
  "maxExclusive",
] as const;
export const COUNT_FACETS = [
  "length",
  "minLength",
  "maxLength",
  "totalDigits",
  "fractionDigits",
] as const;
export const FACETS = [...BOUND_FACETS, ...COUNT_FACETS, "enumeration", "pattern", "whiteSpace"];

const OCCURS = "minOccurs maxOccurs";
const GROUPS = "group all choice sequence";
const ATTRIBUTES = "attribute attributeGroup anyAttribute";
const DEFINITIONS = "simpleType complexType group attributeGroup";
const PARTICLES = "element group choice sequence any";

/** The attributes and the children of each element. */
const VOCABULARY = new Map(
  Object.entries({
    schema: [
      "targetNamespace version elementFormDefault attributeFormDefault blockDefault finalDefault",
      `include import redefine element attribute notation ${DEFINITIONS}`,
    ],
    include: ["schemaLocation", ""],
    import: ["namespace schemaLocation", ""],
    redefine: ["schemaLocation", DEFINITIONS],
    notation: ["name public system", ""],
    element: [
      `name ref type substitutionGroup default fixed nillable abstract final block form ${OCCURS}`,
      "simpleType complexType unique key keyref",
    ],
    unique: ["name", "selector field"],
    key: ["name", "selector field"],
    keyref: ["name refer", "selector field"],
    selector: ["xpath", ""],
    field: ["xpath", ""],
    attribute: ["name ref type use default fixed form", "simpleType"],
    attributeGroup: ["name ref", ATTRIBUTES],
    anyAttribute: ["namespace processContents", ""],
    any: [`namespace processContents ${OCCURS}`, ""],
    group: [`name ref ${OCCURS}`, "all choice sequence"],
    all: [OCCURS, "element"],
    choice: [OCCURS, PARTICLES],
    sequence: [OCCURS, PARTICLES],
    complexType: [
      "name mixed abstract final block",
      `simpleContent complexContent ${GROUPS} ${ATTRIBUTES}`,
    ],
    simpleContent: ["", "restriction extension"],
    complexContent: ["mixed", "restriction extension"],
    extension: ["base", `${GROUPS} ${ATTRIBUTES}`],
    restriction: ["base", `simpleType ${FACETS.join(" ")} ${GROUPS} ${ATTRIBUTES}`],
    simpleType: ["name final", "restriction list union"],
    list: ["itemType", "simpleType"],
    union: ["memberTypes", "simpleType"],
    ...Object.fromEntries(FACETS.map((facet) => [facet, ["value fixed", ""]])),
  }).map(([kind, lists]) => [kind, lists.map((list) => new Set(list.split(" ")))]),
);

const OF_VERSION_1_1 = new Set(
  `assert assertion alternative openContent defaultOpenContent override explicitTimezone
  defaultAttributes defaultAttributesApply inheritable notNamespace notQName targetNamespace
  xpathDefaultNamespace`.split(/\s+/),
);

function refuseWord(node: SchemaNode, word: string, expected: string, found: string): never {
  if (!OF_VERSION_1_1.has(word)) node.refuse(expected, found);
  node.refuse("XML Schema 1.0", `${found}, which is of version 1.1`, "UNSUPPORTED_SCHEMA");
}

export function checkVocabulary(node: SchemaNode): void {
  const { kind, parent } = node;
  if (parent !== undefined && !VOCABULARY.get(parent.kind)![1]!.has(kind)) {
    refuseWord(node, kind, `an element that <${parent.kind}> may hold`, `<${kind}>`);
  }
  for (const name of node.attributes.keys()) {
    if (name === "id" || VOCABULARY.get(kind)![0]!.has(name)) continue;
    refuseWord(node, name, `an attribute that <${kind}> may have`, name);
  }
  const name = node.get("name");
  if (name !== undefined && !isBareName(name)) {
    node.refuse("an XML name without a prefix", describeInput(node.get("name")));
  }
}
