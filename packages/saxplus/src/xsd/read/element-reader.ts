import type { XmlElementReader, XmlOpenElement } from "../../shapes/element-reader.js";
import { TreeReader } from "../../shapes/tree.js";
import { clip } from "../../syntax/strings.js";
import { XSI_KEYS } from "../complex/complex-type.js";
import { describeNamespace } from "../complex/content-model.js";
import { type Element, isSimple } from "../complex/declarations.js";
import type { Name } from "../names.js";
import type { Schema } from "../schema.js";
import { endingWith, type Frame } from "./frame.js";
import { frameOf } from "./frames.js";
import { holding } from "./simple-frame.js";

function checkRoot({ uri, local }: Name, tag: XmlOpenElement): void {
  if (tag.uri === uri && tag.name === local) return;
  const expected = `the root <${local}> in ${describeNamespace(uri)}`;
  const found = `<${clip(tag.qName)}> in ${describeNamespace(tag.uri)}`;
  tag.fail("WRONG_ROOT", `Expected ${expected}, but found ${found}`);
}

/** No object holds a root, so one that is nil has nowhere else to keep its schemas' locations. */
function keepingHints(frame: Frame): Frame {
  const { hints = [] } = frame.spelling ?? {};
  if (hints.length < 2) return frame;
  const entries = hints.map(({ name, value }) => [XSI_KEYS.get(name)!, value]);
  return endingWith(frame, () => ({ ...Object.fromEntries(entries), $nil: true }));
}

/** Reads one element by its declaration, with a frame for each element that is open inside it. */
export class ElementReader<T> implements XmlElementReader<T> {
  private readonly frames: Frame[] = [];
  /** Builds the value of the outermost open element whose frame only checks. */
  private tree: TreeReader | undefined = undefined;
  private treeDepth = 0;
  private value: unknown = undefined;

  constructor(
    private readonly schema: Schema,
    private readonly element: Element,
  ) {}

  open(tag: XmlOpenElement): void {
    const { frames } = this;
    const frame = frames.at(-1)?.child(tag) ?? this.outermost(tag);
    if (frame.isTree && this.tree === undefined) {
      this.tree = new TreeReader();
      this.treeDepth = frames.length;
    }
    this.tree?.open(tag);
    frames.push(frame);
  }

  text(text: string, tag: XmlOpenElement): void {
    this.tree?.text(text);
    this.frames.at(-1)!.text(text, tag);
  }

  close(tag: XmlOpenElement): void {
    const { frames, tree } = this;
    const frame = frames.pop()!;
    this.value = frame.end(tag);
    tree?.close();
    if (tree !== undefined && frames.length === this.treeDepth) {
      this.value = tree.result();
      this.tree = undefined;
    }
    frames.at(-1)?.take(this.value, frame.spelling);
  }

  result(): T {
    return this.value as T;
  }

  private outermost(tag: XmlOpenElement): Frame {
    const { name, type } = this.element;
    if (name === undefined) return frameOf(this.schema, this.element, tag);
    checkRoot(name, tag);
    const frame = frameOf(this.schema, this.element, tag);
    return isSimple(type) ? holding(frame, {}) : keepingHints(frame);
  }
}
