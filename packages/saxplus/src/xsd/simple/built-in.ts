import { NAME, NAME_TOKEN, NAME_WITHOUT_COLON } from "../../syntax/names.js";
import { SchemaName, XS_URI } from "../names.js";
import { type Facets, restrict } from "./facets.js";
import { NO_PREFIXES } from "./primitive.js";
import { PRIMITIVES, STRING } from "./primitives.js";
import { atomicType, changed, listType, type SimpleType } from "./simple-type.js";

const FORMS: Partial<Record<string, SimpleType["form"]>> = {
  boolean: "boolean",
  double: "double",
  float: "double",
  QName: "qName",
  NOTATION: "qName",
  base64Binary: "base64",
};

function makeTypes(): Map<string, SimpleType> {
  const types = new Map<string, SimpleType>();
  const add = (name: string, type: SimpleType): void => {
    types.set(name, changed(type, { name: new SchemaName(XS_URI, name, "xs") }));
  };
  const derive = (name: string, base: string, facets: Facets = {}): void => {
    add(name, restrict(types.get(base)!, facets, NO_PREFIXES));
  };
  const narrow = (name: string, base: string, source: string): void => {
    const type = restrict(types.get(base)!, {}, NO_PREFIXES);
    const form = new RegExp(`^${source}$`);
    const check = (text: string): string | undefined =>
      form.test(text) ? undefined : `an xs:${name}`;
    // The form implies those of the bases, and names the type better in a message.
    add(name, { ...type, checks: [check] });
  };

  for (const each of PRIMITIVES) add(each.name, atomicType(each, FORMS[each.name] ?? "text"));
  for (const name of ["string", "anySimpleType"]) {
    add(name, { ...atomicType(STRING, "text"), whiteSpace: "preserve", checks: [] });
  }
  derive("normalizedString", "string", { whiteSpace: "replace" });
  derive("token", "normalizedString", { whiteSpace: "collapse" });
  narrow("language", "token", "[a-zA-Z]{1,8}(?:-[a-zA-Z0-9]{1,8})*");
  narrow("NMTOKEN", "token", NAME_TOKEN);
  narrow("Name", "token", NAME);
  narrow("NCName", "Name", NAME_WITHOUT_COLON);
  for (const role of ["ID", "IDREF", "ENTITY"] as const) {
    add(role, { ...restrict(types.get("NCName")!, {}, NO_PREFIXES), role, hasRoles: true });
  }
  for (const [name, item] of Object.entries({
    NMTOKENS: "NMTOKEN",
    IDREFS: "IDREF",
    ENTITIES: "ENTITY",
  })) {
    add(name, restrict(listType(types.get(item)!), { minLength: 1 }, NO_PREFIXES));
  }

  narrow("integer", "decimal", "[+-]?\\d+");
  derive("nonPositiveInteger", "integer", { maxInclusive: "0" });
  derive("negativeInteger", "nonPositiveInteger", { maxInclusive: "-1" });
  derive("nonNegativeInteger", "integer", { minInclusive: "0" });
  derive("positiveInteger", "nonNegativeInteger", { minInclusive: "1" });
  let signed = "integer";
  let unsigned = "nonNegativeInteger";
  for (const [word, bits] of Object.entries({ Long: 64n, Int: 32n, Short: 16n, Byte: 8n })) {
    const half = 2n ** (bits - 1n);
    const number = bits < 64n;
    const range = { minInclusive: `${-half}`, maxInclusive: `${half - 1n}`, number };
    derive(word.toLowerCase(), signed, range);
    derive(`unsigned${word}`, unsigned, { maxInclusive: `${2n * half - 1n}`, number });
    signed = word.toLowerCase();
    unsigned = `unsigned${word}`;
  }
  return types;
}

/** The simple types of XML Schema 1.0, by their local names. */
export const BUILT_IN: ReadonlyMap<string, SimpleType> = makeTypes();
