import * as v from "valibot";
import { z } from "zod";
import { ConfigDASource, defineDA, Value } from "../index.js";
import { createDAHandler, toNodeListener } from "../server/index.js";
import {
  create,
  failureOf,
  implementations,
  listen,
  post,
  rpc,
  SECRET,
  Store,
  StoreDA,
} from "../testing/fixtures.js";

const typeWith = (...checks) => defineDA("StoreDA", { echo: checks, find: true });
const LengthDA = typeWith(z.string().transform((text) => text.length));
const local = { "da.impl.classname": "Store" };

async function serve(source, onError) {
  return (await listen(toNodeListener(createDAHandler(source, { authorize: () => true, onError }))))
    .url;
}

const sourceOf = (type, config = local) =>
  new ConfigDASource([[type, config]], { implementations });

test.each([
  ["a ConfigDASource", () => sourceOf(LengthDA)],
  [
    "a source written by hand",
    () => ({ getTypes: () => [LengthDA], getDA: async () => new Store() }),
  ],
  [
    "a gateway",
    async () => sourceOf(LengthDA, { "da.remote.source.url": await serve(sourceOf(LengthDA)) }),
  ],
])("a server over %s checks whatever a client sends", async (_, makeSource) => {
  const url = await serve(await makeSource());
  expect((await post(url, rpc("StoreDA.echo", ["abc"]))).json.result).toEqual([3]);
  expect((await post(url, rpc("StoreDA.echo", [5]))).json.error).toMatchObject({
    code: -32602,
    message: expect.stringMatching(
      /^The arguments of StoreDA.echo are refused: at \[0\], .*string/,
    ),
    data: { code: "VALIDATION", data: { issues: [{ path: [0] }] } },
  });
  const unaware = await create({ "da.remote.source.url": url }, StoreDA);
  expect((await failureOf(unaware.echo())).data.issues).toEqual([
    { path: [0], message: expect.any(String) },
  ]);
});

test.each([
  ["an unchecked instance", () => new Store()],
  ["a checked one", () => create(local, LengthDA)],
  [
    "a client",
    async () => create({ "da.remote.source.url": await serve(sourceOf(LengthDA)) }, LengthDA),
  ],
])("a decorator that is chained by hand to %s converts once", async (_, makeDecoree) => {
  const retry = await create({ "da.impl.classname": "RetryDA", "retry.methods": "find" }, LengthDA);
  await retry.setDecoree(await makeDecoree());
  expect(await retry.echo("abc")).toEqual([3]);
  expect((await failureOf(retry.echo(3))).code).toBe("VALIDATION");
});

test("the checked object is still an instance of its class, and a default is passed", async () => {
  const store = await create(local, typeWith(z.number().default(7)));
  expect([store instanceof Store, await store.echo()]).toEqual([true, [7]]);
});

test("a value class that throws in a transform refuses the argument", async () => {
  const store = await create(
    local,
    typeWith(z.string().transform((text) => Value.of(text).getInt())),
  );
  expect((await failureOf(store.echo("2.5"))).data.issues).toEqual([
    { path: [0], message: expect.stringContaining("2.5") },
  ]);
});

test("any other error in a schema is a fault that stays on the server", async () => {
  const onError = jest.fn();
  const broken = v.pipeAsync(
    v.string(),
    v.checkAsync(() => Promise.reject(new Error(SECRET))),
  );
  const { json, text } = await post(
    await serve(sourceOf(typeWith(broken)), onError),
    rpc("StoreDA.echo", [""]),
  );
  expect([json.error.code, text.includes(SECRET), onError.mock.lastCall[0].message]).toEqual([
    -32603,
    false,
    SECRET,
  ]);
});

test("at most 100 issues are listed", async () => {
  const store = await create(local, typeWith(z.array(z.string())));
  expect((await failureOf(store.echo(Array(500).fill(1)))).data.issues).toHaveLength(100);
});

test.each([[z.string()], [[String]], [[undefined]], [Array(1)]])(
  "%p is no list of checks",
  async (echo) => {
    expect((await failureOf(() => defineDA("StoreDA", { echo }))).code).toBe("INVALID_ARGUMENT");
  },
);
