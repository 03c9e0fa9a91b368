import { nested } from "../testing/arrangements.js";
import {
  create,
  expectNoSecret,
  failureOf,
  implementations,
  SECRET,
  Store,
  StoreDA,
} from "../testing/fixtures.js";

class Reader extends Store {
  init(config) {
    config.getInt("cache.max", 0);
    config.getNestedValueMap("retry.delay.");
  }
}

const remote = { "da.remote.source.url": "http://127.0.0.1/" };
const store = { "da.impl.classname": "Store" };
const cache = { "da.impl.classname": "CacheDA", "cache.methods": "find" };
const build = (config, onWarning) =>
  create(config, StoreDA, { implementations: { ...implementations, Reader }, onWarning });

test.each([
  [{ ...remote, "retry.methods": "find", timeout: SECRET }, ["retry.methods", "timeout"]],
  [{ ...remote, ...nested(store) }, ["da.decoree.da.impl.classname"]],
  [{ ...cache, ...nested({ ...remote, "cache.max": 5 }) }, ["da.decoree.cache.max"]],
  [{ ...cache, "retry.attempts": 5, url: SECRET, ...nested(store) }, ["retry.attempts", "url"]],
  [{ ...store, ...remote, "cache.methods": "find" }, ["da.remote.source.url", "cache.methods"]],
  [{ ...store, ...nested(store) }, ["da.decoree.da.impl.classname"]],
  [{ ...remote, [`password:${SECRET}`]: "x" }, ["password…"]],
  [{ ...store, "read.later": 1, "da.remote.source.url": "" }, []],
  [{ ...store, "cache.folder": "read later", "retry.count": 2, "da.pool": 4 }, []],
  [{ "da.impl.classname": "Reader", "cache.max": 5 }, []],
  [{ "da.impl.classname": "Reader", "retry.delay.ms": 1 }, []],
  [{ ...cache, "cache.max": 5, "cache.scope": "shared", ...nested(remote) }, []],
])("%j warns of %j", async (config, keys) => {
  const warnings = [];
  await build(config, (warning) => warnings.push(warning));
  expect(warnings.map(({ code, data }) => [code, data.key])).toEqual(
    keys.map((key) => ["UNUSED_KEY", key]),
  );
  expectNoSecret(warnings);
});

test("a warning goes to the console by default", async () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  await build({ ...remote, "retry.methods": "find" });
  expect(warn.mock.calls).toEqual([
    ['Key "retry.methods" has no effect: its layer is a remote client, which does not read it'],
  ]);
  warn.mockRestore();
});

test("a warning that is thrown fails the creation, and shuts the layer down", async () => {
  const shutdown = jest.spyOn(Store.prototype, "shutdown");
  const creating = build({ ...store, "cache.max": 1 }, (warning) => {
    throw warning;
  });
  expect([(await failureOf(creating)).code, shutdown.mock.calls.length]).toEqual(["UNUSED_KEY", 1]);
  shutdown.mockRestore();
});
