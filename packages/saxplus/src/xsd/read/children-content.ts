import type { XmlOpenElement } from "../../shapes/element-reader.js";
import { clip, detach, trimBlanks } from "../../syntax/strings.js";
import type { Structure } from "../complex/complex-type.js";
import { type ModelChild, type ContentState, expectedAt } from "../complex/content-model.js";
import { TEXT_KIND } from "../complex/declarations.js";
import { Recovery } from "../complex/recovery.js";
import {
  noteItemSpelling,
  noteSpelling,
  type Spelling,
  spellingsOf,
} from "../complex/spellings.js";
import {
  type Content,
  type ReadFields,
  type Reading,
  refuseText,
  UNCHECKED,
  unread,
} from "./content.js";

const NOTHING = "an empty element";

/** Gives what reads an element that has matched `child`. */
type ChildContent = (reading: Reading, child: ModelChild, tag: XmlOpenElement) => Content;

/** Child elements, and the text between them if the content is mixed. */
export class ChildrenContent implements Content {
  readonly spelling = undefined;
  readonly isTree = false;
  private state: ContentState;
  /** What the open child has matched, if its value is to be kept. */
  private latest: ModelChild | undefined = undefined;
  /** Takes the place of `state` from the first child that is refused. */
  private recovery: Recovery | undefined = undefined;
  private hasRefusedText = false;
  /** In an element that must be empty. They are a fault only if it holds nothing else. */
  private blanks = "";

  /** Without an `object`, no value is kept. */
  constructor(
    private readonly reading: Reading,
    private readonly structure: Structure,
    private readonly object: ReadFields | undefined,
    private readonly contentOfChild: ChildContent,
  ) {
    this.state = structure.content.start;
  }

  get ignoresBlanks(): boolean {
    return this.structure.textKey === undefined && !this.structure.isEmpty;
  }

  child(tag: XmlOpenElement): Content {
    const next = this.recovery
      ? undefined
      : this.structure.content.step(this.state, tag.uri, tag.name);
    if (next === undefined) return this.irregularChild(tag);
    this.state = next;
    this.latest = next.leaf;
    return this.contentOfChild(this.reading, next.leaf!, tag);
  }

  take(value: unknown, spelling: Spelling | undefined): void {
    const { object, latest } = this;
    if (object === undefined || latest === undefined) return;
    const { key, kind, isListed } = latest;
    const item = kind === undefined ? value : { kind, value };
    if (spelling !== undefined) {
      if (kind !== undefined) noteSpelling(item as object, "value", spelling);
      else if (isListed) noteItemSpelling(object, key, listIn(object, key), spelling);
      else noteSpelling(object, key, spelling);
    }
    const list = isListed ? (object[key] as unknown[] | undefined) : undefined;
    // Most lists are short, and `push` makes room for sixteen more items. But spellings are noted
    // beside the very list, so one that has any must stay.
    if (list === undefined) object[key] = isListed ? [item] : item;
    else if (list.length > 2 || spellingsOf(list) !== undefined) list.push(item);
    else object[key] = list.length === 1 ? [list[0], item] : [list[0], list[1], item];
  }

  text(text: string, tag: XmlOpenElement): void {
    const { textKey, isEmpty } = this.structure;
    if (textKey === undefined) {
      if (isEmpty && this.reading.isValidating && trimBlanks(text) === "") this.blanks = text;
      else
        this.hasRefusedText ||= refuseText(text, tag, isEmpty ? NOTHING : "only elements", false);
    } else if (this.object !== undefined) {
      listIn(this.object, textKey).push({ kind: TEXT_KIND, value: detach(text) });
    }
  }

  end(tag: XmlOpenElement): ReadFields | undefined {
    const { state, recovery } = this;
    if (this.blanks !== "" && !this.hasRefusedText && !recovery)
      refuseText(this.blanks, tag, NOTHING, true);
    // Text in the place of all the children has been reported.
    const isOnlyText = this.hasRefusedText && state.leaf === undefined && recovery === undefined;
    if ((recovery ?? state).canEnd || isOnlyText) return this.object;
    const last = recovery?.state ?? state;
    this.reading.identities?.miss(last);
    const expected = expectedAt(last);
    tag.fail("MISSING_FIELD", `Expected ${expected}, but found the end of <${clip(tag.qName)}>`);
    return undefined;
  }

  /** A child that does not fit, or any child after such a one. */
  private irregularChild(tag: XmlOpenElement): Content {
    const { reading } = this;
    const { content } = this.structure;
    const { uri, name } = tag;
    this.latest = undefined;
    if (reading.schema.isOpen && content.find(uri, name) === undefined) return UNCHECKED;
    const recovery = (this.recovery ??= new Recovery(content, this.state));
    const { state } = recovery;
    if (!recovery.step(uri, name)) {
      const [code, message] = content.refusal(state, uri, name, tag.qName);
      tag.fail(code, message);
      if (code === "MISSING_FIELD") reading.identities?.miss(state);
    }
    if (recovery.match !== undefined) return this.contentOfChild(reading, recovery.match, tag);
    reading.identities?.misplace();
    const child = content.find(uri, name);
    // A wildcard elsewhere says nothing about an element that is out of place.
    return child?.element ? this.contentOfChild(reading, child, tag) : unread(reading, tag);
  }
}

function listIn(object: ReadFields, key: string): unknown[] {
  return (object[key] ??= []) as unknown[];
}
