import { IllegalArgumentException, ValueException } from "@x/value";

/**
 * A [Standard Schema](https://standardschema.dev) whose output is `T`, such as one of zod, Valibot
 * or ArkType. It must be synchronous.
 */
export interface XmlStandardSchema<T> {
  /** The part of the standard that reading uses. */
  readonly "~standard": {
    /** Gives the value, or the issues. */
    readonly validate: (input: unknown) => unknown;
    /** For type inference only. */
    readonly types?:
      | {
          /** What the schema gives. */
          readonly output: T;
        }
      | undefined;
  };
}

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

interface Outcome {
  readonly value?: unknown;
  readonly issues?: readonly Issue[];
}

const MOST_ISSUES_SHOWN = 3;

/** A fault of the program and not of a record, so `onInvalid` must not skip it. */
export class AsyncSchemaException extends IllegalArgumentException {
  constructor() {
    super(
      "Expected a synchronous schema, but found one that gives a promise, as zod also does when a check throws; run an asynchronous schema on the values that you have read",
    );
  }
}

export function isStandardSchema(input: unknown): input is XmlStandardSchema<unknown> {
  return typeof Object(input)["~standard"]?.validate === "function";
}

function describeIssue({ message, path = [] }: Issue): string {
  const keys = Array.from(path, (step) => (typeof step === "object" ? step.key : step));
  const steps = keys.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`));
  return steps.length === 0 ? message : `${steps.join("").replace(/^\./, "")}: ${message}`;
}

/** A function that gives the schema's output, or throws a `ValueException` with its `issues`. */
export function readerOf(schema: XmlStandardSchema<unknown>): (input: unknown) => unknown {
  const standard = schema["~standard"];
  return (input) => {
    const outcome = standard.validate(input) as Outcome | Promise<Outcome>;
    if ("then" in outcome) {
      outcome.then(undefined, () => {});
      throw new AsyncSchemaException();
    }
    const { issues } = outcome;
    if (!issues) return outcome.value;
    const shown = Array.from(issues).slice(0, MOST_ISSUES_SHOWN).map(describeIssue);
    if (issues.length > shown.length) shown.push(`and ${issues.length - shown.length} more`);
    throw Object.assign(new ValueException(shown.join("; ")), { issues });
  };
}
