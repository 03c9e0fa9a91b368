import type { Description } from "../../shapes/description.js";
import { ValuePath } from "../value-path.js";
import type { ContentWriter } from "../writing.js";
import type { Vocabulary } from "./vocabulary.js";

/** Where in a shape a writer is being made. */
export interface Context {
  readonly vocabulary: Vocabulary;
  /** The fields that lead here, for the message that refuses a shape. */
  readonly where: ValuePath;
  /** The namespace of the open element; undefined if it depends on the value. */
  readonly uri: string | undefined;
  /** Makes the writer of a type, or gives the one that has been made. */
  writerOf(type: Description, context: Context): ContentWriter;
}

export function inField(context: Context, keys: readonly string[]): Context {
  return { ...context, where: new ValuePath([...context.where.keys, ...keys]) };
}
