import type { ModulePlan } from "./module-plan.js";
import {
  type ElementModel,
  type GroupParticle,
  isWildcard,
  leafParticles,
  type Particle,
} from "../model/model.js";

/** The substitution groups that a module declares once, however many types use them. */
export class SharedGroups {
  readonly all = new Map<ElementModel, { name: string; group: GroupParticle }>();

  constructor(private readonly plan: ModulePlan) {}

  /** Undefined for any other particle, and for a group whose kinds this list has had to change. */
  nameOf(particle: Particle): string | undefined {
    if ("leaf" in particle || particle.head === undefined) return undefined;
    const known = this.all.get(particle.head);
    if (known?.group.items === particle.items) return known.name;
    const members = leafParticles(particle);
    const isPlain = members.every(({ leaf, kind }) => isWildcard(leaf) || kind === leaf.name.local);
    if (!isPlain || members.length < 2) return undefined;
    const { head } = particle;
    if (!this.all.has(head)) {
      this.all.set(head, {
        name: this.plan.identifiers.claim(`${head.name.local} Group`),
        group: particle,
      });
    }
    return this.all.get(head)!.name;
  }
}
