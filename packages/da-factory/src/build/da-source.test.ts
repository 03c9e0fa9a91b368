import { Readable } from "node:stream";
import { ConfigDASource, defineDA, ShutdownDAException } from "../index.js";
import { deferred, failureOf, fakeClock, settle, Store, StoreDA } from "../testing/fixtures.js";

const OtherDA = defineDA("OtherDA", {});
const config = { "da.impl.classname": "Spied" };

function setUp(entries = [[StoreDA, config]]) {
  const init = jest.fn();
  const shutdown = jest.fn();
  class Spied extends Store {
    init = init;
    shutdown = shutdown;
  }
  return { init, shutdown, source: new ConfigDASource(entries, { implementations: { Spied } }) };
}

test("it builds on first use, and once for concurrent callers", async () => {
  const { source, init } = setUp();
  expect([source.getTypes(), source.isAvailable(StoreDA), source.isAvailable(OtherDA)]).toEqual([
    [StoreDA],
    true,
    false,
  ]);
  await settle();
  expect(init).not.toHaveBeenCalled();
  const [first, second] = await Promise.all([source.getDA(StoreDA), source.getDA(StoreDA)]);
  expect(first).toBe(second);
  expect(init).toHaveBeenCalledTimes(1);
});

test.each([
  ["an object", () => config],
  ["a stream", () => Readable.from(["da.impl.classname=Spied"])],
])("a failed build from %s is tried again", async (_, configuration) => {
  const { source, init } = setUp([[StoreDA, configuration()]]);
  init.mockRejectedValueOnce(new Error("not yet"));
  expect((await failureOf(source.getDA(StoreDA))).code).toBe("INIT_FAILED");
  expect(await source.getDA(StoreDA)).toBeInstanceOf(Store);
});

test("a type is found by its name, and its methods are checked", async () => {
  const { source } = setUp();
  expect(await source.getDA(defineDA("StoreDA", { find: true }))).toBeInstanceOf(Store);
  expect((await failureOf(source.getDA(defineDA("StoreDA", { other: true })))).code).toBe(
    "WRONG_TYPE",
  );
  expect((await failureOf(source.getDA(OtherDA))).code).toBe("UNKNOWN_TYPE");
});

test("shutdown waits for a build under way, and may be repeated", async () => {
  const { source, init, shutdown } = setUp();
  const gate = deferred();
  init.mockReturnValue(gate.promise);
  const getting = failureOf(source.getDA(StoreDA));
  const closing = source.shutdown();
  gate.resolve();
  await Promise.all([closing, source.shutdown()]);
  expect(shutdown).toHaveBeenCalledTimes(1);
  expect(await getting).toBeInstanceOf(ShutdownDAException);
  expect(await failureOf(source.getDA(StoreDA))).toBeInstanceOf(ShutdownDAException);
  expect(source.isAvailable(StoreDA)).toBe(false);
});

test("a failing shutdown does not spare the others", async () => {
  const { source, shutdown } = setUp([
    [StoreDA, config],
    [OtherDA, config],
  ]);
  await Promise.all([source.getDA(StoreDA), source.getDA(OtherDA)]);
  shutdown.mockRejectedValueOnce(new Error("stuck"));
  expect(await failureOf(source.shutdown())).toMatchObject({
    code: "SHUTDOWN_FAILED",
    cause: { message: "stuck" },
  });
  expect(shutdown).toHaveBeenCalledTimes(2);
});

test.each([
  [{}],
  [[StoreDA, config]],
  [[[Store, config]]],
  [[[StoreDA]]],
  [
    [
      [StoreDA, config],
      [StoreDA, config],
    ],
  ],
])("the entries %j are refused", async (entries) => {
  expect((await failureOf(() => setUp(entries))).code).toBe("INVALID_ARGUMENT");
});

test("a start that takes minutes succeeds, and runs once", async () => {
  fakeClock();
  const { source, init } = setUp();
  init.mockImplementation(() => new Promise((resolve) => setTimeout(resolve, 300_000)));
  const first = source.getDA(StoreDA);
  await jest.advanceTimersByTimeAsync(45_000);
  const second = source.getDA(StoreDA);
  await jest.advanceTimersByTimeAsync(255_000);
  expect([(await first) === (await second), init.mock.calls.length]).toEqual([true, 1]);
});

test("a start that hangs is given up, tried again, and shut down if it ever ends", async () => {
  fakeClock();
  const { source, init, shutdown } = setUp();
  const gate = deferred();
  init.mockReturnValueOnce(gate.promise);
  const waiting = [failureOf(source.getDA(StoreDA)), failureOf(source.getDA(StoreDA))];
  await jest.advanceTimersByTimeAsync(600_000);
  expect(await Promise.all(waiting)).toMatchObject(Array(2).fill({ code: "START_TIMEOUT" }));
  const store = await source.getDA(StoreDA);
  gate.resolve();
  await settle();
  expect([shutdown.mock.contexts.map((da) => da === store), jest.getTimerCount()]).toEqual([
    [false],
    0,
  ]);
});

test("shutdown does not wait for ever for a start that hangs", async () => {
  fakeClock();
  const { source, init } = setUp();
  init.mockReturnValue(deferred().promise);
  const getting = failureOf(source.getDA(StoreDA));
  const closing = source.shutdown();
  await jest.advanceTimersByTimeAsync(30_000);
  expect([await closing, (await getting).code]).toEqual([undefined, "SHUTDOWN"]);
  expect(jest.getTimerCount()).toBe(0);
});
