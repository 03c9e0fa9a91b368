import { checkArguments } from "../contract/argument-checks.js";
import type { DAType } from "../contract/da-type.js";
import { shared } from "../platform/shared.js";
import type { CodecTable } from "../values/codecs.js";
import { HeldArguments } from "../values/held-arguments.js";
import { layersOf, remoteEndOf } from "./chain.js";
import { runIn, stateFor } from "./current-call.js";
import { overlay } from "./overlay.js";

const guards = /* @__PURE__ */ shared(
  "@x/da-factory:guards",
  () => new WeakMap<object, { type: DAType; da: object }>(),
);

/** Whether a server, or a layer further in, will check the arguments again. */
function isCheckedLater(da: object, method: string): boolean {
  if (remoteEndOf(da)) return true;
  return layersOf(da).some((layer) => guards().get(layer)?.type.checks?.[method]);
}

/**
 * The arguments to call the method with. A schema may not accept what it has itself made, so only
 * the last check on a call's way replaces them. A client's own check fails early, and guards a server
 * of the first release.
 */
export function admit(
  da: object,
  type: DAType,
  method: string,
  args: unknown[],
): unknown[] | Promise<unknown[]> {
  const checks = type.checks?.[method];
  if (checks === undefined) return args;
  const values = checkArguments(`${type.name}.${method}`, checks, args);
  if (!isCheckedLater(da, method)) return values;
  return Array.isArray(values) ? args : values.then(() => args);
}

/** The data access behind the type's argument checks, or itself if the type has none. */
export function withChecks<T extends object>(da: T, type: DAType, codecs: CodecTable): T {
  if (type.checks === undefined) return da;
  const guard = overlay(da, (name, method) => {
    if (type.checks?.[name] === undefined) return method;
    return async (...args) => {
      const state = stateFor(da);
      let values = admit(da, type, name, args);
      if (!Array.isArray(values)) {
        // The caller may change its arguments while an asynchronous schema is at work.
        const held = new HeldArguments(args, codecs);
        const [outcome] = await Promise.allSettled([values]);
        const restored = held.restore(name) as unknown[];
        if (restored !== args) values = await admit(da, type, name, restored);
        else if (outcome.status === "rejected") throw outcome.reason;
        else values = outcome.value;
      }
      state?.cancellation?.throwIfCancelled();
      return runIn(state, () => method(...(values as unknown[])));
    };
  });
  guards().set(guard, { type, da });
  return guard;
}

/** Undoes `withChecks`, for a handler, which admits the arguments itself. */
export function withoutChecks(da: object, type: DAType): object {
  const guard = type.checks && guards().get(da);
  return guard?.type === type ? guard.da : da;
}
