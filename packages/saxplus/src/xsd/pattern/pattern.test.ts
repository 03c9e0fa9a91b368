import fc from "fast-check";
import { compilePattern } from "./pattern.js";

it.each([
  ["a|bc", ["a", "bc"], ["abc", "ac", ""]],
  ["^a$", ["^a$"], ["a"]],
  ["a|", ["a", ""], ["aa"]],
  [".", ["😀", "\u2028"], ["\n", "\r", "ab"]],
  ["\\d{2,3}", ["12", "١٢٣"], ["1", "1234"]],
  ["\\w", ["é", "$"], ["_", " ", "-"]],
  ["\\s\\S", [" \u00a0"], ["\u00a0a"]],
  ["[\\i-[:]][\\c-[:]]*", ["a-1", "_"], ["1", "a:b"]],
  ["[a-z-[aeiou-[e]]]+", ["bed"], ["bad"]],
  ["[^a-c-[x]]", ["d"], ["a", "x"]],
  ["[-+][a-][\\d-x]", ["-a-", "+-x", "+a1"], [",aa"]],
  ["[\\--/]\\/\\.", ["./."], ["a/."]],
  ["\\p{Lu}\\P{L}", ["É1"], ["é1", "ÉÉ"]],
  ["[\\p{IsBasicLatin}\\p{IsLatin-1Supplement}]+", ["Größe"], ["Łódź"]],
  ["(a{1,2}){2}", ["aa", "aaaa"], ["a", "aaaaa"]],
  ["(a?){3}b{0}", ["", "aaa"], ["aaaa", "b"]],
])("matches %s", (source, matches, others) => {
  expect([...matches, ...others].filter(compilePattern(source))).toEqual(matches);
});

it.each([
  "(a",
  "a)",
  "[a",
  "[]",
  "[z-a]",
  "[a-\\d]",
  "*a",
  "a+?",
  "a{2,1}",
  "a{,1}",
  "\\b",
  "\\1",
  "\\",
  "\\p{Foo}",
  "\\pL",
  "(".repeat(9999),
])("refuses bad pattern %#", (source) => {
  expect(() => compilePattern(source)).toThrow(/^Expected .* in the pattern /);
});

it("ends on text that makes a backtracking engine take for ever", () => {
  expect(compilePattern("(\\w+ ?)*")(`${"a".repeat(100_000)}!`)).toBe(false);
  expect(compilePattern("(a{1,500}){1,500}")("a".repeat(2000))).toBe(true);
});

it("agrees with JavaScript where the dialects are the same", () => {
  const { piece } = fc.letrec((tie) => ({
    piece: fc
      .tuple(
        fc.oneof(
          { maxDepth: 2 },
          fc.constantFrom("a", "b", "[ab]"),
          fc
            .tuple(fc.array(tie("piece"), { maxLength: 3 }), fc.constantFrom("", "|"))
            .map(([all, bar]) => `(${all.join(bar)})`),
        ),
        fc.constantFrom("", "", "?", "*", "+", "{2}", "{1,3}", "{2,}"),
      )
      .map((parts) => parts.join("")),
  }));
  const texts = fc.array(fc.stringMatching(/^[ab]{0,7}$/), { minLength: 10 });
  const property = fc.property(piece, texts, (source, all) => {
    const expression = new RegExp(`^${source}$`);
    expect(all.filter(compilePattern(source))).toEqual(all.filter((text) => expression.test(text)));
  });
  fc.assert(property, { seed: 20_240_612, numRuns: 300 });
});
