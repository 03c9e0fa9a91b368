import { describeInput } from "@x/value";
import type { Refuse } from "../sax-exception.js";
import { isQualifiedName, type Name } from "../syntax/names.js";
import { type Prefixes, type Step, stepMatches } from "../syntax/step.js";
import { intern } from "../syntax/strings.js";

/**
 * All elements with one path, such as /orders/order/qty. At most one of them is open at a time, so
 * the place also holds that element's state, and reading an element allocates nothing.
 */
export class Place {
  readonly depth: number;
  children: Map<string, Place> | undefined = undefined;
  /** What came first inside and next after last time, which is nearly always what comes now. */
  firstChild: Place | undefined = undefined;
  nextSibling: Place | undefined = undefined;
  latestChild: Place | undefined = undefined;
  /** The number in the document of the latest element here. The rest describes that element. */
  serial = 0;
  /** Its number among siblings of the same name. */
  index = 0;
  /** Whether the count of its children has been dropped. */
  isUncounted = false;
  line = 0;
  column = 0;
  uri = "";
  /** The state of the namespace scope for which `uri` was looked up. */
  scopeVersion = -1;
  /** How many namespace declarations to undo at its end. */
  declarations = 0;
  keepsBlanks = false;
  /** The first `attributeCount` are its own. */
  readonly attributeNames: Name[] = [];
  attributeCount = 0;
  /** The consumer's note of what it has worked out from the name and the namespaces. */
  memoKey: unknown = undefined;
  memo: unknown = undefined;

  /** The document itself is the place without a parent. */
  constructor(
    readonly name: Name,
    readonly parent: Place | undefined,
  ) {
    this.depth = parent === undefined ? 0 : parent.depth + 1;
  }

  matches(step: Step, prefixes: Prefixes): boolean {
    const isAtHome = this.depth === 1 || this.uri === this.parent!.uri;
    return stepMatches(step, this.name, this.uri, isAtHome, prefixes);
  }
}

export function pathOf(element: Place): string {
  let path = "";
  for (let place = element; place.parent !== undefined; place = place.parent) {
    path = `/${place.name.qName}${place.index > 1 ? `[${place.index}]` : ""}${path}`;
  }
  return path;
}

// Roughly in bytes. A document may have any number of different names and paths.
const MOST_WEIGHT = 8_000_000;
const PLACE_WEIGHT = 400;
const NAME_WEIGHT = 150;

/** The tree of the places seen so far, in bounded memory. */
export class Places {
  current = new Place({ qName: "", prefix: "", local: "", tail: "", codes: [] }, undefined);
  private readonly names = new Map<string, Name>();
  private serial = 0;
  private weight = 0;

  constructor(
    private readonly namespaces: boolean,
    private readonly refuse: Refuse,
  ) {}

  likelyNext(): Place | undefined {
    const { latestChild, firstChild } = this.current;
    return latestChild === undefined ? firstChild : latestChild.nextSibling;
  }

  enter(qName: string): Place {
    const parent = this.current;
    const previous = parent.latestChild;
    let place = previous === undefined ? parent.firstChild : previous.nextSibling;
    if (place === undefined || place.name.qName !== qName) {
      place = parent.children?.get(qName) ?? this.add(qName);
      if (previous === undefined) parent.firstChild = place;
      else previous.nextSibling = place;
    }
    place.index = place.serial > parent.serial && !parent.isUncounted ? place.index + 1 : 1;
    place.serial = ++this.serial;
    place.latestChild = undefined;
    place.isUncounted = false;
    parent.latestChild = place;
    return (this.current = place);
  }

  leave(): void {
    this.current = this.current.parent!;
  }

  /** Sets an attribute's name at the current place. */
  nameAttribute(index: number, qName: string): Name {
    const { attributeNames } = this.current;
    if (index === attributeNames.length) this.weight += 16;
    if (this.weight > MOST_WEIGHT) this.forget();
    return (attributeNames[index] = this.nameOf(qName));
  }

  private nameOf(text: string): Name {
    let name = this.names.get(text);
    if (name !== undefined) return name;
    const colon = text.indexOf(":");
    const isSplit = this.namespaces && colon >= 0;
    if (isSplit && !isQualifiedName(text)) {
      this.refuse(
        "MALFORMED_XML",
        `Expected a name or prefix:name, but found ${describeInput(text)}; namespaces: false allows it`,
      );
    }
    const qName = intern(text);
    const tail = colon < 0 ? qName : intern(text.slice(colon + 1));
    const prefix = isSplit ? intern(text.slice(0, colon)) : "";
    const codes = /^[!-~]{1,64}$/.test(text) ? Array.from(text, (char) => char.charCodeAt(0)) : [];
    name = { qName, prefix, local: isSplit ? tail : qName, tail, codes };
    this.names.set(qName, name);
    this.weight += NAME_WEIGHT + 4 * text.length + 8 * codes.length;
    return name;
  }

  private add(qName: string): Place {
    if (this.weight > MOST_WEIGHT) this.forget();
    const place = new Place(this.nameOf(qName), this.current);
    (this.current.children ??= new Map()).set(place.name.qName, place);
    this.weight += PLACE_WEIGHT;
    return place;
  }

  /** Keeps the open places and, while there is room, their children, which hold the counts. */
  private forget(): void {
    this.names.clear();
    this.weight = 0;
    let inner: Place | undefined;
    for (let open: Place | undefined = this.current; open; inner = open, open = open.parent) {
      let weight = 0;
      open.firstChild = undefined;
      for (const [qName, child] of open.children ?? []) {
        child.nextSibling = undefined;
        if (child === inner) continue;
        child.children = child.firstChild = child.latestChild = undefined;
        child.attributeNames.length = child.attributeCount = 0;
        if (child.serial > open.serial) weight += PLACE_WEIGHT + 4 * qName.length;
        else open.children!.delete(qName);
      }
      if (this.weight + weight <= MOST_WEIGHT / 2) {
        this.weight += weight;
      } else {
        open.children = open.latestChild = undefined;
        open.isUncounted = true;
      }
    }
  }
}
