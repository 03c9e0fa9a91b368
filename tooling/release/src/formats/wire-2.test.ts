// What the second release added to the wire. The fixture and these expectations are never edited.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ConfigDASource, DAFactory, defineDA, LockedDAException } from "@x/da-factory";
import { createDAHandler } from "@x/da-factory/server";

const wire = JSON.parse(readFileSync(join(__dirname, "../../fixtures/2/wire.json"), "utf8"));
const data = { free: 0, until: new Date(0) };

class Store {
  init() {}
  shutdown() {}
  save() {}
  echo = (...args) => args;
  reserve() {
    throw new LockedDAException("No room", { data, retryAfterMs: 1500 });
  }
}

test.each(Object.keys(wire))("a server answers the request %s to the byte", async (name) => {
  const issues = [{ message: "Expected text", path: [{ key: "tags" }, 0] }];
  const schema = { "~standard": { version: 1, validate: () => ({ issues }) } };
  const type = defineDA("StoreDA", { echo: true, reserve: true, save: [schema] });
  const source = new ConfigDASource([[type, { "da.impl.classname": "Store" }]], {
    implementations: { Store },
  });
  const handler = createDAHandler(source, { authorize: () => true });
  if (name === "closing") await handler.close();
  const { request: body, status, reply } = wire[name];
  const headers = { "content-type": "application/json" };
  const response = await handler(
    new Request("http://127.0.0.1/", { method: "POST", headers, body }),
  );
  expect([response.status, await response.text()]).toEqual([status, reply]);
});

test.each([
  ["data", (store) => store.reserve(), { name: "LockedDAException", data, retryAfterMs: 1500 }],
  [
    "issues",
    (store) => store.save({ tags: [5] }),
    {
      name: "ValidationDAException",
      data: { issues: [{ path: [0, "tags", 0], message: "Expected text" }] },
    },
  ],
  [
    "closing",
    (store) => store.echo(),
    { name: "NotYetAvailableDAException", code: "SHUTTING_DOWN", status: 503 },
  ],
  ["exponent", (store) => store.echo(2 ** 60), [2 ** 60]],
])("a client sends the request %s, and reads its reply", async (name, call, outcome) => {
  const { request, status, reply } = wire[name];
  const fetch = jest.fn(async () => new Response(reply, { status }));
  const type = defineDA("StoreDA", { echo: true, reserve: true, save: true });
  const store = await DAFactory.create({ "da.remote.source.url": "http://127.0.0.1/" }, type, {
    fetch,
  });
  expect(await call(store).catch((error) => error)).toMatchObject(outcome);
  expect(fetch.mock.lastCall[1].body).toBe(request);
});
