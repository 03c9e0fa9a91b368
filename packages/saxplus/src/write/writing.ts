import type { Output } from "./output.js";

/** How many characters are collected before a stream hands them on. */
export const CHUNK_LENGTH = 32_768;

/**
 * Why writing stands still: a chunk is full (undefined), or the next item of a list is to be
 * awaited, and its `IteratorResult` passed back.
 */
export type Pause = AsyncIterator<unknown> | undefined;

/** Work on an {@link Output} that can be paused. Only this file yields; all others use `yield*`. */
export type Writing<Result = void> = Generator<Pause, Result, unknown>;

/**
 * Writes a value into the open element, which its caller opens and closes. It gives the work that
 * is left, if it has had to pause: most values need no generator, and are faster without one.
 */
export type ContentWriter = (value: unknown, out: Output) => Writing | undefined;

export type ItemWriter = (item: unknown, out: Output, index: number) => Writing | undefined;

/** The lists and iterators that any writing has begun to read or has closed. */
export const startedLists = /* @__PURE__ */ new WeakSet<object>();

/** Streams and cursors make a new iterator each time, which goes on where the last one stopped. */
function isStream(list: object): boolean {
  const methods = ["getReader", "pipe", "next"];
  return hasMethod(list, Symbol.asyncIterator) && methods.some((key) => hasMethod(list, key));
}

/** What gives its items only once would pass for an empty list the second time, as in a retry. */
function startReading<T extends object>(list: object, iteratorOf: () => T, out: Output): T {
  const message =
    "Expected a new list, but found a generator, iterator or stream that writing has already used up";
  if (startedLists.has(list) && isStream(list)) out.fail("INVALID_FIELD", message);
  const iterator = iteratorOf();
  if (startedLists.has(iterator)) out.fail("INVALID_FIELD", message);
  startedLists.add(list).add(iterator);
  return iterator;
}

export function refuseAsyncList(out: Output): never {
  const message = "Expected an array or an iterable, but found an async one; writeXml takes it";
  out.fail("INVALID_FIELD", message);
}

export function hasMethod(input: unknown, key: PropertyKey): boolean {
  return typeof input === "object" && typeof (input as never)?.[key] === "function";
}

/** The items that a rehearsal has taken from a list. */
export function heldItems(list: unknown, out: Output): unknown[] | undefined {
  return out.heldLists.findLast((lists) => lists.has(list))?.get(list);
}

/**
 * Writes every item of an array, an iterable or an async iterable, with the item's index in the
 * path, and gives their count.
 */
export function each(list: unknown, out: Output, write: ItemWriter): Writing<number> {
  if (Array.isArray(list)) return iterate(list, out, write);
  const held = heldItems(list, out);
  if (held !== undefined || !out.isRehearsal) return iterate(held ?? list, out, write);
  const items: unknown[] = [];
  out.heldLists.at(-1)?.set(list, items);
  return iterate(list, out, (item, _, index) => write((items[index] = item), out, index));
}

function* iterate(list: unknown, out: Output, write: ItemWriter): Writing<number> {
  let index = 0;
  const writeNext: ContentWriter = (item) => write(item, out, index++);
  const isSync = hasMethod(list, Symbol.iterator);
  if (!isSync && !hasMethod(list, Symbol.asyncIterator)) {
    out.mistyped("an array or an iterable", list);
  }
  if (isSync) {
    const items = list as Iterable<unknown>;
    const iteratorOf = (): Iterator<unknown> => items[Symbol.iterator]();
    const iterator = Array.isArray(list) ? iteratorOf() : startReading(items, iteratorOf, out);
    for (const item of { [Symbol.iterator]: () => iterator }) {
      out.enter(index);
      const rest = out.part(writeNext, item);
      if (rest !== undefined) yield* rest;
      out.leave();
      if (out.markup.length >= CHUNK_LENGTH) yield;
    }
    return index;
  }
  const items = list as AsyncIterable<unknown>;
  const iterator = startReading(items, () => items[Symbol.asyncIterator](), out);
  for (;;) {
    const next = (yield iterator) as IteratorResult<unknown>;
    if (next.done) return index;
    out.enter(index);
    const rest = out.part(writeNext, next.value);
    if (rest !== undefined) yield* rest;
    out.leave();
    if (out.markup.length >= CHUNK_LENGTH) yield;
  }
}

/** {@link each} as a writer, which makes no generator for an array that fits into the chunk. */
export function listOf(write: ContentWriter): ContentWriter {
  function* finish(list: unknown[], from: number, rest: Writing | undefined, out: Output): Writing {
    for (let index = from; ; index++) {
      if (rest !== undefined) yield* rest;
      out.leave();
      if (out.markup.length >= CHUNK_LENGTH) yield;
      if (index >= list.length) return;
      out.enter(index);
      rest = out.part(write, list[index]);
    }
  }
  return (list, out) => {
    if (!Array.isArray(list)) return each(list, out, write) as Writing<unknown> as Writing;
    for (let index = 0; index < list.length; index++) {
      out.enter(index);
      const rest = out.survey ? out.part(write, list[index]) : write(list[index], out);
      if (rest !== undefined || out.markup.length >= CHUNK_LENGTH) {
        return finish(list, index + 1, rest, out);
      }
      out.leave();
    }
    return undefined;
  };
}

/** Finishes paused work, and then goes on with `next`. */
export function* resume(rest: Writing, next: ContentWriter, value: unknown, out: Output): Writing {
  yield* rest;
  const more = next(value, out);
  if (more !== undefined) yield* more;
}

/** Finishes paused work, and then closes its element or leaves its key. */
export function* after(rest: Writing, ending: "close" | "leave", out: Output): Writing {
  yield* rest;
  out[ending]();
}

/** One writer after the other, for the same value. */
export function inTurn(writers: ContentWriter[]): ContentWriter {
  if (writers.length === 1) return writers[0]!;
  function* finish(from: number, rest: Writing, value: unknown, out: Output): Writing {
    yield* rest;
    for (let index = from; index < writers.length; index++) {
      const more = writers[index]!(value, out);
      if (more !== undefined) yield* more;
    }
  }
  return (value, out) => {
    for (let index = 0; index < writers.length; index++) {
      const rest = writers[index]!(value, out);
      if (rest !== undefined) return finish(index + 1, rest, value, out);
    }
    return undefined;
  };
}

/** For work whose output is not handed on: it pauses only for lists, and calls `take` for chunks. */
export function* withoutChunks(work: Writing, take: () => void): Writing {
  try {
    for (let step = work.next(); !step.done;) {
      if (step.value === undefined) take();
      step = work.next(step.value && (yield step.value));
    }
  } finally {
    work.return();
  }
}
