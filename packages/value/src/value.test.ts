import { describeInput, IllegalArgumentException, Value, ValueException } from "./index.js";

const upper = { from: (value) => value.getString().toUpperCase() };

test("of keeps a Value and gives NULL for nothing", () => {
  const value = Value.of("a");
  expect(Value.of(value)).toBe(value);
  expect(Value.of(null)).toBe(Value.NULL);
  expect(Value.of(undefined)).toBe(Value.NULL);
  expect(Object.isFrozen(value)).toBe(true);
  expect(value).toEqual(Value.of("a"));
  expect(value).not.toEqual(Value.of("b"));
});

test.each([
  [null, true],
  ["", true],
  [" \t\r\n", true],
  [0, false],
  [false, false],
  ["\u00a0", false],
  [{}, false],
])("isEmpty of %j is %s", (content, empty) => expect(Value.of(content).isEmpty()).toBe(empty));

test("text is trimmed up to U+0020 only", () => {
  expect(Value.of("\u0000 a\u00a0\n").getString()).toBe("a\u00a0");
  expect(Value.of(" a ").getRawString()).toBe(" a ");
  expect(Value.NULL.getRawString()).toBe("");
});

test("an object's text is its own, and never depends on the host", () => {
  expect(Value.of(new Date(0)).getString()).toBe("1970-01-01T00:00:00.000Z");
  expect(Value.of(new URL("https://example.com/")).getString()).toBe("https://example.com/");
  for (const content of [{}, Object.create(null), new Map(), new Date(NaN)]) {
    expect(() => Value.of(content).getString()).toThrow("Expected content that has text");
  }
});

test("integers are exact or refused", () => {
  expect(Value.of("4.2e1").getInt()).toBe(42);
  expect(Value.of("-0").getInt()).toBe(0);
  expect(Value.of("9007199254740991").getInt()).toBe(Number.MAX_SAFE_INTEGER);
  expect(Value.of("9007199254740993").getBigInt()).toBe(9007199254740993n);
  expect(Value.of("1.234").getInt({ decimalMark: "," })).toBe(1234);
  expect(() => Value.of("9007199254740993").getInt()).toThrow("Expected a safe integer");
  expect(() => Value.of(2 ** 53).getBigInt()).toThrow("may have been rounded");
  expect(() => Value.of("2.5").getInt()).toThrow('Expected an integer, but found "2.5"');
  expect(() => Value.of("1.0000000000000000001").getInt()).toThrow(ValueException);
  expect(() => Value.of("80,443").getInt()).toThrow(/decimalMark/);
});

test("numbers are finite, and never flushed to zero", () => {
  expect(Value.of(" -1.5e2 ").getNumber()).toBe(-150);
  expect(Value.of("12,5").getNumber({ decimalMark: "," })).toBe(12.5);
  for (const content of ["1e400", "1e-400", "NaN", NaN, Infinity, true]) {
    expect(() => Value.of(content).getNumber()).toThrow(ValueException);
  }
});

test("booleans are read in any case, and nothing else is one", () => {
  const read = (texts) => texts.map((text) => Value.of(text).getBoolean());
  expect(read(["TRUE", "t", "Yes", "y", " on ", "1", true, 1])).toEqual(Array(8).fill(true));
  expect(read(["False", "F", "no", "N", "OFF", "0", false, 0])).toEqual(Array(8).fill(false));
  expect(() => Value.of("2").getBoolean()).toThrow('but found "2"');
});

test.each(["Int", "BigInt", "Number", "Boolean"])("get%s tells empty from malformed", (type) => {
  expect(Value.of(" ")[`get${type}OrNull`]()).toBeNull();
  expect(Number(Value.of("1")[`get${type}OrNull`]())).toBe(1);
  expect(() => Value.of("x")[`get${type}OrNull`]()).toThrow(ValueException);
  expect(() => Value.NULL[`get${type}`]()).toThrow(
    expect.objectContaining({ code: "EMPTY_VALUE" }),
  );
});

test("a converter sees only values that are not empty", () => {
  expect(Value.of("a").as(upper)).toBe("A");
  expect(Value.of("").asOrNull(upper)).toBeNull();
  expect(Value.of(" ").getStringOrNull()).toBeNull();
  expect(() => Value.of("").as(upper)).toThrow("found blank text");
  expect(() => Value.of("1").as(Number)).toThrow("Expected a converter");
});

test("JSON is that of the content", () => {
  expect(JSON.stringify(["a", 1n, new Date(0), null].map(Value.of))).toBe(
    '["a","1","1970-01-01T00:00:00.000Z",null]',
  );
});

test("exceptions have a name, a code and a cause", () => {
  const error = new ValueException("m", { cause: 1 });
  expect(error).toBeInstanceOf(IllegalArgumentException);
  expect([error.name, error.code, error.cause]).toEqual(["ValueException", "INVALID_VALUE", 1]);
  expect(new IllegalArgumentException("m")).not.toHaveProperty("cause");
});

test("a message quotes at most 80 characters, and no half of one", () => {
  expect(describeInput("x".repeat(500))).toBe(`"${"x".repeat(79)}…"`);
  expect(describeInput("😀".repeat(50))).toBe(`"${"😀".repeat(39)}…"`);
  expect([undefined, [], new Map(), Object.create(null)].map(describeInput)).toEqual([
    "undefined",
    "an array",
    "an instance of Map",
    "an object",
  ]);
});

test.each([[{ decimalmark: "," }], [","]])("the options %j are refused", (options) => {
  expect(() => Value.of("1.234").getNumber(options)).toThrow(
    /only the option decimalMark|to be an object/,
  );
  expect(() => Value.of("1.000").getInt(options)).toThrow(
    /only the option decimalMark|to be an object/,
  );
});
