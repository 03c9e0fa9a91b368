import type { ValueMap } from "@x/value";
import { CLASSNAME_KEY, DECOREE_PREFIX, quoteKey } from "../config/keys.js";
import { isFunction } from "../contract/arguments.js";
import { DAException } from "../contract/exceptions.js";
import { brandOf } from "../contract/brand.js";
import type { Settings } from "../config/options.js";

/** An application's class may read its own keys at any time, so only these can be missed. */
const OUR_KEYS =
  /^da\.(?:remote|decoree)\.|^cache\.(?:methods|reads|ttl\.ms|max|scope|ignore\.headers)$|^retry\.(?:methods|unsent|attempts|delay\.ms)$/;

/** A key without a value is how a configuration switches something off. */
function keysInUse(config: ValueMap): string[] {
  return [...config.keys()].filter((key) => key !== CLASSNAME_KEY && !config.get(key).isEmpty());
}

function warn(config: ValueMap, keys: string[], layer: string, settings: Settings): void {
  const { onWarning = ({ message }) => console.warn(message) } = settings;
  for (const key of keys) {
    const quoted = quoteKey(config, key);
    const message = `Key ${quoted} has no effect: its layer is ${layer}, which does not read it`;
    const data = { key: quoted.replace(/^"|"$/g, "") };
    onWarning(new DAException(message, { code: "UNUSED_KEY", data }));
  }
}

export function warnBesideUrl(config: ValueMap, settings: Settings): void {
  const unread = keysInUse(config).filter((key) => !key.startsWith("da.remote."));
  warn(config, unread, "a remote client", settings);
}

/** The same map, which takes each key that is read from it out of `unread`. */
function watched(config: ValueMap, unread: Set<string>): ValueMap {
  const readAll = (prefix: string): void => {
    for (const key of unread) if (key.startsWith(prefix)) unread.delete(key);
  };
  return new Proxy(config, {
    get(_, name) {
      const member: unknown = Reflect.get(config, name);
      if (name === Symbol.iterator || name === "toJSON" || name === "with") readAll("");
      if (!isFunction(member) || name === "constructor") return member;
      return (...args: unknown[]) => {
        if (name === "getNestedValueMap") readAll(String(args[0]));
        else unread.delete(args[0] as string);
        return member.apply(config, args);
      };
    },
  });
}

/** The map for a layer's `init`, and the means to warn afterwards of what that has left unread. */
export function watchKeys(
  config: ValueMap,
  layer: { setDecoree?: unknown; init: unknown },
): { config: ValueMap; warnOfUnread(label: string, settings: Settings): void } {
  const isOurs = brandOf(Object.getPrototypeOf(layer) ?? layer) !== undefined;
  const isForDecoree = (key: string): boolean =>
    key.startsWith(DECOREE_PREFIX) && isFunction(layer.setDecoree);
  const unread = new Set(
    keysInUse(config).filter((key) => (isOurs || OUR_KEYS.test(key)) && !isForDecoree(key)),
  );
  return {
    config: unread.size === 0 ? config : watched(config, unread),
    warnOfUnread: (label, settings) => warn(config, [...unread], label, settings),
  };
}
