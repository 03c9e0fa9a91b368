// What lets a converter stand in for a schema of a validation library.
import { describeInput } from "./describe-input.js";
import { IllegalArgumentException, isRefusal } from "./exceptions.js";
import type { Value } from "./value.js";

/** What validation gives: the value that was read, or why there is none. */
export type StandardResult<R> =
  | {
      /** What the input was read as. */
      readonly value: R;
      /** Absent, since the input was read. */
      readonly issues?: undefined;
    }
  | {
      /** Why the input was refused. */
      readonly issues: readonly {
        /** What was expected and what was found. */
        readonly message: string;
      }[];
    };

/**
 * The `~standard` property of a [Standard Schema](https://standardschema.dev) that reads an `I` as
 * an `R`. Form and RPC libraries take such an object wherever they take a zod schema.
 */
export interface StandardSchema<I, R> {
  /** The version of the standard. */
  readonly version: 1;
  /** The library that made the schema. */
  readonly vendor: string;
  /** Reads the input, at once. Input that is refused gives issues, and does not throw. */
  readonly validate: (input: unknown) => StandardResult<R>;
  /** For type inference only. It is absent at run time. */
  readonly types?: {
    /** What is read. */
    readonly input: I;
    /** What it is read as. */
    readonly output: R;
  };
}

/** A converter that also reads plain input, writes, and is a Standard Schema. `with` gives one. */
export interface SchemaConverter<I, R> {
  /** Reads the input, or throws. It may be passed to zod's `transform` and to `Array.map`. */
  from(input: I | Value): R;
  /** Text that `from` reads back as an equal value. */
  format(value: R): string;
  /** Makes the converter a Standard Schema. */
  readonly "~standard": StandardSchema<I, R>;
}

/** What zod passes to a transform after the input. */
interface TransformContext {
  addIssue(issue: { code: "custom"; message: string; fatal: true }): void;
}

function isTransformContext(input: unknown): input is TransformContext {
  return typeof (input as Partial<TransformContext> | null)?.addIssue === "function";
}

function attempt<I, R>(read: (input: I) => R, input: I): StandardResult<R> {
  try {
    return { value: read(input) };
  } catch (error) {
    if (isRefusal(error)) return { issues: [{ message: error.message }] };
    throw error;
  }
}

/**
 * The body of a `from` or `parse` that may be passed as a callback. Its second argument is then not
 * options: the index from `Array.map` is dropped, and zod's context gets a refusal as an issue.
 *
 * @example
 * `static from(input, options) { return callReader(readColour, input, options); }`
 */
export function callReader<I, O, R>(read: (input: I, options?: O) => R, input: I, second?: O): R {
  if (second === undefined || typeof second === "number") return read(input);
  if (!isTransformContext(second)) return read(input, second);
  const result = attempt(read, input);
  if (!result.issues) return result.value;
  for (const { message } of result.issues) {
    second.addIssue({ code: "custom", message, fatal: true });
  }
  // zod discards the result of a transform that has added an issue.
  return undefined as R;
}

/**
 * The `~standard` property for a reader. An `IllegalArgumentException`, or an exception that
 * extends it, becomes an issue. Any other error is a fault of the program, and is thrown.
 */
export function standardSchema<I, R>(read: (input: I) => R): StandardSchema<I, R> {
  return { version: 1, vendor: "@x/value", validate: (input) => attempt(read, input as I) };
}

/**
 * Makes a {@link SchemaConverter} from a reader, which must also take a `Value`, and a writer.
 * Its `from` refuses options, since the reader has its own.
 */
export function createConverter<I, R>(
  read: (input: I) => R,
  format: (value: R) => string = String,
): SchemaConverter<I, R> {
  const readAlone = (input: unknown, options?: unknown): R => {
    if (options === undefined) return read(input as I);
    throw new IllegalArgumentException(
      `Expected the options in with(), and none after the input, but found ${describeInput(options)}`,
    );
  };
  return {
    from: (input, second?: unknown) => callReader(readAlone, input, second),
    format,
    "~standard": standardSchema(read),
  };
}
