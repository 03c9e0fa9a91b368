// These run the built package in Node itself, since Jest replaces the module loaders.
import { createRequire } from "node:module";
import { join } from "node:path";
import { PACKAGE, project, runNode, runScript, SECRET } from "../testing/fixtures.js";

const body = (id) => `class { id = "${id}"; init() {} shutdown() {} }`;
const manifest = (fields) => JSON.stringify(fields);
const STORE = "node_modules/.pnpm/linked@1/node_modules";

const files = {
  "package.json": manifest({
    name: "app",
    exports: { "./own": { import: "./impl.mjs" } },
    imports: { "#db": { import: "./impl.mjs" }, "#fs": "fs" },
  }),
  "impl.mjs": `export default ${body("esm default")}; export const Named = ${body("esm named")}; export const count = 1;`,
  "await.mjs": `await 0; export default ${body("awaited")}`,
  "whole.cjs": `module.exports = ${body("cjs whole")}`,
  "compiled.js": `Object.defineProperty(exports, "__esModule", { value: true }); exports.default = ${body("compiled")}`,
  "hidden.cjs": `Object.assign(module.exports, { ["Na" + "med"]: ${body("cjs named")} })`,
  "c#/a#b.mjs": `export default ${body("hash")}`,
  "broken.mjs": `import "./absent.mjs";`,
  "broken.cjs": `require("absent");`,
  "sub/impl.mjs": `export default ${body("sub")}`,
  "sub/da.properties": "da.impl.classname=./impl.mjs",
  "node_modules/@s/esm-only/package.json": manifest({
    type: "module",
    exports: { ".": { import: "./i.js" }, "./x/*": { import: "./lib/*.js" } },
  }),
  "node_modules/@s/esm-only/i.js": `export default ${body("esm only")}`,
  "node_modules/@s/esm-only/lib/a.js": `export const A = ${body("pattern")}`,
  "node_modules/old/package.json": manifest({ main: "lib" }),
  "node_modules/old/lib/index.js": `exports.Old = ${body("main")}`,
  "node_modules/dual/package.json": manifest({
    exports: { import: "./i.mjs", require: "./i.cjs" },
  }),
  "node_modules/dual/i.mjs": `export default ${body("dual esm")}`,
  "node_modules/dual/i.cjs": `module.exports = ${body("dual cjs")}`,
  [`${STORE}/linked/package.json`]: manifest({ exports: { "./*": "./conf/*" } }),
  [`${STORE}/linked/conf/da.properties`]: "da.impl.classname=driver",
  [`${STORE}/driver/package.json`]: manifest({ exports: { import: "./i.mjs" } }),
  [`${STORE}/driver/i.mjs`]: `export default ${body("driver")}`,
};

const ENTRIES = {
  "ES module": `import { DAFactory } from "@x/da-factory";`,
  CommonJS: `const { DAFactory } = require("./node_modules/@x/da-factory/dist/cjs/index.js");`,
};

/** Each expression with the id of the data access that it creates, or its error's code. */
const cases = {
  'named("./impl.mjs")': "esm default",
  'named("./impl.mjs#Named")': "esm named",
  'named("./await.mjs")': "awaited",
  'named("./whole.cjs")': "cjs whole",
  'named("./compiled.js")': "compiled",
  'named("./compiled")': "compiled",
  'named("./hidden.cjs#Named")': "cjs named",
  'named("./c#/a#b.mjs")': "hash",
  'named(process.cwd() + "/impl.mjs#Named")': "esm named",
  'named(new URL("impl.mjs#Named", import.meta.url).href)': "esm named",
  'named("@s/esm-only")': "esm only",
  'named("@s/esm-only/x/a#A", { base: "sub" })': "pattern",
  'named("old#Old")': "main",
  'named("dual")': "dual esm",
  '(require("dual"), named("dual"))': "dual cjs",
  'named("app/own")': "esm default",
  'named("#db#Named", { base: "sub" })': "esm named",
  'named("./impl.mjs", { implementations: { "./impl.mjs": require("./whole.cjs") } })': "cjs whole",
  'named("./impl.mjs", { base: "sub" })': "sub",
  'named("./sub/impl.mjs", { base: import.meta.url })': "sub",
  'named("./impl.mjs", { base: new URL("sub/", import.meta.url) })': "sub",
  'DAFactory.createFromFile("sub/da.properties", null)': "sub",
  'DAFactory.createFromFile("sub/da.properties", null, { base: "." })': "esm default",
  'DAFactory.createFromFile("node_modules/linked/conf/da.properties", null)': "driver",
  'DAFactory.createFromResource("./sub/da.properties", null)': "sub",
  'DAFactory.createFromResource("./da.properties", null, { base: "sub" })': "sub",
  'DAFactory.createFromResource("linked/da.properties", null, { base: import.meta.url })': "driver",
  'DAFactory.createFromResource("linked/absent.properties", null)': "CONFIG_UNREADABLE",
  'named("./absent.mjs")': "IMPLEMENTATION_NOT_FOUND",
  'named("constructor")': "IMPLEMENTATION_NOT_FOUND",
  'named("@s/esm-only/i.js")': "IMPLEMENTATION_NOT_FOUND",
  'named("lru-cache#LRUCache")': "IMPLEMENTATION_NOT_FOUND",
  'named("#fs#ReadStream")': "IMPLEMENTATION_NOT_FOUND",
  'named("./impl.mjs#count")': "EXPORT_NOT_FOUND",
  'named("./hidden.cjs#constructor")': "EXPORT_NOT_FOUND",
  'named("./broken.mjs")': "IMPLEMENTATION_LOAD_FAILED ERR_MODULE_NOT_FOUND",
  'named("./broken.cjs")': "IMPLEMENTATION_LOAD_FAILED MODULE_NOT_FOUND",
  'named("data:text/javascript,export default class {}")': "IMPLEMENTATION_REFUSED",
  'named("node:events#EventEmitter")': "IMPLEMENTATION_REFUSED",
  'named("events#EventEmitter")': "IMPLEMENTATION_REFUSED",
};

test.each(Object.keys(ENTRIES))(
  "the %s build resolves names as the application would",
  async (entry) => {
    const root = project(files, { "node_modules/linked": `${STORE}/linked` });
    const steps = Object.keys(cases).map(
      (code) => `found[${JSON.stringify(code)}] = await outcome(${code});`,
    );
    const script = `
    import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    ${ENTRIES[entry]}
    const named = (name, options) => DAFactory.create({ "da.impl.classname": name }, null, options);
    const outcome = (work) => work.then((da) => da.id, (e) => [e.code, e.cause?.code].join(" ").trim());
    const found = {};
    ${steps.join("\n")}
    console.log(JSON.stringify(found));`;
    expect(await runScript(root, script)).toEqual(cases);
  },
);

test("messages tell not found from failed, and show no password", async () => {
  const names = [
    "impl.mjs",
    "./broken.mjs",
    "./impl.mjs#Other",
    `http://app:${SECRET}@example.invalid/a.js`,
  ];
  const messages = await runScript(
    project(files),
    `${ENTRIES["ES module"]}
    const create = (name) => DAFactory.create({ "da.impl.classname": name }, null).catch((e) => e.message);
    console.log(JSON.stringify(await Promise.all(${JSON.stringify(names)}.map(create))));`,
  );
  expect(messages).toEqual([
    expect.stringMatching(/"impl.mjs".* is not found .*a file starts with "\.\/"/),
    expect.stringContaining("failed while loading"),
    expect.stringContaining("it exports Named, default"),
    'Implementation (not shown) (key "da.impl.classname") is refused: only files and packages are loaded',
  ]);
});

test("the process exits when an inner init rejects after the outer layer started a timer", async () => {
  const script = `${ENTRIES["ES module"]}
    class Outer {
      init() { this.timer = setInterval(() => {}, 1000); }
      setDecoree() {}
      shutdown() { clearInterval(this.timer); }
    }
    class Inner { async init() { throw new Error("no"); } shutdown() {} }
    const config = { "da.impl.classname": "Outer", "da.decoree.da.impl.classname": "Inner" };
    await DAFactory.create(config, null, { implementations: { Outer, Inner } })
      .catch((error) => console.log(JSON.stringify(error.code)));`;
  expect(await runScript(project(), script)).toBe("INIT_FAILED");
});

const CACHED = `{
  "da.impl.classname": "@x/da-factory/decorators#CacheDA",
  "cache.methods": "next",
  "da.decoree.da.impl.classname": "./counter.cjs",
}`;
const counter =
  "module.exports = class { n = 0; init() {} shutdown() {} next() { return ++this.n; } }";

test("two copies of the package know each other's types, interceptors and exceptions", async () => {
  const script = `
    import * as esm from "@x/da-factory";
    import { InterceptorDA } from "@x/da-factory/decorators";
    import cjs from "./node_modules/@x/da-factory/dist/cjs/index.js";
    import cjsDecorators from "./node_modules/@x/da-factory/dist/cjs/decorators/index.js";
    const type = esm.defineDA("CounterDA", { next: true });
    const da = await cjs.DAFactory.create(${CACHED}, type);
    const bare = await cjs.DAFactory.create({ "da.impl.classname": "@x/da-factory/decorators#CacheDA", "cache.methods": "next" }, type);
    const error = new cjs.NotFoundDAException("gone");
    console.log(JSON.stringify([
      cjs.DAException !== esm.DAException,
      (await da.next()) === (await da.next()),
      typeof bare.next === "function",
      da instanceof cjsDecorators.InterceptorDA && new cjsDecorators.RetryDA() instanceof InterceptorDA,
      error instanceof esm.DataStateDAException && !(error instanceof esm.LockedDAException),
    ]));`;
  expect(await runScript(project({ "counter.cjs": counter }), script)).toEqual(Array(5).fill(true));
});

test("a stock Jest project, where import() throws, loads CommonJS and our decorators", async () => {
  const root = project({
    "package.json": "{}",
    "counter.cjs": counter,
    "a.test.js": `
      const { DAFactory } = require("@x/da-factory");
      test("loads", async () => {
        const da = await DAFactory.create(${CACHED}, null);
        expect([await da.next(), await da.next()]).toEqual([1, 1]);
      });`,
  });
  const jest = createRequire(join(PACKAGE, "package.json")).resolve("jest/bin/jest");
  const { stderr } = await runNode([jest, "--transform={}", "--no-cache", "--no-color"], root);
  expect(stderr).toContain("1 passed");
});
