/** A look-up reads its element as a shape with one field, whose values are the matching nodes. */
import { IllegalArgumentException, describeInput } from "@x/value";
import { hintFor } from "../match/hints.js";
import { Field } from "../plan/plan.js";
import { Planner } from "../plan/planner.js";
import type { Description, FieldDescription } from "../shapes/description.js";
import { parsePath, type Path, type Route } from "../shapes/path.js";
import { XmlShape } from "../shapes/shape.js";
import type { ElementNode } from "./nodes.js";
import type { Replay } from "./replay.js";

const MOST_SHAPES = 200;
const ONLY_UP = /^\.\.(?:\/\.\.)*$/;

/** A path of a look-up. The tree is at hand, so its leading ".." steps are taken beforehand. */
export interface LookUpPath extends Path {
  readonly up: number;
}

/** As a stream's, the document's paths may start with "/" and the root's name. */
export function lookUpPath(text: string, isForDocument: boolean): LookUpPath {
  // A shape cannot read an ancestor, which has not ended yet, but here it is at hand.
  if (ONLY_UP.test(text)) return { ...parsePath(".", false), up: text.split("/").length };
  const { routes } = parsePath(text, isForDocument);
  const refuse = (expected: string): never => {
    const message = `Expected a path ${expected}, but found ${describeInput(text)}`;
    throw new IllegalArgumentException(message, { code: "INVALID_PATH" });
  };
  const { up } = routes[0]!;
  if (routes.some(({ takes }) => takes !== "element")) {
    refuse("to elements (use read, setText or setAttribute on the element)");
  }
  if (routes.some((route) => route.up !== up)) refuse('with as many ".." in each alternative');
  return { text, routes, up };
}

/** With `name()` at its end, a path finds the same elements and needs nothing of their content. */
function toName(route: Route): Route {
  // "//a" never gives the root, as "//a/name()" would.
  const text =
    route.text.startsWith("//") && route.steps.length === 1 ? `.${route.text}` : route.text;
  return { ...route, text, up: 0, takes: "name" };
}

/** Its key is empty, so that a warning names no field. */
function fieldOf(path: Path, type: Description): FieldDescription & { key: string } {
  return { key: "", count: "many", choices: [{ kind: undefined, path, type }] };
}

/** Small documents tend to come in series, so all share their shapes, and with them their plans. */
const shapes = new Map<string, XmlShape<unknown>>();
/** The replay of the look-up that is under way, which knows the node that has matched. */
let searching: Replay | undefined;

function shapeOf({ text, routes }: Path): XmlShape<unknown> {
  let shape = shapes.get(text);
  if (shape !== undefined) return shape;
  const path = { text, routes: routes.map(toName) };
  const field = fieldOf(path, { form: "function", read: () => searching!.node });
  shape = new XmlShape({ form: "shape", fields: [field], compiled: new Map() });
  if (shapes.size === MOST_SHAPES) shapes.clear();
  shapes.set(text, shape);
  return shape;
}

export function find(replay: Replay, start: ElementNode, path: Path): ElementNode[] {
  searching = replay;
  try {
    return (replay.read(start, shapeOf(path)) as { "": ElementNode[] })[""];
  } finally {
    searching = undefined;
  }
}

/** What the path of the look-up that has just ended may have meant, as the end of a message. */
export function hintAfter({ place, settings }: Replay, { text, routes }: Path): string {
  const { root, isDeep, steps } = routes[0]!;
  if (!root && !isDeep && steps.length > 1 && steps[0]!.name.local === place.name.local) {
    return `; a path starts inside <${place.name.qName}>, so leave that name out`;
  }
  const path = { text, routes: routes.map((route) => ({ ...route, up: 0 })) };
  const description = fieldOf(path, { form: "text", isRaw: true });
  return hintFor(new Field(description, 0, Planner.of(settings.prefixes)).targets[0]!, place);
}
