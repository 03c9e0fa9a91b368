import { defineDA, NotYetAvailableDAException, ShutdownDAException } from "../index.js";
import { create, failureOf, Store, StoreDA } from "../testing/fixtures.js";
import { InterceptorDA } from "./index.js";

class Log extends InterceptorDA {
  seen = [];
  intercept({ method, args, proceed }) {
    this.seen.push([method, ...args]);
    return args[0] === "replace" ? proceed(["replaced"]) : proceed();
  }
}

const alone = { "da.impl.classname": "Log" };
const over = { ...alone, "da.decoree.da.impl.classname": "Store" };
const build = (config, type, more) =>
  create(config, type, { implementations: { Log, Store, ...more } });

test.each([[StoreDA], [null], [Log]])(
  "every method of a class with private fields is forwarded, for the type %p",
  async (type) => {
    const log = await build(over, type);
    await log.save({ id: 1 });
    expect(await log.find(1)).toEqual({ id: 1 });
    await log.unlisted();
    expect(log.seen).toEqual([["save", { id: 1 }], ["find", 1], ["unlisted"]]);
  },
);

test("proceed can replace the arguments", async () => {
  expect(await (await build(over, StoreDA)).echo("replace")).toEqual(["replaced"]);
});

test("inherited, own and synchronous methods are forwarded, and no getter is run", async () => {
  jest.spyOn(console, "warn").mockImplementationOnce(() => {});
  class Child extends Store {
    own = () => 1;
    get trap() {
      throw new Error("read");
    }
  }
  const [outer, inner] = [new Log(), new Log()];
  inner.setDecoree(new Child());
  outer.setDecoree(inner);
  await expect(outer.own()).resolves.toBe(1);
  expect(await outer.echo(2)).toEqual([2]);
  expect([outer.seen, inner.seen]).toEqual(Array(2).fill([["own"], ["echo", 2]]));
});

test("it has the type's methods before it has a decoree, and can be chained by hand", async () => {
  const log = await build(alone, StoreDA);
  expect(await failureOf(log.echo())).toBeInstanceOf(NotYetAvailableDAException);
  expect((await failureOf(() => log.setDecoree({ init() {}, shutdown() {} }))).code).toBe(
    "WRONG_TYPE",
  );
  expect((await failureOf(() => log.setDecoree(Promise.resolve()))).code).toBe("INVALID_ARGUMENT");
  log.setDecoree(new Store());
  expect(await log.echo(1)).toEqual([1]);
});

test("it does not hide a decoree that lacks a method of the type", async () => {
  const error = await failureOf(build(over, defineDA("WideDA", { find: true, count: true })));
  expect(error.message).toBe("The configured data access is not a WideDA: it has no method count");
});

test("a subclass's own method stays, and reaches the decoree", async () => {
  class Counting extends Log {
    async count() {
      return (await this.decoree.echo(1, 2)).length;
    }
  }
  const counting = await build(over, defineDA("WideDA", { find: true, count: true }), {
    Log: Counting,
  });
  expect([await counting.count(), counting.seen]).toEqual([2, []]);
});

test("a type with a method named intercept is refused", async () => {
  expect((await failureOf(build(alone, defineDA("OddDA", { intercept: true })))).code).toBe(
    "WRONG_TYPE",
  );
});

test("shutdown passes inward, is not intercepted, and ends the forwarding", async () => {
  const store = Object.assign(new Store(), { shutdown: jest.fn() });
  const log = new Log();
  log.setDecoree(store);
  await log.shutdown();
  expect(store.shutdown).toHaveBeenCalledTimes(1);
  expect(await failureOf(log.echo())).toBeInstanceOf(ShutdownDAException);
  expect(log.seen).toEqual([]);
});
