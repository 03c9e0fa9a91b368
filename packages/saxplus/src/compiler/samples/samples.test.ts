import ts from "typescript";
import * as saxplus from "../../index.js";
import { Census } from "./census.js";
import { printSamples } from "./print-samples.js";

/** The module for some samples. It must read each of them, and write what it has read. */
async function generated(...samples) {
  const census = new Census();
  for (const sample of samples) await census.add(sample, {});
  const code = printSamples(census, ["a.xml"]);
  const exports = {};
  const script = ts.transpile(code, {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
  });
  // eslint-disable-next-line no-new-func -- The module is what is being tested.
  new Function("exports", "require", script)(exports, () => saxplus);
  const values = exports.default
    ? samples.map((sample) => saxplus.parseXmlSync(sample, exports.default))
    : [];
  for (const value of values) {
    expect(
      saxplus.parseXmlSync(saxplus.stringifyXml(value, exports.default), exports.default),
    ).toEqual(value);
  }
  return { code, exports, values };
}

test("counts come from all the samples, values stay text, and a comment shows an example", async () => {
  const { code } = await generated(
    '<order id="007"><item>a</item><item>b</item><total unit="EUR">1.50</total></order>',
    '<order id="8"><note/><total>2</total></order>',
  );
  expect(code).toMatchSnapshot();
});

test("a recursive element, mixed content, nil and clashing names lose nothing", async () => {
  const { values } = await generated(
    `<d name="1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><name xsi:nil="true"/>
      <d><d><d><p>a <b>c</b></p></d></d></d><v value="1">2</v><v><__proto__>3</__proto__></v></d>`,
  );
  expect(JSON.stringify(values[0])).toBe(
    '{"nameAttribute":"1","name":null,"d":{"d":{"d":{"p":"a <b>c</b>"}}},"v":[{"value":"1","text":"2"},{"text":"","__proto__":"3"}]}',
  );
});

test("namesakes in several namespaces are told apart, however the samples spell them", async () => {
  const { values } = await generated(
    '<rss xmlns:a="urn:a"><link>1</link><a:link a:x="2">3</a:link></rss>',
    '<rss xmlns:a="urn:b"><link xmlns="urn:a">4</link><link>5</link><a:c>6</a:c></rss>',
  );
  expect(values).toEqual([
    { link: "1", aLink: { x: "2", value: "3" } },
    { link: "5", aLink: { value: "4" }, c: "6" },
  ]);
});

test("each root gets a document, and there is a default export only for a single one", async () => {
  const { exports } = await generated("<a>1</a>", '<xml-shape b="1"/>');
  expect(Object.keys(exports).sort()).toEqual(["ADocument", "RootXmlShape", "XmlShapeDocument"]);
});

test("what a sample says stays text in the code", async () => {
  const attack = "*/ throw 1; /* @ts-nocheck \u2028 ` ${1} \\";
  const { code, exports } = await generated(
    `<class xmlns='"${attack}'><new default="${attack}"/></class>`,
  );
  expect(exports.prefixes).toEqual({ "": `"${attack}` });
  expect(code).not.toContain("\u2028");
});

test("names that are data are refused, with the way to read them", async () => {
  const sample = `<r>${Array.from({ length: 20_001 }, (_, id) => `<k${id}/>`).join("")}</r>`;
  await expect(new Census().add(sample, {})).rejects.toThrow('the path "*" and name()');
});

test("long lines are broken where Prettier breaks them", async () => {
  const name = "Long".repeat(12);
  const { code } = await generated(
    `<TheRootOfTheSample xmlns="u"><a><${name} b=""/></a><a/></TheRootOfTheSample>`,
  );
  expect(code).toContain(`  ${name}:\n    ${name} | undefined;`);
  expect(code).toContain(", {\n  prefixes,\n});");
});
