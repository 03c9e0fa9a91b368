import { isFunction } from "../contract/arguments.js";
import { prototypesOf } from "../contract/brand.js";
import type { Codec, CodecTable } from "./codecs.js";

/** How to take the whole content out of an instance, and make an equal instance from that. */
export type ValueClass = Pick<Codec, "encode" | "decode">;

interface Big {
  constructor: new (value: unknown) => Big;
  s: number;
  e: number;
  c: number[];
}

/** A number of big.js, whose constructor does the work of a `from`. */
function isBig(value: object): value is Big {
  const { constructor, s, e, c } = value as Big;
  const hasParts = typeof s === "number" && typeof e === "number" && Array.isArray(c);
  return hasParts && Object.hasOwn(value, "constructor") && "roundHalfEven" in Object(constructor);
}

/** Whether the object may hold more than its fields show, which its `toJSON` could leave out. */
function mayHideState(object: object): boolean {
  const hasPrivateMembers = ({ constructor }: object): boolean =>
    /\.#|private(?:Field|Add|_field)/i.test(Function.prototype.toString.call(constructor));
  return Object.keys(object).length === 0 || [...prototypesOf(object)].some(hasPrivateMembers);
}

/**
 * The instance's class as a value class, if it is `Big`, or has a static `from`, `toJSON` and only
 * fields that can be seen.
 */
export function valueClassOf(value: object): ValueClass | undefined {
  if (isBig(value)) {
    const { constructor } = value;
    return {
      encode: ({ s, e, c }: Big) => `${s < 0 ? "-" : ""}0.${c.join("")}e${e + 1}`,
      decode: (text) => new constructor(text),
    };
  }
  const type = Object.getPrototypeOf(value)?.constructor;
  if (!isFunction(type?.from) || !isFunction(type.prototype?.toJSON)) return undefined;
  if (mayHideState(value)) return undefined;
  return {
    encode: (instance: { toJSON(): unknown }) => instance.toJSON(),
    decode: (json) => type.from(json),
  };
}

export function codecOf(value: object, codecs: CodecTable): CodecTable[number] | undefined {
  return codecs.find((codec) => codec.is(value));
}
