import type { Faults } from "../sax-exception.js";
import { type NameTable, nameTable } from "./name-table.js";
import { NamespaceScope } from "./namespace-scope.js";
import { Places } from "./places.js";

let spare: Layout | undefined;

/**
 * The places and namespaces of a document. Small documents tend to come in series, as an API's
 * replies do, so the layout of one is kept for the next, which then starts with good predictions.
 */
export class Layout {
  readonly places: Places;
  readonly scope: NamespaceScope;
  private faults: Faults | undefined = undefined;

  private constructor(names: NameTable) {
    const refuse: Faults["refuse"] = (code, message) => this.faults!.refuse(code, message);
    this.places = new Places(names, refuse);
    this.scope = new NamespaceScope(refuse);
  }

  static borrow(namespaces: boolean, faults: Faults): Layout {
    const names = nameTable(namespaces);
    const layout = spare?.places.names === names ? spare : new Layout(names);
    spare = undefined;
    layout.faults = faults;
    layout.places.startInput();
    layout.scope.allowsUndeclaring = false;
    return layout;
  }

  /** Offers the layout to the next reader, once every element has ended. */
  static giveBack(layout: Layout): void {
    layout.faults = undefined;
    if (layout.places.isSmall && layout.scope.isSmall) spare = layout;
  }
}
