import type { Plan, Target } from "../plan/plan.js";
import { NameTest } from "../plan/tests.js";
import type { Place } from "../read/places.js";
import type { Reader } from "../read/reader.js";
import { inNamespace } from "../read/wrong-root.js";
import type { SAXException } from "../sax-exception.js";
import { type Choice, coreOf } from "../shapes/description.js";
import { clip } from "../syntax/strings.js";
import type { MatchFrame } from "./frame.js";
import { attributeAt, DECLINED, NO_ATTRIBUTE, type Owner } from "./owner.js";

type Miss = [key: string, warning: SAXException];

/**
 * Follows a loose copy of each plan, which ignores namespace and letter case, and warns of the paths
 * that matched only there. So a warning means that the whole path would have matched, and reading
 * without `onNearMiss` pays nothing.
 */
export class NearMisses {
  /** By the text of a field's key and path, so that a shape that is made anew warns once. */
  private readonly warned = new Set<string>();
  /** For each path in this document: its first near miss, or null once it has truly matched. */
  private readonly paths = new Map<Choice, Miss | null>();
  /** The paths of the stream that would have matched this root, were it any other element. */
  private readonly passedOver = new Map<Choice, Miss>();
  /** The owners for paths that start where they should, and one element too high. */
  readonly inside = this.owner(false);
  readonly above = this.owner(true);

  constructor(
    private readonly reader: Reader,
    private readonly warn: (warning: SAXException) => void,
  ) {}

  matched({ choice, isLoose }: Target): void {
    if (!isLoose) this.paths.set(choice, null);
  }

  /** Notes the stream's paths such as "//a" that fit the root, which they never give. */
  checkRoot({ deep }: Plan, root: Place, frame: MatchFrame): void {
    for (const node of deep?.after(root) ?? []) {
      if (node.predicates !== undefined && !node.admits(root, this.reader)) continue;
      for (const { route, takes, choice } of node.elements ?? []) {
        const { text, steps } = route;
        if (takes !== "element" || !text.startsWith("//") || steps[0]!.name.local === "*") continue;
        const key = `Passed over the root, which "${text}" never gives`;
        const message = `${key}; write "${text.slice(1)} | ${text}" to read it too, or ".${text}" to leave it out`;
        this.passedOver.set(choice, [key, this.reader.fault(root, "NEAR_MISS", message)]);
      }
    }
    for (let match = frame.firstMatch; match !== undefined; match = match.next) {
      this.passedOver.delete(match.target.choice);
    }
  }

  /** Called at the end of each root. */
  report(): void {
    // A path that has found nothing at all has a warning of its own.
    for (const [choice, miss] of this.passedOver) {
      if (!this.paths.get(choice)) this.paths.set(choice, miss);
    }
    this.passedOver.clear();
    const missed = [...this.paths.values()];
    this.paths.clear();
    for (const miss of missed) {
      if (miss === null || this.warned.has(miss[0])) continue;
      this.warned.add(miss[0]);
      this.warn(miss[1]);
    }
  }

  private owner(isAbove: boolean): Owner {
    return {
      isStrict: false,
      audit: undefined,
      claim: (target, place, attribute) => {
        this.note(target, place, attribute, isAbove);
        return DECLINED;
      },
      fill() {},
      spoil() {},
    };
  }

  private note(target: Target, place: Place, index: number, isAbove: boolean): void {
    const { choice, field } = target;
    if (this.paths.has(choice)) return;
    if (isAbove && !looksMisplaced(target, place)) return;
    const difference = this.difference(target, place, index);
    if (difference === undefined && !isAbove) return;
    const attribute = attributeAt(place, index);
    const own = field.count === "record" ? "the root" : "its shape's element";
    const reason = isAbove
      ? `which starts with the name of ${own}, while a path starts inside it`
      : `but ${difference}`;
    const whose = field.key === "" ? "" : ` for the field "${field.key}"`;
    const key = `Found nothing at "${choice.path.text}"${whose}`;
    const message = `${key}, ${reason}`;
    const warning = this.reader.fault(place, "NEAR_MISS", message, place, { attribute });
    this.paths.set(choice, [key, warning]);
  }

  /** The first name on the way that is not what the path says. */
  private difference({ route, prefixes }: Target, end: Place, index: number): string | undefined {
    let found: string | undefined;
    if ([route, ...route.steps].some(({ predicates }) => predicates.length > 0)) {
      found = "an attribute differs from the test in brackets only in letter case or namespace";
    }
    if (index !== NO_ATTRIBUTE) {
      const name = end.attributeNames[index]!;
      if (!new NameTest(route.attribute!, prefixes).matchesAttribute(name, this.reader)) {
        found = `there is @${clip(name.qName)}${inNamespace([this.reader.attributes.uriOf(name)])}`;
      }
    }
    let place = end;
    for (const { name } of [...route.steps].reverse()) {
      if (!new NameTest(name, prefixes).matchesElement(place)) {
        found = `there is <${clip(place.name.qName)}>${inNamespace([place.uri]) || " in no namespace"}`;
      }
      place = place.parent!;
    }
    return found;
  }
}

/** Whether a path that fits its shape's own element, and not a child, is likely to be a mistake. */
function looksMisplaced({ route, choice }: Target, end: Place): boolean {
  if (route.steps[0]!.name.local === "*") return false;
  if (route.steps.length > 1 || route.takes !== "element") return true;
  // A recursive shape names its own element on purpose, as <folder> does with the path "folder".
  return end.depth === 1 && coreOf(choice.type) !== undefined;
}
