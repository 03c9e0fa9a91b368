import { type Converter, IllegalArgumentException, Value } from "@x/value";
import { isFunction, isThenable } from "./arguments.js";
import { ValidationDAException } from "./exceptions.js";

/** What a {@link StandardSchema} answers. */
export type StandardResult<T> =
  | {
      /** What the schema made of its input. */
      readonly value: T;
      /** Absent, since the input is accepted. */
      readonly issues?: undefined;
    }
  | {
      /** Why the input is refused. */
      readonly issues: readonly {
        /** What is wrong. */
        readonly message: string;
        /** The way to the fault inside the input. */
        readonly path?: readonly (PropertyKey | Readonly<Record<"key", PropertyKey>>)[] | undefined;
      }[];
    };

/** A schema of zod, Valibot or any other library that follows Standard Schema 1. */
export interface StandardSchema<T = unknown> {
  /** As much of the standard as is used here. */
  readonly "~standard": {
    /** The version of the standard. */
    readonly version: 1;
    /** Checks and converts a value. */
    readonly validate: (value: unknown) => StandardResult<T> | Promise<StandardResult<T>>;
  };
}

/** Makes a `T` of an argument, or refuses it: a schema, or a converter such as `Decimal`. */
export type ArgumentCheck<T = unknown> = StandardSchema<T> | Converter<T>;

/** A check for each parameter of a method, the optional ones too. */
export type ArgumentChecks<Parameters extends readonly unknown[]> = {
  readonly [I in keyof Parameters]-?: ArgumentCheck<Parameters[I]>;
};

/** One entry of `data.issues` in the {@link ValidationDAException} for refused arguments. */
export interface ArgumentIssue {
  /** The argument's position from 0, then the keys that lead to the fault inside it. */
  path: (string | number)[];
  /** What is wrong, in the words of the schema or the converter. */
  message: string;
}

/** A long array of bad items must not make a reply many times the size of its request. */
const MOST_ISSUES = 100;

type Result = StandardResult<unknown>;

function isSchema(check: unknown): check is StandardSchema {
  return isFunction(Object(check)["~standard"]?.validate);
}

export function isArgumentCheck(check: unknown): check is ArgumentCheck {
  return isSchema(check) || isFunction(Object(check).from);
}

/** Our value classes refuse by throwing, also in a schema's transform. Any other error is a fault. */
function refusalOf(error: unknown): Result {
  const { name, message } = Object(error);
  const isRefusal =
    error instanceof IllegalArgumentException || /^(?:Value|IllegalArgument)Exception$/.test(name);
  if (!isRefusal) throw error;
  return { issues: [{ message }] };
}

function convert(converter: Converter<unknown>, argument: unknown): Result {
  try {
    return { value: Value.of(argument).as(converter) };
  } catch (error) {
    return { issues: [{ message: Object(error).message ?? error }] };
  }
}

function run(check: ArgumentCheck, argument: unknown): Result | PromiseLike<Result> {
  if (!isSchema(check)) return convert(check, argument);
  try {
    const result = check["~standard"].validate(argument);
    return isThenable(result) ? result.then(undefined, refusalOf) : result;
  } catch (error) {
    // As a promise, or a fault would leave an earlier schema's promise without a handler.
    return Promise.resolve(error).then(refusalOf);
  }
}

function issuesOf({ issues = [] }: Result, position: number): ArgumentIssue[] {
  return issues.slice(0, MOST_ISSUES).map(({ path = [], message }) => {
    const keys = Array.from(path, (step) => (typeof step === "object" ? step?.key : step));
    const steps = keys.map((key) => (typeof key === "number" ? key : String(key)));
    return { path: [position, ...steps], message: String(message) };
  });
}

function valuesOf(method: string, results: Result[], count: number): unknown[] {
  if (count > results.length) {
    const message = `Expected at most ${results.length} arguments, but found ${count}`;
    results.push({ issues: [{ message }] });
  }
  if (results.some(({ issues }) => issues)) {
    const issues = results.flatMap(issuesOf).slice(0, MOST_ISSUES);
    const [first] = issues;
    const detail = first ? `: at [${first.path.join(", ")}], ${first.message}` : "";
    const more = issues.length > 1 ? "; data.issues has more" : "";
    const message = `The arguments of ${method} are refused${detail.slice(0, 300)}${more}`;
    throw new ValidationDAException(message, { data: { issues } });
  }
  const values = results.map((result) => (result as { value: unknown }).value);
  // An optional argument that was left out stays out.
  while (values.length > count && values.at(-1) === undefined) values.pop();
  return values;
}

/** The checked values, in a promise only if a schema is asynchronous. */
export function checkArguments(
  method: string,
  checks: readonly ArgumentCheck[],
  args: readonly unknown[],
): unknown[] | Promise<unknown[]> {
  const results = checks.map((check, position) => run(check, args[position]));
  if (!results.some(isThenable)) return valuesOf(method, results as Result[], args.length);
  const pending = results.map((result) => Promise.resolve(result));
  return Promise.all(pending).then((settled) => valuesOf(method, settled, args.length));
}
