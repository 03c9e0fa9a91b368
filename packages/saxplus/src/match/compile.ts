import { Value } from "@x/value";
import { badArgument } from "../arguments.js";
import type { Step } from "../syntax/step.js";
import { detach, trimBlanks } from "../syntax/strings.js";
import type { Choice, Description } from "../shapes/description.js";
import { type Field, Plan } from "./plan.js";
import { Reading } from "./reading.js";

export interface Path {
  readonly text: string;
  readonly root: Step | undefined;
  readonly isDeep: boolean;
  readonly steps: Step[];
  readonly attribute: Step | undefined;
}

const asItIs = (collected: unknown): unknown => collected;
const trimmed = (text: string): string => detach(trimBlanks(text));
const readings = new WeakMap<Description, Reading>();

export function fieldOf(key: string, index: number, count: Field["count"], choice: Choice): Field {
  const route = choice.path.routes[0]!;
  const path = { ...route, steps: route.steps.map(({ name }) => name) };
  if (!readings.has(choice.type)) readings.set(choice.type, readingOf(choice.type));
  return { key, index, count, path, reading: readings.get(choice.type)! };
}

function readingOf(type: Description): Reading {
  switch (type.form) {
    case "text":
      return Reading.of("text", type.isRaw ? detach : trimmed);
    case "converter":
      return Reading.of("text", (text) => Value.of(trimmed(text)).as(type.converter), true);
    case "function":
      return Reading.of("text", (text) => type.read(trimmed(text)), true);
    case "tree":
      return Reading.of("tree", asItIs);
    case "map":
      return Reading.mapped(readingOf(type.inner), type.read);
    case "lazy":
      return new Reading(() => readingOf(type.get()).recipe, true);
    case "shape": {
      const fields = type.fields.map(({ key, count, choices }, index) =>
        fieldOf(key, index, count as Field["count"], choices[0]!),
      );
      return Reading.of(new Plan(fields), asItIs);
    }
    default:
      throw badArgument("a type that can be read", type.form);
  }
}
