import { EventEmitter, getEventListeners } from "node:events";
import { InterceptorDA } from "../decorators/index.js";
import { ConfigDASource, currentCall, withCall } from "../index.js";
import { ByHand, nested } from "../testing/arrangements.js";
import {
  connect,
  create,
  expectNoSecret,
  failureOf,
  held,
  listen,
  project,
  runScript,
  SECRET,
  serveStore,
  Store,
  StoreDA,
} from "../testing/fixtures.js";

const contextual = () => Object.assign(new Store(), { find: async () => currentCall().context });

test("the view is the data access in all but its calls", async () => {
  const store = Object.freeze(Object.assign(new Store(), { size: 3, now: () => "at once" }));
  const view = withCall(store, { timeoutMs: 60_000 });
  await view.save({ id: 1 });
  expect([view instanceof Store, view.size, view.now(), Object.keys(view), "find" in view]).toEqual(
    [true, 3, "at once", ["size", "now"], true],
  );
  expect(await store.find(1)).toEqual({ id: 1 });
});

test("applied again, the later context and headers win, and every signal holds", async () => {
  const first = withCall(contextual(), { context: "first" });
  expect(await withCall(first, { context: "second" }).find()).toBe("second");
  expect(await withCall(first, { timeoutMs: 60_000 }).find()).toBe("first");
  expect(await withCall(first, { context: undefined }).find()).toBeUndefined();
  const stopped = withCall(first, { signal: AbortSignal.abort() });
  const renewed = withCall(stopped, { signal: new AbortController().signal });
  expect((await failureOf(renewed.find())).code).toBe("ABORTED");

  const authorize = jest.fn(() => true);
  const client = await connect((await serveStore({ authorize })).url, {
    "da.remote.header.A": "key",
    "da.remote.header.C": "key",
  });
  const once = withCall(client, { headers: { a: "1", b: "1" } });
  await withCall(once, { headers: new Headers({ B: "2" }) }).echo();
  expect(["a", "b", "c"].map(authorize.mock.lastCall[0].header)).toEqual(["1", "2", "key"]);
});

test("the context is never sent", async () => {
  const fetch = jest.fn(async () => Response.json({ jsonrpc: "2.0", id: 1, result: 1 }));
  await withCall(await connect("http://127.0.0.1/", {}, { fetch }), { context: SECRET }).echo();
  expectNoSecret(fetch.mock.calls);
});

test("many calls on one signal add one listener to it", async () => {
  const work = held();
  const { signal } = new AbortController();
  const store = Object.assign(new Store(), { find: work.method });
  const calls = Array.from({ length: 50 }, () => withCall(store, { signal }).find());
  expect(getEventListeners(signal, "abort")).toHaveLength(1);
  work.finish();
  await Promise.all(calls);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("a method hands its call on with withCall(other, currentCall())", async () => {
  const work = held();
  const other = await connect((await serveStore({}, { find: work.method })).url);
  const store = Object.assign(new Store(), { find: () => withCall(other, currentCall()).find() });
  const controller = new AbortController();
  const failing = failureOf(withCall(store, { signal: controller.signal }).find());
  await work.started;
  controller.abort();
  expect([(await failing).code, (await work.aborted).code]).toEqual(["ABORTED", "ABORTED"]);
});

describe("a local data access that a method uses", () => {
  class Ledger extends Store {
    #aborted = () => currentCall().signal.aborted;
    async echo() {
      return [currentCall().context, this.#aborted()];
    }
  }
  class Frozen extends Ledger {
    init = () => void Object.freeze(this);
  }

  test.each([
    [Ledger, StoreDA],
    [Ledger, null],
    [Frozen, StoreDA],
  ])("sees the caller, but not the cancellation (%p)", async (Class, type) => {
    const other = await create({ "da.impl.classname": "Class" }, type, {
      implementations: { Class },
    });
    const work = held();
    let undoing;
    const save = () => (undoing = (work.method(), work.aborted.then(() => other.echo())));
    const store = Object.assign(new Store(), { save });
    await failureOf(withCall(store, { context: "ann", timeoutMs: 1 }).save());
    expect([await undoing, other instanceof Ledger]).toEqual([["ann", false], true]);
  });

  test("is cancelled with its own call, also behind the application's proxy", async () => {
    class Waiting extends Store {
      echo = work.method;
    }
    const work = held();
    const da = await create({ "da.impl.classname": "Waiting" }, StoreDA, {
      implementations: { Waiting },
    });
    await failureOf(withCall(new Proxy(da, {}), { timeoutMs: 1 }).echo());
    expect((await work.aborted).code).toBe("TIMEOUT");
  });

  test("is still the instance, with its keys, its mocks and its class's methods", async () => {
    let instance;
    class Mocked extends Ledger {
      save = jest.fn();
      init() {
        instance = { is: (other) => other === this, keys: Object.keys(this) };
      }
    }
    const da = await create({ "da.impl.classname": "Mocked" }, StoreDA, {
      implementations: { Mocked },
    });
    Mocked.prototype.find = () => "replaced";
    da.save(1);
    expect([instance.is(da), Object.keys(da), da.find()]).toEqual([
      true,
      instance.keys,
      "replaced",
    ]);
    expect(da.save).toHaveBeenCalledWith(1);
    jest.spyOn(Mocked.prototype, "find");
    da.find(2);
    expect(da.find).toHaveBeenCalledWith(2);
  });

  const made = (Class, type) =>
    create({ "da.impl.classname": "Class" }, type, { implementations: { Class } });

  test.each([StoreDA, null, Store])("can remove the listeners that it added (%#)", async (type) => {
    const emitter = new EventEmitter();
    class Listening extends Store {
      Model = Ledger;
      save = async () => {};
      init() {
        this.onChange = () => {};
        emitter.on("save", this.save).on("change", this.onChange);
      }
      shutdown() {
        emitter.off("save", this.save).off("change", this.onChange);
      }
    }
    const da = await made(Listening, type);
    await da.shutdown();
    expect([emitter.eventNames(), da.Model === Ledger]).toEqual([[], true]);
  });

  test("is wrapped once, however often its class hands it out", async () => {
    const only = new Ledger();
    class Singleton {
      constructor() {
        return only;
      }
    }
    const { echo } = await made(Singleton, StoreDA);
    expect((await made(Singleton, StoreDA)).echo).toBe(echo);
  });

  test("keeps its own call through its other methods, an override and a plain result", async () => {
    class Base extends Store {
      find() {
        return currentCall();
      }
    }
    class Heir extends Base {
      find() {
        return super.find();
      }
      echo() {
        return this.find() === currentCall();
      }
    }
    expect(withCall(await made(Heir, StoreDA), { timeoutMs: 60_000 }).echo()).toBe(true);
  });
});

test("a wrapper around a view is not passed over by a further view", async () => {
  const view = withCall(new Store(), {});
  const wrapper = new Proxy(view, {
    get: (_, name) => (name === "echo" ? async () => "mine" : view[name]),
  });
  expect(await withCall(wrapper, {}).echo()).toBe("mine");
});

test("headers pass a decorator that was written and chained by hand", async () => {
  const { url } = await serveStore({ authorize: ({ header }) => header("a") === "1" });
  const outer = new ByHand();
  outer.setDecoree(await connect(url));
  expect(await withCall(outer, { headers: { a: "1" } }).echo(1)).toEqual([1]);
});

test("a decorator sees the call, and proceeds as it from anywhere", async () => {
  const waiting = [];
  class Queue extends InterceptorDA {
    intercept({ call, proceed }) {
      expect(call).toBe(currentCall());
      return new Promise((resolve) => waiting.push(() => resolve(proceed())));
    }
  }
  const queue = new Queue();
  queue.setDecoree(contextual());
  const calls = ["ann", "bob"].map((context) => withCall(queue, { context }).find());
  for (const run of waiting) run();
  expect(await Promise.all(calls)).toEqual(["ann", "bob"]);
});

test("a start is part of no call", async () => {
  const seen = [];
  class Watched extends Store {
    init = () => void seen.push(currentCall());
  }
  const source = new ConfigDASource([[StoreDA, { "da.impl.classname": "Watched" }]], {
    implementations: { Watched },
  });
  const store = Object.assign(new Store(), { find: () => source.getDA(StoreDA) });
  await withCall(store, { context: "ann" }).find();
  expect(seen).toEqual([undefined]);
});

test("a fetched configuration cannot have a call's headers sent to another origin", async () => {
  const { url, calls } = await serveStore();
  const host = await listen((_, response) => response.end(`da.remote.source.url=${url}`));
  const view = withCall(await create(new URL(host.url)), { headers: { authorization: SECRET } });
  expect([(await failureOf(view.echo())).code, calls]).toEqual(["UNTRUSTED_CONFIG", []]);
});

test.each([
  [undefined, {}],
  [Promise.resolve(), {}],
  [new Store(), { timeout: 5 }],
  [new Store(), { timeoutMs: -1 }],
  [new Store(), { timeoutMs: 2 ** 31 }],
  [new Store(), { signal: new AbortController() }],
  [new Store(), { headers: () => ({}) }],
  [new Store(), { headers: { a: `${SECRET}\n` } }],
])("%p with %p is refused", async (da, options) => {
  const error = await failureOf(() => withCall(da, options));
  expect(error.code).toBe("INVALID_ARGUMENT");
  expectNoSecret(error);
});

test("without Node's modules, as in a browser, headers and deadlines pass the decorators", async () => {
  const config = {
    "da.impl.classname": "CacheDA",
    "cache.methods": "who",
    ...nested({ "da.impl.classname": "RetryDA", "retry.methods": "who", "retry.delay.ms": 1 }),
    ...nested({ "da.remote.source.url": "http://127.0.0.1/" }, 2),
  };
  const script = `import { DAFactory, defineDA, withCall } from "@x/da-factory";
    import { CacheDA, RetryDA } from "@x/da-factory/decorators";
    const tried = new Set();
    globalThis.fetch = async (_, { headers: { user }, body, signal }) => {
      if (user === "slow") return new Promise(() => (signal.onabort = () => tried.add("aborted")));
      if (tried.size < tried.add(user).size) throw new Error("The first attempt fails");
      return Response.json({ jsonrpc: "2.0", id: JSON.parse(body).id, result: user });
    };
    process.getBuiltinModule = undefined;
    const options = { implementations: { CacheDA, RetryDA }, headers: async () => ({ user: "nobody" }) };
    const da = await DAFactory.create(${JSON.stringify(config)}, defineDA("T", { who: true }), options);
    const who = (user, timeoutMs) => withCall(da, { headers: { user }, timeoutMs }).who();
    const users = await Promise.all([who("ann"), who("bob"), da.who()]);
    console.log(JSON.stringify([users, await who("slow", 20).catch((e) => e.code), tried.has("aborted")]));`;
  expect(await runScript(project(), script)).toEqual([["ann", "bob", "nobody"], "TIMEOUT", true]);
});

test("a spread of the current call keeps its context and its signal", async () => {
  const store = Object.assign(new Store(), { echo: async () => ({ ...currentCall() }) });
  expect(await withCall(store, { context: "ann" }).echo()).toEqual({
    context: "ann",
    signal: expect.any(AbortSignal),
  });
});
