/**
 * A path with ".." asks about an element that began long before. So the plans that lead to its
 * shape are made to watch exactly those elements that can turn out to be that ancestor.
 */
import { coreOf } from "../shapes/description.js";
import type { PathNode } from "./path-node.js";
import type { Plan, Target } from "./plan.js";

/** Each `xml.lazy` may make a new shape, so the search for ".." must stop somewhere. */
export const MOST_LAZY_TYPES = 3;
/** A shape that reaches itself through ".." would ask for ever more distant ancestors. */
const MOST_LEVELS_UP = 100;

/** For each plan to watch an ancestor with, how far up that ancestor may be. */
type Needs = Map<Plan, Set<number>>;

function planAt(target: Target): Plan | undefined {
  try {
    return target.conversion.plan;
  } catch {
    // A lazy type that cannot be looked up is reported where a document uses it.
    return undefined;
  }
}

/** Each plan that `top` leads to, with the plans at its targets; and whether that is all. */
function explore(top: Plan): { plans: Map<Plan, Map<Target, Plan>>; isWhole: boolean } {
  const plans = new Map<Plan, Map<Target, Plan>>();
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

/** Hands what each plan needs up to the plans above it, until nothing new turns up. */
function placeWatches(plans: Map<Plan, Map<Target, Plan>>): void {
  const needs = new Map([...plans.keys()].map((plan): [Plan, Needs] => [plan, new Map()]));
  let hasGrown = true;

  function need(plan: Plan, watch: Plan, up: number): void {
    if (up === 0) return watchAt(plan.start, watch);
    const distances = needs.get(plan)!.get(watch) ?? new Set();
    if (distances.has(up) || up > MOST_LEVELS_UP) return;
    needs.get(plan)!.set(watch, distances.add(up));
    hasGrown = true;
  }
  function needsOf(plan: Plan | undefined): [watch: Plan, up: number][] {
    const all = plan === undefined ? [] : [...needs.get(plan)!];
    return all.flatMap(([watch, ups]) => [...ups].map((up): [Plan, number] => [watch, up]));
  }

  while (hasGrown) {
    hasGrown = false;
    for (const [plan, inner] of plans) {
      for (const ancestor of plan.ancestors) {
        need(plan, ancestor.plan, ancestor.up);
        for (const [watch, up] of needsOf(ancestor.plan)) need(plan, watch, ancestor.up + up);
      }
      for (const { target, nodes } of plan.trails) {
        const steps = nodes.length - 1;
        for (const [watch, up] of needsOf(inner.get(target))) {
          // This trail starts at the document, which is the parent of the plan's element.
          if (up >= steps && nodes[0] === plan.aboveRoot) need(plan, watch, up - steps + 1);
          else if (up <= steps) watchAt(nodes[steps - up]!, watch);
          else need(plan, watch, up - steps);
          if (up <= steps || nodes[0] !== plan.deep) continue;
          // After "//", the ancestor may be anything from there down.
          watchAt(nodes[0]!, watch);
          for (let nearer = 1; nearer < up - steps; nearer++) need(plan, watch, nearer);
        }
      }
    }
  }
  for (const plan of plans.keys()) {
    plan.parentWatches = needsOf(plan).flatMap(([watch, up]) => (up === 1 ? [watch] : []));
  }
}

/** Prepares a plan for its first use. */
export function link(top: Plan): void {
  const { plans, isWhole } = explore(top);
  if ([...plans.keys()].some((plan) => plan.ancestors.length > 0)) placeWatches(plans);
  for (const plan of isWhole ? plans.keys() : [top]) plan.isLinked = true;
}
