// In Node 20 and 22, making a Request takes a quarter of a small call's time on the server, and
// most callbacks only read a header of it.
import type { Cancellation } from "../calls/cancellation.js";
import { copyHeaders, type Message, toRequest } from "./node-request.js";

let proxyPasses: boolean | undefined;

/** Whether this runtime takes a proxy of a `Request` for one. With private fields it does not. */
function proxyPassesForRequest(): boolean {
  try {
    const proxy = new Proxy(new Request("http://localhost/", { method: "POST" }), {});
    return new Request(proxy).method === "POST" && proxy.clone().method === "POST";
  } catch {
    return false;
  }
}

/** A `Request` without a body, which is made only when more than its headers is asked for. */
export function lazyRequest(message: Message, cancellation: Cancellation): Request {
  const make = (): Request => toRequest(message, undefined, cancellation.signal);
  if (!(proxyPasses ??= proxyPassesForRequest())) return make();
  let headers: Headers | undefined;
  let request: Request | undefined;
  const real = (): Request => (request ??= make());
  // What the application adds, it adds to the target, where it is found first.
  return new Proxy<Request>(Object.create(Request.prototype), {
    get(added, name) {
      if (Object.hasOwn(added, name)) return Reflect.get(added, name);
      if (name === "headers") return (headers ??= copyHeaders(message, new Headers()));
      if (name === "signal") return cancellation.signal;
      return Reflect.get(real(), name);
    },
  });
}
