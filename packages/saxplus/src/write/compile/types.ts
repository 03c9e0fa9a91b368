/** What writing needs to know of a type, through all that wraps it. */
import { badArgument } from "../../arguments.js";
import { type Description, isText } from "../../shapes/description.js";

/** The type, each that it wraps, and last the one that wraps no other. */
export function layersOf(type: Description): Description[] {
  const layers = [type];
  for (let layer = type; layer.form === "lazy" || "inner" in layer;) {
    layer = layer.form === "lazy" ? layer.get() : layer.inner;
    if (layers.includes(layer)) throw badArgument("a recursive shape to step into a child", type);
    layers.push(layer);
  }
  return layers;
}

export function innermost(type: Description): Description {
  return layersOf(type).at(-1)!;
}

export function isTextType(type: Description): boolean {
  return isText(innermost(type));
}

export function isNullable(type: Description): boolean {
  return layersOf(type).some(({ form }) => form === "nullable");
}

/** Whether blank text is no value of this type. */
export function needsText(type: Description): boolean {
  const core = innermost(type);
  return core.form === "oneOf" ? !core.values.includes("") : isText(core) && core.form !== "text";
}
