// Tags keep a Date from becoming text, and an object that has no tag is refused, not flattened.
import { describeInput } from "@x/value";
import { DAException } from "../contract/exceptions.js";
import { latin1 } from "../platform/bytes.js";
import { kindOf } from "../contract/object-kind.js";
import { type CodecTable, TAG } from "../values/codecs.js";
import { dateText } from "./date-text.js";
import { MOST_BIGINT_LENGTH, MOST_LEVELS } from "./json-text.js";
import { type Path, refuseValue, type Root } from "./value-path.js";

// eslint-disable-next-line no-control-regex -- JSON escapes the control characters.
const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

function quote(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
}

/** What one side may send. */
export interface Encoding {
  codecs: CodecTable;
  mostBytes: number;
}

export function bodyTooLarge(root: Root, mostBytes: number): DAException {
  const setting = root === "params" ? "da.remote.max.bytes" : "the server's maxReplyBytes";
  const size = mostBytes % 2 ** 20 === 0 ? `${mostBytes / 2 ** 20} MiB` : `${mostBytes} bytes`;
  const problem = `makes a body of more than ${size}; see ${setting}`;
  return refuseValue(root, [], "BODY_TOO_LARGE", problem);
}

/** Past 2^53, JavaScript pads a double's digits with zeros, which spells another integer. */
function numberText(number: number): string {
  return Math.abs(number) > Number.MAX_SAFE_INTEGER ? number.toExponential() : String(number);
}

/** Writes one value as JSON text. Each `depth` is the number of levels around what is written. */
class Encoder {
  readonly #root: Root;
  readonly #codecs: CodecTable;
  readonly #mostBytes: number;
  readonly #path: Path = [];
  readonly #ancestors: object[] = [];
  text = "";

  constructor(root: Root, { codecs, mostBytes }: Encoding) {
    this.#mostBytes = mostBytes;
    this.#root = root;
    this.#codecs = codecs;
  }

  write(value: unknown, depth: number): void {
    switch (typeof value) {
      case "string":
        return this.#append(quote(value));
      case "boolean":
        return this.#append(String(value));
      case "number":
        if (Object.is(value, -0)) return this.#tag("number", "-0", depth);
        if (!Number.isFinite(value)) return this.#tag("number", String(value), depth);
        return this.#append(numberText(value));
      case "bigint":
        if (String(value).length > MOST_BIGINT_LENGTH)
          throw this.#unsupported("is too long a bigint");
        return this.#tag("bigint", String(value), depth);
      case "undefined":
        return this.#open(`{"${TAG}":"undefined"}`, depth);
      case "object":
        if (value === null) return this.#append("null");
        if (this.#ancestors.includes(value)) throw this.#unsupported("contains itself");
        this.#ancestors.push(value);
        this.#object(value, depth);
        this.#ancestors.pop();
        return;
      default:
        throw this.#unsupported(`is a ${typeof value}, which cannot be sent`);
    }
  }

  #object(value: object, depth: number): void {
    for (const codec of this.#codecs) {
      let encoded: unknown;
      try {
        if (!codec.is(value)) continue;
        encoded = codec.encode(value);
      } catch (cause) {
        throw this.#unsupported(`made the codec ${codec.name} fail`, { cause });
      }
      return this.#tag(codec.name, encoded, depth);
    }
    const kind = kindOf(value);
    switch (kind) {
      case "Array":
        return this.#array(value as unknown[], depth);
      case "Object":
        if (!Object.hasOwn(value, TAG)) return this.#members(value, depth);
        this.#open(`{"${TAG}":"Object","value":`, depth);
        this.#members(value, depth + 1);
        return this.#append("}");
      case "Date":
        return this.#tag(kind, dateText(value as Date), depth);
      case "Uint8Array":
        this.#requireRoom((value as Uint8Array).length);
        return this.#tag(kind, btoa(latin1(value as Uint8Array)), depth);
      case "Map":
      case "Set":
        return this.#tag(kind, [...(value as Iterable<unknown>)], depth);
      default:
        throw this.#unsupported(`is ${describeInput(value)}, which needs an entry in codecs`);
    }
  }

  #array(items: unknown[], depth: number): void {
    this.#open("[", depth);
    for (let index = 0; index < items.length; index++) {
      if (index > 0) this.text += ",";
      const item = items[index];
      if (item === undefined && !(index in items)) this.#open(`{"${TAG}":"hole"}`, depth + 1);
      else this.#member(index, item, depth);
    }
    this.text += "]";
    // Named keys follow the indexes.
    if (/\D/.test(Object.keys(items).at(-1) ?? ""))
      throw this.#unsupported("is an array with named fields");
  }

  #members(object: object, depth: number): void {
    this.#open("{", depth);
    let separator = "";
    for (const key of Object.keys(object)) {
      this.text += `${separator}${quote(key)}:`;
      this.#member(key, (object as Record<string, unknown>)[key], depth);
      separator = ",";
    }
    this.text += "}";
  }

  #member(key: string | number, value: unknown, depth: number): void {
    this.#path.push(key);
    this.write(value, depth + 1);
    this.#path.pop();
  }

  #tag(name: string, content: unknown, depth: number): void {
    this.#open(`{"${TAG}":${quote(name)},"value":`, depth);
    this.write(content, depth + 1);
    this.text += "}";
  }

  #open(text: string, depth: number): void {
    if (depth < MOST_LEVELS) return this.#append(text);
    const problem = `makes a body more than ${MOST_LEVELS} levels deep`;
    throw refuseValue(this.#root, this.#path, "BODY_TOO_DEEP", problem);
  }

  /** Stops early, since a few shared objects can stand for gigabytes of text. */
  #append(text: string): void {
    this.text += text;
    this.#requireRoom(this.text.length);
  }

  #requireRoom(length: number): void {
    if (length > this.#mostBytes) throw bodyTooLarge(this.#root, this.#mostBytes);
  }

  #unsupported(problem: string, options?: { cause: unknown }): DAException {
    return refuseValue(this.#root, this.#path, "UNSUPPORTED_VALUE", problem, options);
  }
}

/** The JSON text of a value that will stand inside `depth` levels of a body. */
export function encode(value: unknown, root: Root, depth: number, encoding: Encoding): string {
  const encoder = new Encoder(root, encoding);
  try {
    encoder.write(value, depth);
  } catch (cause) {
    if (cause instanceof DAException) throw cause;
    throw refuseValue(root, [], "UNSUPPORTED_VALUE", "failed while it was read", { cause });
  }
  return encoder.text;
}
