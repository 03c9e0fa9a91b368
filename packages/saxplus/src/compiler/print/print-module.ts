import type { ModulePlan } from "../map/module-plan.js";
import type { DeclaredModel } from "../map/reach.js";
import type { ComplexModel, ElementModel, GroupParticle, SimpleModel } from "../model/model.js";
import {
  array,
  assignment,
  between,
  call,
  type Code,
  docComment,
  layout,
  quote,
  union,
} from "./code.js";
import { documentationOfChoices, documentationOfSimple } from "./documentation.js";
import { SharedGroups } from "./groups.js";
import { printImports, printSchema } from "./preamble.js";
import { membersName, ShapePrinter } from "./shape-printer.js";
import { TypePrinter } from "./type-printer.js";

export interface PrintOptions {
  readonly isOpen: boolean;
  readonly hasDefaultExport: boolean;
}

class ModulePrinter {
  private readonly groups: SharedGroups;
  private readonly types: TypePrinter;
  private readonly shapes: ShapePrinter;

  constructor(
    private readonly plan: ModulePlan,
    private readonly options: PrintOptions,
  ) {
    this.groups = new SharedGroups(plan);
    this.types = new TypePrinter(plan, this.groups);
    this.shapes = new ShapePrinter(plan, this.groups);
  }

  /** The preamble is printed last, since the rest says which imports and prefixes it needs. */
  print(): string {
    const { plan, groups } = this;
    const documents = [...plan.roots].map(([root, name]) => this.document(root, name));
    const exported = [...plan.types.keys()].filter((type) => plan.exported.has(type));
    const declarations = exported.map((type) =>
      type.kind === "simple" ? this.simple(type) : this.complex(type),
    );
    const exportedGroups = new Set(groups.all.keys());
    const hidden = [...plan.types.keys()].filter((type) => !plan.exported.has(type));
    const hiddenCalls = hidden.map((type) => this.definition(type));
    const shared = [...groups.all].map(([head, { name, group }]) =>
      this.group(head, name, group, exportedGroups.has(head)),
    );
    const globals = this.globals();
    const helpers = hidden.map((type, index) => {
      if (!this.shapes.used.has(type)) return layout("", hiddenCalls[index]!, ";");
      return assignment(
        `const ${plan.types.get(type)}: ${this.shapeType("unknown")} =`,
        hiddenCalls[index]!,
      );
    });
    helpers.push(...globals.map(([, , text]) => text));
    const note = "// What follows only checks what wildcards and xsi:type bring.";
    const [first] = plan.roots.values();
    const parts = [
      printImports(plan, this.types.imported),
      printSchema(
        plan,
        this.options.isOpen,
        globals.map(([option, name]) => [option, name]),
      ),
      ...declarations,
      ...shared,
      ...documents,
      ...(this.options.hasDefaultExport ? [`export default ${first};`] : []),
      ...(helpers.length > 0 ? [note, ...helpers] : []),
    ];
    return `${parts.join("\n\n")}\n`;
  }

  /** The functions that list the global declarations, by the option that takes each. */
  private globals(): [option: string, name: string, text: string][] {
    const { plan, shapes } = this;
    const lists = [
      [
        "elements",
        "globalElements",
        "XsdElement",
        plan.globalElements.map((each) => shapes.element(each)),
      ],
      [
        "attributes",
        "globalAttributes",
        "XsdAttribute",
        plan.globalAttributes.map((each) => shapes.attribute(each)),
      ],
    ] as const;
    return lists
      .filter(([, , , items]) => items.length > 0)
      .map(([option, name, type, items]) => [
        option,
        name,
        this.listFunction(name, type, array(items)),
      ]);
  }

  private listFunction(name: string, itemType: string, list: Code): string {
    const body = layout("return ", list, ";", "  ");
    return `function ${name}(): ${this.types.use(itemType)}[] {\n${body}\n}`;
  }

  private shapeType(value: string): string {
    return `${this.types.use("XmlShape")}<${value}>`;
  }

  private definition(type: DeclaredModel): Code {
    if (type.kind === "simple") return call("xsd.simpleType", this.shapes.simple(type));
    const name = type.name === undefined ? [] : [quote(this.plan.spell(type.name))];
    return call("xsd.complexType", ...name, between("() => (", this.shapes.complex(type), ")"));
  }

  private constant(name: string, code: Code, value = name): string {
    return assignment(`export const ${name}: ${this.shapeType(value)} =`, code);
  }

  private simple(type: SimpleModel): string {
    const name = this.plan.types.get(type)!;
    return [
      ...docComment(documentationOfSimple(type)),
      union(`export type ${name} =`, this.types.simpleDefinition(type)),
      this.constant(name, this.definition(type)),
    ].join("\n");
  }

  private complex(type: ComplexModel): string {
    const { plan, types } = this;
    const name = plan.types.get(type)!;
    const choices = documentationOfChoices(plan.properties.of(type).content);
    const either = plan.unions.get(type);
    return [
      ...docComment([type.node.documentation, ...choices].join("\n\n")),
      types.complexDeclaration(type),
      ...(either
        ? [union(`export type ${either.name} =`, types.tagged(type, either.subtypes))]
        : []),
      this.constant(name, this.definition(type), either?.name),
    ].join("\n");
  }

  private group(
    head: ElementModel,
    name: string,
    group: GroupParticle,
    isExported: boolean,
  ): string {
    const members = this.listFunction(
      membersName(name),
      "XsdParticle",
      this.shapes.particles(group.items),
    );
    if (!isExported) return members;
    return [
      ...docComment(`An element that may stand where the schema names \`${head.name.local}\`.`),
      union(`export type ${name} =`, this.types.items(group, false)),
      members,
    ].join("\n");
  }

  private document(root: ElementModel, name: string): string {
    return [
      ...docComment(
        `A document whose root is \`${root.name.local}\`.\n\n${root.node.documentation}`,
      ),
      union(`export type ${name} =`, this.types.root(root)),
      this.constant(name, call("xsd.document", this.shapes.element(root))),
    ].join("\n");
  }
}

export function printModule(plan: ModulePlan, options: PrintOptions): string {
  return new ModulePrinter(plan, options).print();
}
