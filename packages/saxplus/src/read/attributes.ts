import { describeInput } from "@x/value";
import type { AttributeList } from "../dtd/dtd.js";
import type { Entities } from "../dtd/entities.js";
import type { Settings } from "../options.js";
import type { Faults } from "../sax-exception.js";
import { pastLimit } from "../limits.js";
import { type Name, XSI_URI } from "../syntax/names.js";
import type { TagName } from "./name-table.js";
import type { NamespaceScope } from "./namespace-scope.js";
import type { Place, Places } from "./places.js";
import { collapseSpaces, trimBlanks } from "../syntax/strings.js";

export { XSI_URI };

const FEW = 8;

/** The attributes of the latest start tag, in arrays that every tag reuses. */
export class Attributes {
  /** How many of `values` are this tag's. Their names are at its place. */
  count = 0;
  readonly values: string[] = [];
  isNil = false;
  private readonly written: TagName[] = [];

  constructor(
    private readonly settings: Settings,
    private readonly places: Places,
    private readonly scope: NamespaceScope,
    private readonly faults: Faults,
  ) {}

  get isFull(): boolean {
    return this.count >= this.settings.limits.attributes;
  }

  add(name: TagName, value: string): void {
    if (this.isFull) this.faults.refuse(...pastLimit("attributes", this.settings.limits));
    this.written[this.count] = name;
    this.values[this.count++] = value;
  }

  clear(): void {
    // Values that later tags do not overwrite would keep their input alive.
    if (this.values.length > 2 * FEW) this.values.length = this.written.length = FEW;
    this.count = 0;
    this.isNil = false;
  }

  /** Normalises the values and adds the defaults, as the DTD declares. */
  complete({ isToken, defaults }: AttributeList, entities: Entities): void {
    const present = this.written.slice(0, this.count).map(({ qName }) => qName);
    present.forEach((qName, index) => {
      if (isToken.get(qName)) this.values[index] = collapseSpaces(this.values[index]!);
    });
    const given = new Set(present);
    for (const [qName, value] of defaults) {
      if (given.has(qName)) continue;
      entities.chargeDefault(value, this.faults);
      this.add(this.places.names.of(qName), value);
    }
  }

  /** Names and checks the attributes, and moves namespace declarations into the scope. */
  settle(place: Place): void {
    const { written, count } = this;
    const names = place.attributeNames;
    // Names that the previous element here had in the same order have been checked.
    let same = 0;
    const most = Math.min(count, place.attributeCount);
    while (same < most && written[same] === names[same]) same++;
    if (same < count) this.rename(place);
    place.attributeCount = this.count;
    if (place.hasPrefixedAttributes) this.readPrefixed(place);
  }

  uriOf(name: Name): string {
    return name.prefix === "" ? "" : this.scope.uriOf(name);
  }

  private rename(place: Place): void {
    const { written, values, count, places } = this;
    let kept = 0;
    place.hasPrefixedAttributes = false;
    for (let index = 0; index < count; index++) {
      const name = written[index]!;
      const value = values[index]!;
      if (name.isDeclaration) {
        places.checkName(name);
        this.scope.declare(name.prefix === "" ? "" : name.local, value, place.depth);
        places.weighUri(value);
        place.declarations++;
      } else {
        places.nameAttribute(kept, name);
        place.hasPrefixedAttributes ||= name.qName !== name.tail;
        values[kept++] = value;
      }
    }
    if (count > 1) this.checkUnique(count);
    this.count = kept;
  }

  private readPrefixed(place: Place): void {
    let firstPrefix = "";
    let hasTwoPrefixes = false;
    for (let index = 0; index < this.count; index++) {
      const name = place.attributeNames[index]!;
      const value = this.values[index]!;
      const uri = this.uriOf(name);
      if (uri !== "") hasTwoPrefixes ||= name.prefix !== (firstPrefix ||= name.prefix);
      if (name.qName === "xml:space") {
        if (value === "preserve") place.keepsBlanks = true;
        if (value === "default") place.keepsBlanks = this.settings.keepsBlanks;
      } else if (name.tail === "nil" && (uri === XSI_URI || name.local === "xsi:nil")) {
        this.isNil = ["true", "1"].includes(trimBlanks(value));
      }
    }
    // Only two prefixes for one namespace can give two names the same meaning.
    if (hasTwoPrefixes) this.checkMeanings(place);
  }

  private checkUnique(count: number): void {
    const { written } = this;
    const seen = count > FEW ? new Set<string>() : undefined;
    for (let index = 0; index < count; index++) {
      const { qName } = written[index]!;
      if (seen !== undefined) {
        if (seen.add(qName).size === index) this.refuseTwice(qName);
      } else {
        for (let other = 0; other < index; other++) {
          if (written[other]!.qName === qName) this.refuseTwice(qName);
        }
      }
    }
  }

  /** A URI may be long, so none is copied into a key. */
  private checkMeanings(place: Place): void {
    const localsByUri = new Map<string, Set<string>>();
    for (const name of place.attributeNames.slice(0, this.count)) {
      const uri = this.uriOf(name);
      const locals = localsByUri.get(uri) ?? new Set();
      if (locals.has(name.local)) this.refuseTwice(`{${uri}}${name.local}`);
      localsByUri.set(uri, locals.add(name.local));
    }
  }

  private refuseTwice(name: string): never {
    const message = `Expected each attribute once, but found ${describeInput(name)} twice`;
    return this.faults.refuse("MALFORMED_XML", message);
  }
}
