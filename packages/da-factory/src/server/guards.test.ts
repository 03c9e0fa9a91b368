import { once } from "node:events";
import { request as httpRequest } from "node:http";
import { inspect } from "node:util";
import express from "express";
import fc from "fast-check";
import {
  ConfigDASource,
  NotAuthenticatedDAException,
  NotAuthorizedDAException,
  NotYetAvailableDAException,
  ShutdownDAException,
} from "../index.js";
import {
  connect,
  expectNoSecret,
  failureOf,
  listen,
  post,
  postInit,
  rpc,
  SECRET,
  serveStore,
  StoreDA,
  storeHandler,
} from "../testing/fixtures.js";
import { createDAHandler, toNodeListener } from "./index.js";

const echo = rpc("StoreDA.echo");

describe.each([
  ["the handler", (handler) => handler],
  ["a wrapped handler", (handler) => (request) => handler(request)],
])("%s on node:http", (_, wrap) => {
  async function serve(options) {
    const served = storeHandler(options);
    return { ...served, ...(await listen(toNodeListener(wrap(served.handler)))) };
  }

  /** Nothing has reached the implementation, and the next call does. */
  async function expectUntouched({ url, calls }) {
    expect((await post(url, echo)).json.result).toEqual([]);
    expect(calls).toEqual(["echo"]);
  }

  test.each([
    "unlisted",
    "init",
    "shutdown",
    "constructor",
    "toString",
    "__proto__",
    "find.call",
    "",
  ])("does not call %j", async (method) => {
    const served = await serve();
    for (const name of [`StoreDA.${method}`, `${method}.find`, method]) {
      expect((await post(served.url, rpc(name))).json.error.code).toBe(-32601);
    }
    await expectUntouched(served);
  });

  test.each([
    "text/plain",
    "application/x-www-form-urlencoded",
    "text/plain; a=application/json",
    "application/json; charset=latin1",
    "",
  ])("refuses the content type %j", async (type) => {
    const served = await serve();
    expect((await post(served.url, echo, { "content-type": type })).status).toBe(415);
    await expectUntouched(served);
  });

  test("accepts JSON in any spelling, and only by POST", async () => {
    const { url } = await serve();
    expect(
      (await post(url, echo, { "content-type": 'Application/JSON; charset="UTF-8"' })).status,
    ).toBe(200);
    const response = await fetch(url);
    expect([response.status, response.headers.get("allow")]).toEqual([405, "POST"]);
  });

  test.each([
    ["announced", { "content-length": 2 ** 30 }],
    ["chunked", {}],
  ])("refuses a large %s body before it has ended", async (_, headers) => {
    const served = await serve({ maxBodyBytes: 1000 });
    const request = httpRequest(served.url, postInit("", headers));
    request.write(" ".repeat(1001));
    const [response] = await once(request, "response");
    request.destroy();
    expect(response.statusCode).toBe(413);
    await expectUntouched(served);
  });

  test("refuses a body over 10 MiB or 100 levels by default", async () => {
    const served = await serve();
    expect((await post(served.url, JSON.stringify(echo).padEnd(10 * 2 ** 20 + 1))).status).toBe(
      413,
    );
    for (const levels of [100, 1_000_000]) {
      const deep = JSON.stringify(echo).replace("[]", "[".repeat(levels) + "]".repeat(levels));
      expect((await post(served.url, deep)).json.error.data.code).toBe("BODY_TOO_DEEP");
    }
    await expectUntouched(served);
  });

  test("tells our client that its body is too large", async () => {
    const client = await connect((await serve({ maxBodyBytes: 1000 })).url);
    const error = await failureOf(client.echo("x".repeat(5_000_000)));
    expect(error).toMatchObject({ name: "ValidationDAException", code: "BODY_TOO_LARGE" });
    expect(await client.echo(1)).toEqual([1]);
  });

  test("goes on after a caller leaves in the middle of its body", async () => {
    const served = await serve();
    const request = httpRequest(served.url, postInit("", { "content-length": 999 })).on(
      "error",
      () => {},
    );
    request.write(JSON.stringify(echo));
    const [message] = await once(served.server, "request");
    request.destroy();
    await new Promise((resolve) => message.on("close", resolve));
    await expectUntouched(served);
  });

  test("gives authorize a request that passes for any other", async () => {
    const authorize = jest.fn(async () => true);
    const { url } = await serve({ authorize });
    await post(url, echo, { "x-key": "1" });
    const [{ request }] = authorize.mock.lastCall;
    request.user = "ann";
    expect([request instanceof Request, request.user, request.signal.aborted]).toEqual([
      true,
      "ann",
      false,
    ]);
    expect(inspect(request)).toContain("x-key");
    if (request.bodyUsed) return;
    for (const copy of [new Request(request), request.clone()]) {
      expect([copy.method, copy.url, copy.headers.get("x-key")]).toEqual(["POST", `${url}/`, "1"]);
    }
  });

  test("gives authorize the request, the type and the method", async () => {
    const authorize = jest.fn(async () => true);
    const { url } = await serve({ authorize });
    await post(`${url}//da?a=1`, echo, { "x-key": "1" });
    const [{ request, type, method }] = authorize.mock.lastCall;
    expect([request.url, request.headers.get("x-key"), type, method]).toEqual([
      `${url}//da?a=1`,
      "1",
      StoreDA,
      "echo",
    ]);
  });
});

describe("authorize", () => {
  test.each([[false], [undefined], ["true"], [Promise.resolve(false)]])(
    "refuses with %p",
    async (verdict) => {
      const { url, calls } = await serveStore({ authorize: () => verdict });
      const error = await failureOf(
        (await connect(url, { "da.remote.header.X-Key": SECRET })).echo(),
      );
      expect(error).toBeInstanceOf(NotAuthorizedDAException);
      expectNoSecret(error);
      expect(calls).toEqual([]);
    },
  );

  test("is asked for each call of a batch, notifications too", async () => {
    const { url, calls } = await serveStore({ authorize: ({ method }) => method === "echo" });
    await post(url, [
      echo,
      rpc("StoreDA.save", [{ id: 1 }]),
      { jsonrpc: "2.0", method: "StoreDA.fail" },
    ]);
    expect(calls).toEqual(["echo"]);
  });

  test.each([
    [new NotAuthenticatedDAException("Sign in"), "NotAuthenticatedDAException"],
    [new Error(SECRET), "DAException"],
  ])("may throw", async (thrown, name) => {
    const { url, calls } = await serveStore({ authorize: () => Promise.reject(thrown) });
    const error = await failureOf((await connect(url)).echo());
    expect([error.name, calls]).toEqual([name, []]);
    expectNoSecret(error);
  });
});

test.each([
  [undefined],
  [{}],
  [{ authorize: true }],
  [{ authorize() {}, maxBodyBytes: "1mb" }],
  [{ authorize() {}, onerror() {} }],
])("the options %p are refused", async (options) => {
  expect((await failureOf(() => createDAHandler(new ConfigDASource([]), options))).code).toBe(
    "INVALID_ARGUMENT",
  );
});

describe("a failure", () => {
  test("that is no DAException goes to onError, and to the caller without message or stack", async () => {
    const onError = jest.fn(() => Promise.reject(new Error("The logger fails too")));
    const { url } = await serveStore({ onError });
    expect((await post(url, rpc("StoreDA.fail"))).json.error).toEqual({
      code: -32603,
      message: "The call failed on the server",
      data: { code: "INTERNAL_ERROR", classes: ["DAException"] },
    });
    expect(onError.mock.calls).toMatchObject([
      [{ message: expect.stringContaining(SECRET) }, { method: "fail" }],
    ]);
  });

  test("keeps its cause on the server", async () => {
    const fail = () =>
      Promise.reject(new NotYetAvailableDAException("Later", { cause: new Error(SECRET) }));
    expect(
      (await post((await serveStore({}, { fail })).url, rpc("StoreDA.fail"))).text,
    ).not.toContain(SECRET);
  });

  test("to build tells the caller only to come back", async () => {
    const onError = jest.fn();
    const source = new ConfigDASource([[StoreDA, { "da.impl.classname": `./${SECRET}.js` }]]);
    const { url } = await listen(
      toNodeListener(createDAHandler(source, { authorize: () => true, onError })),
    );
    const client = await connect(url);
    const error = await failureOf(client.echo());
    expect(error).toBeInstanceOf(NotYetAvailableDAException);
    expectNoSecret(error);
    expect(onError.mock.lastCall[0].code).toBe("IMPLEMENTATION_NOT_FOUND");
    await source.shutdown();
    expect(await failureOf(client.echo())).toBeInstanceOf(ShutdownDAException);
  });
});

test.each(
  [
    ["1e999", "INEXACT_NUMBER"],
    ["[".repeat(20_000) + "]".repeat(20_000), "BODY_TOO_DEEP"],
    [`"${"x".repeat(50_000)}"`, "BODY_TOO_LARGE"],
  ].map(([param, code]) => [code, param]),
)("%s is also found behind express.json()", async (code, param) => {
  const { handler, calls } = storeHandler({ maxBodyBytes: 45_000 });
  const { url } = await listen(express().use(express.json(), toNodeListener(handler)));
  const { json } = await post(url, JSON.stringify(echo).replace("[]", `[${param}]`));
  expect([json.error.data.code, calls]).toEqual([code, []]);
});

test("a mutated request gets a JSON-RPC reply, and is never an internal error", async () => {
  const { handler, errors } = storeHandler();
  const tags = [
    {
      $da: "Map",
      value: [
        [
          { $da: "bigint", value: "12" },
          { $da: "Uint8Array", value: "AP8=" },
        ],
      ],
    },
    { $da: "Date", value: "2024-01-01T00:00:00.000Z" },
  ];
  const valid = JSON.stringify([rpc("StoreDA.echo", tags), rpc("StoreDA.find", [1.5e3], "a")]);
  const insertion = fc.oneof(
    fc.string({ maxLength: 2 }),
    fc.constantFrom("null", "[", "]", '"', "\\", "e999", '"__proto__":1,', ""),
  );
  const edits = fc.array(fc.tuple(fc.nat(valid.length), fc.nat(3), insertion), {
    minLength: 1,
    maxLength: 2,
  });
  const codes = new Set();
  const property = fc.asyncProperty(edits, async (list) => {
    const text = list.reduce(
      (old, [at, cut, added]) => old.slice(0, at) + added + old.slice(at + cut),
      valid,
    );
    const response = await handler(new Request("http://localhost/", postInit(text)));
    for (const reply of response.status === 204 ? [] : [await response.json()].flat()) {
      expect(reply.jsonrpc).toBe("2.0");
      codes.add(reply.error?.code);
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 2000 });
  expect(codes).toEqual(new Set([undefined, -32700, -32600, -32601, -32602, -32000]));
  expect(errors).toEqual([]);
});
