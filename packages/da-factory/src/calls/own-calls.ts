import { isFunction } from "../contract/arguments.js";
import { isReservedMethod } from "../contract/da-type.js";
import { type CallState, currentState, runIn, stateFor } from "./current-call.js";
import { type Method, overlay } from "./overlay.js";

/** The member by which an instance is recognised behind the application's own proxy of it. */
const INSTANCE = "~instance";

function stateIn(da: object): CallState | undefined {
  const state = currentState();
  return state?.end && Reflect.get(state.end, INSTANCE) === da ? state : stateFor(da);
}

/**
 * Makes the methods of an application's own class enter their chain, as those of an interceptor or
 * a remote client do. Called by another chain's method, they would otherwise see that one's signal,
 * and a roll-back would be cancelled with the call that it undoes.
 *
 * The instance is changed in place where it allows that, since the application may know it by
 * identity. A proxy of a method keeps its properties, such as those of a mock.
 */
export function withOwnCalls<T extends object>(da: T, methods: readonly string[]): T {
  const entering = (method: Method, current = (): Method => method): Method =>
    new Proxy(method, {
      apply: (_, self, args) => runIn(stateIn(da), () => Reflect.apply(current(), self, args)),
    });

  const replace = (name: string): boolean => {
    const own = Object.getOwnPropertyDescriptor(da, name);
    const inherited = (): Method => Reflect.get(Object.getPrototypeOf(da), name, da);
    const method: unknown = Reflect.get(da, name);
    if (!isFunction(method)) return true;
    if (own) return "value" in own && Reflect.defineProperty(da, name, { value: entering(method) });
    // The application's own proxy may make up its methods.
    if (Object.getPrototypeOf(da) === null || inherited() !== method) return false;
    const value = entering(method, inherited);
    return Reflect.defineProperty(da, name, { value, writable: true, configurable: true });
  };

  Reflect.defineProperty(da, INSTANCE, { value: da });
  if (methods.every(replace)) return da;
  return overlay(da, (name, method) => (isReservedMethod(name) ? method : entering(method)));
}
