/** What a claim wants of an element. Claims that want the same slot have to share it. */
import type { Route } from "../../shapes/path.js";
import { type Claim, isSimple } from "./claims.js";
import { type Context, inField } from "./context.js";
import { isTextType } from "./types.js";

/** Attributes and content, in an order that is not known before the value is. */
export const WHOLE = "whole";
const TEXT = "text";

function writtenRoutes({ options }: Claim): Route[] {
  return options.map(({ routes }) => routes[0]!);
}

/** Undefined for a claim that needs no slot, or whose elements no other claim can share. */
function slotOf(
  claim: Claim,
  depth: number,
  hasChildren: boolean,
  context: Context,
): string | undefined {
  const { vocabulary, where } = inField(context, claim.keys);
  const routes = writtenRoutes(claim);
  const [route] = routes;
  if (claim.steps.length > depth) return vocabulary.slotOf(claim.steps[depth]!, where);
  if (route === undefined) return undefined;
  if (isSimple(claim)) {
    if (route.takes === "name") return undefined;
    if (route.takes === "text") return TEXT;
    if (route.takes === "element") {
      return isTextType(claim.options[0]!.type) && !hasChildren ? TEXT : WHOLE;
    }
    const { uri, local } = vocabulary.attributeName(route.attribute!, where);
    return `@{${uri}}${local}`;
  }
  const here = routes.filter(({ steps }) => steps.length === depth);
  if (routes.some(({ predicates }) => predicates.length > 0)) return WHOLE;
  if (here.length > 0) return here.every(({ takes }) => takes === "text") ? TEXT : WHOLE;
  return routes.length === 1 ? vocabulary.slotOf(route.steps[depth]!, where) : undefined;
}

function goesBelow(claim: Claim, depth: number): boolean {
  return [claim, ...writtenRoutes(claim)].some(({ steps }) => steps.length > depth);
}

/** The claims on the element `depth` steps down by slot: attributes first, the rest in order. */
export function bySlot(claims: Claim[], depth: number, context: Context): Map<string, Claim[]> {
  const hasChildren = claims.some((claim) => goesBelow(claim, depth));
  const groups = new Map<string, Claim[]>();
  claims.forEach((claim, index) => {
    const slot = slotOf(claim, depth, hasChildren, context) ?? `${index}`;
    groups.set(slot, [...(groups.get(slot) ?? []), claim]);
  });
  const isAttribute = ([slot]: [string, unknown]): boolean => slot.startsWith("@");
  const all = [...groups];
  return new Map([...all.filter(isAttribute), ...all.filter((group) => !isAttribute(group))]);
}

/** Whether the element's own text is read, so that no line break may be added between children. */
export function readsOwnText(claims: Claim[], depth: number): boolean {
  const readsText = ({ options }: Claim): boolean =>
    options.some(({ type, routes }) =>
      routes.some(
        ({ steps, takes }) =>
          steps.length === depth && (takes === "text" || (takes === "element" && isTextType(type))),
      ),
    );
  return claims.some((claim) => goesBelow(claim, depth)) && claims.some(readsText);
}
