import { isFunction } from "../arguments.js";
import type { Codec, CodecTable } from "../wire/codecs.js";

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

/** The instance's class as a value class, if it has a static `from` and `toJSON`, or is `Big`. */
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
  return {
    encode: (instance: { toJSON(): unknown }) => instance.toJSON(),
    decode: (json) => type.from(json),
  };
}

export function codecOf(value: object, codecs: CodecTable): CodecTable[number] | undefined {
  return codecs.find((codec) => codec.is(value));
}
