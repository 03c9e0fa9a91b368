import { gzipSync } from "node:zlib";
import { JSONRPCClient } from "json-rpc-2.0";
import { post, rpc, serveStore } from "../testing/fixtures.js";

let url;
let calls;
beforeEach(async () => ({ url, calls } = await serveStore()));

const notification = (method, params) => ({ jsonrpc: "2.0", method, params });
const failure = (code, id = null) => ({
  jsonrpc: "2.0",
  id,
  error: expect.objectContaining({ code, message: expect.any(String) }),
});

test("a third party's client calls, notifies and batches", async () => {
  const client = new JSONRPCClient(async (request) => {
    const { json } = await post(url, request);
    if (json !== undefined) client.receive(json);
  });
  await client.request("StoreDA.save", [{ id: 1, company: "Example Ltd" }]);
  expect(await client.request("StoreDA.find", [1])).toEqual({ id: 1, company: "Example Ltd" });
  await expect(client.request("StoreDA.find", [2])).rejects.toMatchObject({
    code: -32000,
    message: "No record 2",
    data: {
      code: "NO_ID",
      classes: ["NotFoundDAException", "DataStateDAException", "DAException"],
    },
  });
  const batch = [
    notification("StoreDA.save", [{ id: 2 }]),
    rpc("StoreDA.find", [2], 8),
    rpc("StoreDA.echo", [], 9),
  ];
  expect((await client.requestAdvanced(batch)).map(({ result }) => result)).toEqual([
    { id: 2 },
    [],
  ]);
});

test.each([0, -1.5, "", "a", null])("the id %j comes back", async (id) => {
  expect((await post(url, rpc("StoreDA.echo", [1], id))).json).toEqual({
    jsonrpc: "2.0",
    id,
    result: [1],
  });
});

test("params may be left out, but not named", async () => {
  expect((await post(url, { jsonrpc: "2.0", id: 1, method: "StoreDA.echo" })).json.result).toEqual(
    [],
  );
  expect((await post(url, rpc("StoreDA.find", { id: 1 }))).json).toEqual(failure(-32602, 1));
  expect((await post(url, rpc("StoreDA.echo", Array(500_000).fill(0)))).json).toEqual(
    failure(-32602, 1),
  );
});

test("notifications run and get no reply, not even for an error", async () => {
  const all = [notification("StoreDA.echo"), notification("StoreDA.fail"), notification("absent")];
  for (const body of [...all, all])
    expect(await post(url, body)).toMatchObject({ status: 204, text: "" });
  expect(calls).toEqual(["echo", "fail", "echo", "fail"]);
});

test.each([
  "",
  "{",
  '{"jsonrpc":"2.0","method":"a,"params":[}',
  '[{"jsonrpc":"2.0"},',
  Uint8Array.of(0x22, 0xff, 0x22),
])("%j is a parse error", async (body) => {
  expect((await post(url, body)).json).toEqual(failure(-32700));
});

test.each([
  [[], null],
  [null, null],
  [7, null],
  [{ jsonrpc: "2.0", method: 1, params: "x" }, null],
  [{ ...rpc("StoreDA.echo"), jsonrpc: "1.0" }, 1],
  [rpc("StoreDA.echo", null), 1],
  [rpc("StoreDA.echo", [], {}), null],
])("%j is an invalid request", async (body, id) => {
  expect((await post(url, body)).json).toEqual(failure(-32600, id));
  expect(calls).toEqual([]);
});

test("a batch answers each of its entries but the notifications, in order", async () => {
  const batch = [
    rpc("StoreDA.echo", [1], "a"),
    notification("StoreDA.echo"),
    1,
    [],
    rpc("absent", [], "b"),
    rpc("StoreDA.fail", [], "c"),
  ];
  expect((await post(url, batch)).json).toEqual([
    { jsonrpc: "2.0", id: "a", result: [1] },
    failure(-32600),
    failure(-32600),
    failure(-32601, "b"),
    failure(-32603, "c"),
  ]);
});

test("a batch holds up to 100 calls", async () => {
  expect((await post(url, Array(101).fill(rpc("StoreDA.echo")))).json).toEqual(failure(-32600));
  expect(calls).toEqual([]);
  expect((await post(url, Array(100).fill(rpc("StoreDA.echo")))).json).toHaveLength(100);
});

test("a batch's reply stays within the size limit", async () => {
  const large = await serveStore({}, { find: () => "x".repeat(4 * 2 ** 20) });
  const { json } = await post(large.url, [
    ...Array(3).fill(rpc("StoreDA.find")),
    rpc("StoreDA.echo"),
  ]);
  expect(json.map(({ error }) => error?.data.code)).toEqual([
    undefined,
    undefined,
    "BODY_TOO_LARGE",
    undefined,
  ]);
});

test.each(["1e999", "-1E+999", "1e-999", "9007199254740993", "9".repeat(400)])(
  "the number %s is refused, not changed",
  async (number) => {
    const { json } = await post(url, JSON.stringify(rpc("StoreDA.echo", [7])).replace("7", number));
    expect(json.error.data.code).toBe("INEXACT_NUMBER");
    expect(calls).toEqual([]);
  },
);

test("numbers that a double holds pass, as do numbers and brackets in text", async () => {
  const params = `[1152921504606846976,0.1234567890123456789,0e999,1E3,"1e999\\\\","\\"${"[".repeat(200)}"]`;
  const { json } = await post(
    url,
    `{"jsonrpc":"2.0","id":1,"method":"StoreDA.echo","params":${params}}`,
  );
  expect(json.result).toEqual(JSON.parse(params));
});

test.each([
  "9007199254740993",
  "1152921504606846976",
  "-1152921504606846977",
  "1e999",
  "0.12345678901234567890",
])("the id %s comes back as it came, in a result, an error and a batch", async (id) => {
  const call = (method) =>
    `{"params":[{"id":1e2}],"jsonrpc":"2.0","\\u0069d" : ${id},"method":"${method}"}`;
  const start = `{"jsonrpc":"2.0","id":${id},`;
  expect((await post(url, call("StoreDA.echo"))).text).toBe(`${start}"result":[{"id":100}]}`);
  expect((await post(url, call("absent"))).text).toContain(`${start}"error"`);
  expect((await post(url, ` [1,${call("StoreDA.echo")}]`)).text).toContain(`,${start}"result"`);
});

test("a bad number fails only its own call, and a notification in silence", async () => {
  const bad = '{"jsonrpc":"2.0","method":"StoreDA.save","params":[{"id":9007199254740993}]';
  const good = JSON.stringify(rpc("StoreDA.echo", ["a,b", [1, 2]]));
  const { json } = await post(url, `[${good},${bad},"id":2},${bad}},${good}]`);
  expect(json).toMatchObject([
    { result: ["a,b", [1, 2]] },
    { id: 2, error: { data: { code: "INEXACT_NUMBER" } } },
    { id: 1 },
  ]);
  expect(await post(url, `${bad}}`)).toMatchObject({ status: 204, text: "" });
  expect(calls).toEqual(["echo", "echo"]);
});

test("2^60 is read as the first release spelt it, and written with an exponent", async () => {
  const { text } = await post(url, JSON.stringify(rpc("StoreDA.echo", [2 ** 60])));
  expect(text).toContain('"result":[1.152921504606847e+18]');
});

test("a compressed request is refused with 415", async () => {
  const body = gzipSync(JSON.stringify(rpc("StoreDA.echo")));
  expect(await post(url, body, { "content-encoding": "gzip" })).toMatchObject({
    status: 415,
    json: { error: { message: "Expected a body without a Content-Encoding" } },
  });
});
