import fc from "fast-check";
import { DAException, parseConfig } from "../index.js";
import { expectNoSecret, failureOf, SECRET } from "../testing/fixtures.js";

const read = (input, dialect) => parseConfig(input, { dialect }).toJSON();
const raw = String.raw;

describe.each([undefined, "properties"])("in the dialect %s", (dialect) => {
  test.each([
    ["a=x,\\\r\n   y", { a: "x,y" }],
    ["dir=C:\\\\\nb=2", { dir: "C:\\", b: "2" }],
    ["# note \\\na=1", { a: "1" }],
    [
      "url=db://h/x?a=1&b==\ntag=a#b ! c\npin=007",
      { url: "db://h/x?a=1&b==", tag: "a#b ! c", pin: "007" },
    ],
    ["a:1\rb 2\n c\t=\f: 3 \n! no\nd", { a: "1", b: "2", c: ": 3 ", d: "" }],
    [raw`a\ b\=c\:d=\t\n\r\f\u00e9\#\\u0041`, { "a b=c:d": "\t\n\r\fé#\\u0041" }],
    ["a=1\na=2", { a: "2" }],
    ["a=x\\\n#y\\\n\nb=2", { a: "x#y", b: "2" }],
    ["a=\\u00\\\n  e9", { a: "é" }],
    ["a=x\\", { a: "x" }],
    ["\\\n#a=1", {}],
    ["a=x\u2028y", { a: "x\u2028y" }],
    [raw`dir=C\:\\temp\\new`, { dir: raw`C:\temp\new` }],
    ["a=${env:HOME}", { a: "${env:HOME}" }],
    ["", {}],
  ])("%j is read as by the JDK", (text, expected) => {
    expect(read(text, dialect)).toEqual(expected);
  });

  test("keys keep their order, and __proto__ is one like any other", () => {
    expect([...parseConfig("2=a\n__proto__=b\n1=c", { dialect }).keys()]).toEqual([
      "2",
      "__proto__",
      "1",
    ]);
  });

  test("any entries that are written with escapes are read back", () => {
    const text = fc.string({ unit: "binary" });
    const escape = (plain) =>
      plain.replace(/[^a-z]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
    const property = fc.property(fc.array(fc.tuple(text, text)), (entries) => {
      const file = entries.map((entry) => entry.map(escape).join("=")).join("\n");
      const found = [...parseConfig(file, { dialect })].map(([key, value]) => [
        key,
        value.getObject(),
      ]);
      expect(found).toEqual([...new Map(entries)]);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe("a value that was written without escapes", () => {
  test.each([
    raw`C:\users\me`,
    raw`C:\temp\new`,
    raw`"C:\temp\new"`,
    raw`jdbc:sqlite:C:\temp\test.db`,
    "${env:DIR:-C:\\temp\\new}",
    raw`.\data\new`,
    raw`.\Übersicht\new`,
    raw`\d+\.\d+`,
    raw`\\server\share`,
    raw`logs\2024`,
    raw`EXAMPLE\user`,
  ])("keeps its backslashes: %s", (value) => {
    expect(read(`v=${value}`)).toEqual({ v: value });
  });

  test.each(["b=2", "b: 2", "\nb=2", "# note\nb=2"])(
    "keeps a final backslash before %j",
    (rest) => {
      expect(read(`dir=C:\\temp\\\n${rest}`)).toEqual({ dir: "C:\\temp\\", b: "2" });
      expect(read(`${rest}\ndir=C:\\`)).toEqual({ dir: "C:\\", b: "2" });
    },
  );

  test.each(["  D:\\new", "D:\\new", "  b=2"])("still goes on in the line %j", (rest) => {
    expect(read(`path=C:\\temp;\\\n${rest}`)).toEqual({ path: `C:\\temp;${rest.trim()}` });
  });

  test("keeps the final backslash of its last line", () => {
    expect(read("path=C:\\temp;\\\n  D:\\new\\\nb=2")).toEqual({
      path: "C:\\temp;D:\\new\\",
      b: "2",
    });
  });

  test("loses them in the properties dialect, as in the JDK", async () => {
    expect(read(raw`v=C:\temp\data`, "properties")).toEqual({ v: "C:\tempdata" });
    const error = await failureOf(() => read(`a=1\nv=${SECRET}\\users`, "properties"));
    expect(error).toMatchObject({
      code: "CONFIG_SYNTAX",
      message: expect.stringContaining("Line 2"),
    });
    expectNoSecret(error);
  });
});

test.each([
  [" a b : c = d=e \n# no\n! x=1", { "a b : c": "d=e", "! x": "1" }],
  [raw`v=C:\temp\u0041\\x`, { v: raw`C:\temp\u0041\\x` }],
  ["a=x,\\\r\n   y", { a: "x,y" }],
  ["dir=C:\\\\\nb=2", { dir: "C:\\", b: "2" }],
  ["# note \\\na=1\n\nflag\nb=x\\", { a: "1", flag: "", b: "x" }],
])("the valuemap dialect reads %j", (text, expected) => {
  expect(read(text, "valuemap")).toEqual(expected);
});

describe("bytes", () => {
  test("that are UTF-8 but for a stray one are refused with its line, not garbled", () => {
    const bytes = Buffer.concat([Buffer.from("a=Zürich\r\n"), Buffer.from("b=café", "latin1")]);
    expect(() => parseConfig(bytes)).toThrow("mostly UTF-8, but has a byte in line 2");
  });

  test.each(["»groß«", "«\u00a0café\u00a0»"])(
    "of Latin-1 are read where %s looks like UTF-8",
    (text) => {
      expect(parseConfig(Buffer.from(`v=${text}`, "latin1")).getString("v")).toBe(text);
    },
  );

  const text = "v=Zurück";
  test.each([
    ["Latin-1", Buffer.from(text, "latin1")],
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["an ArrayBuffer", new TextEncoder().encode(text).buffer],
    ["text that kept its mark", `\ufeff${text}`],
  ])("are read from %s", (_, input) => {
    expect(read(input)).toEqual({ v: "Zurück" });
  });

  test.each([
    ["UTF-16 without a mark", Buffer.from(text, "utf16le")],
    ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0])],
    ["a mark that lies", Buffer.from([0xef, 0xbb, 0xbf, 0x61, 0x3d, 0xfc])],
  ])("are refused for %s", async (_, input) => {
    expect((await failureOf(() => read(input))).code).toBe("CONFIG_ENCODING");
  });
});

test("the limit is 10 MiB, counted in bytes", async () => {
  const full = `a=${"x".repeat(10 * 2 ** 20 - 2)}`;
  expect(parseConfig(full).size).toBe(1);
  for (const input of [`${full}x`, Buffer.from(`${full}x`), "é".repeat(6 * 2 ** 20)]) {
    expect((await failureOf(() => read(input))).code).toBe("CONFIG_TOO_LARGE");
  }
});

test.each([
  ["continued lines", "a=" + "x\\\nb=\\\n".repeat(300_000)],
  ["backslashes", "a=" + "\\".repeat(2_000_000)],
  ["blanks", "a" + " ".repeat(2_000_000) + "b\\\n" + " ".repeat(2_000_000) + "c"],
])("megabytes of %s are read without a hang", (_, text) => {
  for (const dialect of [undefined, "properties", "valuemap"]) {
    expect(parseConfig(text, { dialect }).size).toBe(1);
  }
});

test.each([[7], ["a=1", { dialect: "java" }], ["a=1", { dialekt: "valuemap" }], ["a=1", null]])(
  "wrong arguments are refused: %j %j",
  async (...args) => {
    expect((await failureOf(() => parseConfig(...args))).code).toBe("INVALID_ARGUMENT");
  },
);

test("any bytes give a map or one of our errors", () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from("\\\\u=:#\n\r ")));
  const property = fc.property(
    fc.array(byte),
    fc.constantFrom(undefined, "properties", "valuemap"),
    (bytes, dialect) => {
      try {
        return parseConfig(Uint8Array.from(bytes), { dialect }).size >= 0;
      } catch (error) {
        return error instanceof DAException;
      }
    },
  );
  expect(fc.check(property, { seed: 2, numRuns: 3000 }).counterexample).toBeNull();
});
