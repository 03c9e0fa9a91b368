/** The text of the comments: the schema's own, and the rules that a TypeScript type cannot say. */
import { canBeEmpty } from "../../xsd/automaton/term.js";
import { isWildcard, type Particle, type SimpleModel } from "../model/model.js";

/** The particles that each property holds. Branches of a choice may share one. */
export function holdersOf(content: Particle | undefined): Map<string, Particle[]> {
  const holders = new Map<string, Particle[]>();
  const walk = (particle: Particle): void => {
    const { key } = particle;
    if (key !== undefined) holders.set(key, [...(holders.get(key) ?? []), particle]);
    else if ("group" in particle) particle.items.forEach(walk);
  };
  if (content !== undefined) walk(content);
  return holders;
}

export function withDefault(
  documentation: string,
  { fixed, default: fallback }: { fixed: string | undefined; default: string | undefined },
): string {
  if (fixed !== undefined) return `${documentation}\n\nIt is always \`${fixed}\`.`;
  return fallback ? `${documentation}\n\nThe schema's default is \`${fallback}\`.` : documentation;
}

export function documentationOfParts(holders: readonly Particle[]): string {
  const holder = holders.find(({ documentation }) => documentation !== "") ?? holders[0]!;
  if ("group" in holder || isWildcard(holder.leaf)) return holder.documentation;
  return withDefault(holder.documentation, holder.leaf);
}

function outline(particle: Particle): string {
  const mark = particle.min === 0 ? "?" : "";
  if (particle.key !== undefined || "leaf" in particle) return `${particle.key}${mark}`;
  return `(${particle.items.map(outline).join(particle.group === "choice" ? " | " : ", ")})${mark}`;
}

/** A paragraph for each choice among the properties. */
export function documentationOfChoices(particle: Particle | undefined): string[] {
  if (particle === undefined || particle.key !== undefined || "leaf" in particle) return [];
  if (particle.group !== "choice" || particle.items.length < 2) {
    return particle.items.flatMap(documentationOfChoices);
  }
  const branches = particle.items.map((item) => `\`${outline(item)}\``);
  return [`${canBeEmpty(particle) ? "At most" : "Exactly"} one of: ${branches.join(", ")}.`];
}

/** The type's own text, and what the schema says of each of its values. */
export function documentationOfSimple({ node }: SimpleModel): string {
  const restriction = node?.child("restriction");
  const values = (restriction?.all("enumeration") ?? [])
    .filter(({ documentation }) => documentation.trim() !== "")
    .map((value) => `\`${value.get("value")}\`: ${value.documentation.trim()}`);
  return [node?.documentation, restriction?.documentation, ...values].join("\n\n");
}
