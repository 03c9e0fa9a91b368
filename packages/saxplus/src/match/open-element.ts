import { type Place, stepOf } from "../read/places.js";
import type { Reader } from "../read/reader.js";
import { SAXException } from "../sax-exception.js";
import type { ElementAudit, FaultSite, XmlAttribute } from "../shapes/element-reader.js";
import type { XmlNamespaces, XmlOpenElement } from "../shapes/element-reader.js";
import { detach } from "../syntax/strings.js";
import type { Audit } from "./owner.js";

type More = Parameters<FaultSite["fail"]>[2];

const NO_ATTRIBUTES: readonly XmlAttribute[] = [];

/** What an element reader is shown of the reader's state. */
export class OpenElement implements XmlOpenElement {
  /** The latest fault that `fail` has made. */
  failure: SAXException | undefined = undefined;

  constructor(
    protected readonly reader: Reader,
    public place: Place,
  ) {}

  get name(): string {
    return this.place.name.local;
  }

  get uri(): string {
    return this.place.uri;
  }

  get qName(): string {
    return this.place.name.qName;
  }

  get namespaces(): XmlNamespaces | undefined {
    return this.reader.scope.bindings;
  }

  attributes(): readonly XmlAttribute[] {
    const { attributes } = this.reader;
    if (attributes.count === 0) return NO_ATTRIBUTES;
    const all = new Array<XmlAttribute>(attributes.count);
    for (let index = 0; index < attributes.count; index++) {
      const name = this.place.attributeNames[index]!;
      const value = detach(attributes.values[index]!);
      all[index] = { name: name.local, uri: attributes.uriOf(name), qName: name.qName, value };
    }
    return all;
  }

  uriOf(prefix: string): string | undefined {
    return this.reader.scope.lookUp(prefix) || undefined;
  }

  get hasIdleDefault(): boolean {
    const uri = this.uriOf("");
    if (uri === undefined) return false;
    let place: Place | undefined = this.place;
    while (place !== undefined && place.uri !== uri) place = place.parent;
    return place === undefined;
  }

  fail(code: string, message: string, more?: More): void {
    throw (this.failure = this.reader.fault(this.place, code, message, this.place, more));
  }
}

/** An element that may have ended. A document can have millions, so they share their ancestors. */
class Site implements FaultSite {
  readonly serial: number;
  private readonly qName: string;
  private readonly index: number;
  private readonly line: number;
  private readonly column: number;
  /** A key that nested elements all declare would find its fault once for each. */
  private noted: Set<string> | undefined = undefined;

  constructor(
    place: Place,
    private readonly parent: Site | undefined,
    private readonly element: AuditedElement,
  ) {
    this.serial = place.serial;
    this.qName = place.name.qName;
    this.index = place.index;
    this.line = place.line;
    this.column = place.column;
  }

  private get path(): string {
    return (this.parent?.path ?? "") + stepOf(this.qName, this.index);
  }

  fail(code: string, message: string, { attribute, ...cause }: More = {}): void {
    const { line, column, element } = this;
    const path = this.path + (attribute === undefined ? "" : `/@${attribute}`);
    if (this.noted?.has(path + message)) return;
    (this.noted ??= new Set()).add(path + message);
    const { fileName } = element;
    element.note(new SAXException(message, { code, line, column, path, fileName, ...cause }));
  }
}

/** The open element in validation, where a fault is noted and reading goes on. */
export class AuditedElement extends OpenElement implements ElementAudit {
  readonly keepsValues: boolean;
  readonly isRoot: boolean;
  faultCount = 0;
  /** The latest site at each depth. */
  private readonly sites: Site[] = [];

  constructor(
    reader: Reader,
    place: Place,
    private readonly audit: Audit,
  ) {
    super(reader, place);
    this.keepsValues = audit.keeping === undefined;
    this.isRoot = place.depth === 1;
  }

  get fileName(): string | undefined {
    return this.reader.settings.fileName;
  }

  override fail(code: string, message: string, more?: More): void {
    this.note(this.reader.fault(this.place, code, message, this.place, more));
  }

  note(fault: SAXException): void {
    this.faultCount++;
    this.audit.report((this.failure = fault));
  }

  site(place = this.place): Site {
    const known = this.sites[place.depth];
    if (known?.serial === place.serial) return known;
    const parent = place.depth > 1 ? this.site(place.parent) : undefined;
    return (this.sites[place.depth] = new Site(place, parent, this));
  }

  mayHaveEntity(name: string): boolean {
    return this.reader.mayHaveUnparsedEntity(name);
  }
}
