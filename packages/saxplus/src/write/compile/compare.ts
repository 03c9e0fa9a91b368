/** Compares what a rehearsal has read back with what was given, by the types that describe both. */
import { describeInput } from "@x/value";
import type { Count, Description } from "../../shapes/description.js";
import type { XmlElement } from "../../shapes/tree.js";
import { trimBlanks } from "../../syntax/strings.js";
import { comparableJson } from "../json.js";
import { respell } from "../markup.js";
import { Output } from "../output.js";
import { OutputName } from "../output-name.js";
import { isSameValue } from "../same-value.js";
import { comparableTree } from "../tree.js";
import { heldItems } from "../writing.js";
import { type CustomWriter, customWriterOf } from "./custom-writer.js";
import { textWriterOf } from "./text-writer.js";
import { innermost, isTextType } from "./types.js";
import { propertyOf } from "./values.js";

type Options = readonly { readonly kind: string | undefined; readonly type: Description }[];

interface Tagged {
  kind: string;
  value: unknown;
}

/** Fails at the first part that differs. `cause` says which paths are to blame. */
export class Comparer {
  constructor(
    private readonly out: Output,
    private readonly cause: string,
  ) {}

  field(count: Count, options: Options, given: unknown, read: unknown): void {
    if (count === "many") return this.list(options, given, read as unknown[]);
    if (count === "one" || (given !== undefined && read !== undefined)) {
      return this.item(options, given, read);
    }
    if (given !== read) this.differ(describeInput(given), describeInput(read));
  }

  private list(options: Options, list: unknown, read: unknown[]): void {
    const given = heldItems(list, this.out) ?? Array.from(list as Iterable<unknown>);
    const count = ({ length }: unknown[]): string => `${length} item${length === 1 ? "" : "s"}`;
    if (given.length !== read.length) this.differ(count(given), count(read));
    given.forEach((item, index) => this.at(index, () => this.item(options, item, read[index])));
  }

  private item(options: Options, given: unknown, read: unknown): void {
    if (options[0]!.kind === undefined) return this.value(options[0]!.type, given, read);
    const [{ kind, value }, back] = [given, read] as [Tagged, Tagged];
    if (kind !== back.kind) this.differ(`the kind "${kind}"`, `the kind "${back.kind}"`);
    const { type } = options.find((option) => option.kind === kind)!;
    this.at("value", () => this.value(type, value, back.value));
  }

  private value(type: Description, given: unknown, read: unknown): void {
    const same = (left: unknown, right: unknown): void => {
      if (!isSameValue(left, right)) this.differ(describeInput(given), describeInput(read));
    };
    if (isTextType(type)) return same(this.textOf(type, read), this.textOf(type, given));
    switch (type.form) {
      case "lazy":
        return this.value(type.get(), given, read);
      case "document":
        return this.value(type.inner, given, read);
      case "nullable":
        return given === null || read === null
          ? same(read, given)
          : this.value(type.inner, given, read);
      case "map":
        return this.value(
          type.inner,
          this.out.attempt(type.write!, given),
          this.out.attempt(type.write!, read),
        );
      case "tree":
        return same(comparableTree(read as XmlElement), comparableTree(given as XmlElement));
      case "json":
        return same(comparableJson(read, this.out), comparableJson(given, this.out));
      case "markup": {
        const spelt = (markup: string): string =>
          respell(type.isOuter ? trimBlanks(markup) : markup, this.out.scope, this.out);
        return same(spelt(read as string), spelt(given as string));
      }
      case "custom": {
        const write = customWriterOf(type)!;
        return same(this.markupOf(write, read), this.markupOf(write, given));
      }
      case "shape":
        for (const { key, count, choices } of type.fields) {
          this.at(key, () =>
            this.field(count, choices, propertyOf(given, key), propertyOf(read, key)),
          );
        }
    }
  }

  private textOf(type: Description, value: unknown): string | null {
    const text = textWriterOf(type, this.out)(value, this.out);
    const core = innermost(type);
    return text === null || (core.form === "text" && core.isRaw) ? text : trimBlanks(text);
  }

  private markupOf(write: CustomWriter, value: unknown): string | undefined {
    const scratch = new Output({ prefixes: new Map(), indent: "" });
    scratch.heldLists = this.out.heldLists;
    scratch.keys.push(...this.out.keys);
    scratch.open(new OutputName("", "value"), undefined, write.needsOf?.(value, scratch));
    for (const pause of write(value, scratch) ?? []) if (pause !== undefined) return undefined;
    return scratch.take();
  }

  private at(key: string | number, compare: () => void): void {
    this.out.enter(key);
    compare();
    this.out.leave();
  }

  private differ(given: string, read: string): never {
    const other = given === read ? "another one" : read;
    const message = `Expected a value that reads back, but found ${given}, which would read as ${other}; ${this.cause}`;
    return this.out.fail("INVALID_FIELD", message);
  }
}
