import type { Prefixes } from "../syntax/step.js";

/** The option `prefixes`, as it overrules the prefixes that a generated module would write. */
export class PrefixChoice {
  private readonly byUri = new Map<string, string>();

  constructor(readonly given: Prefixes) {
    for (const [prefix, [uri]] of given) {
      if (uri !== "" && !this.byUri.has(uri!)) this.byUri.set(uri!, prefix);
    }
    for (const uri of given.get("") ?? []) this.byUri.set(uri, "");
  }

  /** `""` is for elements only, and for a namespace that is to be the default one. */
  prefixOf(uri: string): string | undefined {
    return this.byUri.get(uri);
  }

  /** Whether the choice gives this prefix another namespace, or this namespace another prefix. */
  overrules(prefix: string, uri: string): boolean {
    const uris = this.given.get(prefix);
    if (uris === undefined) return this.byUri.has(uri);
    return prefix === "" ? !uris.includes(uri) : uris[0] !== uri;
  }
}

export const NO_CHOICE = /* @__PURE__ */ new PrefixChoice(new Map());
