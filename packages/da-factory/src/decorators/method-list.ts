import type { ValueMap } from "@x/value";
import { invalidKey, readList } from "../config/keys.js";
import { isFunction } from "../contract/arguments.js";
import { isReservedMethod } from "../contract/da-type.js";

/** The methods that a key lists, with commas or spaces between them. */
export class MethodList {
  readonly #config: ValueMap;
  readonly #key: string;
  readonly #names: Set<string>;

  constructor(config: ValueMap, key: string, { isRequired = true } = {}) {
    this.#config = config;
    this.#key = key;
    this.#names = new Set(readList(config, key));
    if (isRequired && this.#names.size === 0) {
      throw invalidKey(config, key, "must list at least one method");
    }
  }

  has(method: string): boolean {
    return this.#names.has(method);
  }

  overlaps(other: MethodList): boolean {
    return [...this.#names].some((name) => other.has(name));
  }

  /** Refuses a misspelt name, which would otherwise just never match. */
  checkAgainst(decoree: unknown): void {
    const wrong = [...this.#names].findIndex(
      (name) => isReservedMethod(name) || !isFunction(Object(decoree)[name]),
    );
    if (wrong < 0) return;
    const problem = `lists, in place ${wrong + 1}, a name that is not a method of the decoree`;
    throw invalidKey(this.#config, this.#key, problem);
  }
}
