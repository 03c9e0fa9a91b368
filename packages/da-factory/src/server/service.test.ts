import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import {
  CommunicationDAException,
  ConfigDASource,
  currentCall,
  defineDA,
  NotAuthenticatedDAException,
  NotYetAvailableDAException,
  ShutdownDAException,
  ValidationDAException,
} from "../index.js";
import { nested } from "../testing/arrangements.js";
import {
  connect,
  create,
  Day,
  failureOf,
  held,
  listen,
  post,
  postInit,
  rpc,
  serveStore,
  settle,
  Store,
  StoreDA,
  storeHandler,
} from "../testing/fixtures.js";
import { createDAHandler, toNodeListener } from "./index.js";

const ask = (handler, body, init = {}) =>
  handler(new Request("http://localhost/", { ...postInit(body), ...init }));

const retrying = (url, keys = {}) =>
  create({
    "da.impl.classname": "RetryDA",
    "retry.methods": "save echo",
    "retry.attempts": 20,
    "retry.delay.ms": 1,
    ...nested({ "da.remote.source.url": url, ...keys }),
  });

describe("the context", () => {
  test("is derived once a request, before authorize", async () => {
    const context = jest.fn(async ({ request }) => ({ user: request.headers.get("x-user") }));
    const authorize = ({ context, method }) => context.user === "ann" && method === "find";
    const { url } = await serveStore({ context, authorize }, { find: () => currentCall().context });
    const batch = ["find", "save", "find"].map((method) => rpc(`StoreDA.${method}`));
    const { json } = await post(url, batch, { "x-user": "ann" });
    expect(json.map(({ result }) => result)).toEqual([{ user: "ann" }, undefined, { user: "ann" }]);
    expect(context).toHaveBeenCalledTimes(1);
  });

  test.each([
    [new NotAuthenticatedDAException("Sign in"), "NOT_AUTHENTICATED"],
    [new Error("The session store is down"), "INTERNAL_ERROR"],
  ])("that fails with %p fails every call", async (error, code) => {
    const context = jest.fn(() => Promise.reject(error));
    const { url, calls } = await serveStore({ context });
    const { json } = await post(url, [rpc("StoreDA.echo"), rpc("StoreDA.echo")]);
    expect(json.map((reply) => reply.error.data.code)).toEqual([code, code]);
    expect([calls, context.mock.calls.length]).toEqual([[], 1]);
  });
});

describe("when the client leaves", () => {
  test.each(["node:http", "Fetch"])("a %s handler runs no more of its batch", async (shape) => {
    const work = held();
    const find = () => (work.method(), sleep(1e6, 0, { signal: currentCall().signal }));
    const { url, handler, calls, errors } = await serveStore({}, { find });
    const controller = new AbortController();
    const init = {
      ...postInit([rpc("StoreDA.find"), rpc("StoreDA.save")]),
      signal: controller.signal,
    };
    const asking = shape === "Fetch" ? handler(new Request(url, init)) : fetch(url, init);
    await work.started;
    controller.abort();
    await Promise.allSettled([asking, work.aborted]);
    await handler.close();
    await settle();
    expect([calls, errors]).toEqual([["find"], []]);
  });

  test("an attempt that timed out can tell that it must not land after a later write", async () => {
    const work = held();
    let stored;
    const save = jest.fn(async (value) => void (stored = value));
    save.mockImplementationOnce(async (value) => {
      await work.method();
      currentCall().signal.throwIfAborted();
      stored = value;
    });
    const { url } = await serveStore({}, { save });
    const store = await retrying(url, { "da.remote.timeout.ms": 200 });
    await store.save("A");
    await store.save("B");
    await work.aborted;
    work.finish();
    await settle();
    expect(stored).toBe("B");
  });
});

describe("close", () => {
  test.each([
    ["directly", (handler) => handler],
    [
      "behind a wrapper",
      (handler) => (request) => handler(request).then((reply) => sleep(5, reply)),
    ],
  ])(
    "served %s, refuses new calls as retryable and waits until replies are out",
    async (_, wrap) => {
      const work = held();
      const { handler, calls } = storeHandler({}, { save: work.method });
      const { url, close } = await listen(toNodeListener(wrap(handler)));
      const client = await connect(url);
      const saving = fetch(url, postInit(rpc("StoreDA.save")));
      await work.started;
      const closed = jest.fn(close);
      const closing = Promise.all([handler.close(), handler.close()]).then(closed);

      const refusal = await failureOf(client.echo());
      expect(refusal).toBeInstanceOf(NotYetAvailableDAException);
      expect(refusal).toMatchObject({ code: "SHUTTING_DOWN", status: 503 });
      expect((await post(url, { jsonrpc: "2.0", method: "StoreDA.echo" })).status).toBe(503);
      expect([calls, closed.mock.calls]).toEqual([["save"], []]);

      work.finish("saved");
      await closing;
      const reply = await saving;
      expect([reply.headers.get("connection"), (await reply.json()).result]).toEqual([
        "close",
        "saved",
      ]);
    },
  );

  test("gives up at its deadline, acknowledges nothing unfinished, and frees the source", async () => {
    const work = held();
    const { url, handler, source, errors } = await serveStore({}, { save: work.method });
    const asking = post(
      url,
      ["echo", "save", "echo"].map((method) => rpc(`StoreDA.${method}`)),
    );
    await work.started;
    await handler.close({ timeoutMs: 1 });
    await source.shutdown();
    const { json } = await asking;
    expect(json.map(({ error }) => error?.data.code)).toEqual([
      undefined,
      "ABANDONED",
      "SHUTTING_DOWN",
    ]);
    expect(await work.aborted).toBeInstanceOf(CommunicationDAException);
    expect(errors).toMatchObject([{ code: "ABANDONED" }]);
  });

  test("can be awaited by a method, as can the source's shutdown", async () => {
    const stop = async () => (await served.handler.close(), await served.source.shutdown(), "done");
    const served = await serveStore({}, { save: stop });
    expect(await (await connect(served.url)).save()).toBe("done");
  });
});

test.each([
  ["itself", (source) => source],
  [
    "a wrapper",
    (source) => ({ getTypes: () => source.getTypes(), getDA: (type) => source.getDA(type) }),
  ],
])("a source that is served through %s shuts nothing down under a call", async (_, wrap) => {
  const OtherDA = defineDA("OtherDA", { echo: true });
  const [work, events] = [held(), []];
  class Slow extends Store {
    shutdown = () => void events.push("shutdown");
    async save() {
      await work.method();
      events.push(...(await (await source.getDA(OtherDA)).echo("saved")));
    }
  }
  const config = { "da.impl.classname": "Slow" };
  const source = new ConfigDASource(
    [
      [StoreDA, config],
      [OtherDA, config],
    ],
    { implementations: { Slow } },
  );
  const handler = createDAHandler(wrap(source), { authorize: () => true });
  const saving = ask(handler, rpc("StoreDA.save"));
  await work.started;
  const closing = source.shutdown();
  const refused = await ask(handler, rpc("StoreDA.echo"));
  expect([refused.headers.get("connection"), (await refused.json()).error.data.code]).toEqual([
    "close",
    "SHUTDOWN",
  ]);
  expect(await failureOf(source.getDA(OtherDA))).toBeInstanceOf(ShutdownDAException);
  work.finish();
  await closing;
  expect(events).toEqual(["saved", "shutdown", "shutdown"]);
  expect(await (await saving).json()).toHaveProperty("result");
});

test.each([
  ["server.close() alone", () => {}],
  ["source.shutdown()", ({ source }) => source.shutdown()],
  ["handler.close()", ({ handler }) => handler.close()],
])("a busy client moves to the successor on the same port after %s", async (_, stop) => {
  const work = held();
  const old = await serveStore({}, { save: work.method, echo: () => "old" });
  const client = await retrying(old.url);
  const saving = client.save();
  await work.started;
  const { port } = old.server.address();
  old.server.close();
  const stopping = stop(old);
  const successor = createServer(toNodeListener(storeHandler({}, { echo: () => "new" }).handler));
  try {
    await once(successor.listen(port, "127.0.0.1"), "listening");
    work.finish("saved");
    expect([await saving, await client.echo()]).toEqual(["saved", "new"]);
    await stopping;
  } finally {
    successor.close();
  }
});

describe("an exception's data", () => {
  const failing = (data) => ({
    fail: () => Promise.reject(new ValidationDAException("No", { data })),
  });

  test("that cannot be sent is reported, and the exception still arrives", async () => {
    const { url, errors } = await serveStore({}, failing({ day: new Day("2024-01-01") }));
    const error = await failureOf((await connect(url)).fail());
    expect([error.name, error.data]).toEqual(["ValidationDAException", undefined]);
    expect(errors).toMatchObject([{ message: expect.stringContaining("data.day") }]);
  });

  test("is not a subclass's own field, which stays on the server and steers no retry", async () => {
    class RowException extends ValidationDAException {
      data = { passwordHash: "secret", connection: new Day("2024-01-01") };
      status = 503;
      retryAfterMs = 5;
    }
    const save = jest.fn(() => Promise.reject(new RowException("No")));
    const { url, errors } = await serveStore({}, { save });
    expect([(await post(url, rpc("StoreDA.save"))).json.error.data, errors]).toEqual([
      { code: "VALIDATION", classes: ["RowException", "ValidationDAException", "DAException"] },
      [],
    ]);
    const local = await create({ "da.impl.classname": "RetryDA", "retry.methods": "save" });
    local.setDecoree(Object.assign(new Store(), { save }));
    await failureOf(local.save());
    expect(save).toHaveBeenCalledTimes(2);
  });

  test.each([
    ["our kind", { classes: ["DAException"], data: { free: 0 } }, { free: 0 }],
    ["another kind", { stack: "at secret.js:1" }, undefined],
  ])("from a server of %s is sent on only if it was meant for callers", async (_, data, sent) => {
    const error = { code: -32000, message: "No", data };
    const fetch = async () => Response.json({ jsonrpc: "2.0", id: 1, error });
    const behind = await connect("http://127.0.0.1/", {}, { fetch });
    const { url } = await serveStore({}, { fail: () => behind.fail() });
    expect((await failureOf((await connect(url)).fail())).data).toEqual(sent);
  });

  test("that the client cannot read is the cause", async () => {
    const { url } = await serveStore({ codecs: { Day } }, failing(new Day("2024-01-01")));
    const error = await failureOf((await connect(url)).fail());
    expect([error.name, error.data, error.cause.code]).toEqual([
      "ValidationDAException",
      undefined,
      "INVALID_TAG",
    ]);
  });
});

test("a request stops waiting for a start when its client leaves", async () => {
  const getDA = jest.fn(() => new Promise(() => {}));
  const onError = jest.fn();
  const source = { getDA, getTypes: () => [StoreDA] };
  const handler = createDAHandler(source, { authorize: () => true, onError });
  const client = new AbortController();
  const asking = ask(handler, rpc("StoreDA.echo"), { signal: client.signal });
  while (getDA.mock.calls.length === 0) await settle();
  client.abort();
  expect((await (await asking).json()).error.data.code).toBe("ABORTED");
  await handler.close({ timeoutMs: Infinity });
  expect(onError).not.toHaveBeenCalled();
});
