import fc from "fast-check";
import { DAException, DAFactory, defineDA, LockedDAException } from "../index.js";
import {
  deferred,
  expectNoSecret,
  failureOf,
  implementations,
  SECRET,
  settle,
  Store,
  StoreDA,
} from "../testing/fixtures.js";

let events;
beforeEach(() => (events = []));

/** Does each step that its key `fails` does not list. */
class Leaf {
  constructor() {
    events.push("construct");
  }
  step(name) {
    events.push(`${name} ${this.config.getString("name")}`);
    if (this.config.getString("fails", "").includes(name)) throw new Error(`${name} ${SECRET}`);
  }
  async init(config) {
    this.config = config;
    this.step("init");
  }
  async shutdown() {
    this.step("shutdown");
  }
}

class Wrapper extends Leaf {
  async setDecoree(decoree) {
    this.step("setDecoree");
    this.decoree = decoree;
  }
  async shutdown() {
    await super.shutdown();
    await this.decoree?.shutdown();
  }
}

const create = (config, type = null, options = {}) =>
  DAFactory.create(config, type, {
    implementations: { Leaf, Wrapper, Store },
    onWarning() {},
    ...options,
  });
const withClass = (One, options) =>
  create({ "da.impl.classname": "One" }, null, { implementations: { One }, ...options });
const shutdowns = () =>
  events.filter((event) => event.startsWith("shutdown")).map((event) => event.slice(9));

function chain(names, fails = {}) {
  const entries = [...names].flatMap((name, depth) => {
    const prefix = DAFactory.DA_DECOREE_PREFIX.repeat(depth);
    return [
      [
        prefix + DAFactory.DA_IMPLEMENTATION_CLASSNAME,
        depth < names.length - 1 ? "Wrapper" : "Leaf",
      ],
      [`${prefix}name`, name],
      [`${prefix}fails`, fails[name]],
    ];
  });
  return Object.fromEntries(entries);
}

test("the reserved keys are those of the original", () => {
  expect({ ...DAFactory }).toEqual({
    DA_IMPLEMENTATION_CLASSNAME: "da.impl.classname",
    DA_REMOTE_SOURCE_URL: "da.remote.source.url",
    DA_DECOREE_PREFIX: "da.decoree.",
  });
});

test("each layer is constructed and started before its decoree, and gets its whole map", async () => {
  const outer = await create(chain("abc"));
  expect(events).toEqual([
    "construct",
    "init a",
    "construct",
    "init b",
    "construct",
    "init c",
    "setDecoree b",
    "setDecoree a",
  ]);
  expect(outer.config.toJSON()).toMatchObject({ name: "a", "da.decoree.da.decoree.name": "c" });
  expect([...outer.decoree.decoree.config.keys()]).toEqual(["da.impl.classname", "name", "fails"]);
});

test("a decorator without decoree keys is left for chaining by hand", async () => {
  await create({ "da.impl.classname": "Wrapper", name: "a" });
  expect(events).toEqual(["construct", "init a"]);
});

test("decoree keys build nothing for a class that is no decorator", async () => {
  await create({ ...chain("ab"), "da.impl.classname": "Leaf" });
  expect(events).toEqual(["construct", "init a"]);
});

test("a class name wins over a URL, unless it is blank", async () => {
  const remote = { "da.remote.source.url": "http://127.0.0.1/" };
  expect(await create({ ...remote, "da.impl.classname": "Store" }, StoreDA)).toBeInstanceOf(Store);
  expect(await create({ ...remote, "da.impl.classname": " " }, StoreDA)).not.toBeInstanceOf(Store);
});

test("a layer with neither key is an error that names both in full", async () => {
  const error = await failureOf(create({ ...chain("ab"), "da.decoree.da.impl.classname": "" }));
  expect(error.code).toBe("NO_IMPLEMENTATION");
  expect(error.message).toContain(
    '"da.decoree.da.impl.classname" or "da.decoree.da.remote.source.url"',
  );
});

describe("the type", () => {
  test("is checked on the outer layer only", async () => {
    expect(await create(chain("ab"), Wrapper)).toBeInstanceOf(Wrapper);
    expect(await create(chain("ab"), defineDA("StepDA", { step: true }))).toBeInstanceOf(Wrapper);
  });

  test.each([
    [Store, "is not a Store"],
    [StoreDA, "is not a StoreDA: it has no method find, save, echo, fail"],
  ])("shuts the finished chain down once if it does not fit", async (type, message) => {
    const error = await failureOf(create(chain("ab"), type));
    expect(error).toMatchObject({ code: "WRONG_TYPE", message: expect.stringContaining(message) });
    expect(shutdowns()).toEqual(["a", "b"]);
  });

  test.each([[undefined], ["StoreDA"], [{ name: "StoreDA", methods: [] }]])(
    "cannot be %p",
    async (type) => {
      expect((await failureOf(DAFactory.create(chain("a"), type))).code).toBe("INVALID_ARGUMENT");
    },
  );
});

describe("when a step fails", () => {
  test.each([
    [{ a: "init" }, "INIT_FAILED", []],
    [{ c: "init" }, "INIT_FAILED", ["a", "b"]],
    [{ b: "setDecoree" }, "SET_DECOREE_FAILED", ["a", "b", "c"]],
    [{ a: "setDecoree" }, "SET_DECOREE_FAILED", ["a", "b", "c"]],
    [{ a: "shutdown", c: "init" }, "INIT_FAILED", ["a", "b"]],
  ])(
    "as in %j, each started layer is shut down once, outermost first",
    async (fails, code, expected) => {
      const error = await failureOf(create(chain("abc", fails)));
      expect(error).toMatchObject({ code, cause: { message: expect.stringContaining(SECRET) } });
      expect(error.message).not.toContain(SECRET);
      expect(shutdowns()).toEqual(expected);
    },
  );

  test("a DAException passes as it is", async () => {
    const locked = new LockedDAException("locked");
    expect(
      await failureOf(
        withClass(
          class extends Store {
            init() {
              throw locked;
            }
          },
        ),
      ),
    ).toBe(locked);
  });

  test.each([
    [{}, 'Key "port" is missing'],
    [{ port: SECRET }, 'Key "port" has an invalid value'],
  ])("the message names a key that init could not read", async (keys, message) => {
    class One extends Store {
      init(config) {
        config.getInt("port");
      }
    }
    const error = await failureOf(
      create({ "da.impl.classname": "One", ...keys }, null, { implementations: { One } }),
    );
    expect(error.message).toBe(`The init of "One" failed: ${message}; see the cause`);
  });

  test.each([
    ["CONSTRUCT_FAILED", () => new Store()],
    [
      "WRONG_TYPE",
      class {
        init() {}
      },
    ],
    [
      "WRONG_TYPE",
      class extends Store {
        then() {}
      },
    ],
    ["INVALID_ARGUMENT", new Store()],
  ])("an unfit class gives %s", async (code, One) => {
    expect((await failureOf(withClass(One))).code).toBe(code);
  });
});

test("an abort during init rejects at once, and shuts the layer down when it has started", async () => {
  const gate = deferred();
  const controller = new AbortController();
  class Slow extends Leaf {
    async init(config) {
      controller.abort();
      await gate.promise;
      await super.init(config);
    }
  }
  const options = { implementations: { Wrapper, Leaf: Slow }, signal: controller.signal };
  expect((await failureOf(create(chain("ab"), null, options))).code).toBe("ABORTED");
  expect(shutdowns()).toEqual(["a"]);
  gate.resolve();
  await settle();
  expect(shutdowns()).toEqual(["a", "b"]);
});

test("100 layers are built, and 101 are refused before any is constructed", async () => {
  expect((await failureOf(create(chain("x".repeat(101))))).code).toBe("CHAIN_TOO_LONG");
  expect(events).toEqual([]);
  await (await create(chain("x".repeat(100)))).shutdown();
  expect(shutdowns()).toHaveLength(100);
});

test.each([
  { implementation: {} },
  { implementations: new Map() },
  { base: 1 },
  { trusted: "false" },
  { env: SECRET },
  { dialect: "java" },
  { codecs: { Store } },
  { codecs: { Date: { is() {}, encode() {}, decode() {} } } },
  { errors: { TypeError } },
  { errors: [class NotFoundDAException extends DAException {}] },
  { headers: `Bearer ${SECRET}` },
  { fetch: {} },
  { signal: new AbortController() },
])("the options %j are refused", async (options) => {
  const error = await failureOf(create(chain("a"), null, options));
  expect(error.code).toBe("INVALID_ARGUMENT");
  expectNoSecret(error);
});

test("a mutated configuration gives a data access or one of our errors", async () => {
  const valid = [
    "da.impl.classname=CacheDA",
    "cache.methods=find",
    "cache.max=${env:MOST:-5}",
    "da.decoree.da.impl.classname=RetryDA",
    "da.decoree.retry.methods=find",
    "da.decoree.da.decoree.da.remote.source.url=http://127.0.0.1/",
    "da.decoree.da.decoree.da.remote.header.X-Stage=test",
  ].join("\n");
  const insertion = fc.oneof(
    fc.string({ maxLength: 2 }),
    fc.constantFrom("\\", "\n", "\0", "${env:", "#", "\\u", "file:", "%"),
  );
  const edits = fc.array(fc.tuple(fc.nat(valid.length), fc.nat(3), insertion), { maxLength: 3 });
  const outcomes = new Set();
  const property = fc.asyncProperty(edits, async (list) => {
    const text = list.reduce(
      (old, [at, cut, added]) => old.slice(0, at) + added + old.slice(at + cut),
      valid,
    );
    // No method is called, so nothing is sent to whatever URL results.
    const creating = DAFactory.create(Buffer.from(text), StoreDA, {
      implementations,
      env: {},
      onWarning() {},
    });
    outcomes.add(
      await creating.then(
        (da) => da.shutdown(),
        async () => (await failureOf(creating)).code,
      ),
    );
  });
  await fc.assert(property, { seed: 3, numRuns: 1000 });
  expect(outcomes).toContain(undefined);
  expect(outcomes).not.toContain("DA_FAILURE");
});
