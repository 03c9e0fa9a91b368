import { once } from "node:events";
import { PassThrough } from "node:stream";
import { InterceptorDA } from "../decorators/index.js";
import { toNodeListener } from "../server/index.js";
import { nested } from "../testing/arrangements.js";
import {
  connect,
  create,
  failureOf,
  implementations,
  listen,
  serveStore,
  Store,
  StoreDA,
  storeHandler,
} from "../testing/fixtures.js";

const UNSENT = { "da.impl.classname": "RetryDA", "retry.unsent": true, "retry.delay.ms": 0 };

const retrying = (url, options) =>
  create({ ...UNSENT, ...nested({ "da.remote.source.url": url }) }, StoreDA, options);

/** A server that meets its first request in this way, and serves the others. */
async function stumbling(stumble, event = "request") {
  const { handler, calls } = storeHandler();
  const serve = toNodeListener(handler);
  const { server, url } = await listen(serve);
  server.removeAllListeners(event).once(event, (request, response) => {
    if (event === "request") server.on(event, serve);
    stumble(request, response);
  });
  return { url, calls };
}

const replyWith = (status, code, name, headers) => (_, response) => {
  const error = { code: -32000, message: "No", data: { code, classes: [name] } };
  response.writeHead(status, headers).end(JSON.stringify({ jsonrpc: "2.0", id: 1, error }));
};
const closing = (status, headers) =>
  replyWith(status, "SHUTTING_DOWN", "NotYetAvailableDAException", headers);

test.each([
  ["a refusal with the status 503", closing(503), "request"],
  ["a refusal with our header", closing(200, { "da-ran": "no" }), "request"],
  ["a reset before the body", ({ socket }) => socket.resetAndDestroy(), "checkContinue"],
  ["the status 417", (_, response) => response.writeHead(417).end(), "checkContinue"],
])("any method is repeated after %s", async (_, stumble, event) => {
  const { url, calls } = await stumbling(stumble, event);
  expect([await (await retrying(url)).echo("é"), calls]).toEqual([["é"], ["echo"]]);
});

test.each([
  ["an older server's word, which may be a further one's", closing(200)],
  ["the first release's shutdown", replyWith(200, "SHUTDOWN", "ShutdownDAException")],
  ["a proxy's page", (_, response) => response.writeHead(503).end("<html>")],
  ["a reset after the body", (request) => request.on("data", () => request.socket.destroy())],
  [
    "the method's own failure",
    replyWith(200, "NOT_YET_AVAILABLE", "NotYetAvailableDAException", { "da-ran": "yes" }),
  ],
])("it is not repeated after %s", async (_, stumble) => {
  const { url, calls } = await stumbling(stumble);
  await failureOf((await retrying(url)).echo());
  expect(calls).toEqual([]);
});

test.each([{}, { fetch }])("it is repeated while nobody listens (%#)", async (options) => {
  const { server, url, calls } = await serveStore();
  await once(server.close(), "close");
  let requests = 0;
  async function headers() {
    if (++requests === 3) await once(server.listen(new URL(url).port, "127.0.0.1"), "listening");
    return {};
  }
  expect(await (await retrying(url, { ...options, headers })).echo(1)).toEqual([1]);
  expect([calls, requests]).toEqual([["echo"], 3]);
});

test("a server that never asks for the body gets it after a while, and from then on at once", async () => {
  const serve = toNodeListener(storeHandler().handler);
  const { server, url } = await listen(serve);
  const ignore = jest.fn(serve);
  server.on("checkContinue", ignore);
  const client = await retrying(url);
  expect([await client.echo(1), await client.echo(2)]).toEqual([[1], [2]]);
  expect(ignore).toHaveBeenCalledTimes(1);
});

test("a server that asks late is asked again", async () => {
  const serve = toNodeListener(storeHandler().handler);
  const { server, url } = await listen(serve);
  const continueLate = jest.fn(async (request, response) => {
    if (continueLate.mock.calls.length === 1) await once(request, "readable");
    response.writeContinue();
    serve(request, response);
  });
  server.on("checkContinue", continueLate);
  const client = await retrying(url);
  expect([await client.echo(1), await client.echo(2)]).toEqual([[1], [2]]);
  expect(continueLate).toHaveBeenCalledTimes(2);
});

describe("a server that stops after it has asked for the body", () => {
  /** The first request's body is never read, as if either side were held up. */
  async function stopping(onRequest) {
    const { handler, calls } = storeHandler();
    const successor = storeHandler();
    const { server, url } = await listen((request, response) => {
      server.removeAllListeners("request").on("request", toNodeListener(successor.handler));
      const stalled = Object.assign(new PassThrough(), {
        method: request.method,
        headers: request.headers,
        socket: request.socket,
      });
      const serve = () => toNodeListener(handler)(stalled, response);
      onRequest(serve, handler).then(() => server.closeAllConnections());
    });
    const result = await (await retrying(url)).echo(1);
    return [result, calls, successor.calls];
  }

  test("refuses the call when its patience ends", async () => {
    const outcome = await stopping((serve, handler) => (serve(), handler.close({ timeoutMs: 20 })));
    expect(outcome).toEqual([[1], [], ["echo"]]);
  });

  test("refuses a call that comes while the source shuts down", async () => {
    const outcome = await stopping(async (serve, handler) => {
      await handler.close();
      serve();
      // The client sends its body meanwhile, unless it is refused.
      await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    });
    expect(outcome).toEqual([[1], [], ["echo"]]);
  });
});

test("a header beyond ASCII arrives as it does without the handshake", async () => {
  const authorize = jest.fn(() => true);
  const { url } = await serveStore({ authorize });
  await (await retrying(url, { headers: { name: "é" } })).echo();
  expect(authorize.mock.lastCall[0].header("name")).toBe("é");
});

test("a decorator's second request that is refused does not repeat its first", async () => {
  const { url, handler, calls } = await serveStore();
  class Twice extends InterceptorDA {
    intercept = jest.fn(async ({ proceed }) => (await proceed(), await handler.close(), proceed()));
  }
  const twice = new Twice();
  twice.setDecoree(await connect(url));
  const retry = await create(UNSENT);
  retry.setDecoree(twice);
  expect((await failureOf(retry.echo())).code).toBe("SHUTTING_DOWN");
  expect([calls, twice.intercept.mock.calls.length]).toEqual([["echo"], 1]);
});

test("a local method is not repeated because its own remote call was refused", async () => {
  const { url, handler } = await serveStore();
  await handler.close();
  const other = await connect(url);
  const save = jest.fn(() => other.echo());
  class Charging extends Store {
    save = save;
  }
  const retry = await create(
    { ...UNSENT, ...nested({ "da.impl.classname": "Charging" }) },
    StoreDA,
    {
      implementations: { ...implementations, Charging },
    },
  );
  await failureOf(retry.save());
  expect(save).toHaveBeenCalledTimes(1);
});

test("a reply over the size limit is not asked for again", async () => {
  const { url, calls } = await serveStore({}, { find: () => "x".repeat(500) });
  const remote = { "da.remote.source.url": url, "da.remote.max.bytes": 200 };
  const retry = await create({ ...UNSENT, "retry.methods": "find", ...nested(remote) });
  expect([(await failureOf(retry.find())).code, calls]).toEqual(["BODY_TOO_LARGE", ["find"]]);
});

test.each([{ "retry.unsent": "sure" }, { "retry.unsent": false }])(
  "%j is refused",
  async (keys) => {
    expect((await failureOf(create({ ...UNSENT, ...keys }))).code).toBe("INVALID_CONFIG");
  },
);
