import type { Value } from "@x/value";
import { type Settings, settingsOf, type XmlOptions } from "../options.js";
import { Reader } from "../read/reader.js";
import { readAll, readAllSync } from "../source/feed.js";
import type { XmlSource } from "../source/xml-source.js";
import { HandlerDriver } from "./handler-driver.js";
import { checkHandler, type TagHandler } from "./tag-handler.js";

/**
 * Reads documents through a {@link TagHandler} for their root. It keeps nothing from one document
 * to the next, but its handlers may, so let one document finish before the next begins.
 */
export class SAXPlusProcessor<T = unknown> {
  private readonly settings: Settings;

  /** @throws IllegalArgumentException for a bad handler or option. */
  constructor(
    private readonly root: TagHandler<T>,
    options?: XmlOptions,
  ) {
    checkHandler(root);
    this.settings = settingsOf(options);
  }

  /**
   * Reads the whole source, closes it, and gives the root handler's result. Rejects with a
   * {@link SAXException} if the document is bad or a handler throws.
   */
  async process(source: XmlSource): Promise<Value<T | null>> {
    const reader = new Reader(this.settings);
    const driver = (reader.consumer = new HandlerDriver(reader, this.root));
    await readAll(source, reader);
    return driver.result as Value<T | null>;
  }

  /** The same as {@link SAXPlusProcessor.process}, for text or bytes in memory. */
  processSync(source: string | Uint8Array | ArrayBuffer): Value<T | null> {
    const reader = new Reader(this.settings);
    const driver = (reader.consumer = new HandlerDriver(reader, this.root));
    readAllSync(source, reader);
    return driver.result as Value<T | null>;
  }
}
