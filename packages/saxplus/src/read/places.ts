import { describeInput } from "@x/value";
import type { Refuse } from "../sax-exception.js";
import type { NameTable, TagName } from "./name-table.js";
import { LONG_URI } from "./namespace-scope.js";

/**
 * All elements with one path, such as /orders/order/qty. At most one of them is open at a time, so
 * the place also holds that element's state, and reading an element allocates nothing.
 */
export class Place {
  readonly depth: number;
  /** With those of earlier elements and documents, in no set order: `serial` tells which is which. */
  children: Map<string, Place> | undefined = undefined;
  /** What came first inside and next after last time, which is nearly always what comes now. */
  firstChild: Place | undefined = undefined;
  nextSibling: Place | undefined = undefined;
  latestChild: Place | undefined = undefined;
  /** The running number of the latest element here. The rest describes that element. */
  serial = 0;
  /** Its number among siblings of the same name, or 0 if their count has been dropped. */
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
  readonly attributeNames: TagName[] = [];
  attributeCount = 0;
  /** Whether any of them may have a colon. */
  hasPrefixedAttributes = false;
  /**
   * The consumer's note of what it has worked out from the name and the namespaces. It may outlive
   * the document, so it must not refer to anything of the caller's.
   */
  memo: unknown = undefined;

  /** The document itself is the place without a parent. */
  constructor(
    readonly name: TagName,
    readonly parent: Place | undefined,
  ) {
    this.depth = parent === undefined ? 0 : parent.depth + 1;
  }
}

const LONGEST_STEP = 1000;

/** The part of a path for the element with this number among the siblings of its name. */
export function stepOf(qName: string, index: number): string {
  // Every repair has a path, so a name as long as the document would make them quadratic.
  const step = qName.length > LONGEST_STEP ? `${qName.slice(0, LONGEST_STEP)}…` : qName;
  return index === 1 ? `/${step}` : `/${step}[${index || "?"}]`;
}

export function pathOf(element: Place, attribute?: string): string {
  let path = attribute === undefined ? "" : `/@${attribute}`;
  for (let place = element; place.parent !== undefined; place = place.parent) {
    path = stepOf(place.name.qName, place.index) + path;
  }
  return path;
}

// Roughly in bytes. A document may have any number of different names and paths.
const MOST_WEIGHT = 8_000_000;
const PLACE_WEIGHT = 400;
const NAME_WEIGHT = 250;
/** A name up to this long that replaces another is taken to weigh the same. */
const SHORT_NAME = 64;
const SMALL_WEIGHT = 200_000;
// Engines count fastest in 31 bits.
const SMALL_SERIAL = 1_000_000;

/** The tree of the places seen so far, in bounded memory. */
export class Places {
  current: Place;
  private serial = 0;
  private weight = 0;
  /** With all that has been forgotten. */
  private totalWeight = 0;

  constructor(
    readonly names: NameTable,
    private readonly refuse: Refuse,
  ) {
    this.current = new Place(names.of(""), undefined);
  }

  /** Outside the root: whether there has been one. */
  get hasEntered(): boolean {
    return this.serial > this.current.serial;
  }

  /** Whether it is worth keeping for another input. */
  get isSmall(): boolean {
    return this.totalWeight < SMALL_WEIGHT && this.serial < SMALL_SERIAL;
  }

  /** Makes every element so far one that came before the document, so that none counts. */
  startInput(): void {
    this.current.serial = ++this.serial;
    this.current.latestChild = undefined;
  }

  likelyNext(): Place | undefined {
    const { latestChild, firstChild } = this.current;
    return latestChild === undefined ? firstChild : latestChild.nextSibling;
  }

  enter(name: TagName): Place {
    const parent = this.current;
    const previous = parent.latestChild;
    let place = previous === undefined ? parent.firstChild : previous.nextSibling;
    if (place === undefined || place.name !== name) {
      place = parent.children?.get(name.qName) ?? this.add(name);
      if (previous === undefined) parent.firstChild = place;
      else previous.nextSibling = place;
    }
    if (parent.isUncounted) place.index = 0;
    else place.index = place.serial > parent.serial ? place.index + 1 : 1;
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
  nameAttribute(index: number, name: TagName): void {
    const { attributeNames } = this.current;
    this.checkName(name);
    const { length } = name.qName;
    if (index === attributeNames.length || length > SHORT_NAME)
      this.weigh(NAME_WEIGHT + 4 * length);
    attributeNames[index] = name;
  }

  checkName({ isMalformed, qName }: TagName): void {
    if (!isMalformed) return;
    this.refuse(
      "MALFORMED_XML",
      `Expected a name or prefix:name, but found ${describeInput(qName)}; namespaces: false allows it`,
    );
  }

  /** Accounts for a namespace, which places keep after its element has ended. */
  weighUri(uri: string): void {
    if (uri.length > LONG_URI) this.weigh(2 * uri.length);
  }

  private weigh(weight: number): void {
    if (this.weight > MOST_WEIGHT) this.forget();
    this.weight += weight;
    this.totalWeight += weight;
  }

  private add(name: TagName): Place {
    this.checkName(name);
    this.weigh(PLACE_WEIGHT + NAME_WEIGHT + 4 * name.qName.length);
    const place = new Place(name, this.current);
    (this.current.children ??= new Map()).set(name.qName, place);
    return place;
  }

  /** Keeps the open places and, while there is room, their children, which hold the counts. */
  private forget(): void {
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
        if (child.uri.length > LONG_URI) [child.uri, child.scopeVersion] = ["", -1];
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
