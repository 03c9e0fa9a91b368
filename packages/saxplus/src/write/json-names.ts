import { describeInput } from "@x/value";
import { isQualifiedName } from "../syntax/names.js";
import { OutputName, type Scope, XSI_URI } from "./output-name.js";
import type { ValuePath } from "./value-path.js";

/** Keys may be data, of which a stream has any number. */
const MOST_KEYS = 1000;

const byScope = /* @__PURE__ */ new WeakMap<Scope, JsonNames>();

/** What the keys of `xml.json` stand for in one scope. Spelling a name anew costs more than writing it. */
export class JsonNames {
  private readonly known = new Map<string, OutputName>();

  private constructor(private readonly scope: Scope) {}

  static of(scope: Scope): JsonNames {
    let names = byScope.get(scope);
    if (names === undefined) byScope.set(scope, (names = new JsonNames(scope)));
    return names;
  }

  /** The names inside an element that has these declarations. */
  with(declarations: Scope | undefined): JsonNames {
    if (declarations === undefined) return this;
    const isNew = [...declarations].some(([prefix, uri]) => this.scope.get(prefix) !== uri);
    return isNew ? new JsonNames(new Map([...this.scope, ...declarations])) : this;
  }

  element(key: string, where: ValuePath): OutputName {
    if (key.startsWith("@")) where.mistyped("an element's name", key);
    return this.known.get(key) ?? this.add(key, key, this.scope.get("")!, where);
  }

  attribute(key: string, where: ValuePath): OutputName {
    return this.known.get(key) ?? this.add(key, key.slice(1), "", where);
  }

  private add(key: string, qName: string, uriIfBare: string, where: ValuePath): OutputName {
    if (!isQualifiedName(qName)) {
      where.mistyped('an XML name, "@" and a name, "#text" or "#content" as the key', key);
    }
    const colon = qName.indexOf(":");
    const prefix = colon < 0 ? "" : qName.slice(0, colon);
    const uri = prefix === "" ? uriIfBare : this.uriOf(prefix, where);
    const name = new OutputName(uri, qName.slice(colon + 1), prefix);
    if (this.known.size === MOST_KEYS) this.known.clear();
    this.known.set(key, name);
    return name;
  }

  private uriOf(prefix: string, where: ValuePath): string {
    const uri = this.scope.get(prefix) ?? (prefix === "xsi" ? XSI_URI : undefined);
    if (uri !== undefined) return uri;
    const message = `Expected a namespace for the prefix ${describeInput(prefix)}, but found none; add "@xmlns:${prefix}" to the value, or the prefix to the option prefixes`;
    return where.fail("UNDECLARED_PREFIX", message);
  }
}
