// These run the built package in Node itself, since Jest replaces the module loaders.
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CacheDA } from "../decorators/index.js";
import { create, project, runNode, runScript, StoreDA } from "../testing/fixtures.js";
import { RELEASED_DECORATORS } from "./released-names.js";

const NAMES = ["@x/da-factory/decorators", RELEASED_DECORATORS];
const classOf = (id) => `export default class { id = "${id}"; init() {} shutdown() {} }`;

const to = (name) => `./${name}.mjs`;
const EXPORTS = {
  ".": { development: to("a"), "node-addons": to("b"), default: to("c") },
  "./order": { default: to("a"), import: to("b") },
  "./nested": { node: { browser: to("a") }, import: { development: to("b"), default: to("c") } },
  "./refused": { node: null, default: to("a") },
  "./list": [{ browser: to("a") }, "outside", to("b")],
  "./*": to("a"),
  "./x/*": to("b"),
  "./x/*.js": to("c"),
  "./*/long-ending.js": to("a"),
  "./x/private/*": null,
  "./y/*": "./*.mjs",
  "./up": "./../app.mjs",
};
const SUBPATHS =
  "/order /nested /refused /list /z /x/z /x/z.js /x/long-ending.js /x/private/z /y/c /up";

test.each([[[]], [["--conditions=development"]], [["-C", "development"]], [["--no-addons"]]])(
  "with %j, a name loads the file that import() loads",
  async (flags) => {
    const names = [...["", ...SUBPATHS.split(" ")].map((path) => `pkg${path}`), "#db", "#p/c"];
    const imports = { "#db": { development: "pkg/x/z", default: to("app") }, "#p/*": "pkg/y/*" };
    const root = project({
      "package.json": JSON.stringify({ imports }),
      "app.mjs": classOf("app"),
      "node_modules/pkg/package.json": JSON.stringify({ exports: EXPORTS }),
      ...Object.fromEntries(
        ["a", "b", "c"].map((id) => [`node_modules/pkg/${id}.mjs`, classOf(id)]),
      ),
      "script.mjs": `import { DAFactory } from "@x/da-factory";
        const all = (load) => Promise.all(${JSON.stringify(names)}.map((name) => load(name).then((da) => da.id, () => "none")));
        const ours = await all((name) => DAFactory.create({ "da.impl.classname": name }, null));
        console.log(JSON.stringify([ours, await all(async (name) => new (await import(name)).default())]));`,
    });
    const [ours, nodes] = JSON.parse((await runNode([...flags, "script.mjs"], root)).stdout);
    expect(ours).toEqual(nodes);
    expect(new Set(nodes)).toEqual(
      new Set(["a", "b", "c", "none", ...(flags.join().includes("development") ? [] : ["app"])]),
    );
  },
);

test("legacy packages and targets that are URLs load the module that import() loads", async () => {
  const names = ["#main", "#file", "#spaced", "urls", "urls/versioned", "urls/all/a%20b", "bare"];
  const imports = { "#main": "legacy", "#file": "legacy/lib/main.js", "#spaced": "./a%20b.mjs" };
  const exports = { ".": "./a%20b.mjs", "./versioned": "./a%20b.mjs?v=1", "./all/*": "./*.mjs" };
  const commonClass = "module.exports = class { init() {} shutdown() {} }";
  const root = project({
    "app/package.json": JSON.stringify({ imports }),
    "app/a b.mjs": classOf("own"),
    "app/node_modules/bare/index.js": commonClass,
    "node_modules/bare/package.json": JSON.stringify({ exports: "./far.mjs" }),
    "node_modules/bare/far.mjs": classOf("far"),
    "node_modules/legacy/package.json": JSON.stringify({ main: "lib/main" }),
    "node_modules/legacy/lib/main.js": commonClass,
    "node_modules/urls/package.json": JSON.stringify({ exports }),
    "node_modules/urls/a b.mjs": classOf("spaced"),
    "app/script.mjs": `import { DAFactory } from "@x/da-factory";
      for (const name of ${JSON.stringify(names)}) {
        const da = await DAFactory.create({ "da.impl.classname": name }, null);
        console.log(name, da instanceof (await import(name)).default);
      }`,
  });
  const { stdout } = await runNode(["script.mjs"], join(root, "app"));
  expect(stdout).toBe(names.map((name) => `${name} true\n`).join(""));
});

test("importing the package loads none of Node's modules that only a call needs", async () => {
  const script = `const before = new Set(process.moduleLoadList);
    await import("@x/da-factory");
    await import("@x/da-factory/server");
    console.log(JSON.stringify(process.moduleLoadList.filter((name) => !before.has(name))));`;
  expect((await runScript(project(), script)).join()).not.toMatch(/http|undici|zlib|tls|crypto/);
});

test("the decorators load by either name from a working directory that lacks the package", async () => {
  const script = `import { DAFactory } from "@x/da-factory";
    process.chdir(${JSON.stringify(tmpdir())});
    const create = (name) => DAFactory.create({ "da.impl.classname": name + "#RetryDA", "retry.methods": "a" }, null);
    const layers = await Promise.all(${JSON.stringify(NAMES)}.map(create));
    console.log(JSON.stringify(layers.map((layer) => layer.constructor.name)));`;
  expect(await runScript(project(), script)).toEqual(["RetryDA", "RetryDA"]);
});

test.each(NAMES)("%s#CacheDA finds the class under any key of implementations", async (name) => {
  const config = { "da.impl.classname": `${name}#CacheDA`, "cache.methods": "find" };
  const implementations = { CacheDA: class Unrelated {}, cache: CacheDA };
  expect((await create(config, StoreDA, { implementations })).constructor).toBe(CacheDA);
});

describe("./impl.js for impl.ts", () => {
  const script = `import { DAFactory } from "@x/da-factory";
    const creating = DAFactory.create({ "da.impl.classname": "./impl.js" }, null);
    console.log(await creating.then((da) => da.id, (error) => error.message));`;
  const files = {
    "package.json": '{"type":"module"}',
    "impl.ts": classOf("typed"),
    "script.mjs": script,
  };

  test("is loaded where import() reads TypeScript", async () => {
    const root = project({
      ...files,
      "register.mjs": `(await import("node:module")).register("./hooks.mjs", import.meta.url);`,
      "hooks.mjs": `export const load = (url, context, next) =>
        next(url, url.endsWith(".ts") ? { ...context, format: "module" } : context);`,
    });
    expect((await runNode(["--import=./register.mjs", "script.mjs"], root)).stdout).toBe("typed\n");
  });

  test("is otherwise named, with what to write", async () => {
    const root = project(files);
    const flags = process.features.typescript ? ["--no-experimental-strip-types"] : [];
    const { stdout } = await runNode([...flags, "script.mjs"], root);
    expect(stdout).toContain(`is the TypeScript file ${join(root, "impl.ts")}`);
    expect(stdout).toContain("pass it in the option implementations");
  });
});
