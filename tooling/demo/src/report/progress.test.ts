import { Progress } from "./progress.js";

function drawn(isTTY, total, steps) {
  const writes = [];
  const progress = new Progress({ isTTY, write: (text) => writes.push(text) }, total);
  steps.forEach((bytes) => progress.update(bytes));
  progress.clear();
  return writes.map((text) => text.replace("\r\u001b[K", "|"));
}

test("a long file shows its progress on a terminal, and the line is then erased", () => {
  expect(drawn(true, 8e6, [2e6, 8e6])).toEqual([
    "|Read 2.0 MB (25%)",
    "|Read 8.0 MB (100%), storing",
    "|",
  ]);
});

test("a short file shows none, and a pipe gets none", () => {
  expect(drawn(true, 5000, [5000])).toEqual([]);
  expect(drawn(false, 8e6, [2e6, 8e6])).toEqual([]);
});
