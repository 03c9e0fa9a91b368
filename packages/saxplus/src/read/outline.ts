import type { Faults } from "../sax-exception.js";
import { type NameTable, nameTable } from "./name-table.js";
import { NamespaceScope } from "./namespace-scope.js";
import { Places } from "./places.js";

let spare: Outline | undefined;

/**
 * The places and namespaces of a document. Small documents tend to come in series, as an API's
 * replies do, so the outline of one is kept for the next, which then starts with good predictions.
 */
export class Outline {
  readonly places: Places;
  readonly scope: NamespaceScope;
  private faults: Faults | undefined = undefined;

  private constructor(names: NameTable) {
    const refuse: Faults["refuse"] = (code, message) => this.faults!.refuse(code, message);
    this.places = new Places(names, refuse);
    this.scope = new NamespaceScope(refuse);
  }

  static borrow(namespaces: boolean, faults: Faults): Outline {
    const names = nameTable(namespaces);
    const outline = spare?.places.names === names ? spare : new Outline(names);
    spare = undefined;
    outline.faults = faults;
    outline.places.startInput();
    outline.scope.allowsUndeclaring = false;
    return outline;
  }

  /** Offers the outline to the next reader, once every element has ended. */
  static giveBack(outline: Outline): void {
    outline.faults = undefined;
    if (outline.places.isSmall && outline.scope.isSmall) spare = outline;
  }
}
