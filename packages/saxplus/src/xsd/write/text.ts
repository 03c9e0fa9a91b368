import { messageOf } from "../../sax-exception.js";
import { describeForbidden, escapeText } from "../../write/escape.js";
import type { Output } from "../../write/output.js";
import type { ValueRule } from "../complex/declarations.js";
import { originOf, type Spelling, spellingFor } from "../complex/spellings.js";
import type { Schema } from "../schema.js";
import type { PrefixScope } from "../simple/primitive.js";
import { Misfit, type SimpleType } from "../simple/simple-type.js";
import { fitText, formatValue, type Qualify } from "../simple/simple-value.js";
import { restored } from "./exact-values.js";

const asWritten: Qualify = ({ name, prefix }) => (prefix ? `${prefix}:${name}` : name);

/** Gives the text of simple values. One that may be a qualified name needs its element to be open. */
export class TextMaker implements PrefixScope {
  readonly qualify: Qualify = ({ uri, name, prefix = "" }) =>
    this.out.qualify(uri, name, this.out.choice.prefixOf(uri) ?? prefix);

  constructor(
    readonly schema: Schema,
    readonly out: Output,
  ) {}

  uriOf(prefix: string): string | undefined {
    return this.out.knownIn(this.out.scope).get(prefix);
  }

  /** Gives undefined only after a fault that a survey has taken. */
  textOf(
    type: SimpleType,
    rule: ValueRule,
    given: unknown,
    spelling?: Spelling,
  ): string | undefined {
    const { out } = this;
    const value = spelling === undefined ? given : restored(given, spelling.exact);
    let text: string;
    try {
      const plain = formatValue(type, value, this.qualify);
      const mayHaveOld = spelling !== undefined || typeof value === "object";
      const old = mayHaveOld ? this.oldText(type, rule, value, plain, spelling) : undefined;
      text = old ?? this.newText(type, rule, plain);
    } catch (error) {
      return this.refuse(error, value);
    }
    if (out.survey === undefined || escapeText(text) !== undefined) return text;
    return out.report(out.fault("INVALID_CHARACTER", describeForbidden(text)));
  }

  /** Refuses a text that the type does not allow. */
  check(type: SimpleType, rule: ValueRule, text: string): void {
    this.out.attempt(() => this.schema.readValue(type, rule, text, this), text);
  }

  /** Whether a type allows the text. */
  allows(type: SimpleType, rule: ValueRule, text: string): boolean {
    return this.reread(type, rule, text) !== undefined;
  }

  /** The text that was read in this place, or for this object, if it still stands for the value. */
  private oldText(
    type: SimpleType,
    rule: ValueRule,
    value: unknown,
    plain: string,
    spelling: Spelling | undefined,
  ): string | undefined {
    const own = spellingFor(value, spelling)?.text;
    const original = own ?? originOf(value);
    const again =
      original === undefined || original === plain ? undefined : this.reread(type, rule, original);
    if (again === undefined) return undefined;
    // An object that a converter gives for several texts may have got its note from any document.
    if (own === undefined && again.value === value) return undefined;
    return formatValue(type, again.value, asWritten) === plain ? original : undefined;
  }

  private newText(type: SimpleType, rule: ValueRule, plain: string): string {
    const text = fitText(type, plain, this);
    if (rule.fixed !== undefined) this.schema.checkFixed(type, rule, text, this);
    if (text === "" && rule.fallback) {
      throw new Misfit(`text, since an empty element stands for "${rule.fallback}"`, text);
    }
    return text;
  }

  /** The value of a text in this place; undefined if the type does not allow it. */
  private reread(type: SimpleType, rule: ValueRule, text: string): { value: unknown } | undefined {
    try {
      const value = this.schema.readValue(type, rule, text, this);
      return { value };
    } catch {
      // The value has been moved to a place whose type does not allow its old text.
      return undefined;
    }
  }

  private refuse(error: unknown, value: unknown): undefined {
    const { out } = this;
    const code = value === undefined ? "MISSING_FIELD" : "INVALID_FIELD";
    const { path, cause } = error as { path?: string; cause?: unknown };
    if (path) throw error;
    return out.report(out.fault(code, messageOf(error), cause));
  }
}
