import { describeInput } from "@x/value";
import type { Refuse } from "../sax-exception.js";
import { type Name, XML_URI, XMLNS_URI } from "../syntax/names.js";
import { clip, intern } from "../syntax/strings.js";

/** A URI that is longer is not kept for the sake of speed once it is out of scope. */
export const LONG_URI = 256;
const SPARE_PREFIXES = 1000;

/** One `xmlns` attribute. The default namespace has the prefix "". */
export interface Binding {
  readonly prefix: string;
  readonly uri: string;
  /** The declaration that came before it. */
  readonly outer: Binding | undefined;
}

interface LogEntry extends Binding {
  readonly depth: number;
  readonly uriBefore: string;
  readonly versionBefore: number;
  readonly version: number;
}

/**
 * The prefixes in force, in one table with an undo log, so that a look-up takes the same time at
 * any depth. The namespaces of saxes are slower, and quadratic in depth.
 */
export class NamespaceScope {
  /**
   * Names the declarations in force and the depths at which they stand. While it is the same, so is
   * every look-up, here and at each ancestor.
   */
  version = 0;
  /** XML 1.1 lets `xmlns:p=""` undeclare a prefix. */
  allowsUndeclaring = false;
  /** A prefix out of scope stays, as "": deleting and adding one key makes a large `Map` crawl. */
  private uris: Map<string, string> | undefined = undefined;
  /** The first `count` are in force. The others wait for the next record to declare the same. */
  private readonly log: LogEntry[] = [];
  private count = 0;
  private versions = 0;

  constructor(private readonly refuse: Refuse) {}

  /** Whether it holds little, even with all that has gone out of scope. */
  get isSmall(): boolean {
    return this.versions < SPARE_PREFIXES;
  }

  declare(prefix: string, uri: string, depth: number): void {
    const isReserved =
      prefix === "xmlns" || uri === XMLNS_URI || (prefix === "xml") !== (uri === XML_URI);
    if (isReserved || (uri === "" && prefix !== "" && !this.allowsUndeclaring)) {
      const what = prefix === "" ? "The default namespace" : `The prefix ${describeInput(prefix)}`;
      this.refuse("MALFORMED_XML", `${what} cannot be bound to ${describeInput(uri)}`);
    }
    const uris = (this.uris ??= new Map());
    let entry = this.log[this.count];
    if (
      entry?.versionBefore !== this.version ||
      entry.depth !== depth ||
      entry.prefix !== prefix ||
      entry.uri !== uri
    ) {
      entry = this.log[this.count] = {
        prefix,
        // However long two URIs are, comparing them is then one step.
        uri: intern(uri),
        outer: this.bindings,
        depth,
        uriBefore: uris.get(prefix) ?? "",
        versionBefore: this.version,
        version: ++this.versions,
      };
    }
    this.count++;
    uris.set(prefix, entry.uri);
    this.version = entry.version;
  }

  undo(declarations: number): void {
    const uris = this.uris!;
    for (let left = declarations; left > 0; left--) {
      const { prefix, uri, uriBefore, versionBefore } = this.log[--this.count]!;
      uris.set(prefix, uriBefore);
      this.version = versionBefore;
      if (prefix.length + uri.length + uriBefore.length <= LONG_URI) continue;
      this.log.length = this.count;
      if (prefix.length > LONG_URI && uriBefore === "") uris.delete(prefix);
    }
    if (uris.size > 2 * this.count + SPARE_PREFIXES) {
      this.uris = new Map([...uris].filter(([, uri]) => uri !== ""));
    }
  }

  /** What a prefix stands for here, or "" if nothing. The prefix "" gives the default namespace. */
  lookUp(prefix: string): string {
    return prefix === "xml" ? XML_URI : (this.uris?.get(prefix) ?? "");
  }

  /** The declarations in force, the latest first. It is the same object while they are the same. */
  get bindings(): Binding | undefined {
    return this.count === 0 ? undefined : this.log[this.count - 1];
  }

  /** The latest `count` declarations, in the order in which they were written. */
  latest(count: number): readonly Binding[] {
    return this.log.slice(this.count - count, this.count);
  }

  /** An element's namespace, or that of an attribute that has a prefix. */
  uriOf({ prefix, qName }: Name): string {
    const uri = this.lookUp(prefix);
    if (uri === "" && prefix !== "") {
      this.refuse(
        "UNDECLARED_PREFIX",
        `Expected a declaration xmlns:${clip(prefix)} for ${describeInput(qName)}, but found none; namespaces: false reads names as they are written`,
      );
    }
    return uri;
  }
}
