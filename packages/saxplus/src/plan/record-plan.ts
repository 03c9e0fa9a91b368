import { describeChoices, describeType } from "../shapes/describe.js";
import { type Choice, documentIn } from "../shapes/description.js";
import { forDocument } from "../shapes/json.js";
import { XmlShape } from "../shapes/shape.js";
import type { Prefixes, Step } from "../syntax/step.js";
import { Field, Plan, type Target } from "./plan.js";
import { Planner } from "./planner.js";
import { NameTest } from "./tests.js";

/** The plan that starts at a document's root, and whose one field is the records. */
export class RecordPlan {
  readonly field: Field;
  readonly plan: Plan;
  /** The names of which the root must have one. With none, any root will do. */
  readonly roots: NameTest[] = [];

  constructor(
    choices: readonly Choice[],
    readonly planner: Planner,
  ) {
    this.field = new Field({ key: "", count: "record", choices }, 0, planner);
    this.plan = new Plan([this.field]);
    const { targets } = this.field;
    const rootOf = ({ route, choice }: Target): Step | undefined =>
      route.root ?? (namesRootOnly(choice) ? documentIn(choice.type)!.root : undefined);
    const isRooted = (choice: Choice): boolean =>
      targets.every((target) => target.choice !== choice || rootOf(target) !== undefined);
    if (!choices.some(isRooted)) return;
    for (const target of targets) {
      const root = rootOf(target);
      if (root !== undefined) this.roots.push(new NameTest(root, target.prefixes));
    }
  }
}

/**
 * An `xml.document` as the type of a stream names the record's own element, unless the path cannot
 * end at one of that name. Then it stands for the options `root` and `prefixes`.
 */
export function namesRootOnly({ path, type }: Choice): boolean {
  const root = documentIn(type)?.root;
  if (root === undefined) return false;
  return path.routes.every(({ steps, takes }) => {
    const last = steps.at(-1)?.name.local ?? "*";
    return takes !== "element" || (last !== "*" && last !== root.local);
  });
}

const MOST_PATHS = 16;

/** The key of a whole document's plan, which no path can be. */
const DOCUMENT = Symbol();

/** Compiles only once for small documents, which tend to come one after another. */
function planOf(key: string | typeof DOCUMENT, type: unknown, prefixes: Prefixes): RecordPlan {
  const planner = Planner.of(prefixes);
  const compiled = type instanceof XmlShape ? type.compiled : undefined;
  let plan = compiled?.get(key) as RecordPlan | undefined;
  if (plan?.planner === planner) return plan;
  const choices =
    key === DOCUMENT
      ? describeChoices(".", [new XmlShape(forDocument(describeType(type)))], true)
      : describeChoices(key, [type], true);
  plan = new RecordPlan(choices, planner);
  if (compiled?.size === MOST_PATHS) compiled.clear();
  compiled?.set(key, plan);
  return plan;
}

export function planOfRecords(path: string, type: unknown, prefixes: Prefixes): RecordPlan {
  return planOf(path, type, prefixes);
}

/** The plan whose one record is the value of a whole document. */
export function planOfDocument(type: unknown, prefixes: Prefixes): RecordPlan {
  return planOf(DOCUMENT, type, prefixes);
}
