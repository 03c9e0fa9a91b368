import { describeInput } from "@x/value";
import type { AttributeList } from "../dtd/dtd.js";
import type { Entities } from "../dtd/entities.js";
import type { Settings } from "../options.js";
import type { Refuse } from "../sax-exception.js";
import { pastLimit } from "../limits.js";
import type { Name } from "../syntax/names.js";
import type { NamespaceScope } from "./namespace-scope.js";
import type { Place, Places } from "./places.js";
import { collapseSpaces, trimBlanks } from "../syntax/strings.js";

export const XSI_URI = "http://www.w3.org/2001/XMLSchema-instance";

/** The attributes of the latest start tag, in arrays that every tag reuses. */
export class Attributes {
  /** How many of `values` are this tag's. Their names are at its place. */
  count = 0;
  readonly values: string[] = [];
  isNil = false;
  private readonly written: string[] = [];

  constructor(
    private readonly settings: Settings,
    private readonly places: Places,
    private readonly scope: NamespaceScope,
    private readonly refuse: Refuse,
  ) {}

  add(qName: string, value: string): void {
    const { limits } = this.settings;
    if (this.count >= limits.attributes) this.refuse(...pastLimit("attributes", limits));
    this.written[this.count] = qName;
    this.values[this.count++] = value;
  }

  clear(): void {
    this.count = 0;
    this.isNil = false;
  }

  /** Normalises the values and adds the defaults, as the DTD declares. */
  complete({ isToken, defaults }: AttributeList, entities: Entities): void {
    const present = this.written.slice(0, this.count);
    present.forEach((qName, index) => {
      if (isToken.get(qName)) this.values[index] = collapseSpaces(this.values[index]!);
    });
    const given = new Set(present);
    for (const [qName, value] of defaults) {
      if (given.has(qName)) continue;
      entities.chargeDefault(value, this.refuse);
      this.add(qName, value);
    }
  }

  /** Names and checks the attributes, and moves namespace declarations into the scope. */
  settle(place: Place): void {
    const { written, values, count } = this;
    const names = place.attributeNames;
    // Names that the previous element here had in the same order are known to differ.
    let areChecked = count <= place.attributeCount;
    let hasPrefixes = false;
    let kept = 0;
    for (let index = 0; index < count; index++) {
      const qName = written[index]!;
      let name = names[kept];
      if (name === undefined || name.qName !== qName) {
        name = this.places.nameAttribute(kept, qName);
        areChecked = false;
      }
      if (this.settings.namespaces && (name.prefix === "xmlns" || name.qName === "xmlns")) {
        this.scope.declare(name.prefix === "" ? "" : name.local, values[index]!);
        place.declarations++;
      } else {
        hasPrefixes ||= name.qName !== name.tail;
        values[kept++] = values[index]!;
      }
    }
    if (!areChecked && count > 1) this.checkUnique(written.slice(0, count));
    this.count = place.attributeCount = kept;
    if (hasPrefixes) this.readPrefixed(place);
  }

  uriOf(name: Name): string {
    return name.prefix === "" ? "" : this.scope.uriOf(name);
  }

  private readPrefixed(place: Place): void {
    const prefixed: Name[] = [];
    for (let index = 0; index < this.count; index++) {
      const name = place.attributeNames[index]!;
      const value = this.values[index]!;
      const uri = this.uriOf(name);
      if (uri !== "") prefixed.push(name);
      if (name.qName === "xml:space") {
        if (value === "preserve") place.keepsBlanks = true;
        if (value === "default") place.keepsBlanks = this.settings.keepsBlanks;
      } else if (name.tail === "nil" && (uri === XSI_URI || name.local === "xsi:nil")) {
        this.isNil = ["true", "1"].includes(trimBlanks(value));
      }
    }
    // Only two prefixes for one namespace can give two names the same meaning.
    if (prefixed.some((name) => name.prefix !== prefixed[0]!.prefix)) {
      this.checkUnique(prefixed.map((name) => `{${this.uriOf(name)}}${name.local}`));
    }
  }

  private checkUnique(names: string[]): void {
    const seen = new Set<string>();
    for (const name of names) {
      if (seen.has(name)) {
        this.refuse(
          "MALFORMED_XML",
          `Expected each attribute once, but found ${describeInput(name)} twice`,
        );
      }
      seen.add(name);
    }
  }
}
