// Builds dist/browser: the same source with saxes inside it, made small for a page's download.
import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { internalNames } from "./internal-names.mjs";
import { slimSaxes } from "./slim-saxes.mjs";

const entry = "src/index.ts";

await build({
  entryPoints: [entry],
  outdir: "dist/browser",
  bundle: true,
  external: ["@x/value"],
  format: "esm",
  target: "es2022",
  sourcemap: true,
  minifySyntax: true,
  mangleProps: new RegExp(`^(?:${internalNames(entry).join("|")})$`),
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  plugins: [slimSaxes],
  banner: { js: "// Contains parts of saxes and xmlchars; see THIRD_PARTY_LICENSES." },
  logLevel: "warning",
});
writeFileSync("dist/browser/package.json", '{ "type": "module", "sideEffects": false }\n');
