// An application's exception may have fields of its own named `data`, `status` or `retryAfterMs`.
// Those must neither reach a remote caller nor steer a retry, so the package keeps its own record.

/** What an exception was given through its options, or by the reply that it came from. */
export interface Details {
  data?: unknown;
  status?: number;
  retryAfterMs?: number;
}

const DETAILS = /* @__PURE__ */ Symbol.for("@x/da-factory:details");

/** Sets a field, unless there is no value or a subclass has a getter of that name. */
export function show(exception: object, name: string, value: unknown): void {
  if (value !== undefined) Reflect.set(exception, name, value);
}

/** Records the details, and shows them as fields. */
export function setDetails(exception: object, { data, status, retryAfterMs }: Details): void {
  const value = { data, status, retryAfterMs };
  Reflect.defineProperty(exception, DETAILS, { value, configurable: true });
  for (const [name, detail] of Object.entries(value)) show(exception, name, detail);
}

export function detailsOf(exception: object): Details {
  return Reflect.get(exception, DETAILS) ?? {};
}
