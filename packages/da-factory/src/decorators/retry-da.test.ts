import {
  CommunicationDAException,
  NotFoundDAException,
  NotYetAvailableDAException,
  ShutdownDAException,
  withCall,
} from "../index.js";
import { create, failureOf, Store } from "../testing/fixtures.js";

beforeEach(() => jest.useFakeTimers({ now: 0 }));
afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});

async function setUp(keys, ...failures) {
  const times = [];
  const call = async (...args) => {
    times.push(Date.now());
    if (failures.length > 0) throw failures.shift();
    return args;
  };
  const retry = await create({ "da.impl.classname": "RetryDA", "retry.methods": "find", ...keys });
  retry.setDecoree(Object.assign(new Store(), { find: call, save: call }));
  return { retry, times };
}

async function finish(work) {
  await jest.runAllTimersAsync();
  return work;
}

const lost = (count) =>
  Array.from({ length: count }, (_, index) => new CommunicationDAException(`lost ${index + 1}`));

test("a listed method is repeated after either passing failure", async () => {
  const { retry } = await setUp({}, ...lost(1), new NotYetAvailableDAException("later"));
  expect(await finish(retry.find(7))).toEqual([7]);
});

test.each([
  [0, [0, 100, 300]],
  [1, [0, 50, 150]],
])("by default three attempts are made; with the jitter %d, at %j", async (random, expected) => {
  jest.spyOn(Math, "random").mockReturnValue(random);
  const { retry, times } = await setUp({}, ...lost(9));
  expect((await finish(failureOf(retry.find()))).message).toBe("lost 3");
  expect(times).toEqual(expected);
});

test("the wait doubles up to 30 s", async () => {
  jest.spyOn(Math, "random").mockReturnValue(0);
  const { retry, times } = await setUp(
    { "retry.attempts": "5", "retry.delay.ms": "10000" },
    ...lost(9),
  );
  await finish(failureOf(retry.find()));
  expect(times).toEqual([0, 10_000, 30_000, 60_000, 90_000]);
});

test.each([
  ["save", lost(1)[0]],
  ["find", new NotFoundDAException("gone")],
  ["find", new Error("bug")],
])("%s is not repeated after %p", async (method, error) => {
  const { retry, times } = await setUp({}, error);
  await expect(retry[method]()).rejects.toBe(error);
  expect(times).toHaveLength(1);
});

test("shutdown ends a wait and leaves no timer", async () => {
  const { retry, times } = await setUp({}, ...lost(1));
  const failing = failureOf(retry.find());
  await jest.advanceTimersByTimeAsync(1);
  await retry.shutdown();
  expect(await failing).toBeInstanceOf(ShutdownDAException);
  expect([jest.getTimerCount(), times]).toEqual([0, [0]]);
});

test.each([
  { "retry.methods": " " },
  { "retry.methods": "find,fnd" },
  { "retry.attempts": "0" },
  { "retry.delay.ms": "1s" },
  { "retry.delay": "1" },
])("%j is refused", async (keys) => {
  const error = await failureOf(setUp(keys));
  expect(error).toMatchObject({
    code: "INVALID_CONFIG",
    message: expect.stringContaining(Object.keys(keys)[0]),
  });
});

test("a cancelled call stops waiting, and is not repeated", async () => {
  const { retry, times } = await setUp({ "retry.delay.ms": "10000" }, ...lost(9));
  const failing = failureOf(withCall(retry, { timeoutMs: 50 }).find());
  await jest.advanceTimersByTimeAsync(50);
  expect([(await failing).code, jest.getTimerCount(), times]).toEqual(["TIMEOUT", 0, [0]]);
});

test.each([
  [5000, 5000],
  [3_600_000, 30_000],
  [0, 100],
])("asked to wait %d ms, it waits %d", async (retryAfterMs, wait) => {
  jest.spyOn(Math, "random").mockReturnValue(0);
  const { retry, times } = await setUp(
    {},
    new NotYetAvailableDAException("later", { retryAfterMs }),
  );
  await finish(retry.find());
  expect(times).toEqual([0, wait]);
});

test("a decoree that is itself shut down is not tried again", async () => {
  const { retry, times } = await setUp({}, new ShutdownDAException("closed"));
  await finish(failureOf(retry.find()));
  expect(times).toHaveLength(1);
});
