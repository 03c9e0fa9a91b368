/** The name of an element or an attribute. It is immutable, so a handler may keep it. */
export class NameDetail {
  /** The processor makes these; make one yourself to test a handler. */
  constructor(
    private readonly qName: string,
    private readonly uri = "",
    private readonly parent: NameDetail | null = null,
  ) {}

  /** The name without its prefix: `link` for `atom:link`. With `namespaces: false`, all of it. */
  getName(): string {
    return this.uri === "" ? this.qName : this.qName.slice(this.qName.indexOf(":") + 1);
  }

  /** The name as it is written, with any prefix. */
  getQName(): string {
    return this.qName;
  }

  /** The namespace's URI, or `""` for none. An attribute without a prefix has none. */
  getURI(): string {
    return this.uri;
  }

  /** The element that holds this element or attribute, or null for the root. */
  getParent(): NameDetail | null {
    return this.parent;
  }

  /** The same as {@link NameDetail.getQName}. */
  toString(): string {
    return this.qName;
  }
}
