import type { ModuleDefinition } from "../define/define-module.js";
import type { ModulePlan } from "../map/module-plan.js";
import type { DeclaredModel } from "../map/reach.js";
import type { ComplexModel, ElementModel, SimpleModel } from "../model/model.js";
import {
  assignment,
  between,
  call,
  type Code,
  docComment,
  layout,
  object,
  quote,
  union,
} from "./code.js";
import { DefinitionPrinter, membersName } from "./definition-printer.js";
import { documentationOfChoices, documentationOfSimple } from "./documentation.js";
import { printImports } from "./imports.js";
import { TypePrinter } from "./type-printer.js";

/** The functions that list the global declarations, by the option that takes each. */
const GLOBALS = [
  { option: "elements", name: "globalElements", itemType: "XsdElement" },
  { option: "attributes", name: "globalAttributes", itemType: "XsdAttribute" },
] as const;

class ModulePrinter {
  private readonly plan: ModulePlan;
  private readonly types: TypePrinter;
  private readonly definitions: DefinitionPrinter;

  constructor(private readonly module: ModuleDefinition) {
    this.plan = module.plan;
    this.types = new TypePrinter(module.plan, module.groups);
    this.definitions = new DefinitionPrinter(module, this.types);
  }

  /** Each part is printed after those that say what it must declare or import. */
  print(hasDefaultExport: boolean): string {
    const { plan, module } = this;
    const documents = [...plan.roots].map(([root, name]) => this.document(root, name));
    const declarations = [...plan.types.keys()]
      .filter((type) => plan.exported.has(type))
      .map((type) => (type.kind === "simple" ? this.simple(type) : this.complex(type)));
    const groups = [...module.members.keys()].map((head) => this.group(head));
    const globals = GLOBALS.filter(({ option }) => module[option].length > 0);
    const lists = globals.map(({ option, name, itemType }) =>
      this.listFunction(name, itemType, this.definitions.print(module[option], option)),
    );
    const helpers = [...this.hiddenTypes(), ...lists];
    const note = "// What follows only checks what wildcards and xsi:type bring.";
    const options = object([
      ...this.definitions.entries(module.options),
      ...globals.map(({ option, name }) => [option, name] as const),
    ]);
    const [first] = plan.roots.values();
    const parts = [
      printImports(plan, this.types.imported),
      layout("const xsd = ", call("defineSchema", ...(options === "{}" ? [] : [options])), ";"),
      ...declarations,
      ...groups,
      ...documents,
      ...(hasDefaultExport ? [`export default ${first};`] : []),
      ...(helpers.length > 0 ? [note, ...helpers] : []),
    ];
    return `${parts.join("\n\n")}\n`;
  }

  private hiddenTypes(): string[] {
    const { plan } = this;
    const hidden = [...plan.types.keys()].filter((type) => !plan.exported.has(type));
    const calls = hidden.map((type) => this.definition(type));
    return hidden.map((type, index) => {
      if (!this.definitions.used.has(type)) return layout("", calls[index]!, ";");
      const declaration = `const ${plan.types.get(type)}: ${this.shapeType("unknown")} =`;
      return assignment(declaration, calls[index]!);
    });
  }

  private listFunction(name: string, itemType: string, list: Code): string {
    const body = layout("return ", list, ";", "  ");
    return `function ${name}(): ${this.types.use(itemType)}[] {\n${body}\n}`;
  }

  private shapeType(value: string): string {
    return `${this.types.use("XmlShape")}<${value}>`;
  }

  private definition(type: DeclaredModel): Code {
    const { definitions } = this;
    const definition = this.module.types.get(type)!;
    if ("simple" in definition) return call("xsd.simpleType", definitions.print(definition.simple));
    const name = definition.name === undefined ? [] : [quote(definition.name)];
    const body = between("() => (", definitions.print(definition.complex), ")");
    return call("xsd.complexType", ...name, body);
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

  private group(head: ElementModel): string {
    const { name, group } = this.module.groups.all.get(head)!;
    const items = this.definitions.print(this.module.members.get(head), "choice");
    const members = this.listFunction(membersName(name), "XsdParticle", items);
    if (!this.types.mentionedGroups.has(head)) return members;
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
      this.constant(
        name,
        call("xsd.document", this.definitions.print(this.module.roots.get(root))),
      ),
    ].join("\n");
  }
}

export function printModule(module: ModuleDefinition, hasDefaultExport: boolean): string {
  return new ModulePrinter(module).print(hasDefaultExport);
}
