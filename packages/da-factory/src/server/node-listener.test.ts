import { once } from "node:events";
import { request } from "node:http";
import { withCall } from "../index.js";
import {
  connect,
  deferred,
  failureOf,
  listen,
  rpc,
  serveStore,
  storeHandler,
} from "../testing/fixtures.js";
import { toNodeListener } from "./index.js";

describe.each([
  ["a handler", (handler) => handler],
  ["a wrapped handler", (handler) => (request) => handler(request)],
])("serving %s", (_, wrap) => {
  test("aborts the request's signal when the client leaves", async () => {
    const asked = deferred();
    const context = ({ request }) => (asked.resolve(request.signal), once(request.signal, "abort"));
    const { url } = await listen(toNodeListener(wrap(storeHandler({ context }).handler)));
    const controller = new AbortController();
    const failing = failureOf(withCall(await connect(url), { signal: controller.signal }).echo());
    const signal = await asked.promise;
    expect(signal.aborted).toBe(false);
    controller.abort();
    await Promise.all([failing, once(signal, "abort")]);
  });

  test("answers TRACE with the method that it allows", async () => {
    const { url } = await listen(toNodeListener(wrap(storeHandler().handler)));
    const [reply] = await once(request(url, { method: "TRACE" }).end(), "response");
    expect([reply.statusCode, reply.headers.allow]).toEqual([405, "POST"]);
  });
});

test("a wrapper that has copied the handler's members is not passed over", async () => {
  const members = Object.getOwnPropertyDescriptors(storeHandler().handler);
  const wrapper = Object.defineProperties(() => new Response(null, { status: 403 }), members);
  const { url } = await listen(toNodeListener(wrapper));
  expect((await failureOf((await connect(url)).echo())).status).toBe(403);
});

test("close waits for a request that is on its way, so as to refuse it", async () => {
  const { url, handler, close } = await serveStore();
  const headers = { "content-type": "application/json", expect: "100-continue" };
  const sending = request(url, { method: "POST", headers });
  await once(sending, "continue");
  const closing = handler.close().then(close);
  sending.end(JSON.stringify(rpc("StoreDA.echo")));
  const [[reply]] = await Promise.all([once(sending, "response"), closing]);
  expect([reply.statusCode, reply.headers["da-ran"]]).toEqual([503, "no"]);
});
