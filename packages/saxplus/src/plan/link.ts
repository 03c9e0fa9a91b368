/**
 * A path with ".." asks about an element that began long before. So the plans that lead to its
 * shape are made to watch exactly those elements that can turn out to be that ancestor.
 *
 * Take a shape with the field "../../@id", which an outer shape reads at "a/b/c". The inner plan
 * needs a watch two levels up. Two steps back along "a/b/c" is "a", so the watch is placed there.
 * At the path "c" alone, the outer plan would itself need it one level up, and so on outward.
 */
import { coreOf } from "../shapes/description.js";
import type { PathNode } from "./path-node.js";
import type { Ancestor, Plan, Target, Trail } from "./plan.js";

/** Each `xml.lazy` may make a new shape, so the search for ".." must stop somewhere. */
export const MOST_LAZY_TYPES = 3;
/** A shape that reaches itself through ".." would ask for ever more distant ancestors. */
const MOST_LEVELS_UP = 100;

/** Each plan, with the plan of the shape at each of its targets that has one. */
type PlanGraph = Map<Plan, Map<Target, Plan>>;

function planAt(target: Target): Plan | undefined {
  try {
    return target.conversion.plan;
  } catch {
    // A lazy type that cannot be looked up is reported where a document uses it.
    return undefined;
  }
}

/** Each plan that `top` leads to, with the plans at its targets; and whether that is all. */
function explore(top: Plan): { plans: PlanGraph; isWhole: boolean } {
  const plans: PlanGraph = new Map();
  let isWhole = true;
  let round = [top];
  for (let lazyTypes = 0; round.length > 0; lazyTypes++) {
    const behindLazy: Plan[] = [];
    // The round grows while it is walked.
    for (const plan of round) {
      if (plans.has(plan)) continue;
      const inner = new Map<Target, Plan>();
      plans.set(plan, inner);
      for (const ancestor of plan.ancestors) round.push(ancestor.plan);
      for (const { target } of plan.trails) {
        const form = coreOf(target.choice.type)?.form;
        const isLazy = form === undefined;
        if (!isLazy && form !== "shape") continue;
        const isTooFar = isLazy && lazyTypes === MOST_LAZY_TYPES;
        if (isTooFar) isWhole = false;
        const next = isTooFar ? undefined : planAt(target);
        if (next === undefined) continue;
        inner.set(target, next);
        (isLazy ? behindLazy : round).push(next);
      }
    }
    round = behindLazy;
  }
  return { plans, isWhole };
}

function watchAt(node: PathNode, watch: Plan): void {
  if (!(node.watches ??= []).includes(watch)) node.watches.push(watch);
}

/** The ancestors that each plan needs to have watched, and that lie above its own element. */
class Needs {
  /** How many there are in all. */
  count = 0;
  private readonly byPlan = new Map<Plan, Map<Plan, Set<number>>>();

  of(plan: Plan): Ancestor[] {
    const levelsByWatch = [...(this.byPlan.get(plan) ?? [])];
    return levelsByWatch.flatMap(([watch, levels]) =>
      [...levels].map((up) => ({ plan: watch, up })),
    );
  }

  add(plan: Plan, { plan: watch, up }: Ancestor): void {
    if (up === 0) return watchAt(plan.start, watch);
    if (up > MOST_LEVELS_UP) return;
    const levelsByWatch = this.byPlan.get(plan) ?? new Map<Plan, Set<number>>();
    const levels = levelsByWatch.get(watch) ?? new Set();
    if (!levels.has(up)) this.count++;
    this.byPlan.set(plan, levelsByWatch.set(watch, levels.add(up)));
  }
}

/** A plan needs the ancestors of its own fields, and those that a shape read there asks for. */
function needOwnAncestors(plan: Plan, needs: Needs): void {
  for (const ancestor of plan.ancestors) {
    needs.add(plan, ancestor);
    for (const further of needs.of(ancestor.plan)) {
      needs.add(plan, { plan: further.plan, up: ancestor.up + further.up });
    }
  }
}

/** Meets a need of the shape at a trail's end on that trail, or makes it a need of `plan`. */
function walkBack(plan: Plan, { nodes }: Trail, { plan: watch, up }: Ancestor, needs: Needs): void {
  const start = nodes[0]!;
  // How many levels above the trail's start the ancestor is. A negative number is on the trail.
  const beyond = up - (nodes.length - 1);
  const needAbove = (levels: number): void => needs.add(plan, { plan: watch, up: levels });
  if (start === plan.aboveRoot && beyond >= 0) {
    // This trail starts at the document, which is one level above the plan's element.
    needAbove(beyond + 1);
  } else if (beyond <= 0) {
    watchAt(nodes[Math.abs(beyond)]!, watch);
  } else if (start === plan.deep) {
    // "//" skips any number of levels, so the ancestor may also be nearer, or inside the element.
    for (let levels = beyond; levels >= 1; levels--) needAbove(levels);
    watchAt(start, watch);
  } else {
    needAbove(beyond);
  }
}

function needInnerAncestors(plan: Plan, innerPlans: Map<Target, Plan>, needs: Needs): void {
  for (const trail of plan.trails) {
    const inner = innerPlans.get(trail.target);
    if (inner === undefined) continue;
    for (const ancestor of needs.of(inner)) walkBack(plan, trail, ancestor, needs);
  }
}

/** Shapes may contain each other, so needs are handed outward until no new one turns up. */
function placeWatches(plans: PlanGraph): void {
  const needs = new Needs();
  for (let before = -1; needs.count > before;) {
    before = needs.count;
    for (const [plan, innerPlans] of plans) {
      needOwnAncestors(plan, needs);
      needInnerAncestors(plan, innerPlans, needs);
    }
  }
  for (const plan of plans.keys()) {
    plan.parentWatches = needs
      .of(plan)
      .filter(({ up }) => up === 1)
      .map((parent) => parent.plan);
  }
}

/** Prepares a plan for its first use. */
export function link(top: Plan): void {
  const { plans, isWhole } = explore(top);
  if ([...plans.keys()].some((plan) => plan.ancestors.length > 0)) placeWatches(plans);
  for (const plan of isWhole ? plans.keys() : [top]) plan.isLinked = true;
}
