import { Value, ValueException, ValueMap } from "./index.js";

const map = new ValueMap({ name: " a ", blank: "", "db.port": "8O", "db.pool.size": "4", on: "y" });

test("keeps insertion order and case, and copies its input", () => {
  const source = new Map([
    ["b", 1],
    ["B", 2],
    ["1", 3],
  ]);
  const copy = new ValueMap(source);
  source.clear();
  expect([...copy.keys()]).toEqual(["b", "B", "1"]);
  expect([...copy][1]).toEqual(["B", Value.of(2)]);
  expect(copy.size).toBe(3);
});

test("a missing key is NULL, or an error if required", () => {
  expect(map.get("toString")).toBe(Value.NULL);
  expect(map.has("toString")).toBe(false);
  expect(() => map.getRequired("x")).toThrow('Key "x" is missing');
  expect(() => map.getString("x")).toThrow(ValueException);
});

test("a fallback stands in for a missing or blank key, never for malformed text", () => {
  expect([map.getInt("x", 0), map.getInt("blank", 1), map.getBigInt("x", 2n)]).toEqual([0, 1, 2n]);
  expect([map.getBoolean("x", false), map.getBoolean("on", false)]).toEqual([false, true]);
  expect([map.getString("x", "f"), map.getString("blank", "f")]).toEqual(["f", ""]);
  expect(map.getNumber("x", null)).toBeNull();
  expect(map.getString("name")).toBe("a");
  expect(() => map.getInt("db.port", 80)).toThrow(ValueException);
  expect(() => map.getInt("blank")).toThrow('Key "blank": Expected');
});

test("number getters take a decimalMark", () => {
  expect(new ValueMap({ a: "1,5" }).getNumber("a", undefined, { decimalMark: "," })).toBe(1.5);
});

test("errors name the full key once, however the value is reached", () => {
  const db = map.getNestedValueMap("db.");
  const error = /^Key "db.port": Expected an integer, but found "8O"$/;
  expect([...db.keys()]).toEqual(["port", "pool.size"]);
  expect(() => db.getInt("port")).toThrow(error);
  expect(() => db.get("port").getInt()).toThrow(error);
  expect(() => db.with({ a: 1 }).getInt("port")).toThrow(error);
  expect(() => db.getNestedValueMap("pool.").getInt("max")).toThrow('"db.pool.max" is missing');
});

test("a converter's own error is the cause", () => {
  const cause = new RangeError("no");
  const from = () => {
    throw cause;
  };
  expect(() => map.as("name", { from })).toThrow(
    expect.objectContaining({ message: 'Key "name": no', cause }),
  );
});

test("with overrides in place and leaves the original", () => {
  const base = new ValueMap({ a: 1, b: 2 });
  expect(JSON.stringify(base.with({ c: 3, a: 0 }))).toBe('{"a":0,"b":2,"c":3}');
  expect(base.getInt("a")).toBe(1);
});

test("__proto__ is a key like any other", () => {
  const odd = new ValueMap(JSON.parse('{"__proto__":"1"}')).with({});
  expect(odd.getInt("__proto__")).toBe(1);
  expect(JSON.stringify(odd)).toBe('{"__proto__":"1"}');
});

test.each([["a=1"], [null], [["ab"]], [[[1, 2]]], [Promise.resolve({})]])(
  "%p is not a set of entries",
  (input) => expect(() => new ValueMap(input)).toThrow(/^Expected .* but found/),
);

test("values and maps of another copy of the package are recognised", () => {
  let other;
  jest.isolateModules(() => (other = jest.requireActual("./index.js")));
  const value = other.Value.of("7");
  expect(other.Value).not.toBe(Value);
  expect(Value.of(value)).toBe(value);
  expect(new other.ValueMap()).toBeInstanceOf(ValueMap);
  expect(new ValueMap(new other.ValueMap({ a: value })).getInt("a")).toBe(7);
  expect({}).not.toBeInstanceOf(Value);
  expect(map).not.toBeInstanceOf(class extends ValueMap {});
});

test("options in the place of the fallback are refused, not passed over", () => {
  const map = new ValueMap({ price: "1.000" });
  const options = { decimalMark: "," };
  const converter = { from: (value) => value.getNumber(), with: () => converter };
  expect(() => map.getInt("price", options)).toThrow("found options");
  expect(() => map.as("price", converter, options)).toThrow("found options");
  expect(map.getInt("price", undefined, options)).toBe(1000);
  expect(map.as("none", { from: () => ({}) }, { a: 1 })).toEqual({ a: 1 });
});
