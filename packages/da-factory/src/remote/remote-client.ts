import type { ValueMap } from "@x/value";
import type { Plan } from "../build/plan.js";
import { isTooLong } from "../platform/bytes.js";
import { invalidKey, REMOTE_URL_KEY } from "../config/keys.js";
import { isDAType } from "../contract/da-type.js";
import { CommunicationDAException, ShutdownDAException } from "../contract/exceptions.js";
import type { GenericDA } from "../contract/generic-da.js";
import type { Reply } from "../http/transport.js";
import type { Settings } from "../build/options.js";
import { decode } from "../wire/decode.js";
import { bodyTooLarge, encode } from "../wire/encode.js";
import { fromRpcError } from "../wire/errors.js";
import { parseJson } from "../wire/json-text.js";
import { remoteEndpoint } from "./remote-endpoint.js";

/** The result that a reply holds. It throws the reply's error, or one for a reply of no use. */
function resultOf(
  { status, body }: Reply,
  id: number,
  method: string,
  settings: Settings,
): unknown {
  const unusable = (problem: string, code = "INVALID_REPLY"): Error =>
    new CommunicationDAException(`The reply to ${method} (HTTP status ${status}) ${problem}`, {
      code,
    });
  if (body === undefined) throw unusable("is larger than 10 MiB", "BODY_TOO_LARGE");
  const parsed = parseJson(body);
  if (!("json" in parsed)) {
    throw unusable(parsed.problem, parsed.code === "MALFORMED_JSON" ? undefined : parsed.code);
  }
  const response = Object(parsed.json);
  if (response.jsonrpc === "2.0") {
    const { error } = response;
    if (response.id === id && "result" in response && error == null) {
      return decode(response.result, "result", settings.codecs);
    }
    // The id is null when the server refused the request before it had read it.
    if ((response.id === id || response.id === null) && typeof error?.message === "string") {
      throw fromRpcError(error.message, error.data, settings.errors);
    }
  }
  throw unusable("is not a JSON-RPC response to the call");
}

/** A plain object whose methods call the server. It sends nothing before the first call. */
export function createRemoteClient(config: ValueMap, plan: Plan): GenericDA {
  const { type, settings } = plan;
  if (!isDAType(type)) {
    const problem = "needs a type from defineDA, which lists the methods to call";
    throw invalidKey(config, REMOTE_URL_KEY, problem, "WRONG_TYPE");
  }
  const endpoint = remoteEndpoint(config, plan);
  const underWay = new Set<Promise<Reply>>();
  let isShutDown = false;
  let lastId = 0;

  async function call(method: string, args: unknown[]): Promise<unknown> {
    if (isShutDown) throw new ShutdownDAException(`${method} was called after shutdown`);
    const id = ++lastId;
    const params = encode(args, "params", 1, settings.codecs);
    const body = `{"jsonrpc":"2.0","id":${id},"method":${JSON.stringify(method)},"params":${params}}`;
    if (isTooLong(body)) throw bodyTooLarge("params");
    const reply = endpoint.request(`The call of ${method}`, body);
    underWay.add(reply);
    try {
      return resultOf(await reply, id, method, settings);
    } finally {
      underWay.delete(reply);
    }
  }

  const methods = type.methods.map((name) => {
    const method = `${type.name}.${name}`;
    return [name, (...args: unknown[]) => call(method, args)];
  });
  return {
    ...Object.fromEntries(methods),
    init() {},
    async shutdown() {
      isShutDown = true;
      // Cutting a call off would leave its caller not knowing whether it took effect.
      await Promise.allSettled(underWay);
      endpoint.close();
    },
  };
}
