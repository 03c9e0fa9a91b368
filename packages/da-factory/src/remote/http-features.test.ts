import { AsyncLocalStorage } from "node:async_hooks";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { promisify } from "node:util";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { CommunicationDAException, withCall } from "../index.js";
import { nested } from "../testing/arrangements.js";
import {
  connect,
  create,
  failureOf,
  held,
  listen,
  project,
  runScript,
  serveStore,
  StoreDA,
} from "../testing/fixtures.js";

const reply = (fields) => JSON.stringify({ jsonrpc: "2.0", id: 1, ...fields });

async function answering(status, headers, body) {
  const requests = [];
  const { url } = await listen((request, response) => {
    requests.push(request.headers);
    request.resume().on("end", () => response.writeHead(status, headers).end(body));
  });
  return { url, requests };
}

describe.each([
  ["node:http", {}],
  ["fetch", { fetch }],
])("over %s", (_, transport) => {
  describe.each([
    ["gzip", gzipSync],
    ["br", brotliCompressSync],
    ["deflate", deflateSync],
  ])("%s", (encoding, compress) => {
    const serve = (text) => answering(200, { "content-encoding": encoding }, compress(text));

    test("is decoded, in a reply and in a configuration", async () => {
      const { url, requests } = await serve(reply({ result: "Zürich" }));
      const config = await serve(`da.remote.source.url=${url}`);
      expect(await (await create(new URL(config.url), StoreDA, transport)).echo()).toBe("Zürich");
      expect([...requests, ...config.requests]).toMatchObject(
        Array(2).fill({ "accept-encoding": "gzip, br" }),
      );
    });

    test("is bounded after decoding", async () => {
      const { url } = await serve(reply({ result: "x".repeat(100_000) }));
      const client = await connect(url, { "da.remote.max.bytes": 10_000 }, transport);
      expect((await failureOf(client.echo())).code).toBe("BODY_TOO_LARGE");
    });
  });

  test("a body that is not what its encoding says is a communication failure", async () => {
    const { url } = await answering(200, { "content-encoding": "gzip" }, reply({ result: 1 }));
    expect(await failureOf((await connect(url, {}, transport)).echo())).toBeInstanceOf(
      CommunicationDAException,
    );
  });

  test.each([
    [301, 1],
    [400, 1],
    [401, 1],
    [404, 1],
    [408, 3],
    [429, 3],
    [502, 3],
    [503, 3],
  ])("the status %d is on the failure, and RetryDA makes %d attempts", async (status, attempts) => {
    const { url, requests } = await answering(status, {}, "<html>");
    const keys = { "da.impl.classname": "RetryDA", "retry.methods": "echo", "retry.delay.ms": 0 };
    const retry = await create(
      { ...keys, ...nested({ "da.remote.source.url": url }) },
      StoreDA,
      transport,
    );
    expect([(await failureOf(retry.echo())).status, requests.length]).toEqual([status, attempts]);
  });

  test("calls beyond the most connections wait their turn, and one that leaves is never sent", async () => {
    const work = held();
    const { url, server, calls } = await serveStore({}, { find: work.method });
    const client = await connect(url, { "da.remote.max.connections": 2 }, transport);
    let connections = 0;
    server.on("connection", () => connections++);
    const running = [client.find(), client.find()];
    const leaving = failureOf(withCall(client, { timeoutMs: 1 }).save());
    const queued = Array.from({ length: 30 }, (_, id) => client.echo(id));
    await Promise.all([leaving, work.started]);
    expect(calls).not.toContain("echo");
    work.finish();
    expect((await Promise.all(queued)).flat()).toEqual([...queued.keys()]);
    await Promise.all(running);
    expect(calls).not.toContain("save");
    // The pool of fetch may open one while another is on its way back.
    expect(connections).toBeLessThanOrEqual(transport.fetch ? 4 : 2);
  });
});

test.each([
  ["7", 7000],
  ["Thu, 01 Jan 1970 00:00:09 GMT", 9000],
  ["Thursday, 01-Jan-70 00:00:09 GMT", 9000],
  ["Thu Jan  1 00:00:09 1970", 9000],
  ["Wed, 31 Dec 1969 23:00:00 GMT", 0],
  ["-1", undefined],
  ["soon 5", undefined],
])("Retry-After: %s is a wait of %p ms", async (header, wait) => {
  const client = await connect((await answering(429, { "retry-after": header }, "")).url);
  const now = jest.spyOn(Date, "now").mockReturnValue(0);
  const error = await failureOf(client.echo()).finally(() => now.mockRestore());
  expect(error.retryAfterMs).toBe(wait);
});

test("another server's error keeps its code, its data and its status", async () => {
  const data = { $da: "theirs", reason: ["quota"] };
  const { url } = await answering(
    429,
    { "retry-after": "2" },
    reply({ error: { code: -32005, message: "No", data } }),
  );
  expect(await failureOf((await connect(url)).echo())).toMatchObject({
    rpcCode: -32005,
    data,
    status: 429,
    retryAfterMs: 2000,
  });
});

test("the limits on both sides can be raised", async () => {
  const large = "x".repeat(11 * 2 ** 20);
  const { url } = await serveStore({ maxBodyBytes: 2 ** 24, maxReplyBytes: 2 ** 24 });
  const [echoed] = await (await connect(url, { "da.remote.max.bytes": 2 ** 24 })).echo(large);
  expect(echoed === large).toBe(true);
});

test("a connection is closed after da.remote.idle.ms", async () => {
  const { url, server } = await serveStore();
  server.keepAliveTimeout = 0;
  const client = await connect(url, { "da.remote.idle.ms": 1 });
  const closed = once(server, "connection").then(([socket]) => once(socket, "close"));
  await client.echo();
  expect(await closed).toEqual([false]);
});

test("a queued call reaches a custom fetch in its caller's async context", async () => {
  const users = new AsyncLocalStorage();
  const fetch = async (_, { body }) =>
    Response.json({ jsonrpc: "2.0", id: JSON.parse(body).id, result: users.getStore() });
  const client = await connect("http://127.0.0.1/", { "da.remote.max.connections": 1 }, { fetch });
  expect(await Promise.all(["ann", "bob"].map((user) => users.run(user, client.echo)))).toEqual([
    "ann",
    "bob",
  ]);
});

test.each([
  ["under node:test's mock timers", `(await import("node:test")).mock.timers.enable();`],
  [
    "where Node's modules lack node:http",
    `const get = process.getBuiltinModule;
    process.getBuiltinModule = (name) => (/https?$/.test(name) ? undefined : get(name));`,
  ],
])("a call completes %s", async (_, setUp) => {
  const script = `${setUp}
    const { DAFactory, defineDA } = await import("@x/da-factory");
    const config = { "da.remote.source.url": "${(await serveStore()).url}" };
    const client = await DAFactory.create(config, defineDA("StoreDA", { echo: true }));
    console.log(JSON.stringify([await client.echo(1), await client.echo(2)]));`;
  expect(await runScript(project(), script)).toEqual([[1], [2]]);
});

test("calls do not queue by default while the process has descriptors to spare", async () => {
  const waiting = [];
  const fetch = (_, { body }) =>
    new Promise((resolve) => {
      const { id } = JSON.parse(body);
      waiting.push(() => resolve(Response.json({ jsonrpc: "2.0", id, result: id })));
      if (waiting.length === 300) for (const answer of waiting) answer();
    });
  const client = await connect("http://127.0.0.1/", { "da.remote.timeout.ms": 4000 }, { fetch });
  expect(await Promise.all(Array.from({ length: 300 }, () => client.echo()))).toHaveLength(300);
});

(process.platform === "linux" ? test : test.skip)(
  "2,000 calls at once succeed with 1,024 descriptors",
  async () => {
    const { url } = await serveStore();
    const script = `import { DAFactory, defineDA } from "@x/da-factory";
      const type = defineDA("StoreDA", { echo: true });
      const client = await DAFactory.create({ "da.remote.source.url": "${url}" }, type);
      const calls = Array.from({ length: 2000 }, (_, id) => client.echo(id));
      console.log((await Promise.all(calls)).filter(([echoed], id) => echoed === id).length);`;
    const command = ["-c", 'ulimit -n 1024 && exec "$0" script.mjs', process.execPath];
    const cwd = project({ "script.mjs": script });
    expect((await promisify(execFile)("sh", command, { cwd })).stdout).toBe("2000\n");
  },
  60_000,
);
