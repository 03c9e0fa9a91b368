import { describeInput } from "@x/value";
import type { DASource } from "../build/da-source.js";
import { unlessCancelled } from "../calls/cancellation.js";
import { endOf } from "../calls/chain.js";
import { callOf, runIn } from "../calls/current-call.js";
import { callsOn } from "../calls/running-calls.js";
import { admit, withoutChecks } from "../calls/with-checks.js";
import { isThenable } from "../contract/arguments.js";
import { isReservedMethod } from "../contract/da-type.js";
import {
  DAException,
  NotAuthorizedDAException,
  NotYetAvailableDAException,
  ShutdownDAException,
  ValidationDAException,
} from "../contract/exceptions.js";
import type { CodecTable } from "../values/codecs.js";
import { decode } from "../wire/decode.js";
import type { DACall, DACallWithContext, DAHandlerOptions, DARequest } from "./handler-options.js";
import { INVALID_PARAMS, METHOD_NOT_FOUND, Refusal } from "./replies.js";
import { RequestView } from "./request-view.js";
import type { Visit } from "./visit.js";

/** Arguments lie on the stack, which a longer list could overflow. */
const MOST_ARGUMENTS = 10_000;

/** Takes one call through the context, `authorize` and the argument checks to its method. */
export class Invoker {
  readonly #source: DASource;
  readonly #options: DAHandlerOptions;
  readonly #codecs: CodecTable;
  /** The names of the types that the source has given at least once. */
  readonly #started = new Set<string>();

  constructor(source: DASource, options: DAHandlerOptions, codecs: CodecTable) {
    this.#source = source;
    this.#options = { ...options };
    this.#codecs = codecs;
  }

  find(name: string, visit: Visit): DACallWithContext {
    const dot = name.lastIndexOf(".");
    const [typeName, method] = [name.slice(0, Math.max(dot, 0)), name.slice(dot + 1)];
    const type = this.#source.getTypes().find((candidate) => candidate.name === typeName);
    if (type === undefined || !type.methods.includes(method) || isReservedMethod(method)) {
      const message = `The server has no method ${describeInput(name)}`;
      throw new Refusal(METHOD_NOT_FOUND, new DAException(message, { code: "METHOD_NOT_FOUND" }));
    }
    return Object.assign(new RequestView(visit.incoming), { type, method, context: undefined });
  }

  /** Settles as the method does, unless the handler gives the call up first. */
  invoke(call: DACallWithContext, params: object | undefined, visit: Visit): Promise<unknown> {
    return new Promise((resolve, reject) => {
      visit.giveUp = reject;
      this.#invoke(call, params, visit).then(resolve, reject);
    });
  }

  /** A logger that fails, at once or later, must not take the reply or the process with it. */
  report(error: unknown, call: DACall | undefined): void {
    const { onError = (error) => console.error(error) } = this.#options;
    new Promise((resolve) => resolve(onError(error, call))).catch(() => {});
  }

  async #invoke(call: DACallWithContext, params: object = [], visit: Visit): Promise<unknown> {
    const { type, method } = call;
    const { authorize, context } = this.#options;
    if (context) {
      visit.derived ??= await deriveContext(context, visit);
      if ("failure" in visit.derived) throw visit.derived.failure;
      Object.assign(call, visit.derived);
    }
    const verdict = authorize(call);
    if ((isThenable(verdict) ? await verdict : verdict) !== true) {
      throw new NotAuthorizedDAException(`Not authorized to call ${type.name}.${method}`);
    }
    const args = this.#decode(params);
    const { cancellation } = visit.incoming;
    let da: object;
    try {
      const getting = this.#source.getDA(type);
      // Requests whose clients have left must not pile up behind a start that hangs.
      const isStarted = this.#started.has(type.name);
      da = await (isStarted ? getting : unlessCancelled(Promise.resolve(getting), cancellation));
      if (!isStarted) this.#started.add(type.name);
    } catch (error) {
      throw error === cancellation.reason ? error : this.#unavailable(error, call, visit);
    }

    cancellation.throwIfCancelled();
    const running = callsOn(da);
    if (running.isClosed) {
      throw this.#unavailable(new ShutdownDAException("The source is shut down"), call, visit);
    }
    const seat = running.visits.add(visit);
    const reject = visit.giveUp!;
    visit.giveUp = (reason) => {
      reject(reason);
      running.remove(seat);
    };
    try {
      const state = {
        call: callOf(call.context, cancellation),
        visit,
        end: endOf(da),
        cancellation,
      };
      const target = withoutChecks(da, type);
      let values = args;
      if (type.checks?.[method]) {
        values = await runIn(state, () => admitted(target, call, args));
        cancellation.throwIfCancelled();
      }
      visit.hasRun = true;
      return await runIn(state, () => Reflect.apply(Reflect.get(target, method), target, values));
    } finally {
      running.remove(seat);
      // The source began to shut down meanwhile.
      if (running.isClosed) visit.isLast = true;
    }
  }

  #decode(params: object): unknown[] {
    try {
      if (Array.isArray(params) && params.length <= MOST_ARGUMENTS) {
        return decode(params, "params", this.#codecs) as unknown[];
      }
      const message = `Expected params by position, as an array of at most ${MOST_ARGUMENTS}`;
      throw new ValidationDAException(message, { code: "INVALID_PARAMS" });
    } catch (error) {
      throw error instanceof DAException ? new Refusal(INVALID_PARAMS, error) : error;
    }
  }

  /** What the caller is told when the source has no data access to give. */
  #unavailable(error: unknown, call: DACall, visit: Visit): DAException {
    if (error instanceof ShutdownDAException) {
      visit.isLast = true;
      return error;
    }
    // It speaks of the server's files and keys, which are not the caller's business.
    this.report(error, call);
    return new NotYetAvailableDAException(`${call.type.name} could not be started on the server`);
  }
}

async function deriveContext(
  derive: (request: DARequest) => unknown,
  { incoming }: Visit,
): Promise<NonNullable<Visit["derived"]>> {
  try {
    return { context: await derive(new RequestView(incoming)) };
  } catch (failure) {
    return { failure };
  }
}

async function admitted(da: object, { type, method }: DACall, args: unknown[]): Promise<unknown[]> {
  try {
    return await admit(da, type, method, args);
  } catch (error) {
    throw error instanceof ValidationDAException ? new Refusal(INVALID_PARAMS, error) : error;
  }
}
