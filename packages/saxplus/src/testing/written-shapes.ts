/** Random shapes over so few names that their paths often overlap, and values for them. */
import fc from "fast-check";
import { parseXmlSync, xml } from "../index.js";

export const PREFIX_SETS = [
  { p: "urn:p", q: "urn:q" },
  { "": "urn:d", p: "urn:p", q: ["urn:q", "urn:p"] },
  { "": "urn:p", p: "urn:p", q: "" },
];

const AWKWARD = [
  "",
  " ",
  "x",
  "a",
  "b",
  "1",
  " x ",
  "&amp;",
  "]]>",
  "<a/>",
  "\r\n",
  "a\tb\nc",
  "'\"",
  "😀",
  "\u0085\u2028",
  "p:a",
];
const texts = fc.constantFrom(...AWKWARD);
const trimmed = (text) => text.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, "");
const asItIs = (value) => value;

/** A type, the code that makes it, its values, and what reading must give for one of them. */
function typed(code, type, values, expected = asItIs) {
  return { code, type, values, expected, toString: () => code };
}

function nullable({ code, type, values, expected }) {
  const orNull = (value) => (value === null ? null : expected(value));
  return typed(`nullable(${code})`, xml.nullable(type), fc.option(values, { freq: 3 }), orNull);
}

function boxed({ code, type, values, expected }) {
  const box = (inner) => ({ inner });
  const mapped = xml.lazy(() => type).map(box, ({ inner }) => inner);
  return typed(`boxed(${code})`, mapped, values.map(box), ({ inner }) => box(expected(inner)));
}

const plainTexts = fc.constantFrom(
  typed("text", xml.text, texts, trimmed),
  typed("text", xml.text, fc.constantFrom("x", "a", "1")),
  typed("rawText", xml.rawText, texts),
  typed("int", xml.int, fc.constantFrom(0, 1, -7)),
  typed("oneOf", xml.oneOf("", "a", "1"), fc.constantFrom("", "a", "1")),
  typed("String", String, texts),
);
/** Its default namespace holds wherever the call gives none. */
function documented({ code, type, values, expected }) {
  const document = xml.document("a", type, { prefixes: { "": "urn:inner" } });
  return typed(`document(${code})`, document, values, expected);
}

const wrapped = (types) =>
  fc.oneof(
    { arbitrary: types, weight: 12 },
    types.map(nullable),
    types.map(nullable),
    types.map(boxed),
    types.map(documented),
  );
const textTypes = wrapped(plainTexts);

const { tree: trees } = fc.letrec((tie) => ({
  tree: fc.record(
    {
      name: fc.constantFrom("a", "a", "b"),
      uri: fc.constantFrom("", "", "urn:p", "urn:d"),
      attributes: fc.constantFrom({}, {}, { t: "1" }, { "p:t": "\n" }, { "xsi:nil": "true" }),
      children: fc.oneof(
        { maxDepth: 2 },
        fc.constant([]),
        fc.array(fc.oneof(texts, tie("tree")), { maxLength: 2 }),
      ),
    },
    { noNullPrototype: true },
  ),
}));
const markups = fc.constantFrom(
  "",
  "x",
  "<a/>",
  "<b t='1'/>",
  '<a t="1">x<b/></a>',
  '<p:a xmlns:p="urn:p">1</p:a>',
  '<a xmlns="urn:d" t="p:a"/>',
  '<a xmlns="urn:d"><b>1</b></a>',
  "<a\n><!--c--><![CDATA[<]]><p:b></p:b></a>",
  "<a/><a/>",
  "<a/> ",
  "</a><a>",
  "&",
);
const respelt = (markup) => parseXmlSync(`<x xmlns:p="urn:p">${markup}</x>`, xml.innerXml);
function joined({ children, ...tree }) {
  const runs = [""];
  for (const child of children) {
    if (typeof child === "string") runs.push(runs.pop() + child);
    else runs.push(joined(child), "");
  }
  return { ...tree, children: runs.filter((run) => run !== "") };
}
const wholeTypes = fc.constantFrom(
  typed("tree", xml.tree, trees, joined),
  typed("rawTree", xml.rawTree, trees, joined),
  typed("innerXml", xml.innerXml, markups, respelt),
  typed("outerXml", xml.outerXml, markups, (markup) => respelt(markup.trim())),
);

const often = (usual, ...rare) =>
  fc.oneof({ arbitrary: fc.constantFrom(...usual), weight: 4 }, fc.constantFrom(...rare));
const PREDICATES = ["[@t='1']", "[@t='x']", "[@t]", "[@u='1']", "[@xsi:type='p:a']"];
const step = fc
  .tuple(often(["a", "b", "c"], "p:a", "q:a", "*:a", "*", "p:*"), often([""], ...PREDICATES))
  .map((parts) => parts.join(""));
const TEXT_ENDS = ["@t", "@u", "@p:t", "text()", "name()", "@xsi:nil"];

function paths(ends) {
  const start = fc.oneof(
    { arbitrary: fc.constant(""), weight: 15 },
    fc.constantFrom(".[@t='1']", ".[@t='x']"),
  );
  const route = fc
    .tuple(start, fc.array(step, { maxLength: 2 }), ends)
    .map(([first, steps, end]) => [first, ...steps, end].filter(Boolean).join("/") || ".");
  const either = fc.tuple(route, route).map((routes) => routes.join(" | "));
  return fc.oneof({ arbitrary: route, weight: 8 }, either);
}

function fieldOf(count, choices) {
  const isTable = choices.length > 1;
  const [[path, only]] = choices;
  const table = Object.fromEntries(choices.map(([each, { type }], kind) => [kind, [each, type]]));
  const kinds = choices.map(([, { values }], kind) =>
    values.map((value) => ({ kind: `${kind}`, value })),
  );
  const items = isTable ? fc.oneof(...kinds) : only.values;
  const expected = isTable
    ? ({ kind, value }) => ({ kind, value: choices[kind][1].expected(value) })
    : only.expected;
  const code = `${count}(${choices.map(([each, type]) => `"${each}", ${type}`).join("; ")})`;
  const field = isTable ? xml[count](table) : xml[count](path, only.type);
  if (count === "one") return typed(code, field, items, expected);
  if (count === "many") {
    return typed(code, field, fc.array(items, { maxLength: 2 }), (list) => list.map(expected));
  }
  const values = fc.option(items, { nil: undefined, freq: 2 });
  return typed(code, field, values, (value) => (value === undefined ? value : expected(value)));
}

function shapeOf(fields) {
  const each = (get) =>
    Object.fromEntries(fields.map((field, at) => [`f${at}`, get(field, `f${at}`)]));
  return typed(
    `shape(${fields.join(", ")})`,
    xml.shape(each(({ type }) => type)),
    fc.record(
      each(({ values }) => values),
      { noNullPrototype: true },
    ),
    (value) => each(({ expected }, key) => expected(value[key])),
  );
}

function shapes(depth) {
  const inner =
    depth === 0 ? wholeTypes : fc.oneof(wholeTypes, { arbitrary: shapes(depth - 1), weight: 3 });
  const choice = fc.oneof(
    { arbitrary: fc.tuple(paths(fc.constantFrom("", "", "", ...TEXT_ENDS)), textTypes), weight: 2 },
    fc.tuple(paths(fc.constant("")), wrapped(inner)),
  );
  const choices = fc.oneof({ arbitrary: fc.tuple(choice), weight: 5 }, fc.tuple(choice, choice));
  const field = fc
    .tuple(fc.constantFrom("one", "one", "optional", "optional", "first", "many", "many"), choices)
    .map(([count, each]) => fieldOf(count, each));
  return fc.array(field, { minLength: 1, maxLength: depth + 1 + Number(depth === 0) }).map(shapeOf);
}

/** A shape, some values for it, and the options to write them with. */
export const writingJobs = fc.record({
  job: shapes(2).chain((shape) =>
    fc.tuple(fc.constant(shape), fc.array(shape.values, { minLength: 4, maxLength: 4 })),
  ),
  prefixes: fc.constantFrom(...PREFIX_SETS),
  root: fc.constantFrom("a", "p:a"),
  indent: fc.constantFrom(0, 1),
});
