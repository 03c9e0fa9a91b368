import fc from "fast-check";
import { readNumber, ValueException } from "./index.js";

const lenient = (text, options = {}) => readNumber(text, { lenient: true, ...options });
const refusal = (code) => expect.objectContaining({ name: "ValueException", code });

describe("the plain form", () => {
  test.each([" 42 ", "+42", "042", "4.2e1", "42.000", "42.", "\u00a042\u2009", "420E-1", "\t42\n"])(
    "%j is 42",
    (text) => expect(readNumber(text)).toBe("42"),
  );

  test.each([
    ["-0.00", "0"],
    [".5", "0.5"],
    ["-1.50e-3", "-0.0015"],
    ["1e21", "1000000000000000000000"],
    [1e-7, "0.0000001"],
    [-0, "0"],
    [12n, "12"],
  ])("%p is written as %s", (input, text) => expect(readNumber(input)).toBe(text));

  test.each(["80,443", "1 234", "$5", "(5)", "5-", "−5"])(
    "%j is refused, naming decimalMark",
    (t) => expect(() => readNumber(t)).toThrow(/decimalMark/),
  );
});

describe("spellings", () => {
  test.each([
    ...["−5", "(5)", "5-", "-$5", "$-5", "($5)", "$(5)", "5 €-", "- 5"].map((text) => [text, "-5"]),
    ...["1,234.50", "1.234,50", "1 234,50", "1\u00a0234,50", "1\u202f234,50", "1\u2009234,50"]
      .concat(["1'234.50", "1’234.50", "$1,234.50", "1.234,50 €", "1,2345E+03"])
      .map((text) => [text, "1234.5"]),
    ...["1,234,567", "1.234.567", "12,34,567", "1_234_567"].map((text) => [text, "1234567"]),
    ...["$1,234", "£1,234", "¥1,234"].map((text) => [text, "1234"]),
    ["12,5", "12.5"],
    ["0,125", "0.125"],
    [".5", "0.5"],
    ["1.234", "1.234"],
    ["$1.234", "1.234"],
    ["1234,567", "1234.567"],
    ["1e3", "1000"],
    ["(12.30)", "-12.3"],
  ])("%j is %s", (text, number) => expect(lenient(text)).toBe(number));

  test.each(["1,234", "1.234 €", "€1,234", "-1,000"])("%j has two readings", (text) => {
    expect(() => lenient(text)).toThrow(refusal("AMBIGUOUS_NUMBER"));
  });

  test("the refusal names both readings and the option", () => {
    expect(() => lenient("1,234")).toThrow(
      '"1,234" is ambiguous: it is 1234 with decimalMark "." and 1.234 with decimalMark ","',
    );
  });

  test("an integer takes a comma as grouping, but doubts a point", () => {
    expect(lenient("1,234", { integer: true })).toBe("1234");
    expect(lenient("1.0", { integer: true })).toBe("1");
    expect(() => lenient("1.000", { integer: true })).toThrow(refusal("AMBIGUOUS_NUMBER"));
    expect(() => lenient("2.5", { integer: true })).toThrow(refusal("NOT_AN_INTEGER"));
  });

  test("decimalMark settles the reading and refuses the other mark's fractions", () => {
    expect(readNumber("1,234", { decimalMark: "," })).toBe("1.234");
    expect(readNumber("1.234 €", { decimalMark: "," })).toBe("1234");
    expect(readNumber("1,234", { decimalMark: "." })).toBe("1234");
    expect(() => readNumber("1.5", { decimalMark: "," })).toThrow('with decimalMark ","');
    expect(() => readNumber("1", { decimalMark: ";" })).toThrow('to be "." or ","');
  });

  test("a number that is not text is never regrouped", () => {
    expect(readNumber(1.234, { decimalMark: "," })).toBe("1.234");
  });

  test.each(
    ["10-20", "12abc", "1.2.3", "1,23,4", "0x10", "50%", "NaN", "Infinity", "", ".", ",", "-"]
      .concat(["--5", "(-5)", "(5", "-5-", "$5€", "50¢", "1 2", "1,234 567", "0,123,456", "1e"])
      .concat(["1.e", ".e3", "1,234.5e3", "5+"]),
  )("%j is refused", (text) => expect(() => lenient(text)).toThrow(refusal("INVALID_NUMBER")));
});

describe("limits", () => {
  test.each(["1e999999999", "1e1001", "1e-1001", "0e1001", "9".repeat(1001), "1".repeat(1e6)])(
    "refuses oversized number %#",
    (text) => expect(() => lenient(text)).toThrow(refusal("NUMBER_TOO_LARGE")),
  );

  test.each(["1e1000", "1e-1000", `9.${"9".repeat(999)}e-1000`])(
    "reads extreme number %# again once it is written out",
    (text) => expect(readNumber(readNumber(text))).toBe(readNumber(text)),
  );
});

test("reads what Intl writes in each locale", () => {
  const marks = { "en-US": ".", "de-DE": ",", "fr-FR": ",", "de-CH": ".", "en-IN": ".", sv: "," };
  const cents = fc.integer({ min: -1e13, max: 1e13 });
  fc.assert(
    fc.property(cents, fc.constantFrom(...Object.keys(marks)), (amount, locale) => {
      const text = (amount / 100).toLocaleString(locale, { minimumFractionDigits: 2 });
      expect(Number(readNumber(text, { decimalMark: marks[locale] }))).toBe(amount / 100);
      expect(Number(lenient(text))).toBe(amount / 100);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("any text gives a number in its shortest form or a ValueException", () => {
  const text = fc.string({ unit: fc.constantFrom(..."0012.,' -+()$€e_"), maxLength: 9 });
  const outcome = (input) => {
    try {
      return /^(0|-?(0\.\d*[1-9]|[1-9]\d*(\.\d*[1-9])?))$/.test(lenient(input));
    } catch (error) {
      return error instanceof ValueException;
    }
  };
  fc.assert(
    fc.property(text, (input) => void expect(outcome(input)).toBe(true)),
    { seed: 2, numRuns: 5000 },
  );
});

test.each([
  ["19,- €", "19"],
  ["€ 1.299,-", "1299"],
  ["1'250.–", "1250"],
  ["5,--", "5"],
  ["-19,-", "-19"],
  ["19,00-", "-19"],
])("a dash in the place of the cents is no minus: %s is %s", (text, number) => {
  expect(readNumber(text, { lenient: true })).toBe(number);
});

describe("whatever is accepted has the digits, in place, of one plain reading", () => {
  const AROUND = /^[\s(+−$€-]*|[\s)−–$€-]*$/g;

  /** Every number that the text could be, with a point or a comma as its mark. */
  function readings(text, marks) {
    const body = text.replace(AROUND, "");
    const isNegative = /[-−(]/.test(text.replace(/(?<=\d[.,])[-−–]{1,2}/, ""));
    return marks.flatMap((mark) => {
      const [whole, fraction = "", ...rest] = body.split(mark);
      const [first, ...groups] = whole.split(/[.,'_ ]/);
      const isGrouped = groups.every((group, at) =>
        (at === groups.length - 1 ? /^\d{3}$/ : /^\d{2,3}$/).test(group),
      );
      if (rest.length > 0 || !isGrouped || !/^\d*$/.test(first + fraction)) return [];
      // Adding 0 turns -0 into 0.
      return [Number(`${isNegative ? "-" : ""}${first}${groups.join("")}.${fraction}`) + 0];
    });
  }

  const digits = fc.constantFrom("0", "1", "5", "20", "07", "234", "000");
  const between = fc.constantFrom(...".,.,' _-−–+()$€", ".-", ",-", ",--", ".–", "");
  const texts = fc
    .tuple(between, fc.array(fc.tuple(digits, between), { minLength: 1, maxLength: 3 }))
    .map((parts) => parts.flat(2).join(""));

  test.each([[undefined], ["."], [","]])("with decimalMark %p", (decimalMark) => {
    const wrong = [];
    let accepted = 0;
    for (const text of fc.sample(texts, { seed: 3, numRuns: 15_000 })) {
      let number;
      try {
        number = Number(lenient(text, { decimalMark }));
      } catch (error) {
        if (error instanceof ValueException) continue;
        throw error;
      }
      accepted++;
      const marks = decimalMark ? [decimalMark] : [".", ","];
      if (!readings(text, marks).includes(number)) wrong.push([text, number]);
    }
    expect(wrong).toEqual([]);
    expect(accepted).toBeGreaterThan(800);
  });
});

test("the error for an object without text says that a number was expected", () => {
  expect(() => readNumber({ days: 1 })).toThrow("Expected a number, but found an object");
  expect(() => readNumber({}, { integer: true })).toThrow(
    "Expected an integer, but found an object",
  );
});
