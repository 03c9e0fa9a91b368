import { Readable } from "node:stream";
import { streamXml, stringifyXml, writeXml, xml } from "../index.js";
import { faultOf } from "../testing/reading.js";
import { textOfStream } from "../testing/writing.js";

const Row = xml.shape({ id: xml.one("@id", xml.int), tags: xml.many("tags/tag") });
const Table = xml.document(
  "table",
  xml.shape({ rows: xml.many("rows/row", Row), total: xml.optional("total", xml.int) }),
);
const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id, tags: id % 2 ? ["é😀"] : [] }));

async function* slowly(items) {
  yield* items;
}

/** Rows without end, which count how many were taken and say whether they were closed. */
function endless(rowAt = (id) => ({ id, tags: [] })) {
  const state = { taken: 0, isClosed: false };
  function* rows() {
    try {
      for (;;) yield rowAt(state.taken++);
    } finally {
      state.isClosed = true;
    }
  }
  return [state, rows()];
}

const KINDS_OF_LIST = [
  ["an iterable", (items) => items[Symbol.iterator]()],
  ["an async iterable", slowly],
];

test.each(KINDS_OF_LIST)("%s gives the same document as an array", async (_, listOf) => {
  for (const rows of [[], rowsOf(3000)]) {
    const lazy = listOf(rows.map((row) => ({ ...row, tags: listOf(row.tags) })));
    const expected = stringifyXml({ rows, total: 1 }, Table, { indent: 2 });
    expect(await textOfStream(writeXml({ rows: lazy, total: 1 }, Table, { indent: 2 }))).toBe(
      expected,
    );
    expect(await textOfStream(writeXml({ rows, total: 1 }, Table, { indent: 2 }))).toBe(expected);
  }
});

test.each(KINDS_OF_LIST)(
  "%s is read only on demand, and is closed on cancel",
  async (_, listOf) => {
    const [state, rows] = endless();
    const reader = writeXml({ rows: listOf(rows) }, Table).getReader();
    await new Promise(setImmediate);
    expect(state.taken).toBe(0);
    const { value } = await reader.read();
    await new Promise(setImmediate);
    expect(Buffer.from(value).toString().match(/<row /g)).toHaveLength(state.taken);
    await reader.cancel();
    expect(state.isClosed).toBe(true);
  },
);

test.each(KINDS_OF_LIST)("a bad item in %s closes it, and has its index", async (_, listOf) => {
  const [state, rows] = endless((id) => ({ id, tags: id === 5000 ? ["\0"] : [] }));
  await expect(textOfStream(writeXml({ rows: listOf(rows) }, Table))).rejects.toMatchObject({
    code: "INVALID_CHARACTER",
    path: "rows[5000].tags[0]",
  });
  expect(state.isClosed).toBe(true);
});

test("what a list throws is passed on unchanged", async () => {
  const error = new Error("The connection is gone");
  const [, rows] = endless(() => {
    throw error;
  });
  await expect(textOfStream(writeXml({ rows: slowly(rows) }, Table))).rejects.toBe(error);
});

test("an abort ends the stream while an item is awaited, and closes the list", async () => {
  const controller = new AbortController();
  const iterator = {
    next: () => new Promise(() => {}),
    return: jest.fn(() => new Promise(() => {})),
  };
  const rows = { [Symbol.asyncIterator]: () => iterator };
  const text = textOfStream(writeXml({ rows }, Table, { signal: controller.signal }));
  await new Promise(setImmediate);
  controller.abort("enough");
  await expect(text).rejects.toBe("enough");
  expect(iterator.return).toHaveBeenCalledTimes(1);
  expect(faultOf(() => stringifyXml({ rows: [] }, Table, { signal: controller.signal }))).toBe(
    "enough",
  );
});

test.each([
  ["a cancel", (value, type) => writeXml(value, type).cancel()],
  [
    "an abort",
    (value, type) => textOfStream(writeXml(value, type, { signal: AbortSignal.abort() })),
  ],
  ["a fault", (value, type) => textOfStream(writeXml({ ...value, title: 1 }, type))],
])("%s closes the lists whose turn has not come", async (_, stop) => {
  const fields = { title: xml.one("title"), a: xml.many("a"), rows: xml.many("row", Row) };
  const cancel = jest.fn();
  const [a, tags, other] = [
    Readable.from(["a"]),
    new ReadableStream({ cancel }),
    Readable.from([]),
  ];
  const value = { title: "", a, rows: [{ id: 1, tags }], other };
  await stop(value, xml.document("r", xml.shape(fields))).catch(() => {});
  await new Promise(setImmediate);
  expect([a.destroyed, cancel.mock.calls.length, other.destroyed]).toEqual([true, 1, false]);
});

describe("a list in a second call", () => {
  const rowsIn = async (rows) => (await textOfStream(writeXml({ rows }, Table))).match(/<row /g);
  const behind = (iterator) => ({ [Symbol.asyncIterator]: () => iterator });
  const CLOSABLE = [
    ["a generator", slowly],
    ["a stream of Node's", (items) => Readable.from(items)],
    ["a web stream", (items) => ReadableStream.from(items)],
    ["an object round one iterator", (items) => behind(slowly(items))],
    ["the records of streamXml", () => streamXml('<t><row id="1"/></t>', "row", Row)],
  ];

  test.each([...CLOSABLE, ["a map's values", (items) => new Map(items.entries()).values()]])(
    "is refused if it is %s that has been read",
    async (_, listOf) => {
      const rows = listOf(rowsOf(1));
      expect(await rowsIn(rows)).toHaveLength(1);
      await expect(rowsIn(rows)).rejects.toThrow(/^at rows: .* used up/);
    },
  );

  test.each(CLOSABLE)("is refused if it is %s that has been closed", async (_, listOf) => {
    const rows = listOf(rowsOf(1));
    await writeXml({ rows }, Table).cancel();
    await expect(rowsIn(rows)).rejects.toThrow(/^at rows: .* used up/);
  });

  test("is written if it starts anew, or has not been touched", async () => {
    for (const rows of [new Set(rowsOf(2)), { [Symbol.asyncIterator]: () => slowly(rowsOf(2)) }]) {
      expect([await rowsIn(rows), await rowsIn(rows)].flat()).toHaveLength(4);
    }
    const rows = rowsOf(2).values();
    await writeXml({ rows }, Table).cancel();
    expect(await rowsIn(rows)).toHaveLength(2);
  });
});

test("a timer can abort a list that never waits", async () => {
  const [state, rows] = endless();
  const stream = writeXml({ rows }, Table, { signal: AbortSignal.timeout(1) });
  await expect(stream.pipeTo(new WritableStream())).rejects.toMatchObject({ name: "TimeoutError" });
  await new Promise(setImmediate);
  expect(state.isClosed).toBe(true);
});

test("a field after a list is read after it, so a getter can give a total", async () => {
  let total = 0;
  async function* rows() {
    for (const row of rowsOf(3)) yield (total++, row);
  }
  const value = {
    rows: rows(),
    get total() {
      return total;
    },
  };
  expect(await textOfStream(writeXml(value, Table))).toContain("<total>3</total>");
});

test("records go straight from streamXml to writeXml", async () => {
  const text = stringifyXml({ rows: rowsOf(3000) }, Table);
  expect(await textOfStream(writeXml({ rows: streamXml(text, "rows/row", Row) }, Table))).toBe(
    text,
  );
});

test("lists that overlap are held, while the others beside them still stream", async () => {
  const type = xml.shape({
    hrefs: xml.many("link/@href"),
    rels: xml.many("link/@rel"),
    rows: xml.many("row", Row),
  });
  const value = { hrefs: slowly(["a", "b"]), rels: ["x", "y"].values(), rows: endless()[1] };
  const reader = writeXml(value, type, { root: "r", declaration: false }).getReader();
  expect(Buffer.from((await reader.read()).value).toString()).toMatch(
    /^<r><link href="a" rel="x"\/><link href="b" rel="y"\/><row id="0"\/>/,
  );
  await reader.cancel();
});

test("items that must satisfy a predicate are checked one at a time", async () => {
  const type = xml.shape({ items: xml.many("all/item[@id]", xml.tree) });
  const item = (id) => ({
    name: "item",
    uri: "",
    attributes: id === 9 ? {} : { id: "1" },
    children: [],
  });
  const [state, items] = endless(item);
  await expect(textOfStream(writeXml({ items }, type, { root: "r" }))).rejects.toMatchObject({
    path: "items[9]",
  });
  expect(state.taken).toBe(10);
});

test("a shape that cannot be written is refused by the call, and an async list by stringifyXml", () => {
  expect(faultOf(() => writeXml({}, xml.shape({ a: xml.many("//a") }), { root: "r" })).code).toBe(
    "UNWRITABLE_SHAPE",
  );
  expect(faultOf(() => stringifyXml({ rows: slowly([]) }, Table)).message).toBe(
    "at rows: Expected an array or an iterable, but found an async one; writeXml takes it",
  );
});
