import type {
  ElementAudit,
  XmlElementReader,
  XmlOpenElement,
} from "../../shapes/element-reader.js";
import { TreeReader } from "../../shapes/tree.js";
import { clip, detach } from "../../syntax/strings.js";
import { XSI_KEYS } from "../complex/complex-type.js";
import { describeNamespace } from "../complex/content-model.js";
import { type Element, isSimple } from "../complex/declarations.js";
import { Identities } from "../identity/identities.js";
import type { SchemaName } from "../names.js";
import type { Schema } from "../schema.js";
import { endingWith, type Content, type Reading, UNCHECKED } from "./content.js";
import { contentOf } from "./contents.js";
import { holding } from "./simple-content.js";

function checkRoot({ uri, local }: SchemaName, tag: XmlOpenElement): boolean {
  if (tag.uri === uri && tag.name === local) return true;
  const expected = `the root <${local}> in ${describeNamespace(uri)}`;
  const found = `<${clip(tag.qName)}> in ${describeNamespace(tag.uri)}`;
  tag.fail("WRONG_ROOT", `Expected ${expected}, but found ${found}`);
  return false;
}

/** No object holds a root, so one that is nil has nowhere else to keep its schemas' locations. */
function keepingHints(content: Content): Content {
  const { hints = [] } = content.spelling ?? {};
  if (hints.length < 2) return content;
  const entries = hints.map(({ name, value }) => [XSI_KEYS.get(name)!, value]);
  return endingWith(content, () => ({ ...Object.fromEntries(entries), $nil: true }));
}

/** Reads one element by its declaration. With an `audit`, it also checks keys and IDs. */
export class ElementReader<T> implements XmlElementReader<T> {
  private readonly reading: Reading;
  /** That of the innermost open element, and those of the elements round it. */
  private content: Content | undefined = undefined;
  private readonly outer: (Content | undefined)[] = [];
  /** Builds the value of the outermost open element whose content is only checked. */
  private tree: TreeReader | undefined = undefined;
  private treeDepth = 0;
  /** In the tag that is being taken. A tree must keep the default namespace for it. */
  private hasReadQName = false;
  private value: unknown = undefined;

  constructor(
    schema: Schema,
    private readonly element: Element,
    audit?: ElementAudit,
  ) {
    const identities = audit && new Identities(audit, audit.isRoot || element.name !== undefined);
    this.reading = {
      schema,
      keepsValues: audit?.keepsValues ?? true,
      isValidating: audit !== undefined,
      simpleContent: undefined,
      identities,
      onQName: () => void (this.hasReadQName = true),
    };
  }

  get ignoresBlanks(): boolean {
    return this.tree === undefined && this.content?.ignoresBlanks === true;
  }

  open(tag: XmlOpenElement): void {
    const { content: parent, reading } = this;
    reading.identities?.enter(tag.uri, tag.name);
    const content = parent === undefined ? this.outermost(tag) : parent.child(tag);
    if (content.isTree && this.tree === undefined && reading.keepsValues) {
      this.tree = new TreeReader();
      this.treeDepth = this.outer.length;
    }
    this.tree?.open(tag);
    if (this.hasReadQName) this.passQNameOn();
    this.outer.push(parent);
    this.content = content;
  }

  text(text: string, tag: XmlOpenElement): void {
    this.tree?.text(detach(text));
    this.content!.text(text, tag);
  }

  close(tag: XmlOpenElement): void {
    const { outer, tree } = this;
    const content = this.content!;
    const parent = (this.content = outer.pop());
    let value = content.end(tag);
    this.reading.identities?.leave();
    if (this.hasReadQName) this.passQNameOn();
    tree?.close(tag);
    if (tree !== undefined && outer.length === this.treeDepth) {
      value = tree.result();
      this.tree = undefined;
    }
    if (parent === undefined) this.value = value;
    else parent.take(value, content.spelling);
  }

  result(): T {
    return this.value as T;
  }

  private passQNameOn(): void {
    this.hasReadQName = false;
    this.tree?.noteQName();
  }

  private outermost(tag: XmlOpenElement): Content {
    const { name, type } = this.element;
    if (name === undefined) return contentOf(this.reading, this.element, tag);
    if (!checkRoot(name, tag)) return UNCHECKED;
    const content = contentOf(this.reading, this.element, tag);
    return isSimple(type) ? holding(content) : keepingHints(content);
  }
}
