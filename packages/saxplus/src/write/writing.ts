import { describeInput } from "@x/value";
import type { Output } from "./output.js";

/** How many characters are collected before a stream hands them on. */
const CHUNK_LENGTH = 32_768;

/**
 * Why writing stands still: a chunk is full (undefined), or the next item of a list is to be
 * awaited, and its `IteratorResult` passed back.
 */
export type Pause = AsyncIterator<unknown> | undefined;

/** Work on an {@link Output} that can be paused. Only {@link each} yields; the rest use `yield*`. */
export type Writing<Result = void> = Generator<Pause, Result, unknown>;

/** Writes a value as the attributes and content of an element, which its caller opens and closes. */
export type ContentWriter = (value: unknown, out: Output) => Writing | undefined;

function hasMethod(input: unknown, key: symbol): boolean {
  return typeof input === "object" && typeof (input as never)?.[key] === "function";
}

/**
 * Writes every item of an array, an iterable or an async iterable, with the item's index in the
 * path, and gives their count. `write` gives undefined if it has had nothing to wait for.
 */
export function* each(
  list: unknown,
  out: Output,
  write: (item: unknown, out: Output, index: number) => Writing | undefined,
): Writing<number> {
  let index = 0;
  if (hasMethod(list, Symbol.iterator)) {
    for (const item of list as Iterable<unknown>) {
      out.enter(index);
      const rest = write(item, out, index++);
      if (rest !== undefined) yield* rest;
      out.leave();
      if (out.markup.length >= CHUNK_LENGTH) yield;
    }
    return index;
  }
  if (!hasMethod(list, Symbol.asyncIterator)) {
    const code = list === undefined ? "MISSING_FIELD" : "INVALID_FIELD";
    out.fail(code, `Expected an array or an iterable, but found ${describeInput(list)}`);
  }
  const iterator = (list as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  for (;;) {
    const next = (yield iterator) as IteratorResult<unknown>;
    if (next.done) return index;
    out.enter(index);
    const rest = write(next.value, out, index++);
    if (rest !== undefined) yield* rest;
    out.leave();
    if (out.markup.length >= CHUNK_LENGTH) yield;
  }
}
