import type { DAType } from "../contract/da-type.js";
import type { DAException } from "../contract/exceptions.js";
import type { CodecTable } from "../values/codecs.js";

/**
 * The method through which the factory briefs an `InterceptorDA` before `init`. Copies and
 * versions of this package meet here, so the shape below may grow but never change.
 */
export const INTRODUCE: unique symbol = /* @__PURE__ */ Symbol.for("@x/da-factory:introduce");

export interface Introduction {
  /** The type that the outermost layer must have, if `defineDA` made it. */
  type: DAType | undefined;
  /** Whether the caller sets the decoree, after the factory's check of the type. */
  isChainedByHand: boolean;
  codecs: CodecTable;
  onWarning?: ((warning: DAException) => void) | undefined;
}
