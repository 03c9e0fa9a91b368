import type { ValueMap } from "@x/value";
import type { DAFactoryOptions } from "./options.js";
import { invalidKey } from "./keys.js";

const MOST_NESTED_DEFAULTS = 10;

/** Where the brace that is open at `start` closes, or -1. */
function closingBrace(text: string, start: number): number {
  for (let index = start, open = 1; index < text.length; index++) {
    if (text[index] === "{") open++;
    else if (text[index] === "}" && --open === 0) return index;
  }
  return -1;
}

/**
 * Replaces `${env:NAME}` and `${env:NAME:-default}` in every text value. As in a shell, the default
 * also stands in for an empty variable, and what a variable holds is not expanded again.
 */
export function expandEnv(
  config: ValueMap,
  env: NonNullable<DAFactoryOptions["env"]>,
  isTrusted: boolean,
): ValueMap {
  function expand(key: string, text: string, depth: number): string {
    const reference = /\$\{env:([^\s:${}]{1,256})(\}|:-)/g;
    let expanded = "";
    let end = 0;
    for (let match; (match = reference.exec(text)); reference.lastIndex = end) {
      if (!isTrusted) {
        const problem = "reads the environment, which a fetched configuration may do only with";
        throw invalidKey(config, key, `${problem} trusted: true`, "UNTRUSTED_CONFIG");
      }
      const name = match[1]!;
      let value = Object.hasOwn(env, name) ? env[name] : undefined;
      expanded += text.slice(end, match.index);
      end = reference.lastIndex;
      if (match[2] === ":-") {
        const close = closingBrace(text, end);
        if (close < 0 || depth === MOST_NESTED_DEFAULTS) {
          const problem = close < 0 ? "has no closing brace" : "is nested too deeply";
          throw invalidKey(config, key, `has a default for ${name} that ${problem}`);
        }
        if (value == null || value === "") value = expand(key, text.slice(end, close), depth + 1);
        end = close + 1;
      }
      if (value == null) {
        const problem = `needs the environment variable ${name}, which is not set`;
        throw invalidKey(config, key, problem, "ENV_NOT_SET");
      }
      expanded += value;
    }
    return expanded + text.slice(end);
  }

  const changes: [string, string][] = [];
  for (const [key, value] of config) {
    const content = value.getObject();
    if (typeof content === "string" && content.includes("${env:")) {
      changes.push([key, expand(key, content, 0)]);
    }
  }
  return changes.length === 0 ? config : config.with(changes);
}
