import { hasOwnText, spellingOf, type XmlElement } from "../shapes/tree.js";

type Json = string | Json[] | { [key: string]: Json };

function nameOf(element: XmlElement): string {
  const prefix = spellingOf(element)?.prefix;
  return prefix ? `${prefix}:${element.name}` : element.name;
}

/** Turns raw trees into JSON that guesses no types, and drops only the blanks between elements. */
export class PlainJson {
  constructor(private readonly hasOnlyArrays: boolean) {}

  /** An object with the element's name as its one key. */
  named(element: XmlElement, keepsBlanks = false): Json {
    return { [nameOf(element)]: this.of(element, keepsBlanks) };
  }

  of(element: XmlElement, inheritsBlanks = false): Json {
    const { attributes, children } = element;
    const space = attributes["xml:space"];
    const keepsBlanks = space === "preserve" || (inheritsBlanks && space !== "default");
    const isText = children.every((child) => typeof child === "string");
    const names = Object.keys(attributes);
    if (isText && names.length === 0) return children.join("");

    const json = Object.create(null) as Record<string, Json>;
    for (const name of names) json[`@${name}`] = attributes[name]!;
    if (isText) {
      if (children.length > 0) json["#text"] = children.join("");
    } else if (
      hasOwnText(element) ||
      (keepsBlanks && children.some((child) => typeof child === "string"))
    ) {
      json["#content"] = children.map((child) =>
        typeof child === "string" ? child : this.named(child, keepsBlanks),
      );
    } else {
      for (const child of children) {
        if (typeof child !== "string") this.add(json, nameOf(child), this.of(child, keepsBlanks));
      }
    }
    return json;
  }

  private add(json: Record<string, Json>, name: string, value: Json): void {
    const earlier = json[name];
    if (Array.isArray(earlier)) earlier.push(value);
    else if (earlier !== undefined) json[name] = [earlier, value];
    else json[name] = this.hasOnlyArrays ? [value] : value;
  }
}

/** Keeps what `JSON.stringify` would refuse, or would silently turn into null or `{}`. */
function keepWhole(_key: string, value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  if (value instanceof Map || value instanceof Set) return [...value];
  if (value instanceof Promise) throw new Error("Expected a value for JSON, but found a promise");
  return value;
}

/** The JSON of whatever a user's shape gives. */
export function typedJson(value: unknown): string {
  return JSON.stringify(value, keepWhole) ?? "null";
}
