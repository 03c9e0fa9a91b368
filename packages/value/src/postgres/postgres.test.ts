// tooling/checks runs the real clients. Here are the cases that it does not reach.
import { columnTypes, drizzleColumn, setUpNodePostgres, setUpPGlite } from "./index.js";

const types = columnTypes("word", {
  oids: [1, 2],
  parse: (text) => ({ word: text }),
  print: ({ word }) => word,
  claims: (value) => "word" in value,
});
const words = types["word[]"];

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

describe("node-postgres", () => {
  const sent = (...args) =>
    setUpNodePostgres({ setTypeParser() {}, query: (...given) => given }, types).query(...args);

  test("gets claimed parameters as objects with toPostgres, and all else as it was", () => {
    const [others, callback] = [[1, null, new Date(0), { json: true }], () => {}];
    const [text, [[claimed], ...rest], last] = sent("q", [[{ word: "a" }], ...others], callback);
    expect([text, claimed.toPostgres(), rest, last]).toEqual(["q", "a", others, callback]);
    expect(sent("q")).toEqual(["q"]);
  });

  test("gets a copy of a query's settings, but a Query object itself", () => {
    const config = Object.freeze({ text: "q", values: [{ word: "a" }] });
    const [copy] = sent(config);
    expect([copy.text, copy.values[0].toPostgres()]).toEqual(["q", "a"]);
    const query = { ...config, submit() {} };
    expect(sent(query)[0]).toBe(query);
    expect(query.values[0].toPostgres()).toBe("a");
  });
});

test("Drizzle's column refuses a number that JSON may have rounded", () => {
  const { numeric } = columnTypes("numeric", { oids: [1, 2], parse: String, print: String });
  expect(drizzleColumn(numeric).fromDriver(19.99)).toBe("19.99");
  expect(() => drizzleColumn(numeric).fromDriver(2 ** 63)).toThrow("join");
});

test.each([
  [() => setUpNodePostgres({}, types), "a Client or a Pool"],
  [() => setUpPGlite(Promise.resolve(), types), "a PGlite database"],
  [() => setUpPGlite({ parsers: {}, serializers: {} }, () => types), "column types"],
  [() => drizzleColumn(types), "a column type"],
])("%s is refused", (call, message) => {
  expect(call).toThrow(message);
});
