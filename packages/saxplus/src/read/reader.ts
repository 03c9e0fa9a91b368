import type { TextSink } from "../decode/document-decoder.js";
import type { AttributeList } from "../dtd/dtd.js";
import { Entities } from "../dtd/entities.js";
import type { Settings } from "../options.js";
import { type FaultCode, type Faults, SAXException } from "../sax-exception.js";
import { Attributes } from "./attributes.js";
import { pastLimit } from "../limits.js";
import { takeDoctype } from "./doctype.js";
import { Outline } from "./outline.js";
import type { NameTable, TagName } from "./name-table.js";
import type { NamespaceScope } from "./namespace-scope.js";
import { pathOf, type Place, type Places } from "./places.js";
import { type Step, stepMatches } from "../syntax/step.js";
import { clip } from "../syntax/strings.js";
import { Relay } from "./relay.js";
import { TextBlock } from "./text-block.js";
import type { XmlDeclaration, TextPosition, TokenSink } from "./token-sink.js";
import { Tokenizer } from "./tokenizer.js";
import { wrongRoot } from "./wrong-root.js";

/** The last stage: tag handlers or typed shapes. It sees only what is well-formed so far. */
export interface Consumer {
  /** Whether the text up to the next tag is of use. */
  readonly wantsText: boolean;
  /** Whether blanks at the start of that text may be left out. */
  readonly ignoresBlanks?: boolean;
  /** Gives false to hear nothing more of this element, not even its end. */
  open(place: Place): boolean;
  /** Takes all the text between two tags, which may still be a slice of the input. */
  text(block: string, place: Place): void;
  close(place: Place): void;
  /** Called once, after the last document, if there was any. */
  end?(): void;
}

/** Turns text into elements with namespaces, attributes, positions and whole blocks of text. */
export class Reader implements TextSink, TokenSink {
  consumer!: Consumer;
  readonly names: NameTable;
  readonly places: Places;
  readonly scope: NamespaceScope;
  readonly attributes: Attributes;
  wantsText = false;
  private ignoresBlanks = false;
  looksLikeHtml = false;
  tagEnd = 0;
  onEncoding: TextSink["onEncoding"] = undefined;
  private readonly outline: Outline;
  protected readonly tokenizer: Tokenizer;
  private readonly relay: Relay;
  private readonly tokenFaults: Faults;
  private readonly block = new TextBlock();
  private madeEntities: Entities | undefined = undefined;
  private madeReferenceFaults: Faults | undefined = undefined;
  private attributeLists: Map<string, AttributeList> | undefined = undefined;
  private declared: XmlDeclaration | undefined = undefined;
  /** The element that the consumer has declined, while it is open. */
  private skipped: Place | undefined = undefined;
  /** One for each level of entities that have been open at once. */
  private readonly entityTokenizers: Tokenizer[] = [];
  private readonly openEntities: string[] = [];

  constructor(readonly settings: Settings) {
    this.tokenizer = new Tokenizer(this, false);
    this.relay = new Relay(this, this.tokenizer);
    this.tokenFaults = this.faultsAt(this.tokenizer.token);
    this.outline = Outline.borrow(settings.namespaces, this.tokenFaults);
    this.places = this.outline.places;
    this.names = this.places.names;
    this.places.current.keepsBlanks = settings.keepsBlanks;
    this.scope = this.outline.scope;
    this.attributes = new Attributes(settings, this.places, this.scope, this.tokenFaults);
  }

  get isSkipping(): boolean {
    return this.skipped !== undefined;
  }

  get hasAttributeLists(): boolean {
    return this.attributeLists !== undefined;
  }

  get isUndeclared(): boolean {
    return this.declared === undefined && !this.tokenizer.isInEpilogue;
  }

  get maySkipBlanks(): boolean {
    return this.ignoresBlanks && this.block.length === 0;
  }

  get textLength(): number {
    return this.block.length;
  }

  private get entities(): Entities {
    this.madeEntities ??= new Entities(this.settings, () => this.tokenizer.position);
    this.madeEntities.isXml11 = this.declared?.isXml11 === true;
    return this.madeEntities;
  }

  private get referenceFaults(): Faults {
    return (this.madeReferenceFaults ??= this.faultsAt(this.tokenizer.reference));
  }

  write(text: string): void {
    this.relay.writeText(text);
  }

  writeUtf8(bytes: Uint8Array): number {
    return this.relay.writeUtf8(bytes);
  }

  end(): void {
    this.tokenizer.write(null);
    if (this.places.hasEntered) this.consumer.end?.();
    Outline.giveBack(this.outline);
  }

  declaration(declaration: XmlDeclaration): void {
    this.declared = declaration;
    this.scope.allowsUndeclaring = declaration.isXml11;
    this.onEncoding?.(declaration.encoding, declaration.mayChangeEncoding, this.tokenFaults.refuse);
  }

  doctype(text: string): void {
    const { entities, declared, settings } = this;
    this.looksLikeHtml = declared === undefined && /^\s*html\b/i.test(text);
    const context = { entities, settings, isStandalone: declared?.isStandalone === true };
    this.attributeLists = takeDoctype(text, this.tokenizer.token, context, (at) =>
      this.faultsAt(at),
    );
  }

  endDocument(): void {
    this.declared = this.attributeLists = undefined;
    this.scope.allowsUndeclaring = false;
    this.madeEntities?.forget();
  }

  startTag(name: TagName): void {
    if (this.block.length > 0) this.consumer.text(this.block.take(), this.places.current);
    const { attributes, scope, settings } = this;
    const place = this.places.enter(name);
    const { line, column } = this.positionOfTag();
    place.line = line;
    place.column = column;
    place.keepsBlanks = place.parent!.keepsBlanks;
    if (place.depth > settings.limits.depth)
      this.tokenFaults.refuse(...pastLimit("depth", settings.limits));
    const list = this.attributeLists?.get(place.name.qName);
    if (list !== undefined) attributes.complete(list, this.entities);
    if (attributes.count > 0) attributes.settle(place);
    else place.attributeCount = 0;
    if (place.scopeVersion !== scope.version) {
      place.uri = scope.uriOf(place.name);
      place.scopeVersion = scope.version;
      place.memo = undefined;
    }
    if (place.depth === 1) {
      this.looksLikeHtml = this.declared === undefined && /^html$/i.test(name.qName);
      if (settings.root !== undefined) this.checkRoot(place, settings.root);
    }
    if (this.skipped === undefined) {
      if (!this.consumer.open(place)) this.skipped = place;
      this.askConsumer();
    }
    attributes.clear();
  }

  endTag(qName: string, isPaired: boolean): void {
    const place = this.places.current;
    if (!isPaired || place.name.qName !== qName) {
      const expected = isPaired ? closingOf(place) : "no end tag here";
      this.tokenFaults.refuse("MALFORMED_XML", `Expected ${expected}, but found </${clip(qName)}>`);
    }
    this.endElement();
  }

  endElement(): void {
    const place = this.places.current;
    if (this.block.length > 0) this.consumer.text(this.block.take(), this.places.current);
    if (this.skipped === undefined) this.consumer.close(place);
    else if (this.skipped === place) this.skipped = undefined;
    this.askConsumer();
    if (place.declarations > 0) {
      this.scope.undo(place.declarations);
      place.declarations = 0;
    }
    this.places.leave();
  }

  text(text: string): void {
    if (!this.wantsText) return;
    this.checkLength(this.block.length + text.length, this.places.current);
    this.block.add(text);
  }

  plainText(text: string): void {
    this.block.add(text);
  }

  /** For an element's text that is joined from parts, each of which is within the limit. */
  checkLength(length: number, place: Place): void {
    const { limits } = this.settings;
    if (length > limits.textLength) throw this.fault(place, ...pastLimit("textLength", limits));
  }

  referenceInText(name: string): void {
    const { openEntities } = this;
    const found = this.entities.resolve(name, openEntities.length === 0, this.referenceFaults);
    if (typeof found === "string") return this.text(found);
    const tokenizer = (this.entityTokenizers[openEntities.length] ??= new Tokenizer(this, true));
    openEntities.push(name);
    tokenizer.writeEntity(found.markup);
    openEntities.pop();
  }

  referenceInAttribute(name: string, length: number): string {
    const { entities, openEntities, settings } = this;
    const text = entities.inAttribute(name, openEntities.length === 0, this.referenceFaults);
    if (length + text.length > settings.limits.textLength) {
      this.tokenFaults.refuse(...pastLimit("textLength", settings.limits));
    }
    return text;
  }

  mayHaveUnparsedEntity(name: string): boolean {
    return this.entities.isPartial || this.entities.unparsed.has(name);
  }

  private askConsumer(): void {
    const { consumer } = this;
    this.wantsText = this.skipped === undefined && consumer.wantsText;
    this.ignoresBlanks = consumer.ignoresBlanks === true;
  }

  private checkRoot(root: Place, step: Step): void {
    const { prefixes } = this.settings;
    if (stepMatches(step, root.name, root.uri, true, prefixes)) return;
    throw wrongRoot(this, [{ step, uris: prefixes.get(step.prefix) }], root);
  }

  cutShort(isInMarkup: boolean): never {
    const place = this.places.current;
    const inside = place.depth === 0 ? "a root element" : closingOf(place);
    const { line, column } = this.tokenizer.token;
    const isInEntity = this.openEntities.length > 0;
    const start = isInEntity ? "" : ` that starts at line ${line}, column ${column}`;
    const expected = isInMarkup ? `the rest of the markup or text${start}` : inside;
    this.refuseNext(
      isInEntity ? "MALFORMED_XML" : "UNEXPECTED_END",
      `Expected ${expected}, but found the end of the ${isInEntity ? "entity" : "document"}`,
    );
  }

  refuseNext(code: FaultCode, message: string): never {
    throw this.faultAt(this.tokenizer.next(), code, message);
  }

  mendNext(code: FaultCode, message: string, remedy: string): void {
    this.faultsAt(this.tokenizer.next()).mend(code, message, remedy);
  }

  faultsAt(position: TextPosition): Faults {
    const faults: Faults = {
      refuse: (code, message) => {
        throw this.faultAt(position, code, message);
      },
      mend: (code, message, remedy) => {
        const { onRepair } = this.settings;
        if (onRepair === undefined) {
          throw this.faultAt(position, code, `${message}; the option onRepair ${remedy}`);
        }
        this.entities.chargeRepair(faults);
        onRepair(this.faultAt(position, code, `${message}; the repair ${remedy}`));
      },
    };
    return faults;
  }

  /** A fault inside an entity is placed at the outermost reference. */
  private faultAt(position: TextPosition, code: FaultCode, message: string): SAXException {
    const entity = this.openEntities.at(-1);
    const { current } = this.places;
    if (entity === undefined) return this.fault(current, code, message, position);
    const within = `${message} (in the entity &${clip(entity)};)`;
    return this.fault(current, code, within, this.tokenizer.reference);
  }

  /** A fault in an element, by default at its start tag. */
  fault(
    place: Place,
    code: FaultCode | (string & {}),
    message: string,
    { line, column }: TextPosition = place,
    more: { attribute?: string; cause?: unknown } = {},
  ): SAXException {
    const { attribute, ...cause } = more;
    const path = pathOf(place, attribute);
    const isHtml =
      this.looksLikeHtml && /^(?:MALFORMED|UNEXPECTED|UNDECLARED|WRONG|MISSING)_/.test(code);
    const isBroken = code === "MALFORMED_XML" || code === "UNEXPECTED_END";
    return new SAXException(isHtml ? `${message}; this looks like an HTML page` : message, {
      code: isHtml && isBroken ? "NOT_XML" : code,
      line,
      column,
      path,
      fileName: this.settings.fileName,
      ...cause,
    });
  }

  /** Where the latest tag starts, or the reference to the entity that holds it. */
  private positionOfTag(): TextPosition {
    return this.openEntities.length === 0 ? this.tokenizer.token : this.tokenizer.reference;
  }
}

function closingOf({ name, line }: Place): string {
  return `</${clip(name.qName)}> to close the tag of line ${line}`;
}
