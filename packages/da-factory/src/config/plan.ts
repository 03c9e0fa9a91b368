import type { DATarget } from "../contract/da-type.js";
import type { GenericDA } from "../contract/generic-da.js";
import type { Settings } from "./options.js";

/** What the layers of one chain share while they are built. */
export interface Plan {
  type: DATarget<GenericDA>;
  settings: Settings;
  /** False for a configuration that was fetched without `trusted`. */
  isTrusted: boolean;
  /** Where the configuration was fetched from. */
  origin: string | undefined;
  /** Where module names resolve from, in order. Only Node can tell, so it is asked on demand. */
  folders(): string[];
}
