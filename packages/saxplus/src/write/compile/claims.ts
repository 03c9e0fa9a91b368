import type { Choice, Count, ShapeDescription } from "../../shapes/description.js";
import type { ElementStep, Route } from "../../shapes/path.js";
import { type Context, inField } from "./context.js";
import { propertyOf } from "./values.js";

/** One way for a value to be written. Of its routes the first is written, and all are read. */
export interface Option extends Omit<Choice, "path"> {
  readonly routes: readonly Route[];
}

/** What one field asks of its shape's element. */
export interface Claim {
  /** The way from the shape's value to the field's. It is empty for an item of a list. */
  readonly keys: readonly string[];
  readonly count: Count;
  /** There is none in a claim that only needs the element of a dissolved shape to exist. */
  readonly options: readonly Option[];
  /** The elements that it is written in or as, and that other fields may share. */
  readonly steps: readonly ElementStep[];
}

/** Whether a claim is one value at one place, which is the last of its steps. */
export function isSimple({ keys, count, options: [option] }: Claim): boolean {
  if (option === undefined || keys.length === 0) return true;
  return count !== "many" && option.kind === undefined && option.routes[0]!.predicates.length === 0;
}

export function isOptional({ count }: Claim): boolean {
  return count === "optional" || count === "first";
}

/** The claim's part of its shape's value. */
export function valueOf({ keys }: Claim, holder: unknown): unknown {
  return keys.reduce((value, key) => (value == null ? undefined : propertyOf(value, key)), holder);
}

export function commonLength(paths: (readonly ElementStep[])[], context: Context): number {
  const slots = paths.map((path) =>
    path.map((step) => context.vocabulary.slotOf(step, context.where)),
  );
  const first = slots[0]!;
  const length = first.findIndex((slot, index) => slots.some((other) => other[index] !== slot));
  return length === -1 ? first.length : length;
}

/** A list repeats its last step, and a table of kinds all that its kinds do not have in common. */
function claimOf(keys: string[], count: Count, options: Option[], context: Context): Claim {
  const routes = options.map(({ routes }) => routes[0]!);
  const claim = { keys, count, options, steps: routes[0]!.steps };
  const here = inField(context, keys);
  for (const { text, up, isDeep } of options.flatMap((option) => option.routes)) {
    if (up === 0 && !isDeep) continue;
    const message = `Expected a path that says where to write, but found "${isDeep ? "//" : ".."}" in "${text}"`;
    here.where.fail("UNWRITABLE_SHAPE", message);
  }
  for (const step of routes.flatMap(({ steps }) => steps)) here.vocabulary.slotOf(step, here.where);
  if (isSimple(claim)) return claim;
  if (routes.some(({ predicates }) => predicates.length > 0)) return { ...claim, steps: [] };
  const isMixed = routes.length > 1;
  const outer = routes.map(({ steps, takes }) =>
    isMixed && takes === "text" ? steps : steps.slice(0, -1),
  );
  return { ...claim, steps: claim.steps.slice(0, commonLength(outer, here)) };
}

function claimsIn(shape: ShapeDescription, outer: Claim | undefined, context: Context): Claim[] {
  const below = (route: Route): Route => ({
    ...route,
    steps: [...(outer?.steps ?? []), ...route.steps],
  });
  return shape.fields.map(({ key, count, choices }) => {
    const options = choices.map(({ kind, path, type }) => ({
      kind,
      type,
      routes: path.routes.map(below),
    }));
    return claimOf([...(outer?.keys ?? []), key], count, options, context);
  });
}

/** The shape of a field that can be dissolved into its own fields without changing what is read. */
function dissolvable(claim: Claim): ShapeDescription | undefined {
  const [option] = claim.options;
  if (claim.count !== "one" || option?.type.form !== "shape" || !isSimple(claim)) return undefined;
  const routes = option.type.fields
    .flatMap(({ choices }) => choices)
    .flatMap(({ path }) => path.routes);
  const hasConditions = routes.some(({ predicates }) => predicates.length > 0);
  return option.routes.length > 1 || hasConditions ? undefined : option.type;
}

function reaches(other: Claim, { steps }: Claim, context: Context): boolean {
  const paths = other.options.map(({ routes }) => routes[0]!.steps);
  return paths.some((path) => commonLength([steps, path], context) === steps.length);
}

/**
 * The claims of a shape's fields, in order. An inner shape whose element another field shares, as
 * `channel` beside `channel/item`, is dissolved, so that each of its fields takes its own place.
 */
export function claimsOf(shape: ShapeDescription, context: Context): Claim[] {
  const claims = claimsIn(shape, undefined, context);
  for (let index = 0; index < claims.length; index++) {
    const claim = claims[index]!;
    const inner = dissolvable(claim);
    if (inner === undefined) continue;
    if (!claims.some((other) => other !== claim && reaches(other, claim, context))) continue;
    claims.splice(index, 1, { ...claim, options: [] }, ...claimsIn(inner, claim, context));
    // The new claims may share the element of a shape that has been passed.
    index = -1;
  }
  return claims;
}
