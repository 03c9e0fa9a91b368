import type { SAXException } from "../sax-exception.js";
import type { Step } from "../syntax/step.js";
import { clip } from "../syntax/strings.js";
import type { Place } from "./places.js";

/** A name that the root may have, with the URIs that its prefix is bound to. */
interface RootName {
  readonly step: Step;
  readonly uris: readonly string[] | undefined;
}

interface Reporter {
  fault(place: Place, code: "WRONG_ROOT", message: string): SAXException;
}

export function inNamespace(uris: readonly string[] = []): string {
  if (!uris.some(Boolean)) return "";
  // URIs tend to differ at their ends, so they are not cut as short as other text.
  return ` in the namespace ${uris.map((uri) => JSON.stringify(uri.slice(0, 200))).join(" or ")}`;
}

export function wrongRoot(reader: Reporter, roots: RootName[], place: Place): SAXException {
  const names = new Set(roots.map(({ step, uris }) => `<${step.text}>${inNamespace(uris)}`));
  const found = `<${clip(place.name.qName)}>${inNamespace([place.uri])}`;
  const message = `Expected the root ${[...names].join(" or ")}, but found ${found}`;
  return reader.fault(place, "WRONG_ROOT", message);
}
