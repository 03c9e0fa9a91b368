import type { Settings } from "../options.js";
import { NAME } from "../syntax/names.js";
import { clip, collapseSpaces } from "../syntax/strings.js";
import type { Faults } from "../sax-exception.js";
import type { Entities } from "./entities.js";
import { attributeType, comment, contentModel, externalId, instructionBody } from "./grammar.js";
import { bareAmpersand, referencedCharacter, TWO_HALVES } from "./references.js";
import { type FaultsAtOffset, Scanner } from "./scanner.js";

/** What a DTD declares about one element's attributes, by their names as written. */
export interface AttributeList {
  isToken: Map<string, boolean>;
  defaults: Map<string, string>;
}

export interface DtdContext {
  entities: Entities;
  isStandalone: boolean;
  settings: Settings;
}

const IN_ENTITY_VALUE = new RegExp(`&(${TWO_HALVES}|#\\w*|${NAME});|[&%]`, "g");

/** Checks a DOCTYPE, declares its entities, and gives its attribute lists by element name. */
export function readDoctype(
  text: string,
  context: DtdContext,
  faultsAt: FaultsAtOffset,
): Map<string, AttributeList> {
  const scanner = new Scanner(text, faultsAt);
  const subset = new InternalSubset(context);
  scanner.space();
  scanner.name();
  context.entities.isPartial = scanner.skipSpace() && externalId(scanner);
  scanner.skipSpace();
  if (scanner.take("[")) {
    subset.read(scanner);
    scanner.expect("]", "a declaration");
    scanner.skipSpace();
  }
  if (!scanner.isAtEnd) scanner.fail('">"');
  return subset.attributeLists;
}

class InternalSubset {
  readonly attributeLists = new Map<string, AttributeList>();
  /** An external parameter entity is null. */
  private readonly parameters = new Map<string, string | null>();
  private readonly openParameters = new Set<string>();
  /** An entity that we have not read may override later declarations, so XML has us drop them. */
  private isDropping = false;

  constructor(private readonly context: DtdContext) {}

  /** Reads declarations for as long as there are any. */
  read(scanner: Scanner): void {
    for (;;) {
      scanner.skipSpace();
      const faults = scanner.here();
      const start = scanner.take(/%|<\?|<!(?:--|ELEMENT|ATTLIST|ENTITY|NOTATION)/y);
      if (start === undefined) return;
      if (start === "%") this.parameterReference(scanner, faults);
      else if (start === "<!--") comment(scanner);
      else if (start === "<?") this.instruction(scanner);
      else this.declaration(start.slice(2), scanner);
    }
  }

  private declaration(keyword: string, scanner: Scanner): void {
    scanner.space();
    if (keyword === "ENTITY") {
      this.entity(scanner);
    } else if (keyword === "ATTLIST") {
      this.attributeList(scanner);
    } else if (keyword === "ELEMENT") {
      scanner.name();
      scanner.space();
      contentModel(scanner);
    } else {
      this.plainName(scanner);
      scanner.space();
      if (!externalId(scanner, true)) scanner.fail("SYSTEM or PUBLIC");
    }
    scanner.skipSpace();
    scanner.expect(">");
  }

  private instruction(scanner: Scanner): void {
    const faults = scanner.here();
    if (this.plainName(scanner).toLowerCase() === "xml") {
      faults.refuse("MALFORMED_XML", "An XML declaration must be at the start of the document");
    }
    instructionBody(scanner);
  }

  private parameterReference(scanner: Scanner, faults: Faults): void {
    const { entities, isStandalone } = this.context;
    const name = scanner.name();
    scanner.expect(";");
    const text = this.parameters.get(name);
    const entity = `entity %${clip(name)};`;
    if (text === undefined && isStandalone)
      faults.refuse("UNDECLARED_ENTITY", `The ${entity} is not declared`);
    if (text == null) {
      this.isDropping = !isStandalone;
      entities.isPartial = true;
      return;
    }
    if (this.openParameters.has(name))
      faults.refuse("MALFORMED_XML", `The ${entity} refers to itself`);
    this.openParameters.add(name);
    entities.chargeParameter(text, this.openParameters.size, faults);
    const suffix = this.openParameters.size === 1 ? ` (in the ${entity})` : "";
    const inner = new Scanner(text, () => ({
      refuse: (code, message) => faults.refuse(code, message + suffix),
      mend: (code, message, remedy) => faults.mend(code, message + suffix, remedy),
    }));
    this.read(inner);
    if (!inner.isAtEnd) inner.fail("a declaration");
    this.openParameters.delete(name);
  }

  private entity(scanner: Scanner): void {
    const isParameter = scanner.take("%") !== undefined;
    if (isParameter) scanner.space();
    const name = this.plainName(scanner);
    scanner.space();
    const text = externalId(scanner) ? null : this.entityValue(scanner);
    if (text === null && !isParameter && scanner.skipSpace() && scanner.take("NDATA")) {
      scanner.space();
      scanner.name();
      this.context.entities.unparsed.add(name);
    }
    const { entities } = this.context;
    if (isParameter) {
      if (!this.isDropping && !this.parameters.has(name)) this.parameters.set(name, text);
    } else if (this.isDropping) {
      entities.dropped.add(name);
    } else {
      entities.declare(name, text);
    }
  }

  /** Character references are replaced now, entity references where the entity is used. */
  private entityValue(scanner: Scanner): string {
    const faults = scanner.here();
    return scanner.quoted().replace(IN_ENTITY_VALUE, (found, name?: string) => {
      if (found === "%") {
        faults.refuse(
          "MALFORMED_XML",
          'Expected an entity\'s value, but found "%" in it; write it as &#37;',
        );
      }
      if (name === undefined) {
        bareAmpersand("", faults);
        return "&amp;";
      }
      const { isXml11 } = this.context.entities;
      if (!name.startsWith("#")) return found;
      const text = referencedCharacter(name, isXml11, faults);
      return text === found ? `&amp;${name};` : text;
    });
  }

  private attributeList(scanner: Scanner): void {
    const element = scanner.name();
    while (scanner.skipSpace() && scanner.take(/(?=>)/y) === undefined) {
      const name = scanner.name();
      scanner.space();
      const isToken = attributeType(scanner);
      scanner.space();
      const value = this.defaultValue(scanner);
      const list = this.attributeLists.get(element) ?? { isToken: new Map(), defaults: new Map() };
      if (this.isDropping || list.isToken.has(name)) continue;
      this.attributeLists.set(element, list);
      list.isToken.set(name, isToken);
      if (value !== undefined) list.defaults.set(name, isToken ? collapseSpaces(value) : value);
    }
  }

  private defaultValue(scanner: Scanner): string | undefined {
    if (scanner.take(/#REQUIRED|#IMPLIED/y)) return undefined;
    if (scanner.take("#FIXED")) scanner.space();
    const faults = scanner.here();
    const text = scanner.quoted();
    return this.isDropping ? undefined : this.context.entities.attributeValue(text, true, faults);
  }

  /** The name of an entity, a notation or an instruction's target. */
  private plainName(scanner: Scanner): string {
    const start = scanner.offset;
    const name = scanner.name();
    if (!this.context.settings.namespaces || !name.includes(":")) return name;
    scanner.offset = start;
    return scanner.fail("a name without a colon");
  }
}
