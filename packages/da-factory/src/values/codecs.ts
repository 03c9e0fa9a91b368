import { describeInput } from "@x/value";
import { invalidArgument, isFunction, isRecord, type OptionRule } from "../contract/arguments.js";
import { DAException } from "../contract/exceptions.js";
import { type Container, containerOf, rangeClassOf } from "./containers.js";

/** Carries one type of object. `decode(encode(value))` must be a new object equal to `value`. */
export interface Codec<T = unknown, Encoded = unknown> {
  /** Whether an object is of this type. It is not asked about primitive values. */
  is(value: unknown): boolean;
  /** The whole content of the value, as anything that travels, such as text or an object. */
  encode(value: T): Encoded;
  /** Makes the value again. On a server its input is a caller's, so it checks that and may throw. */
  decode(encoded: Encoded): T;
}

/** A class whose `from` undoes its `toJSON`. It does not carry the instances of its subclasses. */
export interface ClassCodec {
  /** Makes a value from what its `toJSON` gave. */
  from(json: never): unknown;
}

/**
 * The class `Value`, `ValueMap`, `RangeSet` or `RangeMap`. What an instance holds travels as any
 * value does, so the class of a collection's ranges needs an entry too.
 */
export interface ContainerCodec {
  /** The name of the class. */
  readonly name: string;
  /** What its instances have in common. */
  readonly prototype:
    | Record<"getObject" | "toJSON", unknown>
    | Record<"getNestedValueMap" | "toJSON", unknown>
    | Record<"rangeClass" | "toJSON", unknown>;
}

/**
 * Codecs by the name that tags their values, which both sides must agree on. The first that fits a
 * value is used.
 *
 * @example
 * `{ PlainDate, DecimalRange, Decimal }`
 */
export type Codecs = Readonly<Record<string, Codec | ClassCodec | ContainerCodec>>;

export type CodecTable = readonly (Codec & { name: string })[];

/** The key that makes an object a tag. */
export const TAG = "$da";

const BUILT_IN_TAG = /^(?:undefined|hole|bigint|number|Date|Uint8Array|Map|Set|Object)$/;

export const CODECS_RULE: OptionRule = ["an object of codecs by name", isRecord];

/** A collection names the class of its ranges, which an empty one would not show. */
function containerCodec(type: unknown, container: Container, codecs: Codecs): Codec<object> {
  return {
    is: (value) => containerOf(Object.getPrototypeOf(value)) === container,
    encode(value) {
      const rangeClass = rangeClassOf(value);
      if (rangeClass === undefined) return container.open(value);
      const name = Object.keys(codecs).find((name) => codecs[name] === rangeClass);
      if (name !== undefined) return { rangeClass: name, ...container.open(value) };
      throw new DAException(`The class ${Object(rangeClass).name} needs an entry in codecs too`);
    },
    decode(content) {
      if (!isRecord(content)) throw invalidArgument("an object", content);
      return container.make(type, content, codecs[String(content.rangeClass)]);
    },
  };
}

function toCodec(name: string, input: unknown, codecs: Codecs): Codec {
  const given = Object(input);
  const container = containerOf(given.prototype);
  if (container) return containerCodec(given, container, codecs);
  if ([given.is, given.encode, given.decode].every(isFunction)) {
    return {
      is: (value) => given.is(value),
      encode: (value) => given.encode(value),
      decode: (encoded) => given.decode(encoded),
    };
  }
  // A class that finds other classes' instances, as Decimal does, has no toJSON of its own.
  const findsInstances = Object.hasOwn(given, Symbol.hasInstance);
  if (!isFunction(given.from) || !(findsInstances || isFunction(given.prototype?.toJSON))) {
    const expected = "{ is, encode, decode } or a class with from and toJSON";
    throw invalidArgument(`${expected} as the codec ${describeInput(name)}`, input);
  }
  return {
    // `from` would make an instance of a subclass into one of the class.
    is: (value) =>
      findsInstances ? value instanceof given : Object.getPrototypeOf(value) === given.prototype,
    encode: (value) => (value as { toJSON(): unknown }).toJSON(),
    decode: (json) => given.from(json),
  };
}

export function codecTable(codecs: Codecs = {}): CodecTable {
  return Object.entries(codecs).map(([name, codec]) => {
    if (!BUILT_IN_TAG.test(name)) return { name, ...toCodec(name, codec, codecs) };
    throw new DAException(`A codec cannot be named ${name}, which is a built-in tag`, {
      code: "INVALID_ARGUMENT",
    });
  });
}

export function codecOf(value: object, codecs: CodecTable): CodecTable[number] | undefined {
  return codecs.find((codec) => codec.is(value));
}
