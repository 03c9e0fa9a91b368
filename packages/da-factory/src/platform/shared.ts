/**
 * Gives the way to one value for all copies of this package in a process, which may hold both
 * builds or two versions. So what is kept here may grow, but never change its shape.
 */
export function shared<T>(name: string, create: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= (globalThis as Record<symbol, T>)[Symbol.for(name)] ??= create());
}
