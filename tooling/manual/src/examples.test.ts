import { readPageCode, visible } from "./examples.js";

const block = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n\n`;

test("an example's output is the text block right after it", () => {
  const page = readPageCode(
    block("ts", "a") + block("ts", "b") + "Prints:\n\n" + block("text", "2"),
  );
  expect(page.examples).toEqual([
    { line: 1, code: "a\n", output: "" },
    { line: 5, code: "b\n", output: "2" },
  ]);
});

test("a titled block is a file, and a shell block a command with its output", () => {
  const page = block('ts title="a.ts"', "a") + block("sh", "ls") + block("text", "a.ts");
  expect(readPageCode(page)).toEqual({
    examples: [],
    files: { "a.ts": "a\n" },
    commands: ["ls"],
    outputs: { ls: "a.ts" },
  });
});

test.each(["js", "typescript", "xml", ""])(
  "a %j block, which nothing would run, is refused",
  (l) => {
    expect(() => readPageCode(block(l, "a"))).toThrow("needs a title");
  },
);

test("only trailing blanks are invisible", () => {
  expect(visible(" a \n\nb\n")).toBe(" a\n\nb");
});
