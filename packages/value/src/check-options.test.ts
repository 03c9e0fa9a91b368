import { checkOptions, IllegalArgumentException } from "./index.js";

const checks = {
  limit(value) {
    if (typeof value !== "number") throw new RangeError("bad limit");
  },
  note: null,
};

test.each([undefined, {}, { limit: 1, note: null }, { limit: undefined }, { typo: undefined }])(
  "%p passes",
  (options) => {
    expect(() => checkOptions(options, checks)).not.toThrow();
  },
);

test.each([
  [{ typo: null }, 'Expected only the options limit, note, but found "typo"'],
  [{ toString: 1 }, '"toString"'],
  [null, "to be an object, but found null"],
  [5, "to be an object"],
  [[], "an array"],
  [new Map([["limit", 1]]), "Map"],
  [Promise.resolve({}), "Promise"],
])("%p is refused", (options, message) => {
  expect(() => checkOptions(options, checks)).toThrow(IllegalArgumentException);
  expect(() => checkOptions(options, checks)).toThrow(message);
});

test("a value is checked even if it is inherited", () => {
  expect(() => checkOptions({ limit: "1" }, checks)).toThrow("bad limit");
  expect(() => checkOptions(Object.create({ limit: "1" }), checks)).toThrow("bad limit");
});

test("the caller may choose the error", () => {
  expect(() => checkOptions({ typo: 1 }, {}, (text) => new TypeError(text))).toThrow(TypeError);
});
