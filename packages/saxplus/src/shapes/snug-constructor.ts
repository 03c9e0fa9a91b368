/**
 * Its objects are plain, but V8 gives them only the room that the first few needed. `{}` always has
 * four slots, and needs a second allocation for a fifth property.
 */
export function snugConstructor<T extends object>(): new () => T {
  function Snug(): void {}
  Snug.prototype = Object.prototype;
  return Snug as unknown as new () => T;
}
