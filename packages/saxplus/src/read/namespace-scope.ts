import { describeInput } from "@x/value";
import type { Refuse } from "../sax-exception.js";
import type { Name } from "./names.js";
import { clip, detach } from "./strings.js";

const XML_URI = "http://www.w3.org/XML/1998/namespace";
const XMLNS_URI = "http://www.w3.org/2000/xmlns/";

/** The prefixes in force, in one table with an undo log, so that depth costs a look-up nothing. */
export class NamespaceScope {
  /** Names the set of declarations in force: while it is the same, so is every look-up. */
  version = 0;
  /** XML 1.1 lets `xmlns:p=""` undeclare a prefix. */
  allowsUndeclaring = false;
  private readonly uris = new Map([["xml", XML_URI]]);
  private readonly shadowed: [prefix: string, uri: string | undefined, version: number][] = [];
  private versions = 0;

  constructor(private readonly refuse: Refuse) {}

  declare(prefix: string, uri: string): void {
    const isReserved =
      prefix === "xmlns" || uri === XMLNS_URI || (prefix === "xml") !== (uri === XML_URI);
    if (isReserved || (uri === "" && prefix !== "" && !this.allowsUndeclaring)) {
      const what = prefix === "" ? "The default namespace" : `The prefix ${describeInput(prefix)}`;
      this.refuse("MALFORMED_XML", `${what} cannot be bound to ${describeInput(uri)}`);
    }
    this.shadowed.push([prefix, this.uris.get(prefix), this.version]);
    this.uris.set(prefix, detach(uri));
    this.version = ++this.versions;
  }

  undo(declarations: number): void {
    for (let left = declarations; left > 0; left--) {
      const [prefix, uri, version] = this.shadowed.pop()!;
      if (uri === undefined) this.uris.delete(prefix);
      else this.uris.set(prefix, uri);
      this.version = version;
    }
  }

  /** An element's namespace, or that of an attribute that has a prefix. */
  uriOf({ prefix, qName }: Name): string {
    const uri = this.uris.get(prefix) ?? "";
    if (uri === "" && prefix !== "") {
      this.refuse(
        "UNDECLARED_PREFIX",
        `Expected a declaration xmlns:${clip(prefix)} for ${describeInput(qName)}, but found none; namespaces: false reads names as they are written`,
      );
    }
    return uri;
  }
}
