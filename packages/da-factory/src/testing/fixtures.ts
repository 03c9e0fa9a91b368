import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { inspect, promisify } from "node:util";
import { CacheDA, RetryDA } from "../decorators/index.js";
import {
  ConfigDASource,
  currentCall,
  DAException,
  DAFactory,
  defineDA,
  NotFoundDAException,
  ValidationDAException,
} from "../index.js";
import { createDAHandler, toNodeListener } from "../server/index.js";

export const PACKAGE = join(__dirname, "../..");
export const SECRET = "s3cr3t";

const cleanups = [];
afterEach(async () => {
  while (cleanups.length > 0) await cleanups.pop()();
});

export const StoreDA = defineDA("StoreDA", { find: true, save: true, echo: true, fail: true });

/** Keeps its data in private fields, which a careless decorator could not reach. */
export class Store {
  #records = new Map();
  init() {}
  shutdown() {}
  async find(id) {
    if (!this.#records.has(id)) throw new NotFoundDAException(`No record ${id}`, { code: "NO_ID" });
    return { ...this.#records.get(id) };
  }
  async save(record) {
    if (record.id == null) throw new ValidationDAException("A record needs an id");
    this.#records.set(record.id, { ...record });
  }
  async echo(...args) {
    return args;
  }
  async fail() {
    throw new Error(`The password ${SECRET} was refused`);
  }
  async unlisted() {}
}

export const implementations = { Store, CacheDA, RetryDA };

/** A value class as the other packages have them, but with nothing to see in its fields. */
export class Day {
  #text;
  constructor(text) {
    if (!/^\d{4}-\d\d-\d\d$/.test(text)) throw new Error(`Not a day: ${text}`);
    this.#text = text;
  }
  static from(text) {
    return new Day(text);
  }
  toJSON() {
    return this.#text;
  }
}

/** A data access that is shut down after the test. */
export async function create(source, type = StoreDA, options = {}) {
  const da = await DAFactory.create(source, type, { implementations, onWarning() {}, ...options });
  cleanups.push(() => da.shutdown());
  return da;
}

export function connect(url, keys = {}, options = {}) {
  return create({ "da.remote.source.url": url, ...keys }, StoreDA, options);
}

/** A server on a free loopback port, closed after the test. */
export async function listen(listener) {
  const server = createServer(listener);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  cleanups.push(close);
  return { server, close, url: `http://127.0.0.1:${server.address().port}` };
}

/** A handler over a `Store` whose methods can be replaced, with what it has seen. */
export function storeHandler(options = {}, overrides = {}) {
  const calls = [];
  const errors = [];
  class Watched extends Store {
    constructor() {
      super();
      for (const name of [...StoreDA.methods, "unlisted"]) {
        const method = overrides[name] ?? this[name].bind(this);
        this[name] = (...args) => (calls.push(name), method(...args));
      }
    }
  }
  const source = new ConfigDASource([[StoreDA, { "da.impl.classname": "Watched" }]], {
    implementations: { Watched },
  });
  const onError = (error) => errors.push(error);
  const handler = createDAHandler(source, { authorize: () => true, onError, ...options });
  return { handler, source, calls, errors };
}

export async function serveStore(options = {}, overrides = {}) {
  const served = storeHandler(options, overrides);
  return { ...served, ...(await listen(toNodeListener(served.handler))) };
}

export function rpc(method, params = [], id = 1) {
  return { jsonrpc: "2.0", id, method, params };
}

export function postInit(body, headers = {}) {
  const isRaw = typeof body === "string" || ArrayBuffer.isView(body);
  return {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: isRaw ? body : JSON.stringify(body),
  };
}

export async function post(url, body, headers = {}) {
  const response = await fetch(url, postInit(body, headers));
  const text = await response.text();
  return { status: response.status, text, json: text === "" ? undefined : JSON.parse(text) };
}

/** What a promise rejects with or a function throws, which must be one of our exceptions. */
export async function failureOf(work) {
  const outcome = new Promise((resolve) => resolve(typeof work === "function" ? work() : work));
  const error = await outcome.then(
    () => "no failure",
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(DAException);
  return error;
}

/** Looks wherever a logger would: in the message, the stack, the fields and the causes. */
export function expectNoSecret(error) {
  expect(inspect(error, { depth: null, showHidden: true })).not.toContain(SECRET);
}

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

/** Lets all the promise callbacks that are due run. */
export function settle() {
  return new Promise((resolve) => setImmediate(resolve));
}

/** A temporary project that has the built package installed. Its path has awkward characters. */
export function project(files = {}, links = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "da #1 100% é-")));
  cleanups.push(() => rmSync(root, { recursive: true, force: true }));
  const place = (name) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    return join(root, name);
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(place(name), content);
  for (const [name, target] of Object.entries(links)) symlinkSync(join(root, target), place(name));
  symlinkSync(PACKAGE, place("node_modules/@x/da-factory"), "junction");
  return root;
}

/** Runs Node until it exits by itself, and gives what it printed. */
export async function runNode(args, cwd) {
  // pnpm's NODE_PATH would make every package of the workspace look installed.
  const env = { ...process.env, NODE_PATH: "" };
  return promisify(execFile)(process.execPath, args, { cwd, env, timeout: 100_000 });
}

/** Runs an ES module in a project, and gives the JSON that it prints. */
export async function runScript(root, script) {
  writeFileSync(join(root, "script.mjs"), script);
  return JSON.parse((await runNode(["script.mjs"], root)).stdout);
}

/** A method that runs until the test ends it, and shows the call that it was given. */
export function held() {
  const [started, aborted, gate] = [deferred(), deferred(), deferred()];
  const method = () => {
    const call = currentCall();
    call?.signal.addEventListener("abort", () => aborted.resolve(call.signal.reason));
    started.resolve(call);
    return gate.promise;
  };
  cleanups.push(gate.resolve);
  return {
    method,
    started: started.promise,
    aborted: aborted.promise,
    finish: gate.resolve,
    fail: gate.reject,
  };
}

/** Fakes the clock and `setTimeout` for the rest of the test. Sockets go on working. */
export function fakeClock() {
  jest.useFakeTimers({ now: 0, doNotFake: ["nextTick", "setImmediate", "queueMicrotask"] });
  cleanups.push(() => jest.useRealTimers());
}
