import { XS_URI } from "../../xsd/names.js";
import { compilePattern } from "../../xsd/pattern/pattern.js";
import { BUILT_IN } from "../../xsd/simple/built-in.js";
import { allowedOf, type Facets, restrict } from "../../xsd/simple/facets.js";
import { checkText } from "../../xsd/simple/simple-type.js";
import { formatValue, readValue } from "../../xsd/simple/simple-value.js";
import type { QName, SchemaNode } from "../load/schema-node.js";
import { BOUND_FACETS, COUNT_FACETS } from "../load/vocabulary.js";
import type { SimpleModel } from "./model.js";
import type { PrefixTable } from "./prefix-table.js";

export const BUILT_IN_MODELS = new Map<string, SimpleModel>();
for (const [local, checker] of BUILT_IN) {
  const base = BUILT_IN_MODELS.get(checker.base?.name?.local ?? "");
  const name = { uri: XS_URI, local };
  BUILT_IN_MODELS.set(local, { kind: "simple", name, node: undefined, base, facets: {}, checker });
}

/** A value that a schema gives, checked, and with its qualified names in the module's prefixes. */
export function valueText(
  { checker }: SimpleModel,
  text: string,
  node: SchemaNode,
  table: PrefixTable,
): string {
  return node.blame(() => {
    if (!checker.hasQNames) return checkText(checker, text, node);
    const value = readValue(checker, text, node);
    return formatValue(checker, value, ({ uri, name }) => table.qualify(uri, name));
  });
}

function valueOf(facet: SchemaNode): string {
  return facet.attributes.get("value") ?? facet.require("value");
}

function facetsOf(base: SimpleModel, restriction: SchemaNode, table: PrefixTable): Facets {
  const facets: Facets = {};
  const whiteSpace = restriction
    .child("whiteSpace")
    ?.oneOf("value", ["preserve", "replace", "collapse"]);
  const values = restriction.all("enumeration");
  if (values.length > 0) {
    facets.enumeration = values.flatMap((node) =>
      allowedOf(base.checker, [valueOf(node)], node).map((text) =>
        valueText(base, text, node, table),
      ),
    );
  }
  const patterns = restriction.all("pattern");
  for (const node of patterns) node.blame(() => compilePattern(valueOf(node)));
  if (patterns.length > 0) facets.pattern = patterns.map(valueOf);
  for (const facet of COUNT_FACETS) {
    const node = restriction.child(facet);
    if (node?.require("value") !== undefined) facets[facet] = node!.count("value");
  }
  for (const facet of BOUND_FACETS) {
    const node = restriction.child(facet);
    if (node !== undefined) facets[facet] = node.require("value");
  }
  // Blanks that the base has changed cannot come back.
  const isStricter = base.checker.whiteSpace !== "collapse" && whiteSpace !== "preserve";
  if (whiteSpace && isStricter && whiteSpace !== base.checker.whiteSpace)
    facets.whiteSpace = whiteSpace;
  return facets;
}

/** The type that the facets in an `xs:restriction` make of `base`. */
export function restricted(
  base: SimpleModel,
  restriction: SchemaNode,
  table: PrefixTable,
  name?: QName,
): SimpleModel {
  const facets = facetsOf(base, restriction, table);
  const checker = restriction.blame(() => restrict(base.checker, facets, table));
  return { kind: "simple", name, node: restriction.parent, base, facets, checker };
}
