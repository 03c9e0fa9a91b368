import { messageOf } from "../../sax-exception.js";
import type { Output } from "../../write/output.js";
import type { ValueRule } from "../complex/declarations.js";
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

  /** `original` is the text that was read in this place. It is used if it still stands for `value`. */
  textOf(type: SimpleType, rule: ValueRule, value: unknown, original?: string): string {
    try {
      const plain = formatValue(type, value, this.qualify);
      if (original !== undefined && this.standsFor(type, rule, original, plain)) return original;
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
    return this.standsFor(type, rule, text, undefined);
  }

  private standsFor(type: SimpleType, rule: ValueRule, text: string, plain?: string): boolean {
    try {
      const value = this.schema.readValue(type, rule, text, this);
      return plain === undefined || formatValue(type, value, asWritten) === plain;
    } catch {
      // The value has been moved to a place whose type does not allow its old text.
      return false;
    }
  }
}
