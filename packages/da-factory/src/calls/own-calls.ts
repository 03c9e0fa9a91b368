// The methods of an application's own class must enter their chain, as those of an interceptor or a
// remote client do. Called by another chain's method, they would otherwise see that one's signal,
// and a roll-back would be cancelled with the call that it undoes.
import { isFunction } from "../contract/arguments.js";
import { type DAType, methodsOf } from "../contract/da-type.js";
import { type CallState, currentState, runIn, stateFor } from "./current-call.js";
import { type Method, overlay } from "./overlay.js";

/** Gives the instance: of itself, also behind the application's proxy, and of a wrapped method. */
const INSTANCE = "~instance";

function stateIn(da: object): CallState | undefined {
  const state = currentState();
  return state?.end && Reflect.get(state.end, INSTANCE) === da ? state : stateFor(da);
}

/** A proxy keeps the properties of the method, such as those of a mock. */
function entering(da: object, current: () => Method): Method {
  return new Proxy(current(), {
    get: (_, key) => (key === INSTANCE ? da : Reflect.get(current(), key)),
    apply: (_, self, args) => runIn(stateIn(da), () => Reflect.apply(current(), self, args)),
  });
}

/** Wraps a method unless it is wrapped already. False if the instance does not allow that. */
function wrapInPlace(da: object, name: string): boolean {
  const method: unknown = Reflect.get(da, name);
  if (!isFunction(method) || Reflect.get(method, INSTANCE) === da) return true;
  const own = Object.getOwnPropertyDescriptor(da, name);
  if (own) {
    const value = entering(da, () => method);
    return "value" in own && Reflect.defineProperty(da, name, { value });
  }
  const inherited = (): Method => Reflect.get(Object.getPrototypeOf(da), name, da);
  // The application's own proxy may make up its methods.
  if (Object.getPrototypeOf(da) === null || inherited() !== method) return false;
  const value = entering(da, inherited);
  return Reflect.defineProperty(da, name, { value, writable: true, configurable: true });
}

/** For before `init`, which may add such a method as a listener that `shutdown` is to remove. */
export function wrapFields(da: object, type: DAType): void {
  for (const name of type.methods) if (Object.hasOwn(da, name)) wrapInPlace(da, name);
}

/**
 * Changes the instance in place where it allows that, since the application may know it by identity.
 * Without a type, a function in a field is left alone: it may as well be a listener or a class.
 */
export function withOwnCalls<T extends object>(da: T, type: DAType | undefined): T {
  const methods = type?.methods ?? methodsOf(da).filter((name) => !Object.hasOwn(da, name));
  Reflect.defineProperty(da, INSTANCE, { value: da });
  if (methods.every((name) => wrapInPlace(da, name))) return da;
  return overlay(da, (name, method) =>
    methods.includes(name) ? entering(da, () => method) : method,
  );
}
