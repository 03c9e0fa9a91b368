import { describeInput } from "@x/value";
import { messageOf, SAXException } from "../sax-exception.js";

/** The codes of the faults that writing finds. */
export type WriteFaultCode =
  "MISSING_FIELD" | "INVALID_FIELD" | "INVALID_CHARACTER" | "LIMIT_EXCEEDED" | "UNWRITABLE_SHAPE";

/** The way from the caller's value to the part that is being written, such as `lines[3].price`. */
export class ValuePath {
  constructor(readonly keys: (string | number)[] = []) {}

  /** Steps into a property, or into an item of a list. */
  enter(key: string | number): void {
    this.keys.push(key);
  }

  leave(): void {
    this.keys.pop();
  }

  fail(code: WriteFaultCode | (string & {}), message: string, cause?: unknown): never {
    throw this.fault(code, message, cause);
  }

  fault(code: string, message: string, cause?: unknown): SAXException {
    const path = this.keys.map(spell).join("").replace(/^\./, "");
    return new SAXException(message, { code, path, ...(cause !== undefined && { cause }) });
  }

  /** Refuses a value that is absent or of another type. */
  mistyped(expected: string, found: unknown): never {
    const advice = found === null ? "; only xml.nullable takes it" : "";
    const code = found === undefined ? "MISSING_FIELD" : "INVALID_FIELD";
    this.fail(code, `Expected ${expected}, but found ${describeInput(found)}${advice}`);
  }

  /** Calls the user's code, and gives what it throws the path. */
  attempt<Input, Result>(call: (input: Input) => Result, input: Input): Result {
    try {
      return call(input);
    } catch (cause) {
      this.fail(input === undefined ? "MISSING_FIELD" : "INVALID_FIELD", messageOf(cause), cause);
    }
  }
}

function spell(key: string | number): string {
  const isPlain = typeof key === "string" && /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(key);
  return isPlain ? `.${key}` : `[${JSON.stringify(key)}]`;
}
