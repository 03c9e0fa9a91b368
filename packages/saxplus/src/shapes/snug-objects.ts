/** Its objects are plain, but have just the room that the first few needed, while `{}` has four slots. */
export function snugConstructor<T extends object>(): new () => T {
  function Plain(): void {}
  Plain.prototype = Object.prototype;
  return Plain as unknown as new () => T;
}
