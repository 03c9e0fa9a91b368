import { describeInput, IllegalArgumentException } from "@x/value";
import { badArgument } from "../arguments.js";
import { parseStep, type Step } from "../syntax/step.js";

export interface Path {
  readonly text: string;
  /** The alternatives between "|". Most paths have one. */
  readonly routes: readonly Route[];
}

/** One alternative of a path: where it starts, its steps down, and what it takes there. */
export interface Route {
  readonly text: string;
  /** The step after a stream's leading "/". Its predicates are the route's. */
  readonly root: Step | undefined;
  /** How many ".." it starts with. */
  readonly up: number;
  /** What the element that it starts at must have, as in `.[@type='a']`. */
  readonly predicates: readonly Predicate[];
  /** Whether the steps may start at any depth. */
  readonly isDeep: boolean;
  readonly steps: readonly ElementStep[];
  /** "text" and "name" stand for `text()` and `name()`. */
  readonly takes: "element" | "attribute" | "text" | "name";
  readonly attribute: Step | undefined;
}

export interface ElementStep {
  readonly name: Step;
  readonly predicates: readonly Predicate[];
}

/** `[@attribute='value']`, or `[@attribute]` without a value. */
export interface Predicate {
  readonly attribute: Step;
  readonly value: string | undefined;
}

type RefusePath = (expected: string) => never;

const PREDICATE = /^\[\s*@([^\s=\]]+)\s*(?:=\s*(?:'([^']*)'|"([^"]*)")\s*)?\]/;
const STEPS = 'steps such as name, p:name, *:name or *, "//" only first and @attribute only last';

/** What to write instead of the XPath that is not supported, by how it looks. */
const ADVICE: [RegExp, string][] = [
  [
    /^\[\s*(?:\d+\s*\]|last\(|position\()/,
    "no position; xml.first takes the first match, and xml.many all of them",
  ],
  [/^\[\s*@[^\]]*\sand\s/, "one test in each predicate, as in a[@b='1'][@c='2']"],
  [/^\[\s*@[^\]]*\sor\s/, "alternatives instead of \"or\", as in a[@b='1'] | a[@b='2']"],
  [/^\[\s*@[^\s=\]!<>]+\s*=\s*[^\s'"]/, "quotes round the value, as in [@id='1']"],
  [
    /^\[/,
    "only predicates such as [@type] and [@type='doi']; for any other test, read the elements with xml.many and filter them",
  ],
  [/^\(/, "no parentheses; write each alternative in full, as in a/c | b/c"],
  [/^local-name\(/, "name() for the local name"],
  [/^node\(/, 'xml.tree or a table of kinds with "*" and "text()" instead of node()'],
  [/^(?:text|name)\(\)/, "text() or name() only last, and without a predicate"],
  [/\(/, "no function but text() and name(); compute the value with map"],
  [/::/, 'no axis; write a/b for a child, "//" for descendants and ".." for the parent'],
  [/^\.\./, '".." only at the start of a field\'s path'],
];

function adviceFor(text: string): string {
  return ADVICE.find(([looks]) => looks.test(text))?.[1] ?? STEPS;
}

/** Splits at a separator that is not inside a predicate. */
function split(text: string, separator: string): string[] {
  const parts = [""];
  for (const [token] of text.matchAll(/\[(?:'[^']*'|"[^"]*"|[^\]'"])*\]|[^]/g)) {
    if (token === separator) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return parts;
}

function predicatesOf(part: string, refuse: RefusePath): Predicate[] {
  const predicates: Predicate[] = [];
  for (let rest = part.slice(headOf(part).length); rest !== "";) {
    const [whole = "", name = "", single, double] = PREDICATE.exec(rest) ?? [];
    const attribute = parseStep(name) ?? refuse(adviceFor(rest));
    predicates.push({ attribute, value: single ?? double });
    rest = rest.slice(whole.length);
  }
  return predicates;
}

function headOf(part: string): string {
  return part.split("[", 1)[0]!;
}

function elementStepOf(part: string, refuse: RefusePath): ElementStep {
  const name = parseStep(headOf(part)) ?? refuse(adviceFor(part));
  return { name, predicates: predicatesOf(part, refuse) };
}

function parseRoute(text: string, isForStream: boolean, refuse: RefusePath): Route {
  const start = /^(?:\.?\/\/|\/)?/.exec(text)![0];
  const isDeep = start.endsWith("//");
  const parts = split(text.slice(start.length), "/");
  let root: Step | undefined;
  let predicates: readonly Predicate[] = [];
  let up = 0;
  if (start === "/") {
    if (!isForStream) refuse('no leading "/", as a field starts at its shape\'s element');
    ({ name: root, predicates } = elementStepOf(parts.shift()!, refuse));
  } else if (!isDeep) {
    if (headOf(parts[0]!) === ".") predicates = predicatesOf(parts.shift()!, refuse);
    for (; predicates.length === 0 && headOf(parts[0] ?? "") === ".."; up++) {
      predicates = predicatesOf(parts.shift()!, refuse);
    }
  }

  const last = parts.at(-1) ?? "";
  let takes: Route["takes"] = "element";
  let attribute: Step | undefined;
  if (last === "text()") takes = "text";
  else if (last === "name()") takes = "name";
  else if (last.startsWith("@")) {
    takes = "attribute";
    attribute = parseStep(last.slice(1)) ?? refuse(STEPS);
  }
  if (takes !== "element") parts.pop();
  if (parts.indexOf("") > 0 && text.includes("//", start.length)) {
    refuse('"//" only first; for a//b, read a as a shape that has a field with //b');
  }
  const steps = parts.map((part) => elementStepOf(part, refuse));

  if (up > 0 && isForStream) refuse('no "..", as a stream\'s path starts inside the root');
  if (up > 0 && steps.length === 0 && (takes === "element" || takes === "text")) {
    refuse('a child, an attribute or name() after "..", as the ancestor itself has not ended yet');
  }
  return { text, root, up, predicates, isDeep, steps, takes, attribute };
}

/** Parsed paths are kept, since a shape that is written inside a function is made at every call. */
const fieldPaths = new Map<string, Path>();
const streamPaths = new Map<string, Path>();
const MOST_KNOWN = 2000;

export function parsePath(text: string, isForStream: boolean): Path {
  if (typeof text !== "string") throw badArgument("a path", text);
  const known = isForStream ? streamPaths : fieldPaths;
  let path = known.get(text);
  if (path === undefined) {
    if (known.size >= MOST_KNOWN) known.clear();
    known.set(text, (path = parseRoutes(text, isForStream)));
  }
  return path;
}

function parseRoutes(text: string, isForStream: boolean): Path {
  const refuse = (expected: string): never => {
    throw new IllegalArgumentException(
      `Expected a path with ${expected}, but found ${describeInput(text)}`,
      { code: "INVALID_PATH" },
    );
  };
  const routes = split(text, "|").map((route) => parseRoute(route.trim(), isForStream, refuse));
  return { text, routes };
}
