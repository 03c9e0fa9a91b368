// What a source says about its content: an HTTP status, a media type, a charset.
import { describeInput } from "@x/value";
import { encodingOf } from "../decode/encodings.js";
import { SAXException } from "../sax-exception.js";
import { isChunk, isMessage, type XmlSource } from "./xml-source.js";

const FILE_NAME_OR_URL = /^(?:[^<{[\n]{1,1000}\.\w{2,8}|https?:\/\/[^\s<]+)$/;

function mediaTypeOf(source: XmlSource): string {
  if (isChunk(source)) return "";
  const type = isMessage(source) ? source.headers.get("content-type") : (source as Blob).type;
  return typeof type === "string" ? type : "";
}

/** Refuses a source that plainly holds something other than the document. */
export function checkIsDocument(source: XmlSource, fileName: string | undefined): void {
  if (typeof source === "string") {
    if (!FILE_NAME_OR_URL.test(source)) return;
    throw new SAXException(
      `Expected XML text, but found ${describeInput(source)}, which looks like a file name or URL; pass its content, a stream or a Response`,
      { code: "NOT_XML", line: 1, column: 1, fileName },
    );
  }
  if (isChunk(source) || !isMessage(source) || !("ok" in source) || source.ok) return;
  const status = `${source.status} ${source.statusText}`.trim();
  throw new SAXException(
    `Expected a successful response, but found HTTP status ${status}; to read it all the same, as for a SOAP fault, pass response.body instead of the response`,
    { code: "HTTP_STATUS", fileName },
  );
}

/** The encoding that a `Request`, a `Response` or a `Blob` gives for its bytes. */
export function charsetOf(source: XmlSource): string | undefined {
  const type = mediaTypeOf(source);
  if (type === "") return undefined;
  const charset = /;\s*charset\s*=\s*["']?([^\s"';,]+)/i.exec(type)?.[1];
  if (charset === undefined || isMessage(source)) return charset;
  // A Blob's type is often a guess from a file's name, to which some runtimes add UTF-8 unasked.
  const encoding = encodingOf(charset);
  return encoding === "utf-8" || encoding === "us-ascii" ? undefined : encoding;
}

/** The error to throw for one that reading has met: a multipart reply is named as the cause. */
export function explained(error: unknown, source: XmlSource): unknown {
  if (!(error instanceof SAXException) || error.code !== "NOT_XML") return error;
  const type = /^\s*(multipart\/[\w.+-]+)/i.exec(mediaTypeOf(source))?.[1];
  if (type === undefined) return error;
  const { code, line, column, fileName } = error;
  return new SAXException(
    `Expected XML, but found a multipart message (${type}); take its XML part out with a MIME parser first`,
    { code, line, column, fileName },
  );
}
