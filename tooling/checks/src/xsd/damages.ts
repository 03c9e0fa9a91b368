/** Real documents with three separate damages each give three faults, where libxml2 sees each alone. */
import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { validateXml, type XmlShape } from "@x/saxplus";
import { loadSchemas } from "@x/saxplus/compiler";
import type { Checklist } from "../harness/checklist.js";
import { familiesIn } from "./cases.js";
import { editsAt, type Spot, spotsOf } from "./edits.js";
import { lineOf, parse, serialize, type Tree, type Validate, withValidator } from "./libxml.js";

const DOCUMENTS = 30;
/** A smaller document has its records repeated, to make room. */
const LEAST_ELEMENTS = 12;

interface Damage {
  /** Its element's number in the document's order. */
  readonly at: number;
  readonly kind: string;
  /** That of its fault, were it the only damage. */
  readonly line: number;
  /** How many lines it adds. */
  readonly growth: number;
}

/** The Park-Miller generator, for integers below a limit. */
function seeded(seed: number): (limit: number) => number {
  return (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
}

const linesIn = (text: string): number => text.split("\n").length;

function holds(outer: Tree, inner: Tree): boolean {
  return outer === inner || outer.children.some((at) => typeof at !== "string" && holds(at, inner));
}

/** Damage to neighbours can be one cause, as a missing element and a stranger in its place are. */
function areSeparate(one: Spot, other: Spot): boolean {
  if (holds(one.element, other.element) || holds(other.element, one.element)) return false;
  const siblings = one.parent!.children.filter((child) => typeof child !== "string");
  const distance = siblings.indexOf(one.element) - siblings.indexOf(other.element);
  return one.parent !== other.parent || Math.abs(distance) > 2;
}

class Vandal {
  private readonly random = seeded(18);
  private readonly spots: Spot[];
  private readonly lines: number;

  constructor(
    private readonly root: Tree,
    private readonly validate: Validate,
  ) {
    this.spots = [...spotsOf(root)];
    this.lines = linesIn(serialize(root));
  }

  /** A document with three damages, their kinds, and the lines of their faults. */
  next(): { text: string; kinds: string; lines: number[] } {
    let damages: Damage[] = [];
    for (let tries = 1; damages.length < 3; tries++) {
      assert.ok(tries < 10_000, "the document has no room for three damages");
      if (tries % 100 === 0) damages = [];
      const at = 1 + this.random(this.spots.length - 1);
      if (!damages.every((other) => areSeparate(this.spots[at]!, this.spots[other.at]!))) continue;
      const damage = this.damageAt(at);
      if (damage !== undefined) damages.push(damage);
    }
    // From the last to the first, so that the numbers of the elements still hold.
    damages.sort((a, b) => b.at - a.at);
    let tree = this.root;
    for (const { at, kind } of damages) tree = new Map(editsAt([...spotsOf(tree)][at]!)).get(kind)!;
    // The element with the number 0 is on line 2.
    const lines = damages.map(({ at, line }) =>
      damages.reduce((sum, by) => sum + (by.at < at && by.at + 2 < line ? by.growth : 0), line),
    );
    const kinds = damages.map(({ at, kind }) => `${this.spots[at]!.path} ${kind}`).join("; ");
    return { text: serialize(tree), kinds, lines: lines.sort((a, b) => a - b) };
  }

  private damageAt(at: number): Damage | undefined {
    // Reversing children is as many damages as there are children.
    const edits = [...editsAt(this.spots[at]!)].filter(([kind]) => !kind.includes("reversed"));
    const [kind, tree] = edits[this.random(edits.length)]!;
    const text = serialize(tree);
    const fault = this.validate(text);
    // The copy of an element repeats as many keys as it holds.
    if (fault === undefined || (kind === "repeated" && !fault.message.includes("not expected")))
      return;
    return { at, kind, line: lineOf(fault), growth: linesIn(text) - this.lines };
  }
}

async function checkFamily(schema: string, files: string[]): Promise<string> {
  const type: XmlShape<unknown> = loadSchemas([schema]);
  for (const file of files) assert.deepEqual(await validateXml(readFileSync(file), type), [], file);
  const [largest] = files.toSorted((a, b) => statSync(b).size - statSync(a).size);
  const documents = withValidator(schema, (validate) => {
    const root = parse(readFileSync(largest!));
    const { children } = root;
    const isSmall = [...spotsOf(root)].length < LEAST_ELEMENTS;
    const roomy = isSmall ? { ...root, children: [...children, ...children, ...children] } : root;
    assert.equal(validate(serialize(roomy)), undefined);
    const vandal = new Vandal(parse(serialize(roomy)), validate);
    return Array.from({ length: DOCUMENTS }, () => vandal.next());
  });
  const misses: string[] = [];
  for (const { text, kinds, lines } of documents) {
    const faults = await validateXml(text, type);
    if (faults.map(({ line }) => line).join() === lines.join()) continue;
    const messages = faults.map(({ message }) => `  ${message.slice(0, 300)}`);
    misses.push([`${kinds}, at the lines ${lines.join(", ")}:`, ...messages].join("\n"));
  }
  assert.ok(misses.length === 0, [`${misses.length} differ`, ...misses.slice(0, 3)].join("\n"));
  return `${files.length} valid, and ${documents.length} with three faults at their lines`;
}

export async function checkDamages(samples: string, checks: Checklist): Promise<void> {
  for (const { name, schema, files } of familiesIn(samples)) {
    await checks.check(`${name}, validated`, () => checkFamily(schema, files));
  }
}
