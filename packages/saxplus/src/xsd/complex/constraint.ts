/** `xs:unique`, `xs:key` and `xs:keyref`, with the small part of XPath that they may use. */
import { describeInput, IllegalArgumentException } from "@x/value";
import { messageOf } from "../../sax-exception.js";
import { NAME_WITHOUT_COLON, XML_URI } from "../../syntax/names.js";
import { trimBlanks } from "../../syntax/strings.js";
import type { XsdConstraint } from "../definitions.js";

/** What is undefined may be anything. */
export interface NamePattern {
  readonly uri: string | undefined;
  readonly local: string | undefined;
}

/** One alternative of a selector or a field. */
export interface KeyPath {
  /** Whether it starts with `.//`. */
  readonly isDeep: boolean;
  readonly steps: readonly NamePattern[];
  readonly attribute: NamePattern | undefined;
}

export interface Constraint {
  readonly kind: XsdConstraint["kind"];
  readonly name: string;
  readonly refer: string | undefined;
  readonly selector: readonly KeyPath[];
  readonly fields: readonly { readonly text: string; readonly paths: readonly KeyPath[] }[];
  /** What is wrong with its paths. It stops only validation, since reading has no use for them. */
  readonly flaw: string | undefined;
}

const STEP = new RegExp(
  `^(?:(@|attribute\\s*::)|child\\s*::)?\\s*(?:(${NAME_WITHOUT_COLON}):)?(\\*|${NAME_WITHOUT_COLON})$`,
);

/** A name without a prefix is in no namespace. A bad path throws `IllegalArgumentException`. */
function parseKeyPaths(
  text: string,
  prefixes: ReadonlyMap<string, string>,
  isField: boolean,
): KeyPath[] {
  const refuse = (expected: string): never => {
    throw new IllegalArgumentException(`Expected ${expected}, but found ${describeInput(text)}`);
  };
  return text.split("|").map((alternative) => {
    const start = /^\s*\.\s*\/\//.exec(alternative)?.[0] ?? "";
    const steps: NamePattern[] = [];
    let attribute: NamePattern | undefined;
    for (const step of alternative.slice(start.length).split("/").map(trimBlanks)) {
      if (step === "." && attribute === undefined) continue;
      const [, at, prefix, local] = STEP.exec(step) ?? [];
      if (local === undefined || attribute !== undefined || (at && !isField)) {
        refuse(`a path of child elements${isField ? ", which may end in an attribute" : ""}`);
      }
      const bare = local === "*" ? undefined : "";
      const uri = prefix ? (prefixes.get(prefix) ?? refuse("declared prefixes")) : bare;
      const pattern = { uri, local: local === "*" ? undefined : local };
      if (at) attribute = pattern;
      else steps.push(pattern);
    }
    return { isDeep: start !== "", steps, attribute };
  });
}

export function constraintOf(definition: XsdConstraint): Constraint {
  const { kind, name, refer } = definition;
  const prefixes = new Map([["xml", XML_URI], ...Object.entries(definition.prefixes ?? {})]);
  try {
    const selector = parseKeyPaths(definition.selector, prefixes, false);
    const texts = definition.fields.length > 0 ? definition.fields : [""];
    const fields = texts.map((text) => ({ text, paths: parseKeyPaths(text, prefixes, true) }));
    return { kind, name, refer, selector, fields, flaw: undefined };
  } catch (error) {
    const flaw = `${messageOf(error)} in the schema's ${kind} ${name}, which cannot be checked`;
    return { kind, name, refer, selector: [], fields: [], flaw };
  }
}

export function fits(pattern: NamePattern, uri: string, local: string): boolean {
  return (pattern.local ?? local) === local && (pattern.uri ?? uri) === uri;
}
