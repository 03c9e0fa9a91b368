import { describeInput, IllegalArgumentException } from "@x/value";
import { badArgument } from "../arguments.js";
import { parseStep, type Step } from "../read/step.js";

export interface Path {
  readonly text: string;
  /** The step after a stream's leading "/". */
  readonly root: Step | undefined;
  /** Whether the steps may start at any depth. */
  readonly isDeep: boolean;
  readonly steps: Step[];
  readonly attribute: Step | undefined;
}

export function parsePath(text: string, isForStream: boolean): Path {
  if (typeof text !== "string") throw badArgument("a path", text);
  const refuse = (expected: string): never => {
    throw new IllegalArgumentException(
      `Expected a path with ${expected}, but found ${describeInput(text)}`,
      { code: "INVALID_PATH" },
    );
  };
  const stepOf = (part: string): Step =>
    parseStep(part) ??
    refuse('steps such as name, p:name, *:name or *, "//" only first and @attribute only last');

  const start = /^(?:\.?\/\/|\.\/|\/)?/.exec(text)![0];
  if (start === "/" && !isForStream)
    refuse('no leading "/", as a field starts at its shape\'s element');
  const parts = text === "." ? [] : text.slice(start.length).split("/");
  const root = start === "/" ? stepOf(parts.shift()!) : undefined;
  const attribute = parts.at(-1)?.startsWith("@") ? stepOf(parts.pop()!.slice(1)) : undefined;
  return { text, root, isDeep: start.endsWith("//"), steps: parts.map(stepOf), attribute };
}
