/** The questions that a path asks of a start tag: its name, and its attributes. */
import { XSI_URI } from "../read/attributes.js";
import type { Place } from "../read/places.js";
import type { Reader } from "../read/reader.js";
import type { Predicate } from "../shapes/path.js";
import type { Name } from "../syntax/names.js";
import { parseStep, type Prefixes, type Step, stepMatches } from "../syntax/step.js";
import { trimBlanks } from "../syntax/strings.js";

/** A step with its prefix resolved. A loose one also takes another namespace or letter case. */
export class NameTest {
  /** What the prefix is bound to, if it is. */
  readonly uris: readonly string[] | undefined;

  constructor(
    readonly step: Step,
    private readonly prefixes: Prefixes,
    private readonly isLoose = false,
  ) {
    this.uris = step.prefix === "" ? undefined : prefixes.get(step.prefix);
  }

  matches(name: Name, uri: string, isAtHome: boolean): boolean {
    const { step, uris } = this;
    if (stepMatches(step, name, uri, isAtHome, this.prefixes)) return true;
    // Everyone writes "xsi" in a path, while documents also call it "i" or "ns2".
    if (step.prefix === "xsi" && uris === undefined && uri === XSI_URI) {
      if (step.local === name.tail || step.local === "*") return true;
    }
    if (!this.isLoose) return false;
    if (step.local !== "*") return isSameButForCase(step.local, name.tail);
    return uris?.some((wanted) => isSameButForCase(wanted, uri)) ?? false;
  }

  matchesElement(place: Place): boolean {
    const isAtHome = place.depth === 1 || place.uri === place.parent!.uri;
    return this.matches(place.name, place.uri, isAtHome);
  }

  matchesAttribute(name: Name, reader: Reader): boolean {
    const { local, prefix } = this.step;
    if (!this.isLoose) {
      if (local !== name.tail && local !== "*") return false;
      if (prefix === "") return name.qName === name.tail;
    }
    return this.matches(name, reader.attributes.uriOf(name), false);
  }
}

function isSameButForCase(a: string, b: string): boolean {
  return a.length === b.length && a.toLowerCase() === b.toLowerCase();
}

/** A predicate, asked of the latest start tag. */
export class AttributeTest {
  private readonly name: NameTest;
  private readonly value: string | undefined;
  /** The value as a step, for when the attribute turns out to be `xsi:type`. */
  private readonly type: NameTest | undefined;

  constructor(
    { attribute, value }: Predicate,
    prefixes: Prefixes,
    private readonly isLoose: boolean,
  ) {
    this.name = new NameTest(attribute, prefixes, isLoose);
    this.value = value;
    const type = value !== undefined && attribute.local === "type" ? parseStep(value) : null;
    this.type = type === null ? undefined : new NameTest(type, prefixes, isLoose);
  }

  holds(place: Place, reader: Reader): boolean {
    const { attributes } = reader;
    for (let index = 0; index < attributes.count; index++) {
      const name = place.attributeNames[index]!;
      if (!this.name.matchesAttribute(name, reader)) continue;
      if (this.value === undefined) return true;
      const value = attributes.values[index]!;
      if (this.type !== undefined && attributes.uriOf(name) === XSI_URI) {
        if (namesType(this.type, trimBlanks(value), place, reader)) return true;
      } else if (value === this.value || (this.isLoose && isSameButForCase(value, this.value))) {
        return true;
      }
    }
    return false;
  }
}

/** A type is at home in the namespace of its element, as an element is in that of its parent. */
function namesType(test: NameTest, qName: string, place: Place, reader: Reader): boolean {
  const colon = qName.indexOf(":");
  const prefix = colon < 0 ? "" : qName.slice(0, colon);
  const local = qName.slice(colon + 1);
  const uri = reader.scope.lookUp(prefix);
  const name = { ...place.name, qName, prefix, local, tail: local };
  return test.matches(name, uri, uri !== "" && uri === place.uri);
}
