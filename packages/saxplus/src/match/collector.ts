import type { TypeConversion } from "../plan/conversion.js";
import type { Target } from "../plan/plan.js";
import type { Place } from "../read/places.js";
import type { Reader } from "../read/reader.js";
import { isBlankText } from "../plan/blank-text.js";
import type { XmlLocated } from "../shapes/located.js";
import { invalidField, joinedText } from "./faults.js";
import type { MatchFrame, Match } from "./frame.js";
import { JoinedText } from "./joined-text.js";
import { JsonBuilder } from "./json-builder.js";
import { CustomListener, type Listener } from "./listeners.js";
import { MarkupBuilder } from "./markup-builder.js";
import { attributeAt, type Audit, DECLINED, NO_ATTRIBUTE, type Owner } from "./owner.js";
import { TreeBuilder } from "./tree-builder.js";

/** Gathers what each match needs of its element, converts it, and hands it to the owner. */
export class Collector {
  /** Those that hear the current element, outermost first. */
  readonly listeners: Listener[] = [];
  private trees: TreeBuilder | undefined = undefined;
  private rawTrees: TreeBuilder | undefined = undefined;

  constructor(private readonly reader: Reader) {}

  /** Gives a match the listener that its type needs, and lets that hear the start tag. */
  listen(match: Match, audit: Audit | undefined, place: Place, frame: MatchFrame): void {
    const { reader } = this;
    const { core } = match.conversion;
    if (core.form === "tree") {
      const trees = core.isRaw
        ? (this.rawTrees ??= new TreeBuilder(reader, true))
        : (this.trees ??= new TreeBuilder(reader, false));
      match.listener = trees;
      if (trees.isBuilding) return;
    } else if (core.form === "json") {
      match.listener = new JsonBuilder(reader, core, place);
    } else if (core.form === "markup") {
      match.listener = new MarkupBuilder(reader, core.isOuter, place);
    } else if (core.form === "custom") {
      const { target, owner } = match;
      match.listener = new CustomListener(
        core.codec,
        target.field,
        owner.isStrict,
        audit,
        reader,
        place,
      );
    }
    this.listeners.push(match.listener!);
    frame.listeners++;
    match.listener!.open(place);
  }

  /** Gives a block of an element's own text to the paths that end in `text()` there. */
  ownText(block: string, place: Place, frame: MatchFrame): void {
    for (let match = frame.firstMatch; match !== undefined; match = match.next) {
      const { target, owner } = match;
      if (target.takes !== "text") continue;
      if (match.slot === undefined && !isBlankText(block)) {
        const slot = owner.claim(target, place, NO_ATTRIBUTE);
        if (!target.field.takesAll) match.slot = slot;
        else if (slot !== DECLINED) this.deliver(target, owner, slot, block, place, NO_ATTRIBUTE);
      }
      if (target.field.takesAll) continue;
      match.ownText ??= new JoinedText();
      this.reader.checkLength(match.ownText.text.length + block.length, place);
      match.ownText.add(block);
    }
  }

  /** Completes the matches of an element at its end tag. */
  finish(place: Place, frame: MatchFrame): void {
    for (let match = frame.firstMatch; match !== undefined; match = match.next) {
      const { target, owner, slot, draft, listener } = match;
      if (slot === undefined || slot === DECLINED) continue;
      let collected: unknown;
      if (draft !== undefined) {
        collected = draft.finish(place, frame);
        if (collected === undefined) {
          owner.spoil(target, slot, draft.error!);
          continue;
        }
      } else if (listener !== undefined) {
        if (listener.error !== undefined) {
          owner.spoil(target, slot, listener.error);
          continue;
        }
        collected = listener.result;
      } else if (target.takes === "name") {
        collected = place.name.local;
      } else {
        const joined = target.takes === "text" ? match.ownText : frame.kept;
        if (joined?.isJoined && isForValues(match.conversion)) {
          this.convertJoined(match, slot, joined, place);
          continue;
        }
        collected = joined?.text ?? "";
      }
      this.convert(target, match.conversion, owner, slot, collected, place, NO_ATTRIBUTE);
    }
  }

  /** Hands over text that is whole at once: an attribute's, or one block of `text()`. */
  deliver(
    target: Target,
    owner: Owner,
    slot: number,
    text: string,
    place: Place,
    attribute: number,
  ): void {
    this.convert(target, target.conversion, owner, slot, text, place, attribute);
  }

  private convert(
    target: Target,
    { convert, needsText }: TypeConversion,
    owner: Owner,
    slot: number,
    collected: unknown,
    place: Place,
    attribute: number,
  ): void {
    const { field } = target;
    if (needsText && field.isOptional && isBlankText(collected as string)) {
      owner.fill(target, slot, undefined);
      return;
    }
    const name = attributeAt(place, attribute);
    let value: unknown;
    try {
      value = convert(collected as never, place, name);
    } catch (cause) {
      owner.spoil(target, slot, invalidField(this.reader, field, place, cause, name));
      return;
    }
    owner.fill(target, slot, target.withKind(value));
  }

  private convertJoined(match: Match, slot: number, joined: JoinedText, place: Place): void {
    const { target, conversion, owner } = match;
    const { text } = joined;
    let value: unknown;
    try {
      value = conversion.convert(text as never, place);
    } catch (cause) {
      return owner.spoil(target, slot, joinedText(this.reader, target, place, text, { cause }));
    }
    const bare = conversion.isLocated ? (value as XmlLocated<unknown> | null)?.value : value;
    if (joined.misleads(conversion.core, bare)) {
      owner.spoil(target, slot, joinedText(this.reader, target, place, text));
    } else {
      owner.fill(target, slot, target.withKind(value));
    }
  }
}

function isForValues({ core }: TypeConversion): boolean {
  return core.form !== "text";
}
