import { clip } from "../syntax/strings.js";
import { YieldingName } from "../write/output-name.js";

export const XS_URI = "http://www.w3.org/2001/XMLSchema";

/** The name of an element, an attribute or a type. */
export class SchemaName extends YieldingName {
  /** The name as the module spells it. */
  get qName(): string {
    return this.prefix ? `${this.prefix}:${this.local}` : this.local;
  }
}

/** `{uri}local`, or `local` for a name in no namespace. */
export function expandedName(uri: string, local: string): string {
  return uri === "" ? local : `{${uri}}${local}`;
}

/** The namespace and the local part of an {@link expandedName}. */
export function splitExpandedName(name: string): { uri: string; local: string } {
  const end = name.startsWith("{") ? name.lastIndexOf("}") : -1;
  return { uri: name.slice(1, Math.max(end, 1)), local: name.slice(end + 1) };
}

/** Things by namespace and local name, found without building a key. */
export class NameMap<T> {
  /** Few local names are in more than one namespace. */
  private readonly byLocal = new Map<string, { uri: string; value: T }[]>();

  get(uri: string, local: string): T | undefined {
    const namesakes = this.byLocal.get(local);
    if (namesakes === undefined) return undefined;
    for (const each of namesakes) if (each.uri === uri) return each.value;
    return undefined;
  }

  set({ uri, local }: SchemaName, value: T): void {
    const others = this.byLocal.get(local)?.filter((each) => each.uri !== uri) ?? [];
    this.byLocal.set(local, [...others, { uri, value }]);
  }
}

/** Alternatives for a message: `a, b or c`, with the middle of a long list left out. */
export function listed(alternatives: readonly string[]): string {
  const all = [...new Set(alternatives)];
  const shown = (all.length > 8 ? [...all.slice(0, 5), "…", ...all.slice(-2)] : all).map(clip);
  const last = shown.pop() ?? "nothing";
  return shown.length === 0 ? last : `${shown.join(", ")} or ${last}`;
}
