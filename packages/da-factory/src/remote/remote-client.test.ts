import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  CommunicationDAException,
  DAException,
  DataStateDAException,
  ShutdownDAException,
} from "../index.js";
import { toNodeListener } from "../server/index.js";
import {
  connect,
  create,
  deferred,
  expectNoSecret,
  failureOf,
  listen,
  project,
  runScript,
  SECRET,
  serveStore,
  settle,
  Store,
  storeHandler,
} from "../testing/fixtures.js";

const reply = (fields) => JSON.stringify({ jsonrpc: "2.0", id: 1, ...fields });

test("the client is a plain object with the type's methods, and sends nothing before a call", async () => {
  const { url, server } = await serveStore();
  const connected = jest.fn();
  server.on("connection", connected);
  const client = await connect(url);
  await settle();
  expect(Object.keys(client)).toEqual(["find", "save", "echo", "fail", "init", "shutdown"]);
  expect(connected).not.toHaveBeenCalled();
  for (const id of [1, 2, 3]) await client.echo(id);
  expect(connected).toHaveBeenCalledTimes(1);
});

test.each([[null], [Store]])("it needs a type from defineDA, not %p", async (type) => {
  expect(
    (await failureOf(create({ "da.remote.source.url": "http://127.0.0.1/" }, type))).code,
  ).toBe("WRONG_TYPE");
});

test.each([
  ["da.remote.source.url", `postgres://app:${SECRET}@127.0.0.1/`],
  ["da.remote.source.url", `http://app:${SECRET}@`],
  ["da.remote.timeout.ms", SECRET],
  ["da.remote.timeout.ms", "0"],
  ["da.remote.timeout.ms", "3000000000"],
  ["da.remote.timeout", "5"],
  ["da.remote.header.X-Key", `${SECRET}\nX: y`],
  ["da.remote.header.Content-Length", "1"],
  [`da.remote.header.X: ${SECRET}`, ""],
])("%s=%j is refused without showing it", async (key, value) => {
  const error = await failureOf(connect("http://127.0.0.1/", { [key]: value }));
  expect(error).toMatchObject({
    code: "INVALID_CONFIG",
    message: expect.stringContaining(key.split(":")[0]),
  });
  expectNoSecret(error);
});

describe.each([
  ["node:http", {}],
  ["fetch", { fetch }],
])("over %s", (_, transport) => {
  const withSecrets = (url, keys) =>
    connect(
      `${url.replace("//", `//app:${SECRET}@`)}/${SECRET}?key=${SECRET}`,
      { "da.remote.header.X-Key": SECRET, ...keys },
      transport,
    );

  async function expectFault(call, code) {
    const error = await failureOf(call);
    expect(error).toBeInstanceOf(CommunicationDAException);
    expect(error.code).toBe(code);
    expectNoSecret(error);
    return error;
  }

  test("headers come from the option, the URL and the configuration", async () => {
    const seen = [];
    const { url } = await serveStore({
      authorize: ({ request }) => seen.push(Object.fromEntries(request.headers)) > 0,
    });
    let round = 0;
    const headers = async () => ({
      "X-Round": String(++round),
      "X-Key": "option",
      "X-Town": "Zürich",
    });
    const client = await connect(
      url.replace("//", "//app:p%C3%A9@"),
      { "da.remote.header.x-key": "key" },
      { ...transport, headers },
    );
    await client.echo();
    await client.echo();
    const authorization = `Basic ${Buffer.from("app:pé").toString("base64")}`;
    expect(seen).toMatchObject([
      { "x-round": "1", "x-key": "key", "x-town": "Zürich", authorization },
      { "x-round": "2" },
    ]);
  });

  test("a refused connection is a communication failure", async () => {
    const { url, close } = await listen();
    close();
    const error = await expectFault((await withSecrets(url)).save({}), "CONNECTION_FAILED");
    expect(error.message).toBe(`The call of StoreDA.save to ${url} failed with ECONNREFUSED`);
  });

  test.each([
    ["no reply", "TIMEOUT", () => {}],
    ["a stalled reply", "TIMEOUT", (response) => response.writeHead(200).write('{"jsonrpc"')],
    ["a reset", "CONNECTION_FAILED", (response) => response.socket.resetAndDestroy()],
    [
      "a cut reply",
      "CONNECTION_FAILED",
      (response) =>
        response
          .writeHead(200, { "content-length": 99 })
          .write(reply({ result: 1 }), () => response.destroy()),
    ],
    ["no HTTP", "CONNECTION_FAILED", (response) => response.socket.end(`${SECRET}\r\n\r\n`)],
    [
      "a redirect",
      "REDIRECTED",
      (response) => response.writeHead(307, { location: `/${SECRET}` }).end(reply({ result: 1 })),
    ],
    [
      "a proxy's page",
      "INVALID_REPLY",
      (response) => response.writeHead(502).end(`<html>${SECRET}</html>`),
    ],
    ["a login page", "INVALID_REPLY", (response) => response.end(`<html>${SECRET}</html>`)],
    [
      "a gateway's JSON",
      "INVALID_REPLY",
      (response) => response.end(`{"error":{"message":"${SECRET}"}}`),
    ],
    ["an empty reply", "INVALID_REPLY", (response) => response.writeHead(204).end()],
    [
      "another call's reply",
      "INVALID_REPLY",
      (response) => response.end(reply({ id: 2, result: 1 })),
    ],
    ["a reply without a result", "INVALID_REPLY", (response) => response.end(reply({}))],
    ["a deep reply", "BODY_TOO_DEEP", (response) => response.end("[".repeat(101))],
    [
      "an overflowing number",
      "INEXACT_NUMBER",
      (response) => response.end(reply({ result: 7 }).replace("7", "1e999")),
    ],
    [
      "an announced huge reply",
      "BODY_TOO_LARGE",
      (response) => response.writeHead(200, { "content-length": 2 ** 30 }).write("["),
    ],
    ["an endless reply", "BODY_TOO_LARGE", (response) => response.write(" ".repeat(11 * 2 ** 20))],
  ])("%s gives %s, and the write is sent once", async (_, code, answer) => {
    let requests = 0;
    const arrived = deferred();
    const { url } = await listen((request, response) => {
      requests++;
      request.resume().on("end", () => (answer(response), arrived.resolve()));
    });
    const client = await withSecrets(
      url,
      code === "TIMEOUT" ? { "da.remote.timeout.ms": 60_000 } : {},
    );
    jest.useFakeTimers({ doNotFake: ["nextTick", "setImmediate", "queueMicrotask"] });
    try {
      const failing = expectFault(client.save({ id: 1 }), code);
      await arrived.promise;
      if (code === "TIMEOUT") jest.advanceTimersByTime(60_000);
      await failing;
    } finally {
      jest.useRealTimers();
    }
    expect(requests).toBe(1);
  });

  test("a server that is killed during a call is a communication failure", async () => {
    const script = `const server = require("node:http").createServer(() => process.send("called"));
      server.listen(0, "127.0.0.1", () => process.send(server.address().port));`;
    const child = spawn(process.execPath, ["-e", script], {
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    try {
      const [port] = await once(child, "message");
      child.once("message", () => child.kill("SIGKILL"));
      await expectFault(
        (await withSecrets(`http://127.0.0.1:${port}`)).save({}),
        "CONNECTION_FAILED",
      );
    } finally {
      child.kill("SIGKILL");
    }
  });

  test("a write is not repeated when a kept connection breaks under it", async () => {
    const { url, server, calls } = await serveStore(
      {},
      { save: () => server.closeAllConnections() },
    );
    const client = await withSecrets(url);
    await client.echo();
    await expectFault(client.save({}), "CONNECTION_FAILED");
    await client.echo();
    expect(calls).toEqual(["echo", "save", "echo"]);
  });

  test("shutdown lets calls in flight finish, and refuses new ones", async () => {
    const gate = deferred();
    const { url } = await serveStore({}, { find: () => gate.promise });
    const client = await connect(url, {}, transport);
    const order = [];
    const finding = client.find(1).then((result) => order.push(result));
    const closing = client.shutdown();
    expect(await failureOf(client.echo())).toBeInstanceOf(ShutdownDAException);
    gate.resolve("found");
    await closing;
    order.push("closed");
    await finding;
    expect(order).toEqual(["found", "closed"]);
  });
});

test("a connection that the server has just closed is not used", async () => {
  const { url, server } = await serveStore();
  const client = await connect(url);
  for (let round = 0; round < 20; round++) {
    expect(await Promise.all([client.echo(round), client.echo(round)])).toEqual([[round], [round]]);
    server.closeIdleConnections();
  }
});

test("the timeout holds for a fetch or a headers function that never answers", async () => {
  const { url } = await serveStore();
  for (const option of ["fetch", "headers"]) {
    const client = await connect(
      url,
      { "da.remote.timeout.ms": 1 },
      { [option]: () => deferred().promise },
    );
    expect((await failureOf(client.echo())).code).toBe("TIMEOUT");
  }
});

test("neither a custom fetch's error nor a bad header shows a secret", async () => {
  const { url } = await serveStore();
  const failing = await connect(
    `${url}/?${SECRET}`,
    {},
    { fetch: (target) => Promise.reject(new Error(target)) },
  );
  expectNoSecret(await failureOf(failing.echo()));
  expectNoSecret(await failureOf(connect(url, {}, { headers: { "x-key": `${SECRET}\n` } })));
});

test("after shutdown the connection is closed and nothing keeps the process alive", async () => {
  const { url, server } = await listen(toNodeListener(storeHandler().handler));
  server.keepAliveTimeout = 0;
  const script = `import { DAFactory, defineDA } from "@x/da-factory";
    const config = { "da.remote.source.url": "${url}", "da.remote.timeout.ms": 1e9 };
    const client = await DAFactory.create(config, defineDA("StoreDA", { echo: true }));
    const result = await client.echo(1);
    await client.shutdown();
    console.log(JSON.stringify(result));`;
  expect(await runScript(project(), script)).toEqual([1]);
});

describe("an application's exception", () => {
  class Own extends DataStateDAException {
    name = "Own";
    constructor(sku) {
      super(`No stock of ${sku}`, { code: "NO_STOCK" });
      this.sku = sku;
    }
  }
  const thrown = async (onServer, onClient) => {
    const { url } = await serveStore(
      { errors: onServer },
      { fail: () => Promise.reject(new Own("A-1")) },
    );
    const error = await failureOf((await connect(url, {}, { errors: onClient })).fail());
    expect(error).toMatchObject({ message: "No stock of A-1", code: "NO_STOCK" });
    expect(error).not.toHaveProperty("sku");
    return error.constructor;
  };

  test("arrives as its class if that is in errors", async () => {
    expect(await thrown({ Renamed: Own }, { Renamed: Own })).toBe(Own);
    expect(await thrown([Own], [Own])).toBe(Own);
    expect(await thrown(undefined, { Own })).toBe(Own);
  });

  test("arrives as the nearest known class otherwise", async () => {
    expect(await thrown({ Own }, undefined)).toBe(DataStateDAException);
  });
});

test("another JSON-RPC server's error is a DAException", async () => {
  const { url } = await listen((_, response) =>
    response.end(reply({ error: { code: 5, message: "No" } })),
  );
  const error = await failureOf((await connect(url)).echo());
  expect([error.constructor, error.message, error.code]).toEqual([
    DAException,
    "No",
    "REMOTE_FAILURE",
  ]);
});
