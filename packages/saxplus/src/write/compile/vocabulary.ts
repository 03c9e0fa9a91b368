import { describeInput } from "@x/value";
import type { DocumentDescription } from "../../shapes/description.js";
import type { ElementStep } from "../../shapes/path.js";
import type { Prefixes, Step } from "../../syntax/step.js";
import { OutputName, XML_URI, XSI_URI } from "../output-name.js";
import type { PrefixChoice } from "../prefix-choice.js";
import type { ValuePath } from "../value-path.js";
import { fixedRootOf } from "./custom-writer.js";

const WELL_KNOWN: Prefixes = new Map([
  ["xml", [XML_URI]],
  ["xsi", [XSI_URI]],
]);

/** A document's own prefixes, less those of a generated module that the choice overrules. */
export function prefixesLeftTo(document: DocumentDescription, choice: PrefixChoice): Prefixes {
  if (fixedRootOf(document) === undefined) return document.prefixes;
  return new Map([...document.prefixes].filter(([key, [uri]]) => !choice.overrules(key, uri!)));
}

/** What the names in paths stand for, in one part of a shape. */
export class Vocabulary {
  private readonly inner = new Map<DocumentDescription, Vocabulary>();

  /**
   * `choice` has the call's own prefixes, which override those of any `xml.document`. `declared`
   * collects the prefixes of the whole shape for the root, each with its first meaning.
   */
  constructor(
    readonly prefixes: Prefixes,
    readonly choice: PrefixChoice,
    readonly declared = new Map<string, string>(),
  ) {
    for (const [prefix, [uri]] of prefixes) {
      if (prefix !== "") this.declare(prefix, uri!);
    }
  }

  within(document: DocumentDescription): Vocabulary {
    let inner = this.inner.get(document);
    if (inner === undefined) {
      const own = prefixesLeftTo(document, this.choice);
      const prefixes = new Map([...this.prefixes, ...own, ...this.choice.given]);
      const isSame = [...prefixes].every(([key, uris]) => this.prefixes.get(key) === uris);
      inner = isSame ? this : new Vocabulary(prefixes, this.choice, this.declared);
      this.inner.set(document, inner);
    }
    return inner;
  }

  declare(prefix: string, uri: string): void {
    if (uri !== "" && !this.declared.has(prefix)) this.declared.set(prefix, uri);
  }

  /** Every URI that a prefix is read as. The first is written. */
  urisOf(prefix: string): readonly string[] | undefined {
    return this.prefixes.get(prefix) ?? WELL_KNOWN.get(prefix);
  }

  /** The namespace that a step is written in. That of a bare attribute is none. */
  uriOf({ prefix, text }: Step, isAttribute: boolean, where: ValuePath): string {
    if (prefix === "" || prefix === "*") return isAttribute ? "" : (this.urisOf("")?.[0] ?? "");
    const [uri] = this.urisOf(prefix) ?? [];
    if (uri === undefined) {
      const message = `Expected the namespace of ${describeInput(text)} in prefixes, but found no "${prefix}" there`;
      where.fail("UNWRITABLE_SHAPE", message);
    }
    this.declare(prefix, uri);
    return uri;
  }

  /** The same for two steps that can share an element. */
  slotOf({ name, predicates }: ElementStep, where: ValuePath): string {
    const tests = predicates.map(({ attribute, value }) => JSON.stringify([attribute.text, value]));
    return `{${this.uriOf(name, false, where)}}${name.local}${tests.sort().join("")}`;
  }

  elementName(step: ElementStep, where: ValuePath): OutputName {
    const { prefix, local } = step.name;
    const uri = this.uriOf(step.name, false, where);
    return new OutputName(uri, local, prefix === "*" ? "" : prefix, this.slotOf(step, where));
  }

  attributeName(step: Step, where: ValuePath): OutputName {
    if (step.local === "*") {
      where.fail("UNWRITABLE_SHAPE", `Expected a name to write, but found "@${step.text}"`);
    }
    return new OutputName(this.uriOf(step, true, where), step.local, step.prefix);
  }
}
