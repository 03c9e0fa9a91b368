import { setTimeout } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { editXml } from "./edit/index.js";
import { parseXmlSync, stringifyXml, xml } from "./index.js";

test("what is kept for the next document keeps no shape alive", async () => {
  function parseWithTable() {
    const table = { 1: "one" };
    const type = xml.shape({ word: xml.one("a/b", (text) => table[text]) });
    expect(parseXmlSync("<r><a><b>1</b></a></r>", type)).toEqual({ word: "one" });
    return new WeakRef(table);
  }
  const tables = Array.from({ length: 8 }, parseWithTable);
  // A WeakRef holds its target until the current job ends.
  await setTimeout();
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  expect(tables.filter((table) => table.deref())).toEqual([]);
});

test("without TextEncoder and TextDecoder, as under jsdom, text is read, and bytes say what to add", () => {
  const { TextEncoder, TextDecoder } = globalThis;
  const text = '<é a="𝄞">€<b/></é>';
  Object.assign(globalThis, { TextEncoder: undefined, TextDecoder: undefined });
  try {
    expect(stringifyXml(parseXmlSync(text, xml.json), xml.json, { declaration: false })).toBe(text);
    expect(() => parseXmlSync(Buffer.from(text), xml.json)).toThrow("add them in a setup file");
    expect(() => editXml(text).toBytes()).toThrow("add them in a setup file");
  } finally {
    Object.assign(globalThis, { TextEncoder, TextDecoder });
  }
});
