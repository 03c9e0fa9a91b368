import type { Introduction } from "../config/introduction.js";
import { DAException } from "../contract/exceptions.js";

/** Tells the factory's `onWarning` of what only a call can show, once for each method. */
export class Warnings {
  readonly #introduction: Introduction | undefined;
  readonly #told = new Set<string>();

  constructor(introduction?: Introduction) {
    this.#introduction = introduction;
  }

  once(method: string, code: string, problem: () => string): void {
    if (this.#told.has(method)) return;
    this.#told.add(method);
    const { type, onWarning = ({ message }: Error) => console.warn(message) } =
      this.#introduction ?? {};
    const message = `${type ? `${type.name}.` : "The method "}${method} ${problem()}`;
    try {
      onWarning(new DAException(message, { code, data: { method } }));
    } catch {
      // It throws to make a creation fail. A call, which may have run by now, must not.
      console.warn(message);
    }
  }
}
