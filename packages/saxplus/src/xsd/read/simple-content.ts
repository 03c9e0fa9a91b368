import type { XmlOpenElement } from "../../shapes/element-reader.js";
import type { ValueRule } from "../complex/declarations.js";
import { isPlain, noteSpelling, type Spelling } from "../complex/spellings.js";
import type { Schema } from "../schema.js";
import type { SimpleType } from "../simple/simple-type.js";
import {
  endingWith,
  type Content,
  readText,
  refuseChild,
  refuseText,
  UNCHECKED,
} from "./content.js";

/** The `xsi` attributes of an element whose value has no properties to keep them. */
type Extras = Pick<Spelling, "hints" | "namedType">;

/** The text of an element of a simple type, or with simple content. */
export class SimpleContent implements Content {
  spelling: Spelling | undefined = undefined;
  private collected = "";

  /** The text must also fit a type that `xsi:type` names, but it is read as `type`. */
  constructor(
    private readonly schema: Schema,
    private readonly type: SimpleType,
    private readonly rule: ValueRule,
    private readonly extras?: Extras & { namedType: SimpleType | undefined },
  ) {}

  child(tag: XmlOpenElement): Content {
    return this.schema.isOpen ? UNCHECKED : refuseChild(tag, "only text");
  }

  take(): void {}

  text(text: string): void {
    this.collected += text;
  }

  end(tag: XmlOpenElement): unknown {
    const { schema, type, rule, extras, collected: text } = this;
    if (extras?.namedType !== undefined) readText(schema, extras.namedType, rule, text, tag);
    const value = readText(schema, type, rule, text, tag);
    if (extras !== undefined || !isPlain(type, value, text))
      this.spelling = { value, text, ...extras };
    return value;
  }
}

/** The content of an element that has `xsi:nil="true"`. */
export class NilContent implements Content {
  readonly spelling: Spelling | undefined;

  constructor(extras?: Extras) {
    this.spelling = extras && { value: null, text: undefined, ...extras };
  }

  child(tag: XmlOpenElement): Content {
    refuseChild(tag, "nothing in an element that is nil");
  }

  take(): void {}

  text(text: string, tag: XmlOpenElement): void {
    refuseText(text, tag, "nothing in an element that is nil");
  }

  end(): null {
    return null;
  }
}

/** Puts the value of `inner` into the property `value` of `object`. */
export function holding(inner: Content, object: Record<string, unknown>): Content {
  return endingWith(inner, (tag) => {
    object.value = inner.end(tag);
    noteSpelling(object, "value", inner.spelling);
    return object;
  });
}
