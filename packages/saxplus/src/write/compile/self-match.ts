/** Whether a path is sure to find what it has written itself, other fields aside. */
import type { Description } from "../../shapes/description.js";
import type { Predicate, Route } from "../../shapes/path.js";
import type { Step } from "../../syntax/step.js";
import { isSimple } from "./claims.js";
import { innermost, isNullable, isTextType } from "./types.js";
import { mayBeSame, namesItself, predicatesAt, type Use } from "./uses.js";

/** What one route of a shape's field does to an attribute of the shape's element. */
function effectOn(
  attribute: Step,
  route: Route,
  type: Description,
  isAlwaysWritten: boolean,
): "none" | "gives" | "unknown" {
  if (route.predicates.length > 0) return "unknown";
  if (route.steps.length > 0) return "none";
  // A shape or a tree at "." brings attributes of its own.
  if (route.takes === "element" && !isTextType(type)) return "unknown";
  if (route.attribute === undefined || !mayBeSame(route.attribute, attribute)) return "none";
  return isAlwaysWritten && route.attribute.text === attribute.text ? "gives" : "unknown";
}

/** Whether a type's own fields are sure to agree with a predicate on its element. */
function satisfies(type: Description, { attribute, value }: Predicate): boolean {
  const core = innermost(type);
  // `[@a='1']` writes its attribute by itself, while `[@a]` needs a field to do so.
  const isFixed = value !== undefined;
  if (core.form !== "shape") return isTextType(core) && isFixed;
  const effects = core.fields.flatMap(({ count, choices }) =>
    choices.flatMap(({ kind, path: { routes }, type: inner }) => {
      const isAlwaysWritten = count === "one" && kind === undefined && routes.length === 1;
      return routes.map((route) => effectOn(attribute, route, inner, isAlwaysWritten));
    }),
  );
  if (effects.includes("unknown")) return false;
  // A null writes none of the fields.
  return isFixed || (effects.includes("gives") && !isNullable(type));
}

/**
 * Whether the items of a list may fail the predicates of their own element. That is checked for one
 * item at a time, so that the list still streams.
 */
export function checksEachItem({ steps, takes }: Use["route"], type: Description): boolean {
  const predicates = takes === "element" ? (steps.at(-1)?.predicates ?? []) : [];
  return predicates.some((predicate) => !satisfies(type, predicate));
}

/** A route without steps finds the shape's element once, whether or not it has written anything. */
function mayMiscountOwnElement({ claim, route }: Use): boolean {
  if (route.steps.length > 0 || route.takes === "attribute" || isSimple(claim)) return false;
  const isListOfTexts = claim.count === "many" && route.takes === "text";
  const isChosenByPredicate = claim.count === "one" && route.predicates.length > 0;
  return !isListOfTexts && !isChosenByPredicate;
}

/** Among several routes, a `text()` that is blank counts as no match. */
function mayPassOverText({ claim, route }: Use): boolean {
  const hasOthers = claim.options.flatMap(({ routes }) => routes).length > 1;
  return route.takes === "text" && claim.count !== "many" && hasOthers;
}

/** Whether a predicate of the element that many steps down is sure to hold. */
function holds(predicate: Predicate, depth: number, { claim, route, type }: Use): boolean {
  // `xsi:nil` changes how the element is read.
  if (predicate.attribute.local === "nil") return false;
  const isFixed = predicate.value !== undefined;
  if (depth < route.steps.length) return isFixed;
  if (route.takes !== "element")
    return isFixed || route.attribute?.text === predicate.attribute.text;
  const isList = claim.count === "many" && route.predicates.length === 0;
  return (isList && checksEachItem(route, type!)) || satisfies(type!, predicate);
}

export function findsWhatItWrites(use: Use): boolean {
  const { length } = use.route.steps;
  // The shape's element has its name already, which a tree at "." may contradict.
  const mayBeMisnamed = length === 0 && namesItself(use);
  if (mayBeMisnamed || mayMiscountOwnElement(use) || mayPassOverText(use)) return false;
  for (let depth = 0; depth <= length; depth++) {
    if (!predicatesAt(use, depth).every((predicate) => holds(predicate, depth, use))) return false;
  }
  return true;
}
