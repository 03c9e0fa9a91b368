import { streamXml, xml } from "../index.js";
import { drain } from "../testing/reading.js";

const Item = xml.shape({ n: xml.one("n", xml.int) });

test.each([
  ["<r><i>1</i><i>2", "UNEXPECTED_END"],
  ["<r><i>1</i><i>2</i", "UNEXPECTED_END"],
  ["<r><i>1</i><i>2</j></r>", "MALFORMED_XML"],
  ["<r><i>1</i><i>2</r>", "MALFORMED_XML"],
  ["<r><i>1</i><i>x</i><i>3</i></r>", "INVALID_FIELD"],
])("%s yields its whole record, then throws", async (text, code) => {
  expect(await drain(streamXml(text, "i", xml.int))).toMatchObject({
    records: [1],
    error: { code },
  });
});

test("a path may name the root, which is then checked", async () => {
  expect(await drain(streamXml("<r><i>1</i></r>", "/r/i"))).toEqual({ records: ["1"] });
  expect((await drain(streamXml("<q><i>1</i></q>", "/r/i"))).error.code).toBe("WRONG_ROOT");
});

test("finding nothing is an error only where the path starts with the root's name", async () => {
  const { error } = await drain(streamXml("<r><i>1</i></r>", "r/i"));
  expect(error.message).toContain('write "/r/i"');
  expect(await drain(streamXml("<r><r><i>1</i></r></r>", "r/i"))).toEqual({ records: ["1"] });
  expect(await drain(streamXml("<r/>", "i"))).toEqual({ records: [] });
});

test("a well-formed HTML error page is not an empty stream", async () => {
  const { error } = await drain(streamXml("<html><body>Sorry</body></html>", "channel/item"));
  expect(error.code).toBe("NOT_XML");
});

test("several kinds come in the order in which they end", async () => {
  const { records } = await drain(
    streamXml('<r><g id="a"><i><n>1</n></i><name>x</name></g></r>', {
      group: ["g", xml.shape({ name: xml.one("name") })],
      item: ["//i", Item],
      id: ["g/@id", xml.text],
    }),
  );
  expect(records).toEqual([
    { kind: "id", value: "a" },
    { kind: "item", value: { n: 1 } },
    { kind: "group", value: { name: "x" } },
  ]);
});

test("onInvalid gets each record that does not fit, once and in its turn", async () => {
  const text = "<r><i><n>1</n></i><i><n>x</n><n>y</n></i><i/><i><n>4</n></i><i></r>";
  const seen = [];
  const onInvalid = async ({ code, path }) => seen.push(`${code} ${path}`);
  async function read() {
    for await (const { n } of streamXml(text, "i", Item, { onInvalid })) seen.push(n);
  }
  await expect(read()).rejects.toMatchObject({ code: "MALFORMED_XML" });
  expect(seen).toEqual([1, "INVALID_FIELD /r/i[2]/n", "MISSING_FIELD /r/i[3]", 4]);
});

test("a fault in a nested shape skips the whole record", async () => {
  const onInvalid = jest.fn();
  const text = "<r><g><i><n>1</n></i><i/></g><g><i><n>2</n></i></g></r>";
  const Group = xml.shape({ items: xml.many("i", Item) });
  const { records } = await drain(streamXml(text, "g", Group, { onInvalid }));
  expect(records).toEqual([{ items: [{ n: 2 }] }]);
  expect(onInvalid).toHaveBeenCalledTimes(1);
});

test("an async transform's failure comes in its record's turn", async () => {
  const Checked = xml.text.map(async (text) => (text === "1" ? text : Promise.reject("bad")));
  const stream = streamXml("<r><i>1</i><i>2</i></r>", "i", Checked);
  expect((await stream.next()).value).toBe("1");
  await new Promise((resolve) => setImmediate(resolve));
  await expect(stream.next()).rejects.toBe("bad");
});

test("no record comes after an abort", async () => {
  const controller = new AbortController();
  const stream = streamXml("<r><i>1</i><i>2</i></r>", "i", xml.int, { signal: controller.signal });
  await stream.next();
  controller.abort("stop");
  expect(await drain(stream)).toEqual({ records: [], error: "stop" });
});

test("one shape serves two streams at once", async () => {
  const read = (n) => drain(streamXml(["<r><i><n>", n, "</n></i></r>"], "i", Item));
  expect(await Promise.all([read("1"), read("2")])).toEqual([
    { records: [{ n: 1 }] },
    { records: [{ n: 2 }] },
  ]);
});

test("calls that overlap are answered in order, and none after return", async () => {
  const stream = streamXml(["<r><i>1</i><i>2</i>", "<i>3</i><i>4</i><i>5</i></r>"], "i", xml.int);
  const first = await stream.next();
  const calls = [stream.next(), stream.next(), stream.next(), stream.return(), stream.next()];
  const values = [first, ...(await Promise.all(calls))].map(({ value }) => value);
  expect(values).toEqual([1, 2, 3, 4, undefined, undefined]);
  expect(await stream.next()).toEqual({ value: undefined, done: true });
});

test("a stream that is ended before its first record closes its source", async () => {
  const cancel = jest.fn();
  await streamXml(new ReadableStream({ cancel }), "i").return();
  expect(cancel).toHaveBeenCalledTimes(1);
});

test.each([
  [100, "/r/rec[2]/n"],
  [13_000, "/r/rec[?]/n"],
])("after %d other names, a fault has no other element's path", async (count, path) => {
  const others = Array.from({ length: count }, (_, index) => `<other${index}/>`).join("");
  const text = `<r><rec><n>1</n></rec>${others}<rec><n>x</n></rec></r>`;
  expect(await drain(streamXml(text, "rec", Item))).toMatchObject({
    records: [{ n: 1 }],
    error: { path },
  });
});
