import { join } from "node:path";
import ts from "typescript";

const MISTAKES = [
  ["xml.shape({ q: xml.int });", "write xml.one(path, type)"],
  ['xml.shape({ q: "qty" });', "write xml.one(path, type)"],
  ['streamXml("", "a", { q: xml.one("q") });', "wrap the fields in xml.shape("],
  ['streamXml("", { q: xml.one("q") });', "write a path and xml.shape("],
  ['parseXml("", { q: xml.one("q") });', "wrap the fields in xml.shape("],
  ['xml.many("a", { q: xml.one("q") });', "wrap the fields in xml.shape("],
  [
    'stringifyXml({ all: [{}] }, xml.shape({ all: xml.many("a", xml.shape({ qty: xml.one("q"), note: xml.optional("n") })) }));',
    "Property 'qty' is missing",
  ],
];

test("the compiler's message for each common mistake says what to write", () => {
  const file = join(__dirname, "mistakes.ts");
  const lines = MISTAKES.map(([code]) => code);
  const text = [
    ...lines,
    'import { parseXml, streamXml, stringifyXml, xml } from "../index.js";',
  ].join("\n");
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2022.d.ts"],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? text : readFile(name));
  const program = ts.createProgram([file], options, host);
  const messages = program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  expect(messages).toEqual(MISTAKES.map(([, advice]) => expect.stringContaining(advice)));
});
