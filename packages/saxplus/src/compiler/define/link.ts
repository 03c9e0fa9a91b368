import type { Converter } from "../map/converters.js";
import type { DeclaredModel } from "../map/reach.js";
import type { ElementModel } from "../model/model.js";

/** What is declared once and used in many places. `members` is the head of a substitution group. */
export type LinkTarget =
  | { readonly type: DeclaredModel }
  | { readonly converter: Converter }
  | { readonly members: ElementModel };

/**
 * The one part of a definition that is not plain data. The last stage puts an identifier in its
 * place, or the shape, converter or list itself. All else is copied, whatever its name.
 */
export class Link {
  constructor(readonly target: LinkTarget) {}
}

/** A link, with the type of what will take its place. */
export function linkTo<T>(target: LinkTarget): T {
  return new Link(target) as T;
}
