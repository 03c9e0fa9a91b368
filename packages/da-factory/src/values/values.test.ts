import { EventEmitter } from "node:events";
import { IntegerRange, RangeIndex, RangeSet } from "@x/num-range";
import { PlainDateRange } from "@x/time-range";
import { timeTypes } from "@x/time-range/postgres";
import { z } from "zod";
import { CommunicationDAException, defineDA } from "../index.js";
import {
  connect,
  create,
  Day,
  failureOf,
  post,
  rpc,
  serveStore,
  Store,
  StoreDA,
} from "../testing/fixtures.js";
import { CODECS, Colour, meaningOf, spoil, VALUES } from "../testing/values.js";

async function layerOver(config, methods, options = {}) {
  const layer = await create(config, StoreDA, options);
  layer.setDecoree(Object.assign(new Store(), methods));
  return layer;
}

describe("a cache", () => {
  const cached = (find, options) =>
    layerOver({ "da.impl.classname": "CacheDA", "cache.methods": "find" }, { find }, options);

  test.each(Object.entries(VALUES))("needs no codec to keep and compare %s", async (_, make) => {
    const find = jest.fn(async (value) => make(meaningOf(value).toString() === first ? 1 : 2));
    const first = meaningOf(make(1)).toString();
    const cache = await cached(find);
    for (const n of [1, 2, 1, 2, 1]) {
      const result = await cache.find(make(n));
      expect(meaningOf(result)).toEqual(meaningOf(make(n)));
      spoil(result);
    }
    expect(find).toHaveBeenCalledTimes(2);
  });

  test.each([{}, { codecs: CODECS }])("keeps an end at infinity (%#)", async (options) => {
    const { parse, serialize } = timeTypes().daterange;
    const find = jest.fn(async (range) => [range, RangeSet.of(PlainDateRange, [range])]);
    const cache = await cached(find, options);
    for (const text of ["[2024-01-01,infinity)", "[2024-01-01,)"]) {
      for (let round = 0; round < 2; round++) {
        const [range, set] = await cache.find(parse(text));
        expect([range, ...set].map(serialize)).toEqual(Array(2).fill(serialize(parse(text))));
      }
    }
    expect(serialize(parse("[2024-01-01,infinity)"))).toContain("infinity");
    expect(find).toHaveBeenCalledTimes(2);
  });

  const secrets = new WeakMap();
  /** As a minifier leaves a class whose private field it has compiled away. */
  class Account {
    name = "ann";
    static from = () => new Account();
    static with = (secret, account = new Account()) => (secrets.set(account, secret), account);
    toJSON() {
      return this.name;
    }
    equals(other) {
      return this.name === other.name;
    }
    secret() {
      return secrets.get(this);
    }
  }

  class Shade extends Colour {
    #depth;
    constructor(depth) {
      super("grey");
      this.#depth = depth;
    }
    static from = () => new Shade();
    equals(other) {
      return this.#depth === other.#depth;
    }
    secret() {
      return this.#depth;
    }
  }

  test.each([
    ["that is not frozen", Account.with],
    ["whose JSON is not all that it is", (secret) => new Shade(secret)],
  ])("does not confuse two instances of a class %s, and says so once", async (_, make) => {
    const onWarning = jest.fn();
    const cache = await cached(async (argument) => argument, { onWarning });
    for (const secret of [1, 2, 1]) expect((await cache.find(make(secret))).secret()).toBe(secret);
    expect(onWarning.mock.calls).toMatchObject([
      [{ code: "NOT_CACHED", data: { method: "find" } }],
    ]);
  });

  test.each([
    ["Account", () => Account.with(1)],
    ["RangeIndex", () => RangeIndex.of(IntegerRange, ["[1,2]"], String)],
    ["Account", () => Object.freeze(Object.assign(new Account(), { since: new Date(0) }))],
  ])("names a %s in a result that it cannot keep", async (name, make) => {
    const onWarning = jest.fn();
    const cache = await cached(async () => [make()], { onWarning });
    expect((await cache.find())[0]).not.toBe((await cache.find())[0]);
    expect(onWarning.mock.calls).toMatchObject([[{ message: expect.stringContaining(name) }]]);
  });

  test("passes on the arguments as they were, for a call that has waited for another in vain", async () => {
    const cache = await cached(async (list) => ({ length: list.length, uncopyable() {} }));
    const list = [1];
    const calls = [cache.find([1]), cache.find(list)];
    list.pop();
    expect(await Promise.all(calls)).toMatchObject([{ length: 1 }, { length: 1 }]);
  });
});

describe("a retry", () => {
  class Cart {
    items = [1];
    clear() {
      this.items = [];
    }
  }

  async function retried(argument, change = () => {}) {
    const save = jest.fn(async (given) => given);
    save.mockRejectedValueOnce(new CommunicationDAException("Lost"));
    const config = { "da.impl.classname": "RetryDA", "retry.methods": "save", "retry.delay.ms": 0 };
    const saving = (await layerOver(config, { save })).save(argument);
    change(argument);
    return saving;
  }

  test("has the first attempt's arguments, with what cannot be copied among them", async () => {
    const list = [1, new Day("2024-01-01"), () => {}, new Cart()];
    const expected = [...list];
    expect(await retried(list, () => (list.length = 0))).toEqual(expected);
    const days = [new Day("2024-01-01")];
    const [day] = await retried(days, () => (days[0] = new Day("2025-01-01")));
    expect(day.toJSON()).toBe("2024-01-01");
  });

  test("has the very objects, if they are unchanged", async () => {
    const argument = { cart: new Cart(), log: new EventEmitter() };
    expect(await retried(argument, ({ log }) => log.on("line", () => {}))).toBe(argument);
  });

  test.each([
    ["a changed instance", new Cart(), (cart) => cart.clear()],
    ["an iterator", { rows: [1].values() }, undefined],
    ["a stream", new Blob(["a"]).stream(), undefined],
  ])("is not made with %s", async (_, argument, change) => {
    expect((await failureOf(retried(argument, change))).message).toBe("Lost");
  });
});

test.each(["local", "remote"])(
  "an asynchronous check of a %s call gives no time to change the arguments",
  async (place) => {
    const List = z.custom(async () => true);
    const type = defineDA("StoreDA", { echo: [List] });
    const config =
      place === "local"
        ? { "da.impl.classname": "Store" }
        : { "da.remote.source.url": (await serveStore()).url };
    const list = [1];
    const echoing = (await create(config, type)).echo(list);
    list.pop();
    expect(await echoing).toEqual([[1]]);
  },
);

describe("a collection on the wire", () => {
  const codecs = { RangeSet, Integers: IntegerRange };

  test("names the codec of its ranges", async () => {
    const { url } = await serveStore({ codecs });
    const range = { $da: "Integers", value: new IntegerRange(1, 3).toJSON() };
    const set = { $da: "RangeSet", value: { rangeClass: "Integers", ranges: [range] } };
    expect((await post(url, rpc("StoreDA.echo", [set]))).json.result).toEqual([set]);
    for (const value of [null, { ranges: [] }, { rangeClass: "constructor", ranges: [] }]) {
      const { json } = await post(url, rpc("StoreDA.echo", [{ ...set, value }]));
      expect(json.error.data.code).toBe("INVALID_TAG");
    }
  });

  test("is refused without that codec", async () => {
    const client = await connect((await serveStore()).url, {}, { codecs });
    const error = await failureOf(client.echo(RangeSet.of(PlainDateRange, [])));
    expect(error.cause.message).toBe("The class PlainDateRange needs an entry in codecs too");
  });
});
