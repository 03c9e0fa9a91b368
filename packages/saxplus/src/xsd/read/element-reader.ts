import type { XmlElementReader, XmlOpenElement } from "../../shapes/element-reader.js";
import { TreeReader } from "../../shapes/tree.js";
import { clip } from "../../syntax/strings.js";
import { XSI_KEYS } from "../complex/complex-type.js";
import { describeNamespace } from "../complex/content-model.js";
import { type Element, isSimple } from "../complex/declarations.js";
import type { Name } from "../names.js";
import type { Schema } from "../schema.js";
import { endingWith, type Content } from "./content.js";
import { contentOf } from "./contents.js";
import { holding } from "./simple-content.js";

function checkRoot({ uri, local }: Name, tag: XmlOpenElement): void {
  if (tag.uri === uri && tag.name === local) return;
  const expected = `the root <${local}> in ${describeNamespace(uri)}`;
  const found = `<${clip(tag.qName)}> in ${describeNamespace(tag.uri)}`;
  tag.fail("WRONG_ROOT", `Expected ${expected}, but found ${found}`);
}

/** No object holds a root, so one that is nil has nowhere else to keep its schemas' locations. */
function keepingHints(content: Content): Content {
  const { hints = [] } = content.spelling ?? {};
  if (hints.length < 2) return content;
  const entries = hints.map(({ name, value }) => [XSI_KEYS.get(name)!, value]);
  return endingWith(content, () => ({ ...Object.fromEntries(entries), $nil: true }));
}

/** Reads one element by its declaration, with a content for each element that is open inside it. */
export class ElementReader<T> implements XmlElementReader<T> {
  private readonly contents: Content[] = [];
  /** Builds the value of the outermost open element whose content only checks. */
  private tree: TreeReader | undefined = undefined;
  private treeDepth = 0;
  private value: unknown = undefined;

  constructor(
    private readonly schema: Schema,
    private readonly element: Element,
  ) {}

  open(tag: XmlOpenElement): void {
    const { contents } = this;
    const content = contents.at(-1)?.child(tag) ?? this.outermost(tag);
    if (content.isTree && this.tree === undefined) {
      this.tree = new TreeReader();
      this.treeDepth = contents.length;
    }
    this.tree?.open(tag);
    contents.push(content);
  }

  text(text: string, tag: XmlOpenElement): void {
    this.tree?.text(text);
    this.contents.at(-1)!.text(text, tag);
  }

  close(tag: XmlOpenElement): void {
    const { contents, tree } = this;
    const content = contents.pop()!;
    this.value = content.end(tag);
    tree?.close();
    if (tree !== undefined && contents.length === this.treeDepth) {
      this.value = tree.result();
      this.tree = undefined;
    }
    contents.at(-1)?.take(this.value, content.spelling);
  }

  result(): T {
    return this.value as T;
  }

  private outermost(tag: XmlOpenElement): Content {
    const { name, type } = this.element;
    if (name === undefined) return contentOf(this.schema, this.element, tag);
    checkRoot(name, tag);
    const content = contentOf(this.schema, this.element, tag);
    return isSimple(type) ? holding(content, {}) : keepingHints(content);
  }
}
