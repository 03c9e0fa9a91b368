// The classes of @x/value that hold other values. They are known by their brands, so that those of
// any copy of that package are found, and so that no bundle gets the range collections from here.
import type { Value, ValueMap } from "@x/value";

/* eslint-disable @typescript-eslint/no-explicit-any -- Each class checks what it is made from. */

/** How to take the content out of a container, and how its class makes one of that. */
export interface Container {
  open(instance: any): Record<string, unknown>;
  make(type: any, content: any, rangeClass: unknown): object;
}

const CONTAINERS: Record<string, Container> = {
  Value: {
    open(value: Value) {
      const { key } = value as { key?: string };
      return { content: value.getObject(), ...(key !== undefined && { key }) };
    },
    make: (type, { content, key }) =>
      key === undefined ? type.of(content) : type.atKey(String(key), content),
  },
  ValueMap: {
    open: (map: ValueMap) => ({
      entries: Array.from(map, ([key, value]) => [key, value.getObject()]),
      prefix: Reflect.get(map, "prefix"),
    }),
    make: (type, { entries, prefix = "" }) => new type(entries, String(prefix)),
  },
  RangeSet: {
    open: ({ ranges }) => ({ ranges }),
    make: (type, { ranges }, rangeClass) => type.of(rangeClass, ranges),
  },
  RangeMap: {
    open: ({ entries, coalesce }) => ({ entries, coalesce }),
    make: (type, { entries, coalesce }, rangeClass) => type.of(rangeClass, entries, { coalesce }),
  },
};

const NAMES = ["Value", "ValueMap", "RangeSet", "RangeMap"];

/** The kind of container that has this very prototype. A subclass is none. */
export function containerOf(prototype: object | null | undefined): Container | undefined {
  if (prototype == null) return undefined;
  const name = NAMES.find((name) => Object.hasOwn(prototype, Symbol.for(`@x/value:${name}`)));
  return name === undefined ? undefined : CONTAINERS[name];
}

/** The class of a collection's ranges; undefined for any other container. */
export function rangeClassOf(container: object): object | undefined {
  return (container as { rangeClass?: object }).rangeClass;
}
