import fc from "fast-check";
import { ValidationDAException } from "../index.js";
import { connect, Day, failureOf, post, rpc, serveStore } from "../testing/fixtures.js";

const Link = {
  is: (value) => value instanceof URL,
  encode: (url) => ({ href: url.href }),
  decode: ({ href }) => new URL(href),
};
const codecs = { Day, Link };
const nested = (levels, leaf = 1) => (levels === 0 ? leaf : [nested(levels - 1, leaf)]);

let served;
let client;
beforeEach(async () => {
  served = await serveStore(
    { codecs },
    {
      find: (levels) => nested(levels),
      save: (size) => "é".repeat(size),
      fail: () => ({ rows: [/x/] }),
    },
  );
  client = await connect(served.url, {}, { codecs });
});

test("any supported value crosses the wire unchanged", async () => {
  const key = fc.oneof(fc.string(), fc.constantFrom("$da", "value", "__proto__", "toJSON", "then"));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(
        fc.constantFrom(
          undefined,
          null,
          true,
          -0,
          "Date",
          "hole",
          "undefined",
          "Object",
          "\ud800",
          '\\"[{',
        ),
        fc.double(),
        fc.maxSafeInteger(),
        fc.bigInt(),
        fc.string({ unit: "binary" }),
        fc.date({ noInvalidDate: true }),
        fc.uint8Array(),
      ),
      fc.array(tie("value"), { maxLength: 4 }),
      fc.sparseArray(tie("value"), { maxLength: 4 }),
      fc.array(fc.tuple(key, tie("value")), { maxLength: 4 }).map(Object.fromEntries),
      fc
        .array(fc.tuple(tie("value"), tie("value")), { maxLength: 3 })
        .map((pairs) => new Map(pairs)),
      fc.array(tie("value"), { maxLength: 3 }).map((items) => new Set(items)),
    ),
  }));
  const property = fc.asyncProperty(fc.array(value), async (args) => {
    expect(await client.echo(...args)).toStrictEqual(args);
  });
  await fc.assert(property, { seed: 4, numRuns: 400 });
});

// Later releases must still read and write exactly these.
test.each([
  ['{"a":[1.5,"x",null,true]}', { a: [1.5, "x", null, true] }],
  ['{"$da":"undefined"}', undefined],
  ['[{"$da":"hole"},1]', Object.assign([], { 1: 1 })],
  ['{"$da":"bigint","value":"-9007199254740993"}', -9007199254740993n],
  ['{"$da":"number","value":"-0"}', -0],
  ['{"$da":"number","value":"-Infinity"}', -Infinity],
  ['{"$da":"Date","value":"1970-01-01T00:00:00.000Z"}', new Date(0)],
  ['{"$da":"Uint8Array","value":"AP8="}', Uint8Array.of(0, 255)],
  ['{"$da":"Map","value":[[1,{"$da":"Set","value":[2]}]]}', new Map([[1, new Set([2])]])],
  ['{"$da":"Object","value":{"$da":"bigint","value":"1"}}', { $da: "bigint", value: "1" }],
  ['{"$da":"Link","value":{"href":"https://example.com/"}}', new URL("https://example.com/")],
  ["1.152921504606847e+18", 2 ** 60],
  ["-9.007199254740992e+15", -(2 ** 53)],
  ["9007199254740991", 2 ** 53 - 1],
])("%s is read and written", async (text, value) => {
  const echo = jest.fn((received) => received);
  const { url } = await serveStore({ codecs }, { echo });
  const reply = await post(
    url,
    `{"jsonrpc":"2.0","id":1,"method":"StoreDA.echo","params":[${text}]}`,
  );
  expect(echo.mock.calls).toStrictEqual([[value]]);
  expect(reply.text).toBe(`{"jsonrpc":"2.0","id":1,"result":${text}}`);
});

test("an invalid Date, a Buffer, a bare object and a shared object arrive", async () => {
  const shared = Object.assign(Object.create(null), { a: 1 });
  const [date, bytes, both] = await client.echo(new Date(NaN), Buffer.from("ab"), [shared, shared]);
  expect([date.getTime(), bytes, both]).toStrictEqual([
    NaN,
    Uint8Array.of(97, 98),
    [{ a: 1 }, { a: 1 }],
  ]);
});

test("a __proto__ key stays a key", async () => {
  const [result] = await client.echo({ ["__proto__"]: { admin: new Date(0) } });
  expect([Object.keys(result), result.admin, {}.admin]).toEqual([
    ["__proto__"],
    undefined,
    undefined,
  ]);
});

test("a codec may find another class's instances, as Decimal does", async () => {
  const Alias = { from: Day.from, [Symbol.hasInstance]: (value) => value instanceof Day };
  const [day] = await (
    await connect(served.url, {}, { codecs: { Day: Alias } })
  ).echo(new Day("2024-02-29"));
  expect(day.toJSON()).toBe("2024-02-29");
});

const cyclic = { list: [] };
cyclic.list.push(cyclic);
const doubled = (levels) => (levels === 0 ? "x".repeat(100) : Array(2).fill(doubled(levels - 1)));

test.each([
  ["a RegExp", { a: [0, { "b c": /x/ }] }, 'params[0].a[1]["b c"] is an instance of RegExp'],
  ["a function", { run() {} }, "params[0].run is a function"],
  ["a symbol", Symbol("x"), "params[0] is a symbol"],
  ["a promise", Promise.resolve(), "params[0] is an instance of Promise"],
  ["a subclass of Map", new (class Registry extends Map {})(), "is an instance of Registry"],
  ["a subclass of Array", new (class Page extends Array {})(), "is an instance of Page"],
  ["an array with a field", Object.assign([1], { total: 7 }), "is an array with named fields"],
  ["another typed array", new Int8Array(1), "is an instance of Int8Array"],
  ["an object that inherits its data", Object.create({ a: 1 }), "params[0] is an object"],
  ["a cycle", cyclic, "params[0].list[0] contains itself"],
  ["a huge bigint", 10n ** 10_000n, "too long a bigint"],
  ["99 levels", nested(99), "more than 100 levels deep"],
  ["a tag below 98 levels", nested(98, 1n), "more than 100 levels deep"],
  ["11 MiB", "é".repeat(5.5 * 2 ** 20), "more than 10 MiB"],
  ["a billion holes", new Array(1e9), "more than 10 MiB"],
  ["terabytes of shared arrays", doubled(40), "more than 10 MiB"],
])("%s is refused before anything is sent", async (...[, value, message]) => {
  const error = await failureOf(client.echo(value));
  expect(error).toBeInstanceOf(ValidationDAException);
  expect(error.message).toContain(message);
  expect(served.calls).toEqual([]);
});

test("a subclass travels by its own codec, and never by its parent's", async () => {
  class Holiday extends Day {
    static from = (text) => new Holiday(text);
  }
  const options = { codecs: { Day, Holiday } };
  const { url } = await serveStore(options);
  const holiday = new Holiday("2024-05-01");
  expect((await (await connect(url, {}, options)).echo(holiday))[0]).toBeInstanceOf(Holiday);
  const withoutIt = await connect(url, {}, { codecs: { Day } });
  await expect(withoutIt.echo(holiday)).rejects.toThrow("instance of Holiday");
});

test("both sides draw the depth limit in the same place", async () => {
  expect(await client.echo(nested(98))).toEqual([nested(98)]);
  expect(await client.find(99)).toEqual(nested(99));
  expect((await failureOf(client.find(100))).code).toBe("BODY_TOO_DEEP");
});

test("a result that cannot be sent is refused with its path, and reported", async () => {
  const error = await failureOf(client.fail());
  expect(error).toMatchObject({
    name: "DAException",
    message: expect.stringContaining("result.rows[0]"),
  });
  expect((await failureOf(client.save(6 * 2 ** 20))).code).toBe("BODY_TOO_LARGE");
  expect(served.errors.map(({ code }) => code)).toEqual(["UNSUPPORTED_VALUE", "BODY_TOO_LARGE"]);
});

test("a codec that the receiver lacks is named", async () => {
  const { url } = await serveStore({ codecs }, { find: () => new Day("2024-01-01") });
  const error = await failureOf((await connect(url)).find());
  expect(error.message).toBe(
    `The value at result has the tag "Day", which is not in the receiver's codecs`,
  );
});

test.each(
  [
    { $da: "Other", value: 1 },
    { $da: "constructor", value: 1 },
    { $da: 1, value: 1 },
    { $da: "bigint" },
    { $da: "bigint", value: "1", more: 1 },
    { $da: "bigint", value: "" },
    { $da: "bigint", value: "0x10" },
    { $da: "bigint", value: "1".repeat(10_001) },
    { $da: "number", value: "1" },
    { $da: "Date", value: "2024-02-30T00:00:00.000Z" },
    { $da: "Date", value: "2024-02-01T00:00:00" },
    { $da: "Uint8Array", value: "A*==" },
    { $da: "Map", value: [[1]] },
    { $da: "Map", value: [{ $da: "hole" }] },
    { $da: "Set", value: "ab" },
    { $da: "Object", value: [] },
    { $da: "Day", value: "never" },
    { $da: "hole" },
  ].map((tag, index) => [index, tag]),
)("malformed tag %d is invalid params", async (_, tag) => {
  const { error } = (await post(served.url, rpc("StoreDA.echo", [{ a: tag }]))).json;
  expect(error).toMatchObject({ code: -32602, message: expect.stringContaining("params[0].a ") });
  expect(served.calls).toEqual([]);
});
