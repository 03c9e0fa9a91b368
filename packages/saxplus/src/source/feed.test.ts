import { Readable } from "node:stream";
import { parseXml, streamXml, xml } from "../index.js";
import { drain, latin1, pieces, utf8 } from "../testing/reading.js";

const TEXT = "<r><i>é</i><i>𝄞</i></r>";

/** Records without an end, and an account of how far they have been read. */
function endless() {
  const state = { chunks: 0, isClosed: false };
  async function* chunks() {
    try {
      yield "<r>";
      for (;;) yield `<i>${++state.chunks}</i>`;
    } finally {
      state.isClosed = true;
    }
  }
  return { state, source: chunks() };
}

function* reusingOneBuffer() {
  const buffer = new Uint8Array(1);
  for (const byte of utf8(TEXT)) yield buffer.fill(byte);
}

test.each([
  ["text", () => TEXT],
  ["bytes", () => utf8(TEXT)],
  ["a Buffer", () => Buffer.from(TEXT)],
  ["an ArrayBuffer", () => utf8(TEXT).buffer],
  ["chunks that are ArrayBuffers", () => [...pieces(utf8(TEXT), [3])].map(({ buffer }) => buffer)],
  ["a Blob", () => new Blob([TEXT])],
  ["a Request", () => new Request("http://localhost", { method: "POST", body: TEXT })],
  ["a Response", () => new Response(TEXT)],
  ["a web stream", () => new Blob([TEXT]).stream()],
  ["a Node stream", () => Readable.from(pieces(utf8(TEXT), [3]))],
  ["text cut inside a surrogate pair", () => pieces(TEXT, [1])],
  ["a source that reuses its buffer", reusingOneBuffer],
])("%s is a source", async (_, source) => {
  expect(await drain(streamXml(source(), "i"))).toEqual({ records: ["é", "𝄞"] });
});

test.each([
  [Promise.resolve(TEXT), /await the promise/],
  [undefined, /XML text/],
  [[1, 2], /each chunk/],
])("%p is refused as a source, with advice", async (source, advice) => {
  await expect(parseXml(source, xml.text)).rejects.toThrow(advice);
});

test("a request is read in its charset, and only once", async () => {
  const headers = { "content-type": "text/xml; charset=iso-8859-1" };
  const request = new Request("http://localhost", {
    method: "POST",
    headers,
    body: latin1("<a>é</a>"),
  });
  expect(await parseXml(request, xml.json)).toEqual({ a: "é" });
  await expect(parseXml(request, xml.json)).rejects.toThrow("nothing else has begun to read");
  await expect(parseXml(new Request("http://localhost"), xml.json)).rejects.toThrow(
    "a root element",
  );
});

test("a failed response is refused with its status", async () => {
  await expect(parseXml(new Response(TEXT, { status: 503 }), xml.text)).rejects.toMatchObject({
    code: "HTTP_STATUS",
    message: expect.stringMatching(/503.*response\.body/),
  });
});

test("a multipart reply is named as one, with or without its header", async () => {
  const body = `--b\r\nContent-Type: text/xml\r\n\r\n${TEXT}\r\n--b--`;
  const headers = { "content-type": 'multipart/related; boundary="b"' };
  const refusal = { code: "NOT_XML", message: expect.stringContaining("multipart") };
  for (const source of [new Response(`Preamble\r\n${body}`, { headers }), utf8(body)]) {
    await expect(parseXml(source, xml.text)).rejects.toMatchObject(refusal);
  }
});

test.each([
  ["text/xml;charset=iso-8859-1", "<a>é</a>"],
  ["text/xml;charset=utf-8", '<?xml version="1.0" encoding="iso-8859-1"?><a>é</a>'],
  ["text/xml;charset=binary", '<?xml version="1.0" encoding="iso-8859-1"?><a>é</a>'],
])("a Blob of type %s is read", async (type, text) => {
  expect(await parseXml(new Blob([latin1(text)], { type }), xml.text)).toBe("é");
});

test("a fault or a break in a clone settles, and leaves the original whole", async () => {
  const text = `<r><i>1</i></x>${"<i>2</i>".repeat(20_000)}`;
  const response = new Response(ReadableStream.from(pieces(utf8(text), [1000])));
  await expect(parseXml(response.clone(), xml.text)).rejects.toThrow("</x>");
  const stream = streamXml(response.clone(), "i");
  expect((await stream.next()).value).toBe("1");
  await stream.return();
  expect(await response.text()).toBe(text);
});

test("abort ends the wait for a source that never finishes closing", async () => {
  const controller = new AbortController();
  async function* stuck() {
    try {
      yield "<r></x>";
    } finally {
      setImmediate(() => controller.abort());
      await new Promise(() => {});
    }
  }
  await expect(parseXml(stuck(), xml.text, { signal: controller.signal })).rejects.toThrow("</x>");
});

test("a stream that is ended before its first record closes its source", async () => {
  const cancel = jest.fn();
  const node = new Readable({ read() {} });
  await streamXml(new ReadableStream({ cancel }), "i").return();
  await streamXml(node, "i").return();
  expect([cancel.mock.calls.length, node.destroyed]).toEqual([1, true]);
});

test("a source's own error comes unchanged, after the records before it", async () => {
  const error = new Error("disk");
  function* failing() {
    yield "<r><i>1</i><i>2";
    throw error;
  }
  expect(await drain(streamXml(failing(), "i"))).toEqual({ records: ["1"], error });
});

test("a loop that awaits is not read ahead of, and break closes the source", async () => {
  const { state, source } = endless();
  for await (const record of streamXml(source, "i", xml.int)) {
    await new Promise((resolve) => setImmediate(resolve));
    expect(state.chunks).toBe(record);
    if (record === 20) break;
  }
  expect(state).toEqual({ chunks: 20, isClosed: true });
});

test("one huge chunk is parsed a bounded piece at a time", async () => {
  let converted = 0;
  const stream = streamXml(`<r>${"<i>1</i>".repeat(100_000)}</r>`, "i", () => ++converted);
  await stream.next();
  await stream.return();
  expect(converted).toBeLessThan(10_000);
});

test("a document longer than the longest string is read", async () => {
  const padding = utf8(`<pad>${"x".repeat(2 ** 20)}</pad>`);
  function* chunks() {
    yield utf8("<r>");
    for (let mebibytes = 0; mebibytes < 520; mebibytes++) yield padding;
    yield utf8("<i>last</i></r>");
  }
  expect(await drain(streamXml(chunks(), "i"))).toEqual({ records: ["last"] });
});

test("a fault closes a web stream and a Node stream", async () => {
  const cancel = jest.fn();
  const web = new ReadableStream({ pull: (out) => out.enqueue(utf8("<r></x>")), cancel });
  const node = new Readable({ read: () => node.push("<r></x>") });
  await expect(parseXml(web, xml.text)).rejects.toThrow("</x>");
  await expect(parseXml(node, xml.text)).rejects.toThrow("</x>");
  expect([cancel.mock.calls.length, web.locked, node.destroyed]).toEqual([1, false, true]);
});

test("abort ends a read that is pending, with the signal's reason", async () => {
  const stalled = new Readable({ read() {} });
  stalled.push("<r><i>1</i>");
  const controller = new AbortController();
  const stream = streamXml(stalled, "i", xml.int, { signal: controller.signal });
  expect(await stream.next()).toEqual({ done: false, value: 1 });
  const pending = stream.next();
  setImmediate(() => controller.abort("enough"));
  await expect(pending).rejects.toBe("enough");
  expect(stalled.destroyed).toBe(true);
});

test("a stream that fails after an early abort raises no unhandled error", async () => {
  const failing = new Readable({ read() {}, destroy: (_, done) => done(new Error("no file")) });
  const closed = new Promise((resolve) => failing.on("close", resolve));
  await expect(parseXml(failing, xml.text, { signal: AbortSignal.abort("no") })).rejects.toBe("no");
  await closed;
  expect(failing.errored.message).toBe("no file");
});

test("a timer can abort a source that never waits", async () => {
  const { state, source } = endless();
  const reading = parseXml(source, xml.shape({}), { signal: AbortSignal.timeout(1) });
  await expect(reading).rejects.toMatchObject({ name: "TimeoutError" });
  await new Promise((resolve) => setImmediate(resolve));
  expect(state.isClosed).toBe(true);
});

test("progress counts bytes, for text too", async () => {
  for (const source of [pieces(TEXT, [10]), pieces(utf8(TEXT), [10])]) {
    const seen = [];
    await parseXml(source, xml.text, { onProgress: (bytes) => seen.push(bytes) });
    expect([seen.length, seen.at(-1)]).toEqual([3, utf8(TEXT).length]);
  }
});
