/**
 * One value for all copies of this package in a process, which may hold both builds or two
 * versions. So what is kept here may grow, but never change its shape.
 */
export function shared<T>(key: symbol, create: () => T): T {
  return ((globalThis as Record<symbol, unknown>)[key] ??= create()) as T;
}
