import { Link, type LinkTarget } from "../define/link.js";
import type { DeclaredModel } from "../map/reach.js";
import type { ModuleDefinition } from "../define/define-module.js";
import { array, call, type Code, object, quote } from "./code.js";
import type { TypePrinter } from "./type-printer.js";

/**
 * TypeScript compares the items of an array literal in pairs, and gives up at about a thousand.
 * A longer list than this is printed as a call, whose arguments it checks one by one.
 */
const MOST_LITERAL_ITEMS = 500;

/** The type of the items in each list that can be long. */
const ITEM_TYPES = new Map(
  Object.entries({
    sequence: "XsdParticle",
    choice: "XsdParticle",
    all: "XsdParticle",
    elements: "XsdElement",
    attributes: "XsdAttribute",
    union: "XsdType",
    subtypes: "XmlShape",
  }),
);

/** The name of the function that lists the members of a shared group. */
export function membersName(group: string): string {
  return `membersOf${group}`;
}

/** Prints definitions as literals. */
export class DefinitionPrinter {
  /** The types whose identifiers have been printed. */
  readonly used = new Set<DeclaredModel>();

  constructor(
    private readonly module: ModuleDefinition,
    private readonly types: TypePrinter,
  ) {}

  /** `field` is the one that holds the value. */
  print(value: unknown, field = ""): Code {
    if (value instanceof Link) return this.link(value.target);
    if (Array.isArray(value)) return this.list(value, ITEM_TYPES.get(field));
    if (typeof value === "string") return quote(value);
    return typeof value === "object" ? object(this.entries(value!)) : String(value);
  }

  entries(value: object): [string, Code][] {
    return Object.entries(value)
      .filter(([, each]) => each !== undefined)
      .map(([field, each]) => [field, this.print(each, field)]);
  }

  private list(values: readonly unknown[], itemType: string | undefined): Code {
    const items = values.map((each) => this.print(each));
    if (items.length <= MOST_LITERAL_ITEMS || itemType === undefined) return array(items);
    const parameters = itemType === "XmlShape" ? "<unknown>" : "";
    return call(`Array.of<${this.types.use(itemType)}${parameters}>`, ...items);
  }

  private link(target: LinkTarget): string {
    const { plan, groups } = this.module;
    if ("converter" in target) return target.converter.identifier;
    if ("members" in target) return `${membersName(groups.all.get(target.members)!.name)}()`;
    this.used.add(target.type);
    return plan.types.get(target.type)!;
  }
}
