import {
  CommunicationDAException,
  currentCall,
  NotAuthorizedDAException,
  withCall,
} from "../index.js";
import { ByHand, nested } from "../testing/arrangements.js";
import {
  connect,
  create,
  deferred,
  failureOf,
  fakeClock,
  held,
  implementations,
  project,
  runNode,
  serveStore,
  Store,
  StoreDA,
} from "../testing/fixtures.js";

const cached = { "da.impl.classname": "CacheDA", "cache.methods": "find" };

async function over(methods, keys = {}) {
  const cache = await create({ ...cached, ...keys });
  cache.setDecoree(Object.assign(new Store(), methods));
  return cache;
}

function serveInvoices() {
  const context = ({ header }) => header("x-user");
  return serveStore({ context }, { find: (query) => [currentCall().context, query] });
}

describe("a headers function", () => {
  const options = { implementations: { ...implementations, ByHand } };
  const remote = (url, levels) => nested({ "da.remote.source.url": url }, levels);

  test.each([
    ["configured", (url, headers) => create({ ...cached, ...remote(url) }, StoreDA, { headers })],
    [
      "behind a hand-written decorator",
      (url, headers) =>
        create(
          { ...cached, "da.decoree.da.impl.classname": "ByHand", ...remote(url, 2) },
          StoreDA,
          { ...options, headers },
        ),
    ],
    [
      "chained by hand",
      async (url, headers) => {
        const cache = await create(cached);
        cache.setDecoree(await connect(url, {}, { headers }));
        return cache;
      },
    ],
  ])("of a client that is %s keeps its users apart, and is asked once a call", async (_, build) => {
    const { url, calls } = await serveInvoices();
    let user;
    const headers = jest.fn(async () => ({ "x-user": user }));
    const cache = await build(url, headers);
    const find = (name) => ((user = name), cache.find(1));
    const users = ["ann", "bob", "ann"];
    for (let round = 0; round < 2; round++) {
      expect(await Promise.all(users.map(find))).toEqual(users.map((name) => [name, 1]));
    }
    expect([calls.length, headers.mock.calls.length]).toEqual([2, 6]);
  });

  test.each([0, 1, 2, 3, 4, 5, 6, 7, 8, 9])(
    "gives no time to change the arguments, after %d turns",
    async (turns) => {
      const { url } = await serveInvoices();
      const cache = await create({ ...cached, ...remote(url) }, StoreDA, { headers: () => ({}) });
      const query = { id: 1 };
      const finding = cache.find(query);
      for (let turn = 0; turn < turns; turn++) await null;
      query.id = 2;
      expect(await finding).toEqual([null, { id: 1 }]);
    },
  );

  test("that never answers times out", async () => {
    const config = {
      ...cached,
      ...remote("http://127.0.0.1/"),
      "da.decoree.da.remote.timeout.ms": 1,
    };
    const cache = await create(config, StoreDA, { headers: () => deferred().promise });
    expect((await failureOf(cache.find())).code).toBe("TIMEOUT");
  });
});

test("contexts are compared by content, and one that cannot be compared is never cached", async () => {
  let count = 0;
  const cache = await over({ find: async () => ++count });
  const user = { id: 1 };
  const opaque = { id: () => 1 };
  const found = [];
  for (const context of [user, { id: 1 }, { id: 2 }, opaque, opaque, null, undefined]) {
    found.push(await withCall(cache, { context }).find());
  }
  user.id = 3;
  found.push(await withCall(cache, { context: user }).find(), await cache.find());
  expect(found).toEqual([1, 1, 2, 3, 4, 5, 6, 7, 6]);
});

describe("two users are kept apart if the context is", () => {
  const ID = Symbol("id");
  class Session {
    role = "clerk";
    static from = () => new Session();
    toJSON() {
      return this.role;
    }
  }
  class Private {
    #id;
    constructor(id) {
      this.#id = id;
    }
    get id() {
      return this.#id;
    }
  }

  test.each([
    ["a function", (id) => Object.assign(() => {}, { id })],
    ["an instance with a private field", (id) => new Private(id)],
    [
      "a value with a hidden field",
      (id) => Object.defineProperty(new Session(), "id", { value: id }),
    ],
    ["a value with a symbol's field", (id) => Object.assign(new Session(), { [ID]: id })],
    ["an heir of claims", (id) => Object.create(Object.assign(Object.create(null), { id }))],
  ])("%s", async (_, contextOf) => {
    const find = async () => currentCall().context.id ?? currentCall().context[ID];
    const cache = await over({ find });
    const findAs = (id) => withCall(cache, { context: contextOf(id) }).find();
    expect(await Promise.all(["ann", "bob"].map(findAs))).toEqual(["ann", "bob"]);
    expect(await findAs("eve")).toBe("eve");
  });

  test("a value with a method of its own, which is still one user", async () => {
    const find = jest.fn(async () => currentCall().context.role);
    const cache = await over({ find });
    const found = [];
    for (const role of ["clerk", "owner", "clerk"]) {
      const context = Object.defineProperty(new Session(), "toString", { value: () => role });
      found.push(await withCall(cache, { context: Object.assign(context, { role }) }).find());
    }
    expect([found, find.mock.calls.length]).toEqual([["clerk", "owner", "clerk"], 2]);
  });
});

test("a context that is changed during a read lends its failure to nobody", async () => {
  const gate = deferred();
  async function find() {
    await gate.promise;
    if (currentCall().context.name === "eve") throw new NotAuthorizedDAException("Not eve");
    return "for ann";
  }
  const cache = await over({ find });
  const reused = { name: "ann" };
  const first = failureOf(withCall(cache, { context: reused }).find());
  const second = withCall(cache, { context: { name: "ann" } }).find();
  reused.name = "eve";
  gate.resolve();
  expect([await second, (await first).message]).toEqual(["for ann", "Not eve"]);
});

test("a shared cache gives all callers one result, but never another's failure", async () => {
  const find = jest.fn(async () => {
    if (currentCall().context === "eve") throw new NotAuthorizedDAException("Not you");
    return "public";
  });
  const cache = await over({ find }, { "cache.scope": "shared" });
  const findAs = (context) =>
    withCall(cache, { context })
      .find()
      .catch(({ code }) => code);
  expect(await Promise.all(["eve", "ann"].map(findAs))).toEqual(["NOT_AUTHORIZED", "public"]);
  find.mockClear();
  expect([await findAs("ann"), await findAs("bob"), find.mock.calls.length]).toEqual([
    "public",
    "public",
    1,
  ]);
  expect((await failureOf(over({}, { "cache.scope": "public" }))).code).toBe("INVALID_CONFIG");
});

test("a shared read is aborted when its last caller leaves, and is then neither joined nor kept", async () => {
  const work = held();
  const find = jest.fn(async () => "whole").mockImplementationOnce(work.method);
  const cache = await over({ find });
  const controllers = [new AbortController(), new AbortController()];
  const calls = controllers.map(({ signal }) => failureOf(withCall(cache, { signal }).find()));
  const { signal } = await work.started;
  const states = controllers.map((controller) => (controller.abort(), signal.aborted));
  expect(states).toEqual([false, true]);
  await Promise.all(calls);
  const later = cache.find();
  work.finish("partial");
  expect([await later, await cache.find()]).toEqual(["whole", "whole"]);
});

test("after a write of unknown outcome, a result lives a tenth of the time since", async () => {
  fakeClock();
  let stored = "old";
  const find = jest.fn(async () => stored);
  const save = () => Promise.reject(new CommunicationDAException("Late", { code: "TIMEOUT" }));
  const cache = await over({ find, save });
  await failureOf(cache.save());
  jest.advanceTimersByTime(100);
  expect(await cache.find()).toBe("old");
  stored = "new";
  jest.advanceTimersByTime(10);
  expect(await cache.find()).toBe("new");

  jest.advanceTimersByTime(600_000);
  find.mockClear();
  await cache.find();
  jest.advanceTimersByTime(59_999);
  await cache.find();
  expect(find).toHaveBeenCalledTimes(1);
});

test("an attempt of unknown outcome counts even if a retry has hidden it", async () => {
  let stored = "old";
  const save = jest.fn().mockRejectedValueOnce(new CommunicationDAException("Late"));
  const retry = await create({ "da.impl.classname": "RetryDA", "retry.methods": "save" });
  retry.setDecoree(Object.assign(new Store(), { find: async () => stored, save }));
  const cache = await create(cached);
  cache.setDecoree(retry);
  fakeClock();
  await Promise.all([cache.save(), jest.advanceTimersByTimeAsync(100)]);
  await cache.find();
  stored = "new";
  jest.advanceTimersByTime(10);
  expect(await cache.find()).toBe("new");
});

test("expired entries are released without a call, and a cache does not keep the process alive", async () => {
  const script = `import { DAFactory } from "@x/da-factory";
    import { setTimeout as sleep } from "node:timers/promises";
    class Big { init() {} shutdown() {} find(id) { return Buffer.alloc(1e6, id).toString("latin1"); } }
    const create = (ttl) => DAFactory.create({
      "da.impl.classname": "@x/da-factory/decorators#CacheDA", "cache.methods": "find",
      "cache.ttl.ms": ttl, "da.decoree.da.impl.classname": "Big",
    }, null, { implementations: { Big } });
    const heap = () => (gc(), process.memoryUsage().heapUsed / 1e6);
    globalThis.caches = [await create(1e9), await create(200)];
    const before = heap();
    await caches[0].find(0);
    for (let id = 1; id <= 50; id++) await caches[1].find(id);
    const full = heap() - before;
    for (let round = 0; round < 100 && heap() - before > 10; round++) await sleep(100);
    console.log(full > 40, heap() - before < 10);`;
  const root = project({ "script.mjs": script });
  expect((await runNode(["--expose-gc", "script.mjs"], root)).stdout).toBe("true true\n");
});

test.each([[[]], [[cached]]])(
  "a retry inside asks the headers function again, and its result is not the first user's (%#)",
  async (more) => {
    let user = "ann";
    async function find() {
      if (user === "bob" || asked > 2) return currentCall().context;
      user = "bob";
      throw new CommunicationDAException("Lost");
    }
    const { url } = await serveStore({ context: ({ header }) => header("x-user") }, { find });
    const retry = { "da.impl.classname": "RetryDA", "retry.methods": "find", "retry.delay.ms": 0 };
    const layers = [cached, ...more, retry, { "da.remote.source.url": url }];
    let asked = 0;
    const cache = await create(Object.assign({}, ...layers.map(nested)), StoreDA, {
      headers: () => (asked++, { "x-user": user }),
    });
    expect([await cache.find(), asked]).toEqual(["bob", 2]);
    user = "ann";
    expect(await cache.find()).toBe("ann");
  },
);

test("trace headers and the ignored ones are sent, but are no part of the key", async () => {
  const authorize = jest.fn(() => true);
  const { url, calls } = await serveStore({ authorize }, { find: () => "found" });
  let id = 0;
  const cache = await create(
    {
      ...cached,
      "cache.ignore.headers": "X-Request-Id",
      ...nested({ "da.remote.source.url": url }),
    },
    StoreDA,
    { headers: () => ({ tracestate: `${++id}`, "x-request-id": `${id}` }) },
  );
  await withCall(cache, { headers: { traceparent: "1" } }).find();
  await withCall(cache, { headers: { TraceParent: "2", "x-request-ID": "2" } }).find();
  await cache.find();
  expect(calls).toHaveLength(1);
  expect(["traceparent", "x-request-id"].map(authorize.mock.lastCall[0].header)).toEqual([
    "1",
    "1",
  ]);
  await withCall(cache, { headers: { "x-user": "ann" } }).find();
  expect(calls).toHaveLength(2);
});
