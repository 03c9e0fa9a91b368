import { messageOf } from "../../sax-exception.js";
import type { Output } from "../../write/output.js";
import type { ValueRule } from "../complex/declarations.js";
import { originOf, type Spelling, spellingFor } from "../complex/spellings.js";
import type { Schema } from "../schema.js";
import type { Prefixes } from "../simple/primitive.js";
import { Misfit, type SimpleType } from "../simple/simple-type.js";
import { fitText, formatValue, type Qualify } from "../simple/simple-value.js";

const asWritten: Qualify = ({ name, prefix }) => (prefix ? `${prefix}:${name}` : name);

/** Gives the text of simple values in the element that has just been opened. */
export class TextMaker implements Prefixes {
  private readonly qualify: Qualify = ({ uri, name, prefix = "" }) =>
    this.out.qualify(uri, name, prefix);

  constructor(
    private readonly schema: Schema,
    private readonly out: Output,
  ) {}

  uriOf(prefix: string): string | undefined {
    return this.out.scope.get(prefix);
  }

  /** `spelling` is what was read in this place. An old text is used only if it still stands for `value`. */
  textOf(type: SimpleType, rule: ValueRule, value: unknown, spelling?: Spelling): string {
    try {
      const plain = formatValue(type, value, this.qualify);
      const own = spellingFor(value, spelling)?.text;
      const original = own ?? originOf(value);
      const again = original === undefined ? undefined : this.reread(type, rule, original);
      // An object that a converter gives for several texts may have got its note from any document.
      const isShared = own === undefined && again?.value === value;
      if (again?.plain === plain && !isShared) return original!;
      const text = fitText(type, plain, this);
      this.schema.checkFixed(type, rule, text, this);
      if (text === "" && rule.fallback) {
        throw new Misfit(`text, since an empty element stands for "${rule.fallback}"`, text);
      }
      return text;
    } catch (error) {
      const code = value === undefined ? "MISSING_FIELD" : "INVALID_FIELD";
      const { path, cause } = error as { path?: string; cause?: unknown };
      if (path) throw error;
      this.out.fail(code, messageOf(error), cause);
    }
  }

  /** Refuses a text that the type does not allow. */
  check(type: SimpleType, rule: ValueRule, text: string): void {
    this.out.attempt(() => this.schema.readValue(type, rule, text, this), text);
  }

  /** Whether a type allows the text. */
  allows(type: SimpleType, rule: ValueRule, text: string): boolean {
    return this.reread(type, rule, text) !== undefined;
  }

  /** The value of a text in this place, and that value's plainest text. */
  private reread(
    type: SimpleType,
    rule: ValueRule,
    text: string,
  ): { value: unknown; plain: string } | undefined {
    try {
      const value = this.schema.readValue(type, rule, text, this);
      return { value, plain: formatValue(type, value, asWritten) };
    } catch {
      // The value has been moved to a place whose type does not allow its old text.
      return undefined;
    }
  }
}
