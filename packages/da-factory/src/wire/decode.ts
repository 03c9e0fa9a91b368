import { describeInput } from "@x/value";
import type { DAException } from "../contract/exceptions.js";
import { type CodecTable, TAG } from "../values/codecs.js";
import { dateText } from "./date-text.js";
import { MOST_BIGINT_LENGTH } from "./json-text.js";
import { type Path, refuseValue, type Root } from "./value-path.js";

type Members = Record<string, unknown>;

function isMembers(json: unknown): json is Members {
  return typeof json === "object" && json !== null && !Array.isArray(json);
}

function toDate(text: string): Date | undefined {
  const date = new Date(text);
  // Date reads much besides ISO 8601, and rolls 30 February over into March.
  const written = dateText(date);
  return written === text || written?.replace(".000", "") === text ? date : undefined;
}

function toBytes(base64: string): Uint8Array | undefined {
  if (base64.length % 4 !== 0 || /[^a-zA-Z\d+/]/.test(base64.replace(/==?$/, ""))) return undefined;
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

function isPair(entry: unknown): entry is [unknown, unknown] {
  return Array.isArray(entry) && entry.length === 2;
}

/** For each built-in tag, the value that its decoded content stands for, or undefined if none. */
const READERS: Record<string, (content: unknown) => unknown> = {
  bigint: (text) =>
    typeof text === "string" && text.length <= MOST_BIGINT_LENGTH && /^-?\d+$/.test(text)
      ? BigInt(text)
      : undefined,
  number: (text) =>
    typeof text === "string" && /^(?:NaN|-?Infinity|-0)$/.test(text) ? Number(text) : undefined,
  Date: (text) =>
    typeof text === "string" ? toDate(text) : text === null ? new Date(NaN) : undefined,
  Uint8Array: (text) => (typeof text === "string" ? toBytes(text) : undefined),
  Map: (entries) =>
    Array.isArray(entries) && [...entries].every(isPair) ? new Map(entries) : undefined,
  Set: (items) => (Array.isArray(items) ? new Set(items) : undefined),
};

/** Replaces the tags in freshly parsed JSON, in place. */
class Decoder {
  readonly #root: Root;
  readonly #codecs: CodecTable;
  readonly #path: Path = [];

  constructor(root: Root, codecs: CodecTable) {
    this.#root = root;
    this.#codecs = codecs;
  }

  read(json: unknown): unknown {
    if (Array.isArray(json)) return this.#array(json);
    if (!isMembers(json)) return json;
    return Object.hasOwn(json, TAG) ? this.#tag(json) : this.#members(json);
  }

  #array(items: unknown[]): unknown[] {
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (typeof item !== "object" || item === null) continue;
      if ((item as Members)[TAG] === "hole" && Object.keys(item).length === 1) delete items[index];
      else items[index] = this.#member(index, item);
    }
    return items;
  }

  #members(object: Members): Members {
    for (const key of Object.keys(object)) {
      const member = object[key];
      // JSON.parse made `__proto__` an own property, so assigning to it sets no prototype.
      if (typeof member === "object" && member !== null) object[key] = this.#member(key, member);
    }
    return object;
  }

  #member(key: string | number, json: unknown): unknown {
    this.#path.push(key);
    const value = this.read(json);
    this.#path.pop();
    return value;
  }

  #tag(tag: Members): unknown {
    const name = tag[TAG];
    const size = Object.keys(tag).length;
    if (name === "undefined" && size === 1) return undefined;
    if (typeof name !== "string" || size !== 2 || !Object.hasOwn(tag, "value")) {
      throw this.#refuse(`has the key ${TAG}, but is not a tag`);
    }
    if (name === "Object" && isMembers(tag.value)) return this.#members(tag.value);
    const codec = this.#codecs.find((candidate) => candidate.name === name);
    if (codec === undefined && !Object.hasOwn(READERS, name)) {
      throw this.#refuse(
        `has the tag ${describeInput(name)}, which is not in the receiver's codecs`,
      );
    }
    const content = this.read(tag.value);
    try {
      if (codec !== undefined) return codec.decode(content);
    } catch (cause) {
      throw this.#refuse(`is not a valid ${name}`, { cause });
    }
    const value = READERS[name]!(content);
    if (value === undefined) throw this.#refuse(`is not a valid ${name}`);
    return value;
  }

  #refuse(problem: string, options?: { cause: unknown }): DAException {
    return refuseValue(this.#root, this.#path, "INVALID_TAG", problem, options);
  }
}

/** The value that parsed JSON stands for. The JSON is used up. */
export function decode(json: unknown, root: Root, codecs: CodecTable): unknown {
  return new Decoder(root, codecs).read(json);
}
