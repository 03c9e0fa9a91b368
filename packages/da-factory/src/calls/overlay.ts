import { isFunction } from "../contract/arguments.js";
import { link } from "./chain.js";

export type Method = (...args: unknown[]) => unknown;

/**
 * An object that is the data access in all but its methods, each of which goes through `wrap`.
 * They run on the data access itself, so its private fields work. `members` are the overlay's own.
 */
export function overlay<T extends object>(
  da: T,
  wrap: (name: string, method: Method) => Method,
  members: Record<string, unknown> = {},
): T {
  const wrapped = new Map<string, { of: Method; method: Method }>();

  function bind(name: string, method: Method): Method {
    if (name !== "setDecoree") return method.bind(da);
    return (decoree) => {
      const result = method.call(da, decoree);
      if (typeof decoree === "object" && decoree !== null) link(da, decoree);
      return result;
    };
  }

  function get(name: string | symbol): unknown {
    if (Object.hasOwn(members, name)) return members[name as string];
    const value: unknown = Reflect.get(da, name);
    if (!isFunction(value) || name === "constructor") return value;
    if (typeof name === "symbol") return value.bind(da);
    if (wrapped.get(name)?.of !== value) {
      wrapped.set(name, { of: value, method: wrap(name, bind(name, value)) });
    }
    return wrapped.get(name)!.method;
  }

  // A proxy must give the very values of a frozen target, so the target only inherits from `da`.
  const outer = new Proxy<T>(Object.create(da), {
    get: (_, name) => get(name),
    has: (_, name) => Object.hasOwn(members, name) || name in da,
    set: (_, name, value) => Reflect.set(da, name, value),
    defineProperty: (_, name, descriptor) => Reflect.defineProperty(da, name, descriptor),
    deleteProperty: (_, name) => Reflect.deleteProperty(da, name),
    getPrototypeOf: () => Reflect.getPrototypeOf(da),
    ownKeys: () => Reflect.ownKeys(da),
    getOwnPropertyDescriptor(_, name) {
      const own = Reflect.getOwnPropertyDescriptor(da, name);
      if (own === undefined) return undefined;
      return { ...own, ...("value" in own && { value: get(name) }), configurable: true };
    },
  });
  link(outer, da);
  return outer;
}
