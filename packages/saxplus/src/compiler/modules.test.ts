// One run of tsc serves all these tests, since starting it takes longer than most modules do.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseXmlSync, stringifyXml } from "../index.js";
import { faultOf } from "../testing/reading.js";
import { compileSchemas, loadSchemas } from "./index.js";
import {
  element,
  expectSame,
  generated,
  outcomeOf,
  root,
  sourceOf,
  XSI,
} from "./testing/generated.js";
import { randomSchemas } from "./testing/random-schemas.js";
import { compileStrictly } from "./testing/strict-project.js";

const SEEDS = Number(process.env.SCHEMA_SEEDS ?? 16);

const extension = (name, content) =>
  `<xs:complexType name="${name}"><xs:complexContent><xs:extension base="Base">${content}
    </xs:extension></xs:complexContent></xs:complexType>`;
const ANY = '<xs:sequence><xs:any processContents="lax"/></xs:sequence>';

const UNREACHED_SUBTYPE = `<xs:complexType name="Base"><xs:attribute name="id"/></xs:complexType>
  ${extension("Used", ANY)}${extension("Other", '<xs:attribute name="n" type="xs:int"/>')}
  ${element("r", "Used")}${element("b", "Base")}`;

/** Each set of schemas with all its roots, with one, and with every second one. */
const CASES = Array.from({ length: SEEDS }, (_, seed) => {
  const { contents, roots } = randomSchemas(seed);
  const choices = [[], [roots[seed % roots.length]], roots.filter((_, at) => at % 2 === 0)];
  return choices.map((chosen, index) => ({
    name: `seed${seed}-${index}`,
    paths: [...contents.keys()],
    options: {
      contents,
      roots: chosen.map(({ name }) => name),
      open: seed % 5 === 0,
      types: seed % 3 === 0 ? { decimal: "./money.js#Money" } : {},
    },
    roots: chosen.length === 0 ? roots : chosen,
  }));
}).flat();

/** What `saxplus generate` of release 1.1 made from the schemas beside it. Never make it anew. */
const released = (name) => readFileSync(join(__dirname, `testing/release-1.1/${name}.ts.txt`));

let project;
beforeAll(() => {
  project = compileStrictly({
    money: "export const Money = (text: string): number => Number(text);",
    unreached: sourceOf(UNREACHED_SUBTYPE, { roots: ["r"] }),
    shop: released("shop"),
    extra: released("extra"),
    ...Object.fromEntries(
      CASES.map(({ name, paths, options }) => [name, compileSchemas(paths, options)]),
    ),
  });
});

test("every module compiles under strict TypeScript, with any choice of roots", () => {
  expect(project.complaints).toBe("");
});

test("a wildcard checks a subtype that the roots do not reach", () => {
  const { R } = project.run("unreached");
  const read = (n) => parseXmlSync(`<r><b ${XSI} xsi:type="Other" n="${n}"/></r>`, R);
  expect(read("1").any.name).toBe("b");
  expect(faultOf(() => read("x")).code).toBe("INVALID_FIELD");
});

// The samples check has tsc compile such a module, which takes too long here.
test("a list of 1,200 elements is no array literal, which TypeScript would find too complex", () => {
  const elements = Array.from({ length: 1200 }, (_, at) => element(`e${at}`, "xs:int"));
  const { source, read, readFault } = generated(root(ANY) + elements.join(""));
  expect(source).toContain("return Array.of<XsdElement>(");
  expect(read("<r><e1199>1</e1199></r>").any.name).toBe("e1199");
  expect(readFault("<r><e1199>x</e1199></r>").code).toBe("INVALID_FIELD");
});

test("a loaded type reads, refuses and writes as the generated module does", () => {
  const { Money } = project.run("money");
  const counts = { read: 0, refused: 0 };
  for (const { name, paths, options, roots } of CASES) {
    const types = options.types.decimal ? { decimal: Money } : {};
    const loaded = loadSchemas(paths, { ...options, types });
    const documents = Object.values(project.run(name)).filter(
      (shape) => shape.description.form === "document",
    );
    for (const { name: rootName, documents: texts } of roots) {
      const [, uri, local] = /^\{(.*)\}(.*)$/.exec(rootName);
      const naming = roots.length > 1 ? { root: `n:${local}`, prefixes: { n: uri } } : {};
      const printed = documents.find(
        (each) => !outcomeOf(() => parseXmlSync(texts[0], each)).fault?.startsWith("WRONG_ROOT"),
      );
      for (const text of texts) {
        const [expected, found] = [
          [printed, { prefixes: naming.prefixes }],
          [loaded, naming],
        ].map(([type, writing]) =>
          outcomeOf(() => {
            const value = parseXmlSync(text, type);
            return [value, outcomeOf(() => stringifyXml(value, type, writing))];
          }),
        );
        expectSame({ name, text, ...found }, { name, text, ...expected });
        counts["value" in expected ? "read" : "refused"]++;
      }
    }
  }
  expect(Math.min(counts.read, counts.refused)).toBeGreaterThan(CASES.length);
});

describe("a module from release 1.1", () => {
  const ORDER = `<s:order xmlns:s="urn:shop" xmlns:x="urn:extra" ${XSI} note="AB 7" version="1" x:rank="2">
    <s:party><s:name>Ann</s:name></s:party>
    <s:party xsi:type="s:Firm" form="x:ltd"><s:name>Ann</s:name></s:party>
    <s:cash currency="EUR">1.50</s:cash><s:card>2</s:card>
    <s:days/><s:size><s:h>1</s:h><s:w>2</s:w></s:size>
    <s:note>Be <s:b>quick</s:b></s:note><x:gift wrapped="1"/></s:order>`;

  test("reads the values that it did, and writes them back", () => {
    const Order = project.run("shop").default;
    const value = parseXmlSync(ORDER, Order);
    expect(value).toEqual({
      party: [
        { name: "Ann" },
        { $type: "s:Firm", name: "Ann", form: { name: "ltd", uri: "urn:extra", prefix: "x" } },
      ],
      payment: [
        { kind: "cash", value: { value: 1.5, currency: "EUR" } },
        { kind: "card", value: { value: 2 } },
      ],
      days: 30,
      size: { h: 1, w: 2 },
      note: {
        content: [
          { kind: "#text", value: "Be " },
          { kind: "b", value: "quick" },
        ],
      },
      any: expect.objectContaining({ name: "gift", uri: "urn:extra" }),
      note_2: ["AB", "7"],
      version: "1",
      anyAttribute: { "{urn:extra}rank": "2" },
    });
    const text = stringifyXml(value, Order);
    expect(text).toContain('<s:cash currency="EUR">1.50</s:cash>');
    expect(parseXmlSync(text, Order)).toEqual(value);
  });

  test.each([
    ["1.50", "1.505"],
    ["EUR", "USD"],
    ["AB 7", "AB 91"],
    ['version="1"', 'version="2"'],
    ['rank="2"', 'rank="x"'],
    ['wrapped="1"', 'wrapped="x"'],
  ])("refuses %s as %s", (good, bad) => {
    const read = () => parseXmlSync(ORDER.replace(good, bad), project.run("shop").default);
    expect(faultOf(read).code).toBe("INVALID_FIELD");
  });

  test("skips what it does not know if it is open", () => {
    const text = '<gift xmlns="urn:extra" wrapped="1" new="1"><new/></gift>';
    expect(parseXmlSync(text, project.run("extra").Gift)).toEqual({ wrapped: true });
  });
});
