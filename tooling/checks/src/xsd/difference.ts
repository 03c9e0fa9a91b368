import assert from "node:assert/strict";
import { spotsOf } from "./edits.js";
import { parse, serialize, type Tree, type Validate } from "./libxml.js";

const XSI_TYPE = "{http://www.w3.org/2001/XMLSchema-instance}type";

const isBlank = (child: Tree | string): boolean =>
  typeof child === "string" && /^[ \t\r\n]*$/.test(child);

/** A qualified name may get another prefix, but must keep its meaning. */
function meaningOf(text: string, { scope }: Tree): string {
  const [prefix, local] = text.trim().includes(":") ? text.trim().split(":") : ["", text.trim()];
  return `{${scope[prefix!] ?? ""}}${local}`;
}

function attributesOf(tree: Tree): string {
  const texts = tree.attributes.map(({ name, value }) => {
    return `${name}=${name === XSI_TYPE ? meaningOf(value, tree) : JSON.stringify(value)}`;
  });
  return texts.sort().join(" ");
}

/** The prefix of a text such as `p:a` that has kept its letters, and no longer means the same. */
function reboundPrefix(before: Tree, after: Tree): string | undefined {
  const attributes = before.attributes.filter(({ name }) => name !== XSI_TYPE);
  return [...attributes.map(({ value }) => value), ...before.children]
    .flatMap(
      (text) => (typeof text === "string" && /^\s*([\w.-]+):[\w.-]+\s*$/.exec(text)?.[1]) || [],
    )
    .find((prefix) => prefix in before.scope && before.scope[prefix] !== after.scope[prefix]);
}

/** The first thing that differs. `stripped` gets the elements whose blanks are gone. */
function compare(before: Tree, after: Tree, stripped: Set<Tree>): string | undefined {
  if (before.name !== after.name) return `${before.name} became ${after.name}`;
  if (attributesOf(before) !== attributesOf(after)) {
    return `the attributes ${attributesOf(before)} became ${attributesOf(after)}`;
  }
  const prefix = reboundPrefix(before, after);
  if (prefix !== undefined) return `in ${before.qName}, the prefix ${prefix} lost its meaning`;
  let { children } = before;
  if (children.some(isBlank) && after.children.every((child) => typeof child !== "string")) {
    children = children.filter((child) => !isBlank(child));
    stripped.add(before);
  }
  if (children.length !== after.children.length) return `the content of ${before.qName} changed`;
  for (const [index, child] of children.entries()) {
    const other = after.children[index]!;
    if (typeof child !== "string" && typeof other !== "string") {
      const found = compare(child, other, stripped);
      if (found !== undefined) return found;
    } else if (child !== other) {
      return `in ${before.qName}, ${JSON.stringify(child)} became ${JSON.stringify(other)}`;
    }
  }
  return undefined;
}

/**
 * What a document has lost on its way back; undefined if it has the same elements, attributes and
 * text, to the letter. Blanks may go only where the validator allows no text, or without one,
 * between elements.
 */
export function differenceOf(
  original: Uint8Array,
  written: string,
  validate: Validate | undefined,
): string | undefined {
  const before = parse(original);
  const stripped = new Set<Tree>();
  const found = compare(before, parse(written), stripped);
  if (found !== undefined) return found;
  const seen = new Set<string>();
  for (const { element, path, replace } of spotsOf(before)) {
    if (!stripped.has(element) || seen.has(path)) continue;
    seen.add(path);
    if (validate === undefined) {
      if (element.children.every(isBlank)) return `the blanks in ${path} are gone`;
      continue;
    }
    const fault = validate(
      serialize(replace({ ...element, children: ["x", ...element.children] })),
    );
    if (!/character content/i.test(fault?.message ?? "")) return `the blanks in ${path} are gone`;
  }
  return undefined;
}

/** Shows that each kind of change is seen. */
export function checkComparison(): void {
  const original = '<r xmlns:p="urn:p" a="1"><b>1.0</b><c>p:x</c><p:d> </p:d></r>';
  const changes = [
    [' a="1"', ""],
    [' a="1"', ' a="01"'],
    [' a="1"', ' a="1" e=""'],
    ["1.0", "1"],
    ["<b>1.0</b>", ""],
    ["<b>1.0</b><c>p:x</c>", "<c>p:x</c><b>1.0</b>"],
    ["<b>", '<b xmlns="urn:p">'],
    ["<c>", '<c xmlns:p="urn:q">'],
    ["> <", "><"],
  ] as const;
  const differenceAfter = (text: string): string | undefined =>
    differenceOf(Buffer.from(original), text, undefined);
  assert.equal(differenceAfter(original), undefined);
  for (const [from, to] of changes) assert.ok(differenceAfter(original.replace(from, to)), from);
}
