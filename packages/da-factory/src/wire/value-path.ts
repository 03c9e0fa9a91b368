import { DAException, ValidationDAException } from "../contract/exceptions.js";

/** The member of a JSON-RPC message that holds a value. */
export type Root = "params" | "result" | "data";

/** The way from the root to a value. */
export type Path = (string | number)[];

/**
 * The error for a value that cannot travel. Only one in the parameters is a validation failure,
 * which tells the caller that the method has not run.
 */
export function refuseValue(
  root: Root,
  path: Path,
  code: string,
  problem: string,
  options?: { cause: unknown },
): DAException {
  const steps = path.map((key) =>
    /^[a-z_$][\w$]*$/i.test(String(key)) ? `.${key}` : `[${JSON.stringify(key)}]`,
  );
  const way = steps.join("");
  const where = root + (way.length > 80 ? `${way.slice(0, 79)}…` : way);
  const Exception = root === "params" ? ValidationDAException : DAException;
  return new Exception(`The value at ${where} ${problem}`, { ...options, code });
}
