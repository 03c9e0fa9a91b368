import type { Settings } from "../options.js";
import { pastLimit } from "../limits.js";
import { NAME } from "../syntax/names.js";
import { clip, detach } from "../syntax/strings.js";
import type { Faults } from "../sax-exception.js";
import { bareAmpersand, PREDEFINED, referencedCharacter, TWO_HALVES } from "./references.js";

// What a thing costs, in characters, beyond its text: each is far more work than one character.
const LEAST_REFERENCE_COST = 16;
const TAG_COST = 64;
const CHARACTERS_PER_INPUT = 10;
// Entities are expanded by recursion, which the call stack bounds.
const MOST_NESTING = 200;

const WHOLE_NAME = new RegExp(`^${NAME}$`);
// Comments, CDATA and instructions are matched so that what they hold is not taken for a reference.
const MARKUP =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|<|&([^#&;<][^&;<]*);/g;
const IN_ATTRIBUTE = new RegExp(`&(${TWO_HALVES}|[^\\s&;<]*)(;?)|[<\\t\\n\\r]`, "g");

interface Size {
  cost: number;
  nesting: number;
}

interface Entity {
  /** Text to take as it is, or replacement text that has to be parsed. */
  content: string | { markup: string };
  /** It is null while it is being worked out. */
  size?: Size | null;
}

/** The general entities of one document, and the account of what they have expanded to. */
export class Entities {
  isXml11 = false;
  /** Names whose declarations follow a reference to a parameter entity that was not read. */
  readonly dropped = new Set<string>();
  /** The names that are declared with `NDATA`. */
  readonly unparsed = new Set<string>();
  /** Whether a part of the DTD is in another file, which is never read. */
  isPartial = false;
  /** An external entity is null. */
  private readonly declared = new Map<string, Entity | null>();
  private spent = 0;
  private repairs = 0;

  constructor(
    private readonly settings: Settings,
    private readonly inputSoFar: () => number,
  ) {}

  /** The first declaration of a name binds. An external entity has no text. */
  declare(name: string, text: string | null): void {
    if (this.declared.has(name)) return;
    const entity =
      text === null ? null : { content: /[<&]|\]\]>/.test(text) ? { markup: text } : text };
    this.declared.set(name, entity);
  }

  /** Drops the declarations. The account stays, or each of many documents could spend the limit. */
  forget(): void {
    this.declared.clear();
    this.dropped.clear();
    this.unparsed.clear();
    this.isPartial = false;
  }

  /** An outermost reference pays for all that is nested in it, before any of it is expanded. */
  resolve(name: string, isOutermost: boolean, faults: Faults): Entity["content"] {
    if (name.startsWith("#")) return referencedCharacter(name, this.isXml11, faults);
    const predefined = PREDEFINED.get(name);
    if (predefined !== undefined) return predefined;
    const entity = this.find(name);
    if (entity === undefined) return this.unknown(name, faults);
    if (isOutermost) this.charge(this.sizeOf(name, entity, 1, faults).cost, faults);
    return entity.content;
  }

  /** A reference's text within an attribute's value. */
  inAttribute(name: string, isOutermost: boolean, faults: Faults): string {
    const content = this.resolve(name, isOutermost, faults);
    if (typeof content !== "string") return this.attributeValue(content.markup, false, faults);
    const isDeclared = this.declared.get(name) != null;
    return isDeclared ? detach(content.replace(/[\t\n\r]/g, " ")) : content;
  }

  /** Expands the references in an attribute's value, and turns its line ends into spaces. */
  attributeValue(text: string, isOutermost: boolean, faults: Faults): string {
    return text.replace(IN_ATTRIBUTE, (found, name?: string, semicolon?: string) => {
      if (found === "<")
        faults.refuse("MALFORMED_XML", 'Expected an attribute\'s value, but found "<" in it');
      if (name === undefined) return " ";
      if (semicolon === "") return bareAmpersand(name, faults);
      return this.inAttribute(name, isOutermost, faults);
    });
  }

  /** A default is copied into every tag that lacks it, so it multiplies input as an entity does. */
  chargeDefault(value: string, faults: Faults): void {
    this.charge(Math.max(value.length, LEAST_REFERENCE_COST), faults);
  }

  chargeParameter(text: string, nesting: number, faults: Faults): void {
    checkNesting(nesting, faults);
    this.charge(Math.max(text.length, LEAST_REFERENCE_COST), faults);
  }

  /** A fault in an entity is mended at every use, so entities can multiply repairs too. */
  chargeRepair(faults: Faults): void {
    const { limits } = this.settings;
    if (++this.repairs > limits.entityExpansion / TAG_COST + this.inputSoFar()) {
      faults.refuse(...pastLimit("entityExpansion", limits));
    }
  }

  private charge(cost: number, faults: Faults): void {
    const { limits } = this.settings;
    this.spent += cost;
    if (this.spent > limits.entityExpansion + CHARACTERS_PER_INPUT * this.inputSoFar()) {
      faults.refuse(...pastLimit("entityExpansion", limits));
    }
  }

  private find(name: string): Entity | undefined {
    const entity = this.declared.get(name);
    if (entity) return entity;
    const content = this.settings.entities.get(name);
    return content === undefined ? undefined : { content };
  }

  /** Reports a reference whose text is not known, and gives it as it is written. */
  private unknown(name: string, faults: Faults): string {
    if (!WHOLE_NAME.test(name)) return bareAmpersand(`${name};`, faults);
    const message = (problem: string): string =>
      `The entity &${clip(name)}; ${problem}; give its text in the option entities`;
    if (this.declared.has(name)) {
      faults.refuse("EXTERNAL_ENTITY", message("is external, and is never opened"));
    }
    const problem = this.dropped.has(name)
      ? "is declared after an external part of the DTD, which may override it and is never opened"
      : "is not declared in the document";
    faults.mend("UNDECLARED_ENTITY", message(problem), "keeps it as written");
    return `&${name};`;
  }

  private sizeOf(name: string, entity: Entity, level: number, faults: Faults): Size {
    const { content } = entity;
    if (typeof content === "string") return { cost: content.length, nesting: 1 };
    if (entity.size === null)
      faults.refuse("MALFORMED_XML", `The entity &${clip(name)}; refers to itself`);
    checkNesting(level, faults);
    if (entity.size !== undefined) return entity.size;
    entity.size = null;
    const size = { cost: content.markup.length, nesting: 1 };
    for (const [found, inner] of content.markup.matchAll(MARKUP)) {
      if (inner === undefined) {
        size.cost += TAG_COST;
      } else if (!PREDEFINED.has(inner)) {
        const nested = this.find(inner);
        // That fault is reported where the reference is expanded.
        if (nested === undefined) continue;
        const { cost, nesting } = this.sizeOf(inner, nested, level + 1, faults);
        size.cost += Math.max(cost, LEAST_REFERENCE_COST) - found.length;
        size.nesting = Math.max(size.nesting, nesting + 1);
      }
    }
    checkNesting(size.nesting, faults);
    return (entity.size = size);
  }
}

function checkNesting(levels: number, faults: Faults): void {
  if (levels <= MOST_NESTING) return;
  faults.refuse(
    "LIMIT_EXCEEDED",
    `Expected at most ${MOST_NESTING} levels of entities, but found more; unlike limits.entityExpansion, this bound is fixed`,
  );
}
