import { badArgument } from "../../arguments.js";
import { coreOf } from "../../shapes/description.js";
import type {
  ElementAudit,
  ElementCodec,
  XmlElementReader,
  XmlOpenElement,
} from "../../shapes/element-reader.js";
import { customShape, type XmlShape } from "../../shapes/shape.js";
import type { Prefixes, Step } from "../../syntax/step.js";
import { clip } from "../../syntax/strings.js";
import { describeNamespace } from "../../xsd/complex/content-model.js";
import { expandedName, listed } from "../../xsd/names.js";

export interface Root {
  readonly uri: string;
  readonly local: string;
  readonly document: XmlShape<unknown>;
}

class Roots {
  private readonly byName: ReadonlyMap<string, Root>;

  constructor(private readonly all: readonly Root[]) {
    this.byName = new Map(all.map((root) => [expandedName(root.uri, root.local), root]));
  }

  /** The codec of the document that starts with this tag. */
  codecFor(tag: XmlOpenElement): ElementCodec<unknown> | undefined {
    const root = this.byName.get(expandedName(tag.uri, tag.name));
    const core = root && coreOf(root.document.description);
    if (core?.form === "custom") return core.codec;
    const namesake = this.all.find(({ local }) => local === tag.name);
    const expected = namesake
      ? `<${namesake.local}> in ${describeNamespace(namesake.uri)}`
      : listed(this.all.map(({ local }) => `<${local}>`));
    const found = `<${clip(tag.qName)}> in ${describeNamespace(tag.uri)}`;
    tag.fail("WRONG_ROOT", `Expected the root ${expected}, but found ${found}`);
    return undefined;
  }

  /** The document that the writer's options `root` and `prefixes` name. */
  documentFor(step: Step | undefined, prefixes: Prefixes): XmlShape<unknown> {
    const uris = step && prefixes.get(step.prefix);
    const namesakes = this.all.filter(({ local }) => local === step?.local);
    const isPlain = namesakes.length === 1 && step!.prefix === "";
    const found = namesakes.filter(({ uri }) => isPlain || uris?.includes(uri));
    if (found.length === 1) return found[0]!.document;
    const expected =
      namesakes.length === 0
        ? listed(this.all.map(({ local }) => local))
        : `in ${listed(namesakes.map(({ uri }) => describeNamespace(uri)))}, by a prefix from prefixes`;
    throw badArgument(`the option root to be ${expected}`, step?.text);
  }
}

/** Validation goes on after a wrong root, of whose content nothing is known. */
const UNREAD: XmlElementReader<unknown> = { open() {}, text() {}, close() {}, result() {} };

class RootReader implements XmlElementReader<unknown> {
  private reader: XmlElementReader<unknown> | undefined = undefined;

  constructor(
    private readonly roots: Roots,
    private readonly audit: ElementAudit | undefined,
  ) {}

  get ignoresBlanks(): boolean {
    return this.reader?.ignoresBlanks === true;
  }

  open(tag: XmlOpenElement): void {
    (this.reader ??= this.roots.codecFor(tag)?.reader(this.audit) ?? UNREAD).open(tag);
  }

  text(text: string, tag: XmlOpenElement): void {
    this.reader!.text(text, tag);
  }

  close(tag: XmlOpenElement): void {
    this.reader!.close(tag);
  }

  result(): unknown {
    return this.reader!.result();
  }
}

/** A type that is whichever of the documents a root's name asks for. */
export function anyRoot(all: readonly Root[]): XmlShape<unknown> {
  const roots = new Roots(all);
  return customShape({
    reader: (audit) => new RootReader(roots, audit),
    documentFor: (step, prefixes) => roots.documentFor(step, prefixes),
  });
}
