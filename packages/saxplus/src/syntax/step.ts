import { NAME_WITHOUT_COLON, type Name } from "./names.js";
import { intern } from "./strings.js";

/** One name in a path. Either part may be "*"; a bare name has the prefix "". */
export interface Step {
  readonly text: string;
  readonly prefix: string;
  readonly local: string;
}

/** The URIs that each prefix of a path stands for. "" is no namespace. */
export type Prefixes = ReadonlyMap<string, readonly string[]>;

const STEP = new RegExp(`^(?:(\\*|${NAME_WITHOUT_COLON}):)?(\\*|${NAME_WITHOUT_COLON})$`);

export function parseStep(text: string): Step | null {
  const [, prefix = text === "*" ? "*" : "", local] = STEP.exec(text) ?? [];
  if (local === undefined) return null;
  return { text: intern(text), prefix: intern(prefix), local: intern(local) };
}

/**
 * `isAtHome` says that a prefixed element is in its parent's namespace, or is the root. A bare step
 * matches an element without a prefix in any namespace: envelopes switch the default namespace at
 * their payload, and "Body/GetPriceResponse" should find it without a table of URIs.
 */
export function stepMatches(
  step: Step,
  name: Name,
  uri: string,
  isAtHome: boolean,
  prefixes: Prefixes,
): boolean {
  if (step.local !== name.tail && step.local !== "*") return false;
  if (step.prefix === "") return name.qName === name.tail || (isAtHome && name.prefix !== "");
  if (step.prefix === "*") return true;
  const wanted = prefixes.get(step.prefix);
  if (wanted !== undefined) return wanted.includes(uri);
  return step.local === "*" ? name.qName.startsWith(`${step.prefix}:`) : name.qName === step.text;
}
