import { getEventListeners } from "node:events";
import * as v from "valibot";
import { z } from "zod";
import {
  CommunicationDAException,
  ConfigDASource,
  currentCall,
  defineDA,
  NotAuthorizedDAException,
  NotYetAvailableDAException,
  ValidationDAException,
  withCall,
} from "../index.js";
import { createDAHandler } from "../server/index.js";
import { ARRANGEMENTS, ByHand } from "../testing/arrangements.js";
import {
  create,
  Day,
  failureOf,
  fakeClock,
  held,
  implementations,
  serveStore,
  settle,
  connect,
  Store,
  StoreDA,
} from "../testing/fixtures.js";

/** Locally the context says who calls, and remotely the header from which the server derives it. */
const as = (user, da) => withCall(da, { context: { user }, headers: { "X-User": user } });

describe.each(ARRANGEMENTS)("a call that is %s", (_, configure, options) => {
  async function arrange(methods, type = StoreDA) {
    class Replaced extends Store {
      constructor() {
        super();
        Object.assign(this, methods);
      }
    }
    const shared = {
      codecs: { Day },
      implementations: { ...implementations, ByHand, Store: Replaced },
    };
    const source = new ConfigDASource([[type, { "da.impl.classname": "Store" }]], shared);
    const handler = createDAHandler(source, {
      context: ({ header }) => (header("x-user") ? { user: header("x-user") } : undefined),
      authorize: () => true,
      codecs: { Day },
    });
    return create(await configure(handler), type, { ...shared, ...options });
  }

  test("knows its own caller, also after an await and among others", async () => {
    const store = await arrange({ find: async () => (await settle(), currentCall()?.context) });
    const users = ["ann", "bob", "ann", "cy"];
    for (let round = 0; round < 2; round++) {
      const found = await Promise.all(users.map((user) => as(user, store).find()));
      expect(found).toEqual(users.map((user) => ({ user })));
      expect([await store.find(), currentCall()]).toEqual([undefined, undefined]);
    }
  });

  test("does not get another caller's failure", async () => {
    const store = await arrange({
      async find() {
        await settle();
        if (currentCall().context.user === "eve") throw new NotAuthorizedDAException("Not you");
        return "secret";
      },
    });
    const outcomes = await Promise.allSettled(
      ["eve", "ann", "eve"].map((user) => as(user, store).find()),
    );
    expect(outcomes.map(({ status }) => status)).toEqual(["rejected", "fulfilled", "rejected"]);
  });

  test.each(["find", "save"])(
    "to %s is released by its signal, which the method sees",
    async (name) => {
      const work = held();
      const store = await arrange({ [name]: work.method });
      const controller = new AbortController();
      const failing = failureOf(withCall(store, { signal: controller.signal })[name]());
      expect((await work.started).signal.aborted).toBe(false);
      controller.abort("enough");
      expect(await failing).toMatchObject({ code: "ABORTED", cause: "enough" });
      expect((await work.aborted).code).toBe("ABORTED");
      expect(getEventListeners(controller.signal, "abort")).toEqual([]);
    },
  );

  test("is released at its deadline, which the method sees", async () => {
    const work = held();
    const store = await arrange({ find: work.method });
    fakeClock();
    const failing = failureOf(withCall(store, { timeoutMs: 500 }).find());
    const { signal } = await work.started;
    jest.advanceTimersByTime(499);
    await settle();
    expect(signal.aborted).toBe(false);
    jest.advanceTimersByTime(1);
    expect(await failing).toBeInstanceOf(CommunicationDAException);
    expect((await failing).code).toBe("TIMEOUT");
    await work.aborted;
  });

  test("does not run if its signal has aborted, and its signal stays calm once it is done", async () => {
    const signals = [];
    const store = await arrange({ save: async () => void signals.push(currentCall().signal) });
    const controller = new AbortController();
    const view = withCall(store, { signal: controller.signal });
    await view.save();
    controller.abort();
    expect((await failureOf(view.save())).code).toBe("ABORTED");
    await store.echo();
    expect(signals.map(({ aborted }) => aborted)).toEqual([false]);
  });

  test("is not failed by an equal call's abort", async () => {
    const work = held();
    const find = async () => (await work.method(), currentCall()?.signal.throwIfAborted(), "found");
    const store = await arrange({ find });
    const controller = new AbortController();
    const leaving = failureOf(withCall(store, { signal: controller.signal }).find());
    const staying = store.find();
    await work.started;
    controller.abort();
    await leaving;
    work.finish();
    expect(await staying).toBe("found");
  });

  test("lends neither its headers nor its abort to a data access that the method uses", async () => {
    const seen = [];
    const { url } = await serveStore({
      authorize: ({ header }) => seen.push(header("x-user")) > 0,
    });
    const other = await connect(url);
    const [work, compensated] = [held(), held()];
    const store = await arrange({
      async save() {
        await Promise.race([work.method(), work.aborted]);
        compensated.finish(other.echo("undo"));
      },
    });
    const controller = new AbortController();
    const failing = failureOf(withCall(as("ann", store), { signal: controller.signal }).save());
    await work.started;
    controller.abort();
    await failing;
    expect([await compensated.method(), seen]).toEqual([["undo"], [null]]);
  });

  test("fails with the exception's data and wait", async () => {
    const data = { free: 0n, since: new Date(0), days: [new Day("2024-01-01")] };
    const fail = () =>
      Promise.reject(new NotYetAvailableDAException("No room", { data, retryAfterMs: 5 }));
    const error = await failureOf((await arrange({ fail })).fail());
    expect([error.data, error.retryAfterMs, error.status]).toEqual([data, 5, undefined]);
    expect(error.data.days[0].toJSON()).toBe("2024-01-01");
  });

  describe.each([
    [
      "zod",
      z.string().transform((text) => text.length),
      z.object({ tags: z.array(z.string()) }).optional(),
      z.number().refine(async (id) => id > 0),
    ],
    [
      "Valibot",
      v.pipe(
        v.string(),
        v.transform((text) => text.length),
      ),
      v.optional(v.object({ tags: v.array(v.string()) })),
      v.pipeAsync(
        v.number(),
        v.checkAsync(async (id) => id > 0),
      ),
    ],
  ])("and checked by %s", (_, Length, Tags, Positive) => {
    const Cents = { from: (value) => value.getBigInt() };
    const type = defineDA("StoreDA", {
      echo: [Length, Cents, Tags],
      find: [Positive],
      save: true,
      fail: [],
    });

    test("gives the method the checked values, made once", async () => {
      const store = await arrange({ find: async (id) => [id, currentCall().context] }, type);
      expect(await store.echo("abc", "5", { tags: [], other: 1 })).toEqual([3, 5n, { tags: [] }]);
      expect(await store.echo("abc", 5n)).toStrictEqual([3, 5n]);
      expect(await as("ann", store).find(1)).toEqual([1, { user: "ann" }]);
    });

    test("refuses a bad, missing or extra argument", async () => {
      const method = jest.fn();
      const store = await arrange({ echo: method, find: method, fail: method }, type);
      for (const [call, ...paths] of [
        [() => store.echo(1, "five", { tags: ["a", 2] }), [0], [1], [2, "tags", 1]],
        [() => store.echo("abc"), [1]],
        [() => store.echo("abc", 5, undefined, 0), [3]],
        [() => store.find(-1), [0]],
        [() => store.fail(1), [0]],
      ]) {
        const error = await failureOf(call());
        expect(error).toBeInstanceOf(ValidationDAException);
        expect(error.data).toEqual({
          issues: paths.map((path) => ({ path, message: expect.any(String) })),
        });
      }
      expect(method).not.toHaveBeenCalled();
    });
  });
});
