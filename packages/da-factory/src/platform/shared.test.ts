// Copies and versions of the package meet in what is pinned here. A shape may grow, but a failure of
// these tests means that an application with two versions would break.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { InterceptorDA } from "../decorators/index.js";
import { DAException, defineDA, withCall } from "../index.js";
import { nested } from "../testing/arrangements.js";
import {
  connect,
  create,
  failureOf,
  held,
  PACKAGE,
  serveStore,
  StoreDA,
} from "../testing/fixtures.js";

const key = (name) => Symbol.for(`@x/da-factory:${name}`);
const registry = (name) => globalThis[key(name)];
const aFunction = expect.any(Function);

test("nothing is hidden but what the architecture page lists", () => {
  const source = join(PACKAGE, "src");
  const found = readdirSync(source, { recursive: true })
    .filter((file) => /^(?!testing).*(?<!\.test|\.test-d)\.ts$/.test(file))
    .flatMap((file) => [
      ...readFileSync(join(source, file), "utf8").matchAll(
        /^(?:export )?const (\w+)[^=\n]* = [^\n]*?\b(shared|Symbol|WeakMap|WeakSet)\b/gm,
      ),
    ])
    .map(([, name, kind]) => `${kind} ${name}`);
  expect(found.sort()).toEqual([
    ...["BRAND", "DA_TYPE", "DETAILS", "FROM_SERVER", "INTRODUCE", "REMOTE_END", "STATE"].map(
      (name) => `Symbol ${name}`,
    ),
    "WeakMap watchers",
    "WeakSet listeners",
    ...["carrier", "guards", "links", "running"].map((name) => `shared ${name}`),
  ]);
});

test("carrier, links and remote-end", async () => {
  let state;
  const fetch = async () => {
    state = registry("carrier").storage.getStore();
    return Response.json({ jsonrpc: "2.0", id: 1, result: 1 });
  };
  const remote = nested({ "da.remote.source.url": "http://127.0.0.1/" });
  const config = { "da.impl.classname": "CacheDA", "cache.methods": "find", ...remote };
  const cache = await create(config, StoreDA, { fetch, headers: () => ({ a: "1" }) });
  await withCall(cache, { context: "ann", headers: { B: "2" } }).find();

  const end = registry("links").get(cache)[key("remote-end")];
  expect(await end.askHeaders(undefined)).toEqual({ a: "1" });
  expect(state.end).toBe(end);
  expect(state).toMatchObject({
    call: { context: "ann", signal: expect.any(AbortSignal) },
    visit: undefined,
    cancellation: { reason: undefined, onCancel: aFunction, throwIfCancelled: aFunction },
    headers: { b: "2" },
    askedHeaders: { a: "1" },
    askHeaders: aFunction,
  });
});

test("guards and DAType", async () => {
  const type = defineDA("StoreDA", { find: [z.number()] });
  const guard = await create({ "da.impl.classname": "Store" }, type);
  expect(registry("guards").get(guard).type).toBe(type);
  expect(registry("guards").get(guard).da).toBe(registry("links").get(guard));
  expect(type[key("DAType")]).toBe(true);
});

test("running", async () => {
  const work = held();
  const { url, source } = await serveStore({}, { save: work.method });
  const saving = (await connect(url)).save();
  await work.started;
  expect(registry("running").get(await source.getDA(StoreDA))).toMatchObject({
    visits: { size: 1, add: aFunction, has: aFunction },
    isClosed: false,
    remove: aFunction,
    close: aFunction,
  });
  work.finish();
  await saving;
});

test("class, details and from-server", async () => {
  const error = await failureOf((await connect((await serveStore()).url)).find(1));
  expect(Object.getPrototypeOf(error)[key("class")]).toBe("NotFoundDAException");
  expect(error[key("from-server")]).toMatchObject({ ran: true, carried: aFunction });
  const details = { data: 1, status: 2, retryAfterMs: 3 };
  expect(new DAException("", details)[key("details")]).toEqual(details);
});

test("introduce", async () => {
  const introduce = jest.spyOn(InterceptorDA.prototype, key("introduce"));
  await create({ "da.impl.classname": "RetryDA", "retry.methods": "find" });
  expect(introduce.mock.calls).toEqual([
    [{ type: StoreDA, isChainedByHand: true, codecs: [], onWarning: aFunction }],
  ]);
  introduce.mockRestore();
});
