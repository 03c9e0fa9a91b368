import { Value } from "@x/value";
import { badArgument } from "../arguments.js";
import type { Place } from "../read/places.js";
import type { Consumer, Reader } from "../read/reader.js";
import { detach, trimBlanks } from "../syntax/strings.js";
import { messageOf, SAXException } from "../sax-exception.js";
import { AttributeGroup } from "./attribute-group.js";
import { NameDetail } from "./name-detail.js";
import { checkHandler, type TagHandler } from "./tag-handler.js";

/** An async method would run on after the parser, and its failure would be lost. */
function checkSync(returned: unknown): void {
  const promise = returned as Promise<unknown> | undefined;
  if (typeof promise?.then !== "function") return;
  promise.then(undefined, () => {});
  throw badArgument("a handler's method to be synchronous (streamXml lets you await)", returned);
}

/** Calls tag handlers for the elements that a reader finds. */
export class HandlerDriver implements Consumer {
  readonly wantsText = true;
  result: Value = Value.NULL;
  private readonly stack: { handler: TagHandler; name: NameDetail }[] = [];

  constructor(
    private readonly reader: Reader,
    private readonly root: TagHandler,
  ) {}

  open(place: Place): boolean {
    const parent = this.stack.at(-1);
    const name = new NameDetail(place.name.qName, place.uri, parent?.name);
    try {
      const handler = parent === undefined ? this.root : parent.handler.startSubTag(name);
      if (handler == null) return false;
      if (typeof handler.startTag !== "function") {
        checkSync(handler);
        checkHandler(handler);
      }
      this.stack.push({ handler, name });
      checkSync(handler.startTag(name, this.attributesOf(place, name)));
      return true;
    } catch (error) {
      throw this.wrap(error, place);
    }
  }

  text(block: string, place: Place): void {
    if (!place.keepsBlanks && trimBlanks(block) === "") return;
    try {
      checkSync(this.stack.at(-1)!.handler.text(Value.of(detach(block))));
    } catch (error) {
      throw this.wrap(error, place);
    }
  }

  close(place: Place): void {
    const { handler, name } = this.stack.pop()!;
    try {
      checkSync(handler.endTag());
      const result = handler.getResult();
      checkSync(result);
      this.result = Value.of(result);
      checkSync(this.stack.at(-1)?.handler.endSubTag(name, this.result));
    } catch (error) {
      throw this.wrap(error, place);
    }
  }

  private attributesOf(place: Place, element: NameDetail): AttributeGroup {
    const { attributes } = this.reader;
    const entries: [NameDetail, Value][] = [];
    for (let index = 0; index < attributes.count; index++) {
      const name = place.attributeNames[index]!;
      const detail = new NameDetail(name.qName, attributes.uriOf(name), element);
      entries.push([detail, Value.of(detach(attributes.values[index]!))]);
    }
    return new AttributeGroup(entries);
  }

  private wrap(cause: unknown, place: Place): SAXException {
    const code = cause instanceof SAXException ? cause.code : "HANDLER_FAILED";
    return this.reader.fault(place, code, messageOf(cause), place, { cause });
  }
}
