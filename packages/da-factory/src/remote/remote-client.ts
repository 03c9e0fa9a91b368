import type { ValueMap } from "@x/value";
import type { Plan } from "../config/plan.js";
import { REMOTE_END, type RemoteEnd } from "../calls/chain.js";
import { stateFor } from "../calls/current-call.js";
import { invalidKey, REMOTE_URL_KEY } from "../config/keys.js";
import { isDAType } from "../contract/da-type.js";
import { type DAException, ShutdownDAException } from "../contract/exceptions.js";
import type { GenericDA } from "../contract/generic-da.js";
import { hopOf, noteHop } from "../contract/hop.js";
import { isTooLong } from "../platform/bytes.js";
import { bodyTooLarge, encode } from "../wire/encode.js";
import { resultOf } from "./read-reply.js";
import { readUrl, remoteEndpoint, requireTrustForHeaders } from "./remote-endpoint.js";

/**
 * An object whose methods call the server. It is no proxy that offers every name, on which `await`
 * would call `then`. It never repeats a request, since one that broke looks like one that arrived.
 */
export function createRemoteClient(config: ValueMap, plan: Plan): GenericDA {
  const { type, settings } = plan;
  if (!isDAType(type)) {
    const problem = "needs a type from defineDA, which lists the methods to call";
    throw invalidKey(config, REMOTE_URL_KEY, problem, "WRONG_TYPE");
  }
  const url = readUrl(config);
  const endpoint = remoteEndpoint(url, config, plan);
  const { mostBytes } = endpoint.limits;
  const encoding = { codecs: settings.codecs, mostBytes };
  const end: RemoteEnd = { askHeaders: endpoint.askHeaders };
  let isShutDown = false;
  let lastId = 0;

  async function call(method: string, args: unknown[]): Promise<unknown> {
    if (isShutDown) throw new ShutdownDAException(`${method} was called after shutdown`);
    const state = stateFor(client);
    if (state?.headers) requireTrustForHeaders(url, config, plan);
    const id = ++lastId;
    const params = encode(args, "params", 1, encoding);
    const body = `{"jsonrpc":"2.0","id":${id},"method":${JSON.stringify(method)},"params":${params}}`;
    if (isTooLong(body, mostBytes)) throw bodyTooLarge("params", mostBytes);
    const attempts = state?.attempts ?? [];
    for (const attempt of attempts) attempt.mayHaveRun++;
    try {
      const reply = await endpoint.request(`The call of ${method}`, body, state);
      return resultOf(reply, id, method, settings);
    } catch (error) {
      const hop = hopOf(error);
      // One that has an end is another client's, which the function `headers` has used.
      if (hop === undefined || hop.end !== undefined) throw error;
      if (hop.ran === false) for (const attempt of attempts) attempt.mayHaveRun--;
      throw noteHop(error as DAException, { end });
    }
  }

  const methods = type.methods.map((name) => {
    const method = `${type.name}.${name}`;
    return [name, (...args: unknown[]) => call(method, args)];
  });
  const client: GenericDA = {
    ...Object.fromEntries(methods),
    [REMOTE_END]: end,
    init() {},
    async shutdown() {
      isShutDown = true;
      // Cutting a call off would leave its caller not knowing whether it took effect.
      await endpoint.idle();
      endpoint.close();
    },
  };
  return client;
}
