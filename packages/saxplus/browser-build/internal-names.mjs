import { createRequire } from "node:module";
import ts from "typescript";

/** The names of the members that are declared anywhere inside these nodes. */
function memberNames(nodes) {
  const names = new Set();
  const visit = (node) => {
    const isMember =
      ts.isClassElement(node) ||
      ts.isTypeElement(node) ||
      (ts.isParameter(node) && node.modifiers !== undefined);
    if (isMember && node.name && ts.isIdentifier(node.name)) names.add(node.name.text);
    ts.forEachChild(node, visit);
  };
  nodes.forEach(visit);
  return names;
}

/**
 * The member names that are safe to shorten: those that only this package and saxes declare. A name
 * that a public type, the platform or `@x/value` has too is kept.
 * @param {string} entry
 * @returns {string[]}
 */
export function internalNames(entry) {
  const json = ts.readConfigFile("tsconfig.json", ts.sys.readFile).config;
  const { options } = ts.parseJsonConfigFileContent(json, ts.sys, process.cwd());
  const program = ts.createProgram([entry], options);
  const checker = program.getTypeChecker();
  const saxes = createRequire(import.meta.url)
    .resolve("saxes")
    .replace(/js$/, "d.ts");
  const isOwn = (file) => !file.isDeclarationFile || file === program.getSourceFile(saxes);
  const files = program.getSourceFiles();
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
    .map((symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    )
    .flatMap((symbol) => symbol.declarations);
  const kept = memberNames([...files.filter((file) => !isOwn(file)), ...exported]);
  return [...memberNames(files.filter(isOwn))].filter((name) => !kept.has(name));
}
