// saxes and xmlchars are CommonJS, from which a bundler can drop nothing. This plugin hands them
// to esbuild as ES modules, without the methods that our tokenizer overrides or never reaches.
import { readFileSync } from "node:fs";
import ts from "typescript";

const UNUSED = `
  closed columnIndex on off makeError close resolve qname parseEntity handleTextOutsideRoot
  pushAttribNS processAttribsNS processAttribsPlain sBeginWhitespace`;
const OVERRIDDEN = `
  end fail sBegin sText sEntity sOpenTag pushAttribPlain openTag openSelfClosingTag closeTag`;

/** @param {string} text CommonJS as tsc writes it */
function toEsModule(text) {
  const specifierOf = (module) =>
    new RegExp(`^const ${module} = require\\((.*)\\);`, "m").exec(text)[1];
  return text
    .replace(/^Object\.defineProperty\(exports, "__esModule".*|^exports\..* = void 0;/gm, "")
    .replace(/^const \w+ = require\(.*/gm, "")
    .replace(
      /^var (\w+) = (\w+)\.(\w+);/gm,
      (_, local, module, name) => `import { ${name} as ${local} } from ${specifierOf(module)};`,
    )
    .replace(/^exports\.(\w+) = \1;/gm, "export { $1 };")
    .replace(/^exports\.(\w+) =\s*/gm, "export const $1 = /* @__PURE__ */ ")
    .replaceAll("exports.", "");
}

/** @param {string} text the source of saxes */
function withoutUnused(text) {
  const file = ts.createSourceFile("saxes.js", text, ts.ScriptTarget.Latest);
  const { members } = file.statements.find(ts.isClassDeclaration);
  let slim = text.replace("if (xmlnsOpt)", "if (false)");
  for (const name of `${UNUSED} ${OVERRIDDEN}`.match(/\w+/g)) {
    const member = members.find((candidate) => candidate.name?.text === name);
    if (member === undefined) throw new Error(`saxes no longer has the method ${name}`);
    slim = slim.replace(member.getFullText(file), "");
  }
  return slim;
}

/** @type {import("esbuild").Plugin} */
export const slimSaxes = {
  name: "slim-saxes",
  setup(build) {
    build.onLoad({ filter: /node_modules[\\/](?:saxes|xmlchars)[\\/]/ }, ({ path }) => {
      const text = readFileSync(path, "utf8").replace(/^\/\/# sourceMappingURL=.*/m, "");
      return { contents: toEsModule(path.endsWith("saxes.js") ? withoutUnused(text) : text) };
    });
  },
};
