import Big from "big.js";
import { create, deferred, failureOf, Store, StoreDA } from "../testing/fixtures.js";

afterEach(() => jest.useRealTimers());

async function setUp(keys = {}, options = {}) {
  let count = 0;
  const find = jest.fn(async () => ++count);
  const save = jest.fn(async () => {});
  const cache = await create(
    { "da.impl.classname": "CacheDA", "cache.methods": "find echo", ...keys },
    StoreDA,
    options,
  );
  cache.setDecoree(Object.assign(new Store(), { find, save }));
  return { cache, find, save };
}

class Day {
  constructor(text) {
    this.text = text;
  }
  static from = (text) => new Day(text);
  toJSON() {
    return this.text;
  }
}

/** Its JSON leaves a private field out. */
class Login extends Day {
  #password;
  constructor(text, password) {
    super(text);
    this.#password = password;
  }
  static from = (text) => new Login(text);
  has(password) {
    return password === this.#password;
  }
}

class Opaque {
  #content;
  constructor(content) {
    this.#content = content;
    Object.freeze(this);
  }
  get content() {
    return this.#content;
  }
  toJSON() {
    return "hidden";
  }
}

describe("arguments", () => {
  const cyclic = {};
  cyclic.self = cyclic;
  const distinct = () => [
    [],
    [undefined],
    [null],
    ["null"],
    [0],
    [-0],
    [0n],
    ["0"],
    [NaN],
    [true],
    ["a", "b"],
    ['a1"b'],
    [["a", "b"]],
    [[undefined]],
    [new Array(1)],
    [Object.assign([], { a: 1 })],
    [{}],
    [{ a: undefined }],
    [{ a: 1, b: 2 }],
    [{ b: 2, a: 1 }],
    [{ ["__proto__"]: 1 }],
    [new Date(0)],
    [new Date(1)],
    [new Date(NaN)],
    [Uint8Array.of(1)],
    [Uint8Array.of(2)],
    [new Map([[1, 2]])],
    [new Set([[1, 2]])],
    ["2024-01-01"],
    [new Day("2024-01-01")],
    [new Day("2024-01-02")],
    [Big("1.5")],
    [Big("15")],
    [Big("-1.5")],
    ["1.5"],
  ];

  test("are equal only in type and content", async () => {
    const { cache } = await setUp();
    for (let round = 0; round < 2; round++) {
      for (const [index, args] of distinct().entries())
        expect(await cache.find(...args)).toBe(index + 1);
    }
    expect(await cache.echo()).toEqual([]);
  });

  test.each(
    [
      [() => {}],
      [Symbol("a")],
      [{ [Symbol("a")]: 1 }],
      [new Opaque(1)],
      [new Login("user", "right")],
      [/a/],
      [cyclic],
      ["x".repeat(2e6)],
    ].map((args, index) => [index, args]),
  )("that cannot be compared bypass the cache (%d)", async (_, args) => {
    const { cache } = await setUp();
    expect([await cache.find(...args), await cache.find(...args)]).toEqual([1, 2]);
  });

  test("that change during the call keep its result out", async () => {
    const { cache } = await setUp();
    const filter = { id: 1 };
    const finding = cache.find(filter);
    filter.id = 2;
    await finding;
    expect(await cache.find({ id: 1 })).toBe(2);
  });
});

describe("a result", () => {
  test("is a deep copy for every caller", async () => {
    class Row {
      tags = ["a"];
    }
    const make = () => ({
      row: new Row(),
      at: new Date(0),
      bytes: Buffer.from("a"),
      map: new Map([[1, new Set([{}])]]),
      big: Big("-1.50"),
      ["__proto__"]: [],
    });
    const { cache, find } = await setUp();
    find.mockImplementation(async () => make());
    for (const result of [
      ...(await Promise.all([cache.find(), cache.find()])),
      await cache.find(),
    ]) {
      expect(result).toStrictEqual(make());
      result.row.tags.pop();
      result.at.setTime(1);
      result.bytes[0] = 0;
      result.map.get(1).clear();
      result.big.c[0] = 9;
    }
    expect(await cache.find()).toStrictEqual(make());
    expect(find).toHaveBeenCalledTimes(1);
  });

  test("keeps its value classes and its cycles", async () => {
    const { cache, find } = await setUp();
    const result = { day: new Day("2024-01-01"), zero: Big(0), huge: Big("1e400") };
    find.mockResolvedValue(Object.assign(result, { self: result }));
    await cache.find();
    const hit = await cache.find();
    expect([hit.day.toJSON(), hit.zero.plus(hit.huge).toString(), find.mock.calls.length]).toEqual([
      "2024-01-01",
      "1e+400",
      1,
    ]);
    expect(hit.self).toBe(hit);
  });

  class Lossy {
    static from() {
      return new Lossy();
    }
    toJSON() {}
  }

  test.each([
    ["private fields", () => new Opaque(1)],
    ["a field that toJSON loses", () => Object.assign(new Lossy(), { extra: 1 })],
    ["a function", () => ({ run() {} })],
    [
      "a getter",
      () => ({
        get now() {
          return 1;
        },
      }),
    ],
  ])("with %s is given to one caller only", async (_, make) => {
    const { cache, find } = await setUp();
    find.mockImplementation(async () => make());
    const results = [...(await Promise.all([cache.find(), cache.find()])), await cache.find()];
    expect([new Set(results).size, find.mock.calls.length]).toEqual([3, 3]);
  });

  test("is kept even if it is undefined", async () => {
    const { cache, find } = await setUp();
    find.mockResolvedValueOnce(undefined);
    expect([await cache.find(), await cache.find()]).toEqual([undefined, undefined]);
  });
});

test("the factory's codecs make any class comparable and copyable", async () => {
  const codec = {
    is: (value) => value instanceof Opaque,
    encode: (value) => value.content,
    decode: (content) => new Opaque(content),
  };
  const { cache, find } = await setUp({}, { codecs: { Opaque: codec } });
  find.mockImplementation(async (argument) => argument);
  for (const content of [1, 2, 1, 2])
    expect((await cache.find(new Opaque(content))).content).toBe(content);
  expect(find).toHaveBeenCalledTimes(2);
});

test.each([
  [{}, 60_000],
  [{ "cache.ttl.ms": "5" }, 5],
])("with %j an entry lives for %d ms", async (keys, life) => {
  jest.useFakeTimers();
  const { cache } = await setUp(keys);
  await cache.find();
  jest.advanceTimersByTime(life - 1);
  expect(await cache.find()).toBe(1);
  jest.advanceTimersByTime(1);
  expect(await cache.find()).toBe(2);
});

test("a result with a private field is not remade without it", async () => {
  const { cache, find } = await setUp();
  find.mockImplementation(async () => new Login("user", "right"));
  await cache.find();
  expect((await cache.find()).has("right")).toBe(true);
});

test("a read that is stuck is shared no longer than an entry lives", async () => {
  jest.useFakeTimers();
  const { cache, find } = await setUp({ "cache.ttl.ms": "5" });
  find.mockReturnValueOnce(deferred().promise);
  cache.find();
  jest.advanceTimersByTime(5);
  expect(await cache.find()).toBe(1);
});

test.each([
  [{}, 1000],
  [{ "cache.max": "2" }, 2],
])("with %j the least recently used of %d entries goes", async (keys, most) => {
  const { cache } = await setUp(keys);
  for (let id = 1; id <= most; id++) await cache.find(id);
  await cache.find(1);
  await cache.find("one more");
  expect([await cache.find(1), await cache.find(2)]).toEqual([1, most + 2]);
});

test("equal concurrent calls share a failure, which is not kept", async () => {
  const { cache, find } = await setUp();
  find.mockRejectedValueOnce(new Error("lost"));
  const outcomes = await Promise.allSettled([cache.find(), cache.find()]);
  expect(outcomes.map(({ status }) => status)).toEqual(["rejected", "rejected"]);
  expect(await cache.find()).toBe(1);
});

test("a method in cache.reads is not cached, and leaves the cache alone", async () => {
  const { cache, save } = await setUp({ "cache.reads": "save" });
  await cache.find();
  await cache.save();
  await cache.save();
  expect([await cache.find(), save.mock.calls.length]).toEqual([1, 2]);
});

test("a method that returns no promise is named once, even to a listener that throws", async () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const onWarning = jest.fn((warning) => {
    throw warning;
  });
  const { cache, save } = await setUp({}, { onWarning });
  save.mockImplementation(() => "at once");
  expect([await cache.save(), await cache.save()]).toEqual(["at once", "at once"]);
  expect(onWarning.mock.calls).toMatchObject([[{ code: "NOT_ASYNC" }]]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("StoreDA.save returns no promise")]]);
  warn.mockRestore();
});

describe("any other method", () => {
  test("clears the cache, also when it fails", async () => {
    const { cache } = await setUp();
    await cache.find();
    await cache.save();
    expect(await cache.find()).toBe(2);
    await cache.fail().catch(() => {});
    expect([await cache.find(), await cache.find()]).toEqual([3, 3]);
  });

  // Capitals start the read or the write, and small letters end it.
  test.each(["RWwr", "RWrw", "WRrw", "WRwr"])(
    "keeps out a read that overlaps it as in %s",
    async (order) => {
      const { cache, find, save } = await setUp();
      const [read, write] = [deferred(), deferred()];
      find.mockReturnValueOnce(read.promise);
      save.mockReturnValueOnce(write.promise);
      const calls = {};
      for (const step of order) {
        if (step === "R") calls.r = cache.find();
        else if (step === "W") calls.w = cache.save();
        else await ((step === "r" ? read : write).resolve("old"), calls[step]);
      }
      expect(await cache.find()).toBe(1);
    },
  );

  test("keeps a later read from sharing an earlier one", async () => {
    const { cache, find } = await setUp();
    const slow = deferred();
    find.mockReturnValueOnce(slow.promise);
    const earlier = cache.find();
    await cache.save();
    expect(await cache.find()).toBe(1);
    slow.resolve("old");
    expect([await earlier, await cache.find()]).toEqual(["old", 1]);
  });
});

test.each([
  { "cache.methods": null },
  { "cache.methods": "fnd" },
  { "cache.methods": "shutdown" },
  { "cache.ttl.ms": "-1" },
  { "cache.max": "1,000" },
  { "cache.ttl": "5" },
  { "cache.reads": "find" },
  { "cache.reads": "sve" },
  { "cache.ignore.headers": "x-b3-*" },
])("%j is refused", async (keys) => {
  const error = await failureOf(setUp(keys));
  expect(error).toMatchObject({
    code: "INVALID_CONFIG",
    message: expect.stringContaining(Object.keys(keys)[0]),
  });
});
