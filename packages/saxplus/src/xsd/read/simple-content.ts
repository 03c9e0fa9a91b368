import { describeInput } from "@x/value";
import type { XmlOpenElement } from "../../shapes/element-reader.js";
import type { Declaration, ValueRule } from "../complex/declarations.js";
import { isPlain, noteSpelling, type Spelling, spellingOf } from "../complex/spellings.js";
import type { SimpleType } from "../simple/simple-type.js";
import {
  type Content,
  endingWith,
  type ReadFields,
  type Reading,
  readText,
  refuseChild,
  REFUSED,
  refuseText,
  UNCHECKED,
  unread,
} from "./content.js";

/** The `xsi` attributes of an element whose value has no properties to keep them. */
type Extras = Pick<Spelling, "hints" | "namedType">;
type NamedExtras = Extras & { namedType: SimpleType | undefined };

/** Stands for an object that will have only `value`. A literal makes that smaller and sooner. */
export const NEW_HOLDER: ReadFields = {};

/** The text of an element of a simple type, or with simple content. */
export class SimpleContent implements Content {
  spelling: Spelling | undefined = undefined;
  readonly isTree = false;
  readonly ignoresBlanks = false;
  private collected = "";
  private hasChild = false;
  private holder: ReadFields | undefined = undefined;
  private extras: NamedExtras | undefined = undefined;

  private constructor(
    private readonly reading: Reading,
    private type: SimpleType,
    private rule: Declaration,
  ) {}

  /**
   * The value goes into the property `value` of a `holder`. The text must also fit a type that
   * `xsi:type` names, but it is read as `type`.
   */
  static start(
    reading: Reading,
    type: SimpleType,
    rule: Declaration,
    holder?: ReadFields,
    extras?: NamedExtras,
  ): SimpleContent {
    const content = (reading.simpleContent ??= new SimpleContent(
      reading,
      type,
      rule,
    )) as SimpleContent;
    content.type = type;
    content.rule = rule;
    content.holder = holder;
    content.extras = extras;
    content.spelling = undefined;
    content.collected = "";
    content.hasChild = false;
    return content;
  }

  child(tag: XmlOpenElement): Content {
    const { reading } = this;
    if (reading.schema.isOpen) return UNCHECKED;
    if (this.hasChild) return unread(reading, tag);
    this.hasChild = true;
    return refuseChild(reading, tag, "only text");
  }

  take(): void {}

  text(text: string): void {
    this.collected += text;
  }

  end(tag: XmlOpenElement): unknown {
    const { type, rule, holder, extras, collected: text } = this;
    let { reading } = this;
    if (this.hasChild) return reading.identities?.lose(type, tag);
    if (extras?.namedType !== undefined) {
      if (readText(reading, extras.namedType, rule, text, tag) === REFUSED) return undefined;
      reading = { ...reading, identities: undefined };
    }
    const value = readText(reading, type, rule, text, tag);
    if (!reading.keepsValues) return undefined;
    if (extras !== undefined || !isPlain(type, value, text)) {
      this.spelling = spellingOf(type, value, text, tag, extras, rule.fallback);
    }
    if (holder === undefined) return value;
    const object = holder === NEW_HOLDER ? { value } : holder;
    if (object === holder) holder.value = value;
    noteSpelling(object, "value", this.spelling);
    this.spelling = undefined;
    return object;
  }
}

const NOTHING = "nothing in an element that is nil";

/** The content of an element that has `xsi:nil="true"`. */
export class NilContent implements Content {
  readonly spelling: Spelling | undefined;
  private isRefused = false;
  /** They are a fault only in validation, and only if the element holds nothing else. */
  private blanks = "";

  constructor(
    private readonly reading: Reading,
    extras?: Extras,
  ) {
    this.spelling = extras && { value: null, text: undefined, ...extras };
  }

  child(tag: XmlOpenElement): Content {
    if (this.isRefused) return unread(this.reading, tag);
    this.isRefused = true;
    return refuseChild(this.reading, tag, NOTHING);
  }

  take(): void {}

  text(text: string, tag: XmlOpenElement): void {
    this.isRefused ||= refuseText(text, tag, NOTHING, false);
    this.blanks = text;
  }

  end(tag: XmlOpenElement): null {
    if (this.reading.isValidating && !this.isRefused) refuseText(this.blanks, tag, NOTHING, true);
    this.reading.identities?.takeNil(tag);
    return null;
  }
}

/** Content that could have children has none if its element has a fixed value. */
export function fixedText(reading: Reading, inner: Content, { fixed }: ValueRule): Content {
  if (fixed === undefined) return inner;
  let collected = "";
  let hasChild = false;
  return {
    child(tag) {
      if (hasChild) return unread(reading, tag);
      hasChild = true;
      return refuseChild(reading, tag, "only the fixed text");
    },
    take() {},
    text(text, tag) {
      collected += text;
      inner.text(text, tag);
    },
    end(tag) {
      if (hasChild || collected === "" || collected === fixed) return inner.end(tag);
      const expected = `the fixed value ${describeInput(fixed)}`;
      return tag.fail(
        "INVALID_FIELD",
        `Expected ${expected}, but found ${describeInput(collected)}`,
      );
    },
  };
}

/** Puts the value of `inner` into the property `value` of an object. */
export function holding(inner: Content): Content {
  return endingWith(inner, (tag) => {
    const holder = { value: inner.end(tag) };
    noteSpelling(holder, "value", inner.spelling);
    return holder;
  });
}
