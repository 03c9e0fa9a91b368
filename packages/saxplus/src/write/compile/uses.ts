import type { Description } from "../../shapes/description.js";
import type { Predicate, Route } from "../../shapes/path.js";
import type { Step } from "../../syntax/step.js";
import type { Claim } from "./claims.js";
import { isTextType, layersOf } from "./types.js";

/** One route of a claim. Without a type, it only writes its element and needs it to be there once. */
export interface Use {
  readonly claim: Claim;
  readonly route: Pick<Route, "predicates" | "steps" | "takes" | "attribute">;
  readonly type: Description | undefined;
  /** Of the alternatives in `a | b`, all are read and only the first is written. */
  readonly isWritten: boolean;
}

export function usesOf(claim: Claim): Use[] {
  if (claim.options.length === 0) {
    const route = {
      predicates: [],
      steps: claim.steps,
      takes: "name",
      attribute: undefined,
    } as const;
    return [{ claim, route, type: undefined, isWritten: true }];
  }
  return claim.options.flatMap(({ routes, type }) =>
    routes.map((route, index) => ({ claim, route, type, isWritten: index === 0 })),
  );
}

export function mayBeSame(read: Step, written: Step): boolean {
  return read.local === written.local || read.local === "*" || written.local === "*";
}

/** The predicates of the element that many steps down, where 0 is the shape's own. */
export function predicatesAt({ route }: Use, depth: number): readonly Predicate[] {
  return depth === 0 ? route.predicates : route.steps[depth - 1]!.predicates;
}

/** Whether it writes an element whose attributes and children its path does not show. */
export function isOpaque({ route, type }: Use): boolean {
  return route.takes === "element" && !isTextType(type!);
}

/** Whether the value, and not the path, decides the namespace and the prefix of its element. */
export function namesItself({ route, type }: Use): boolean {
  return (
    route.takes === "element" &&
    layersOf(type!).some(({ form }) => ["tree", "json", "markup", "document"].includes(form))
  );
}
