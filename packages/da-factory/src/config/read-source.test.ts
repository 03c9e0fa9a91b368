import { createReadStream } from "node:fs";
import { join, relative } from "node:path";
import { Readable } from "node:stream";
import { pathToFileURL } from "node:url";
import { ValueMap } from "@x/value";
import { DAFactory } from "../index.js";
import {
  deferred,
  expectNoSecret,
  failureOf,
  listen,
  project,
  SECRET,
  StoreDA,
  serveStore,
  create as createStore,
} from "../testing/fixtures.js";

class Probe {
  init(config) {
    this.config = config;
  }
  shutdown() {}
}
const create = (source, options) =>
  DAFactory.create(source, Probe, { implementations: { Probe }, onWarning() {}, ...options });
const text = "da.impl.classname=Probe   \nv=Zurück\n";
const entries = { "da.impl.classname": "Probe", v: "Zurück" };
const file = (content = text) => join(project({ "da.properties": content }), "da.properties");
const served = async (content = text) =>
  new URL((await listen((_, response) => response.end(content))).url);

test.each([
  ["a ValueMap", () => new ValueMap(entries)],
  ["a plain object", () => entries],
  ["a Map", () => new Map(Object.entries(entries))],
  ["a file name", () => file()],
  ["a relative file name", () => relative(process.cwd(), file())],
  ["a file URL", () => pathToFileURL(file())],
  ["an HTTP URL", () => served()],
  ["bytes", () => Buffer.from(text, "latin1")],
  ["a Blob", () => new Blob([text])],
  ["a Node stream of single bytes", () => createReadStream(file(), { highWaterMark: 1 })],
  ["a Node stream of text", () => Readable.from([...text])],
  ["a web stream", () => new Blob([text]).stream()],
])("the source can be %s", async (_, source) => {
  expect((await create(await source())).config.getString("v")).toBe("Zurück");
});

test("createFromFile takes a name or a file URL, and the dialect", async () => {
  const name = file(`${text}a: b`);
  const options = { implementations: { Probe }, dialect: "valuemap" };
  for (const source of [name, pathToFileURL(name)]) {
    expect((await DAFactory.createFromFile(source, Probe, options)).config.has("a: b")).toBe(true);
  }
  expect((await failureOf(DAFactory.createFromFile(entries, Probe))).code).toBe("INVALID_ARGUMENT");
});

test("an object's values reach init as they are", async () => {
  const pool = {};
  expect((await create({ ...entries, pool })).config.get("pool").getObject()).toBe(pool);
});

test.each([
  [undefined],
  [null],
  [7],
  [[]],
  [Promise.resolve(entries)],
  [new Response(text)],
  [new Probe()],
])("%p is refused as a source", async (source) => {
  expect((await failureOf(create(source))).code).toBe("INVALID_ARGUMENT");
});

describe("a stream is closed", () => {
  const endless = () =>
    new Readable({
      read() {
        this.push(Buffer.alloc(2 ** 20, "#"));
      },
    });

  test("after it has been read", async () => {
    const stream = Readable.from([text], { autoDestroy: false });
    await create(stream);
    expect(stream.destroyed).toBe(true);
  });

  test("when it passes the size limit", async () => {
    const stream = endless();
    expect((await failureOf(create(stream))).code).toBe("CONFIG_TOO_LARGE");
    expect(stream.destroyed).toBe(true);
  });

  test("when an option is wrong", async () => {
    const stream = createReadStream(`${file()}.missing`);
    await failureOf(create(stream, { trust: true }));
    expect(stream.destroyed).toBe(true);
  });

  test("when it stalls and the signal aborts", async () => {
    const cancel = jest.fn();
    const controller = new AbortController();
    const creating = create(new ReadableStream({ cancel }), { signal: controller.signal });
    controller.abort("enough");
    expect(await failureOf(creating)).toMatchObject({ code: "ABORTED", cause: "enough" });
    expect(cancel).toHaveBeenCalled();
  });
});

describe("a file that cannot be read", () => {
  test("is named, with the reason", async () => {
    const name = `${file()}.missing`;
    const error = await failureOf(create(name));
    expect(error).toMatchObject({ code: "CONFIG_UNREADABLE", cause: { code: "ENOENT" } });
    expect(error.message).toContain(`${name}: no such file`);
    expect((await failureOf(create(project()))).message).toContain("EISDIR");
  });

  test("is named with the line of a syntax error", async () => {
    const name = file("a=1\n\\uZZ=2");
    expect((await failureOf(create(name))).message).toContain(`${name}: Line 2`);
  });

  test.each([
    `password=${SECRET}`,
    `password: ${SECRET}\n`,
    `https://app:${SECRET}@example.invalid/`,
  ])("is not named if it is really %j", async (source) => {
    const error = await failureOf(create(source));
    expect(error.message).toContain("a string is a file name");
    expectNoSecret(error);
  });
});

describe("a fetched configuration", () => {
  test("is asked for with the headers, and with the URL's credentials", async () => {
    let seen;
    const { url } = await listen((request, response) => ((seen = request), response.end(text)));
    await create(new URL(url.replace("//", "//app:p%40ss@") + "/da?v=1"), {
      headers: { "X-Stage": "test" },
    });
    expect([seen.method, seen.url]).toEqual(["GET", "/da?v=1"]);
    expect(seen.headers).toMatchObject({
      "x-stage": "test",
      authorization: `Basic ${btoa("app:p@ss")}`,
    });
  });

  test.each([
    [404, "CONFIG_UNREADABLE"],
    [302, "REDIRECTED"],
  ])("fails on the status %d without showing the URL's secrets", async (status, code) => {
    const { url } = await listen((_, response) =>
      response.writeHead(status, { location: "/" }).end(text),
    );
    const error = await failureOf(
      create(new URL(`${url.replace("//", `//app:${SECRET}@`)}/${SECRET}?${SECRET}`)),
    );
    expect(error.code).toBe(code);
    expectNoSecret(error);
  });

  test("is refused over 10 MiB", async () => {
    expect((await failureOf(create(await served("#".repeat(11 * 2 ** 20))))).code).toBe(
      "CONFIG_TOO_LARGE",
    );
  });

  test("is given up when the signal aborts", async () => {
    const controller = new AbortController();
    const closed = deferred();
    const { url } = await listen((request) => {
      request.socket.on("close", closed.resolve);
      controller.abort();
    });
    expect((await failureOf(create(new URL(url), { signal: controller.signal }))).code).toBe(
      "ABORTED",
    );
    await closed.promise;
  });

  test.each(["v=${env:A}", "v=${env:A:-x}", "da.decoree.v=${env:A}"])(
    "reads %s only if trusted",
    async (line) => {
      const url = await served(text + line);
      expect((await failureOf(create(url, { env: { A: "1" } }))).code).toBe("UNTRUSTED_CONFIG");
      const { config } = await create(url, { env: { A: "1" }, trusted: true });
      expect(config.getString(line.split("=")[0])).toBe("1");
    },
  );

  test("imports a module only if trusted", async () => {
    const base = project({
      "impl.cjs": "module.exports = class { init() {} shutdown() {} loaded = true }",
    });
    const url = await served("da.impl.classname=./impl.cjs");
    expect((await failureOf(DAFactory.create(url, null, { base }))).code).toBe("UNTRUSTED_CONFIG");
    expect((await DAFactory.create(url, null, { base, trusted: true })).loaded).toBe(true);
  });

  test("sends the caller's headers to another origin only if trusted", async () => {
    const url = await served(`da.remote.source.url=${(await serveStore()).url}`);
    const headers = { authorization: SECRET };
    expect((await failureOf(createStore(url, StoreDA, { headers }))).code).toBe("UNTRUSTED_CONFIG");
    expect(await (await createStore(url, StoreDA, { headers, trusted: true })).echo(1)).toEqual([
      1,
    ]);
    expect(await (await createStore(url)).echo(1)).toEqual([1]);
  });

  test("is what a relative resource is on a web page", async () => {
    const { url } = await listen((request, response) => response.end(`${text}at=${request.url}`));
    const options = { base: `${url}/app/main.js`, implementations: { Probe } };
    const { config } = await DAFactory.createFromResource("./da.properties", Probe, options);
    expect(config.getString("at")).toBe("/app/da.properties");
  });

  test("cannot have another scheme", async () => {
    expect((await failureOf(create(new URL("data:,a=1")))).code).toBe("CONFIG_UNREADABLE");
  });
});

describe("the environment", () => {
  const env = { A: "1", EMPTY: "", NESTED: "${env:A}", DOLLARS: "$&$1", SECRET };

  test.each([
    ["${env:A}-${env:A}", "1-1"],
    ["${env:A:-x} ${env:B:-x} ${env:EMPTY:-x}", "1 x x"],
    ["<${env:EMPTY}${env:B:-}>", "<>"],
    ["${env:B:-db://h:1/x?a=b}", "db://h:1/x?a=b"],
    ["${env:A:-${env:B}} ${env:B:-${env:C:-2}}", "1 2"],
    ['${env:B:-{"a":{}}}', '{"a":{}}'],
    ["${env:NESTED} ${env:DOLLARS}", "${env:A} $&$1"],
    ["${A} ${catalina.base} ${env} $A ${sys:A}", "${A} ${catalina.base} ${env} $A ${sys:A}"],
  ])("turns %s into %s", async (v, expected) => {
    expect((await create({ ...entries, v }, { env })).config.getString("v")).toBe(expected);
  });

  test("is process.env by default", async () => {
    expect((await create({ ...entries, v: "${env:PATH}" })).config.getString("v")).toBe(
      process.env.PATH,
    );
  });

  test.each(["B", "constructor"])("names the key and the unset variable %s", async (name) => {
    const error = await failureOf(
      create({ ...entries, "da.decoree.v": `\${env:SECRET}\${env:${name}}` }, { env }),
    );
    expect(error.code).toBe("ENV_NOT_SET");
    expect(error.message).toBe(
      `Key "da.decoree.v" needs the environment variable ${name}, which is not set`,
    );
  });

  test.each([
    ["is not closed", "${env:B:-".repeat(100_000)],
    ["is nested without end", "${env:B:-".repeat(100_000) + "}".repeat(100_000)],
  ])("refuses a default that %s", async (_, v) => {
    expect((await failureOf(create({ ...entries, v }, { env }))).code).toBe("INVALID_CONFIG");
  });
});
