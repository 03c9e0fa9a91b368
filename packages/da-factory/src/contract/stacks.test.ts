// The package's promise: whatever layers stand before a class, callers get what the class gives.
import { inspect } from "node:util";
import fc from "fast-check";
import { InterceptorDA } from "../decorators/index.js";
import {
  ConfigDASource,
  currentCall,
  DAException,
  DAFactory,
  defineDA,
  LockedDAException,
  NotAuthenticatedDAException,
  NotAuthorizedDAException,
  NotYetAvailableDAException,
  withCall,
} from "../index.js";
import { createDAHandler } from "../server/index.js";
import { nested } from "../testing/arrangements.js";
import { deferred, implementations } from "../testing/fixtures.js";
import { CODECS, meaningOf, spoil, VALUES } from "../testing/values.js";

const methods = (names) => Object.fromEntries(names.split(" ").map((name) => [name, true]));
const ShelfDA = defineDA("ShelfDA", methods("find echo count save append fail book"));
const LogDA = defineDA("LogDA", methods("note"));

const LAYERS = {
  cache: { "da.impl.classname": "CacheDA", "cache.methods": "find echo", "cache.reads": "count" },
  retry: {
    "da.impl.classname": "RetryDA",
    "retry.methods": "find echo save",
    "retry.unsent": true,
    "retry.delay.ms": 0,
  },
  interceptor: { "da.impl.classname": "Passing" },
  byHand: { "da.impl.classname": "ByHand" },
};

const FAILURES = [LockedDAException, NotAuthenticatedDAException, NotAuthorizedDAException];

class Passing extends InterceptorDA {
  intercept = ({ args, proceed }) => proceed([...args]);
}

class ByHand {
  init() {}
  shutdown() {}
  setDecoree(decoree) {
    for (const name of [...ShelfDA.methods, "shutdown"]) {
      this[name] = (...args) => decoree[name](...args);
    }
  }
}

/** The classes of one run. Each keeps nothing of its arguments and hands out nothing that it keeps. */
function classesOf(world) {
  class Log {
    init() {}
    shutdown() {}
    async note(text) {
      currentCall()?.signal.throwIfAborted();
      world.notes.push(text);
    }
  }

  class Shelf {
    init() {}
    shutdown() {}
    async find(kind, n) {
      this.#stumble();
      return { saved: inspect(this.#mine(), { depth: null }), value: VALUES[kind](n) };
    }
    async echo(list) {
      this.#stumble(list);
      return [currentCall().context, meaningOf(list)];
    }
    async count() {
      return this.#mine().length;
    }
    async save(list) {
      this.#stumble(list);
      this.#mine().splice(0, Infinity, meaningOf(list));
    }
    async append(list) {
      return this.#mine().push(meaningOf(list));
    }
    async fail(kind, n) {
      throw new FAILURES[n % FAILURES.length]("No", { code: "NO", data: VALUES[kind](n) });
    }
    async book() {
      const { signal, context } = currentCall();
      await world.log.note(`booked for ${context}`);
      await new Promise((resolve) => {
        signal.addEventListener("abort", resolve);
        world.booked.resolve();
      });
      await world.log.note(`undone for ${context}`).finally(world.undone.resolve);
    }
    #mine() {
      return (world.shelves[currentCall().context] ??= []);
    }
    #stumble(list) {
      if (world.fault !== "method") return;
      world.strike();
      spoil(list);
      throw new NotYetAvailableDAException("Not now");
    }
  }
  return { Log, Shelf };
}

/** Builds from the inside out. A hop is a handler that is reached through the option `fetch`. */
async function build(type, name, stack, world) {
  const options = {
    implementations: { ...implementations, ...classesOf(world), Passing, ByHand },
    codecs: CODECS,
    onWarning: (warning) => world.warnings.push(warning.message),
    headers: () => ({ "x-user": `${currentCall()?.context}`, "x-token": `${world.token}` }),
    fetch(url, init) {
      if (world.fault !== url) return world.handlers[url](new Request(url, init));
      world.strike();
      throw Object.assign(new Error("Refused"), { code: "ECONNREFUSED" });
    },
  };
  let config = { "da.impl.classname": name };
  for (const [index, layer] of [...stack.entries()].reverse()) {
    if (layer !== "hop") {
      config = { ...LAYERS[layer], ...nested(config) };
      continue;
    }
    const source = new ConfigDASource([[type, config]], options);
    const url = urlOf(name, index);
    world.opened.push(source);
    world.handlers[url] = createDAHandler(source, {
      context: ({ header }) => header("x-user"),
      authorize: ({ header }) => header("x-token") === `${world.token}`,
      codecs: CODECS,
    });
    config = { "da.remote.source.url": url };
  }
  const da = await DAFactory.create(config, type, options);
  world.opened.push(da);
  return da;
}

const urlOf = (name, index) => `http://127.0.0.1/${name}/${index}`;

/** A passing fault that this stack is configured to get over, if there is one. */
function faultFor(stack, method, choice) {
  const retry = stack.indexOf("retry");
  if (retry < 0 || choice === "none") return undefined;
  if (choice === "method") return /find|echo|save/.test(method) ? "method" : undefined;
  const hop = stack.indexOf("hop", retry);
  return hop < 0 ? undefined : urlOf("Shelf", hop);
}

async function outcomeOf(shelf, { method, user, kind, n, leaves = false }) {
  const controller = new AbortController();
  const headers = { traceparent: `${Math.random()}` };
  const view = withCall(shelf, { context: user, signal: controller.signal, headers });
  const args = /find|fail/.test(method) ? [kind, n] : [[VALUES[kind](n)]];
  const calling = view[method](...args);
  spoil(args);
  if (leaves) controller.abort();
  try {
    const result = await calling;
    const meaning = meaningOf(result);
    spoil(result);
    return meaning;
  } catch (error) {
    if (!(error instanceof DAException)) throw error;
    return [error.name, error.code, meaningOf(error.data)];
  }
}

async function cancelBooking(shelf, user, world) {
  Object.assign(world, { booked: deferred(), undone: deferred() });
  const controller = new AbortController();
  const booking = withCall(shelf, { context: user, signal: controller.signal }).book();
  await world.booked.promise;
  controller.abort();
  const [code] = await Promise.all([booking.catch(({ code }) => code), world.undone.promise]);
  return code;
}

async function run(stack, logStack, history) {
  const world = { shelves: {}, notes: [], warnings: [], handlers: {}, opened: [], token: 0 };
  // Each fault takes so long that the token expires.
  world.strike = () => Object.assign(world, { fault: undefined, token: world.token + 1 });
  world.log = await build(LogDA, "Log", logStack, world);
  const shelf = await build(ShelfDA, "Shelf", stack, world);
  const outcomes = [];
  for (const step of history) {
    if (step.together) {
      outcomes.push(await Promise.all(step.together.map((call) => outcomeOf(shelf, call))));
    } else if (step.method === "book") {
      outcomes.push(await cancelBooking(shelf, step.user, world));
    } else {
      world.fault = faultFor(stack, step.method, step.fault);
      outcomes.push(await outcomeOf(shelf, step));
      world.fault = undefined;
    }
  }
  for (const opened of world.opened.reverse()) await opened.shutdown();
  const shelves = [world.shelves.ann ?? [], world.shelves.bob ?? []];
  return { outcomes, shelves, notes: world.notes, warnings: world.warnings };
}

/** Few users and values in one history, so that calls repeat and caches hit. */
function historyOf(kind) {
  const call = (...methods) => ({
    method: fc.constantFrom(...methods),
    user: fc.constantFrom("ann", "bob"),
    kind: fc.constant(kind),
    n: fc.constantFrom(1, 1, 2, 3),
  });
  const fault = fc.constantFrom("none", "none", "method", "connection");
  const alone = fc.record({ ...call("find", "echo", ...ShelfDA.methods), fault });
  const read = fc.record({ ...call("find", "echo"), leaves: fc.constantFrom(false, false, true) });
  const together = fc.record({ together: fc.array(read, { minLength: 2, maxLength: 5 }) });
  return fc.array(fc.oneof({ arbitrary: alone, weight: 3 }, together), {
    maxLength: 12,
    size: "max",
  });
}

test("any stack of layers gives what the bare class gives", async () => {
  const layer = fc.constantFrom("cache", "retry", "hop", "hop", "interceptor", "byHand");
  // Three layers that meet in a given order are rare by chance, so the usual ones get their own share.
  const usual = fc.shuffledSubarray(["cache", "retry", "hop"], { minLength: 3 });
  const stacks = fc.oneof(
    fc.array(layer, { minLength: 1, maxLength: 5 }),
    usual.map((layers) => [...layers, "hop"]),
  );
  const logStacks = fc.constantFrom([], ["interceptor"], ["hop"]);
  const histories = fc.constantFrom(...Object.keys(VALUES)).chain(historyOf);
  await fc.assert(
    fc.asyncProperty(stacks, logStacks, histories, async (stack, logStack, history) => {
      const bare = await run([], ["hop"], history);
      const stacked = await run(stack, logStack, history);
      expect(stacked).toEqual(bare);
    }),
    { seed: 19, numRuns: 100 },
  );
});
