/** What a message about a missing field can suggest, from the names that its element held. */
import type { Target } from "../plan/plan.js";
import { NameTest } from "../plan/tests.js";
import type { Place } from "../read/places.js";
import type { Name } from "../syntax/names.js";
import type { Step } from "../syntax/step.js";
import { clip } from "../syntax/strings.js";

// Keeps the search cheap in a stream where every record is invalid.
const MOST_SEARCHED = 500;

/** An element or attribute that was seen, with the path that would have matched it. */
interface Seen {
  name: Name;
  path: string;
  /** An attribute has none. */
  place?: Place;
}

/** Whether one letter added, dropped or changed, or two swapped, turn `a` into `b`. */
function isOneEditApart(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [x, y] = [a.slice(same), b.slice(same)];
  const isSwap = x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2);
  return isSwap || x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1);
}

/** The attributes and children that an element had, if they came after `serial`. */
function contentOf({ place, path }: Omit<Seen, "name">, serial: number): Seen[] {
  if (place === undefined) return [];
  const start = path === "" ? "" : `${path}/`;
  const seen: Seen[] = place.attributeNames
    .slice(0, place.attributeCount)
    .map((name) => ({ name, path: `${start}@${name.qName}` }));
  const children: Place[] = [];
  for (const child of place.children?.values() ?? []) {
    if (seen.length + children.length >= MOST_SEARCHED) break;
    if (child.serial > serial) children.push(child);
  }
  // Places outlive a small document, so their own order may be that of an earlier one.
  for (const child of children.sort((a, b) => a.serial - b.serial)) {
    const step = child.uri !== "" && child.uri === place.uri ? child.name.local : child.name.qName;
    seen.push({ name: child.name, path: start + step, place: child });
  }
  return seen;
}

/** The end of a "missing" message: what is there that the path may have meant. */
export function hintFor({ route, prefixes }: Target, start: Place): string {
  if (route.up >= start.depth) return "; the root has no parent";
  let element = start;
  for (let up = 0; up < route.up; up++) element = element.parent!;
  const { serial } = element;
  const path = Array<string>(route.up).fill("..").join("/");
  const everything = contentOf({ place: element, path }, serial);
  let candidates = [...everything];
  for (let index = 0; index < everything.length && everything.length < MOST_SEARCHED; index++) {
    everything.push(...contentOf(everything[index]!, serial));
  }
  if (route.isDeep) candidates = everything;

  // Follows the path as far as it leads.
  let missed: Step | undefined = route.attribute;
  for (const { name: step } of route.steps) {
    const test = new NameTest(step, prefixes);
    const matched = candidates.filter(({ place }) => place && test.matchesElement(place));
    if (matched.length === 0) {
      missed = step;
      break;
    }
    candidates = matched.flatMap((seen) => contentOf(seen, serial));
  }
  const isFiltered = [route, ...route.steps].some(({ predicates }) => predicates.length > 0);
  const isThere = ({ name, place }: Seen): boolean => !place && name.qName === missed?.text;
  if (isFiltered && (missed === undefined || candidates.some(isThere))) {
    return "; the names are there, but no element passes the test in brackets";
  }
  if (missed === undefined) return "";

  const wanted = missed.local.toLowerCase();
  const isSame = ({ name }: Seen): boolean => name.tail.toLowerCase() === wanted;
  const isClose = ({ name }: Seen): boolean =>
    wanted.length > 2 && isOneEditApart(name.tail.toLowerCase(), wanted);
  const near = candidates.find(isSame) ?? everything.find(isSame) ?? candidates.find(isClose);
  if (near === undefined) {
    const others = candidates.slice(0, 3).map((seen) => `"${clip(seen.path)}"`);
    const more = candidates.length > 3 ? ` and ${candidates.length - 3} more` : "";
    return others.length === 0 ? "" : `; there is only ${others.join(", ")}${more}`;
  }
  const uri = near.place?.uri;
  const space =
    uri !== undefined && prefixes.has(missed.prefix) ? ` in the namespace "${clip(uri)}"` : "";
  return `; did you mean "${clip(near.path)}"${space}?`;
}
