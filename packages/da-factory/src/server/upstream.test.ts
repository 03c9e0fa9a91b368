import { once } from "node:events";
import {
  CommunicationDAException,
  NotAuthenticatedDAException,
  NotAuthorizedDAException,
  NotFoundDAException,
  withCall,
} from "../index.js";
import { connect, failureOf, listen, serveStore } from "../testing/fixtures.js";

const refuseToken = () => Promise.reject(new NotAuthenticatedDAException("Bad token"));

/** What the caller of server A gets when A's method calls the server at that URL. */
async function failureThrough(url, headers = {}) {
  const b = await connect(url, {}, { headers });
  const a = await serveStore({}, { save: () => b.save() });
  const caller = withCall(await connect(a.url), { headers: { authorization: "the caller's" } });
  return { error: await failureOf(caller.save()), reported: a.errors };
}

async function olderServer(code, name) {
  const error = { code: -32000, message: "No", data: { code, classes: [name] } };
  const body = JSON.stringify({ jsonrpc: "2.0", id: 1, error });
  return listen((_, response) => response.end(body));
}

test.each([
  ["is closing", "SHUTTING_DOWN", true, serveStore, ({ handler }) => handler.close()],
  ["is shut down", "SHUTDOWN", true, serveStore, ({ source }) => source.shutdown()],
  ["is gone", "CONNECTION_FAILED", true, serveStore, ({ server }) => once(server.close(), "close")],
  ["refuses the token", "NOT_AUTHENTICATED", false, () => serveStore({ context: refuseToken })],
  ["refuses the call", "NOT_AUTHORIZED", false, () => serveStore({ authorize: () => false })],
  ["is older and refuses", "OLD", false, () => olderServer("OLD", "NotAuthenticatedDAException")],
])("that a further server %s is for onError, not for the caller", async (...row) => {
  const [, code, mayPass, serve, prepare] = row;
  const b = await serve();
  await prepare?.(b);
  const { error, reported } = await failureThrough(b.url, { authorization: "A's" });
  expect([error.code, error instanceof CommunicationDAException]).toEqual([
    "UPSTREAM_FAILED",
    mayPass,
  ]);
  expect(error.message).not.toMatch(/127|did not run/);
  expect(reported).toMatchObject([{ code }]);
});

test.each([NotFoundDAException, NotAuthorizedDAException, CommunicationDAException])(
  "a %p of the further method reaches the caller",
  async (Exception) => {
    const b = await serveStore({}, { save: () => Promise.reject(new Exception("Its own")) });
    expect((await failureThrough(b.url)).error).toEqual(new Exception("Its own"));
  },
);

test("the refusal of the caller's own token, which the server sent on, reaches the caller", async () => {
  const b = await serveStore({ context: refuseToken });
  const { error } = await failureThrough(b.url, { authorization: "the caller's" });
  expect(error).toBeInstanceOf(NotAuthenticatedDAException);
});

test("so does the verdict of an older server that the option context asks", async () => {
  const judge = await connect((await olderServer("OLD", "NotAuthenticatedDAException")).url);
  const { url } = await serveStore({ context: () => judge.find() });
  expect(await failureOf((await connect(url)).echo())).toBeInstanceOf(NotAuthenticatedDAException);
});
