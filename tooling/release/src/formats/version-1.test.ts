// What the first release wrote and read. These fixtures and expectations are never edited.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ConfigDASource, DAFactory, defineDA, NotFoundDAException } from "@x/da-factory";
import { parseConfig } from "@x/da-factory";
import { createDAHandler } from "@x/da-factory/server";
import { Decimal, DecimalRange, IntegerRange, LongRange, RangeMap, RangeSet } from "@x/num-range";
import { DateTimeRange, PlainDateRange } from "@x/time-range";

const pathOf = (name) => join(__dirname, "../../fixtures/1", name);
const jsonOf = (name) => JSON.parse(readFileSync(pathOf(name), "utf8"));

describe("ranges", () => {
  const classes = { IntegerRange, LongRange, DecimalRange, PlainDateRange, DateTimeRange };
  const endsOf = (range) => [range.getStartString(), range.getEndString(), range.bounds];

  test.each(jsonOf("ranges.json"))("$class $stored.0 opens in each form", (fixture) => {
    const opened = fixture.stored.map((form) => endsOf(classes[fixture.class].from(form)));
    expect(opened).toEqual(fixture.stored.map(() => fixture.ends));
  });

  test("sets and maps open", () => {
    const { emptySet, integerSet, decimalMap } = jsonOf("collections.json");
    const open = ({ text, json }) => [
      RangeSet.parse(IntegerRange, text).ranges,
      RangeSet.of(IntegerRange, json).ranges,
    ];
    const ranges = [new IntegerRange(null, 3), new IntegerRange(7, 9)];
    expect(open(emptySet)).toEqual([[], []]);
    expect(open(integerSet)).toEqual([ranges, ranges]);
    expect([...RangeMap.of(DecimalRange, decimalMap)]).toEqual([
      [new DecimalRange(0, 20, { bounds: "[)" }), "4.90"],
      [new DecimalRange(20, null), { free: true }],
    ]);
  });
});

const StoreDA = defineDA("StoreDA", { echo: true, fail: true });

describe("configuration", () => {
  const read = (name, dialect?) =>
    Object.fromEntries(
      [...parseConfig(readFileSync(pathOf(name)), { dialect })].map(([key, value]) => [
        key,
        value.getRawString(),
      ]),
    );

  test("each dialect reads as it did", () => {
    const shared = {
      equals: "a=b # not a comment",
      colon: "007",
      space: "Zürich",
      "escaped key": "tab\there é \\",
      continued: "one,two",
      empty: "",
    };
    expect(read("format.properties")).toEqual({
      ...shared,
      windows: "C:\\temp\\new",
      pattern: "\\d+",
    });
    expect(read("format.properties", "properties")).toEqual({
      ...shared,
      windows: "C:\temp\new",
      pattern: "d+",
    });
    expect(read("valuemap.properties", "valuemap")).toEqual({
      "!key: with space": "a\\tb",
      continued: "one,two",
      folder: "C:\\temp\\",
    });
  });

  test("a chain with every key retries, caches and calls its server", async () => {
    const fetch = jest
      .fn(async (_, { body }) =>
        Response.json({ jsonrpc: "2.0", id: JSON.parse(body).id, result: 7 }),
      )
      .mockRejectedValueOnce(new Error("refused"));
    const options = { fetch, env: { STORE_TOKEN: "token" } };
    const store = await DAFactory.createFromFile(pathOf("chain.properties"), StoreDA, options);
    expect([await store.echo(), await store.echo()]).toEqual([7, 7]);
    await store.shutdown();
    expect(fetch.mock.calls.map(([url, { headers }]) => [url, headers.authorization])).toEqual(
      Array(2).fill(["http://127.0.0.1/store", "Bearer token"]),
    );
  });
});

describe("the wire", () => {
  const wire = jsonOf("wire.json");
  const codecs = { Decimal, PlainDateRange };
  const values = [
    { text: "1970-01-01T00:00:00.000Z", list: [1.5, true, null] },
    ...[undefined, Array(1), -9007199254740993n, NaN, -Infinity, -0, new Date(0)],
    ...[Uint8Array.of(1, 2), new Map([["key", new Set([1, 2])]]), { $da: "data" }],
    ...[Decimal.from("4.9"), new PlainDateRange("2024-05-01", null)],
  ];

  class Store {
    init() {}
    shutdown() {}
    echo = (...args) => args;
    fail() {
      throw new NotFoundDAException("No record", { code: "NO_ID" });
    }
  }

  test.each(Object.keys(wire))("a server answers an old client's %s", async (name) => {
    const source = new ConfigDASource([[StoreDA, { "da.impl.classname": "Store" }]], {
      implementations: { Store },
    });
    const handler = createDAHandler(source, { authorize: () => true, codecs });
    const headers = { "content-type": "application/json" };
    const body = JSON.stringify(wire[name].request);
    const reply = await handler(
      new Request("http://127.0.0.1/", { method: "POST", headers, body }),
    );
    expect(await reply.json()).toEqual(wire[name].reply);
  });

  /** A client of a server that expects the fixture's request, and gives its reply. */
  function clientOf({ request, reply }) {
    const fetch = async (_, { body }) => {
      expect(JSON.parse(body)).toEqual(request);
      return Response.json(reply);
    };
    const config = { "da.remote.source.url": "http://127.0.0.1/" };
    return DAFactory.create(config, StoreDA, { fetch, codecs });
  }

  test("a client exchanges values with an old server", async () => {
    expect(await (await clientOf(wire.values)).echo(...values)).toEqual(values);
  });

  test("a client throws an old server's exception", async () => {
    const failure = (await clientOf(wire.exception)).fail();
    await expect(failure).rejects.toBeInstanceOf(NotFoundDAException);
    await expect(failure).rejects.toMatchObject({ message: "No record", code: "NO_ID" });
  });
});
