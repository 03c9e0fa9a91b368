// tooling/checks runs the real clients. Here are the cases that it does not reach.
import {
  columnTypes,
  drizzleColumn,
  setUpNodePostgres,
  setUpPGlite,
  setUpPostgresJs,
} from "./index.js";

const types = columnTypes("word", {
  oids: [1, 2],
  parse: (text) => ({ word: text }),
  print: ({ word }) => word,
  claims: (value) => "word" in value,
});
const words = types["word[]"];
const numerics = columnTypes("numeric", { oids: [1, 2], parse: String, print: String });

describe("arrays", () => {
  test("come back with their dimensions, NULLs, quotes and backslashes", () => {
    const items = [
      [{ word: 'a "b" \\ {c,}' }, null],
      [{ word: "NULL" }, { word: "" }],
    ];
    expect(words.parse(words.serialize(items))).toEqual(items);
    expect(words.parse("[0:1]={a,b}")).toEqual([{ word: "a" }, { word: "b" }]);
  });

  test.each(["", "a", "{a", "{a}}", "{a}b", '{"a}'])("%j is refused", (text) => {
    expect(() => words.parse(text)).toThrow("Expected a PostgreSQL array");
  });
});

describe("the native client of node-postgres", () => {
  const sent = (...args) =>
    setUpNodePostgres({ setTypeParser() {}, query: (...given) => given }, types).query(...args);

  test("gets claimed parameters as text, and all else as it was", () => {
    const [others, callback] = [[1, null, new Date(0), { json: true }], () => {}];
    const [text, [[claimed], ...rest], last] = sent("q", [[{ word: "a" }], ...others], callback);
    expect([text, claimed, rest, last]).toEqual(["q", "a", others, callback]);
    expect(sent("q")).toEqual(["q"]);
  });

  test("gets a copy of a query's settings, but a Query object itself", () => {
    const config = Object.freeze({ text: "q", values: [{ word: "a" }] });
    const [copy] = sent(config);
    expect([copy.text, copy.values[0]]).toEqual(["q", "a"]);
    const query = { ...config, submit() {} };
    expect(sent(query)[0]).toBe(query);
    expect(query.values[0]).toBe("a");
  });

  test("never gets a refused value, whose error reaches the caller once", async () => {
    const refused = {
      get word() {
        throw new Error("refused");
      },
    };
    const query = jest.fn(() => "sent");
    const client = setUpNodePostgres({ setTypeParser() {}, query }, types);
    const callback = jest.fn();
    client.query("q", [refused], callback);
    expect(() => client.query({ text: "q", values: [refused], submit() {} })).toThrow("refused");
    await expect(client.query("q", [refused])).rejects.toThrow("refused");
    expect(callback.mock.calls).toEqual([[new Error("refused")]]);
    expect(query).not.toHaveBeenCalled();
    expect(client.query("q")).toBe("sent");
  });
});

test("a second set-up of PGlite leaves the first one's values written for other types", () => {
  const database = { parsers: {}, serializers: { 25: String } };
  setUpPGlite(setUpPGlite(database, types), numerics);
  const domain = database.serializers[20_000];
  expect([
    database.serializers[25]({ word: "a" }),
    domain([{ word: "b" }, null]),
    domain(1),
  ]).toEqual(["a", '{"b",NULL}', "1"]);
});

test("Drizzle's numeric takes a number only if its precision rules out rounding", () => {
  const money = drizzleColumn(numerics.numeric, { precision: 15, scale: 2 });
  expect([money.dataType(), money.fromDriver(19.99)]).toEqual(["numeric(15, 2)", "19.99"]);
  const rounded = JSON.parse("1.000000000000000001");
  for (const digits of [undefined, { precision: 16, scale: 2 }]) {
    expect(() => drizzleColumn(numerics.numeric, digits).fromDriver(rounded)).toThrow("join");
    expect(() => drizzleColumn(numerics["numeric[]"], digits).fromDriver([1])).toThrow("join");
  }
});

test.each([
  [() => setUpNodePostgres({}, types), "a Client or a Pool"],
  [() => setUpPGlite(Promise.resolve(), types), "a PGlite database"],
  [() => setUpPGlite({ parsers: {}, serializers: {} }, () => types), "column types"],
  [() => setUpPostgresJs({ options: { types: {}, serializers: {} } }), "{ types: timeTypes() }"],
  [() => drizzleColumn(types), "a column type"],
  [() => drizzleColumn(types.word, { precision: 9, scale: 2 }), "no digits for a word"],
  [() => drizzleColumn(numerics.numeric, { precision: 9 }), "{ precision, scale }"],
])("%s is refused", (call, message) => {
  expect(call).toThrow(message);
});
