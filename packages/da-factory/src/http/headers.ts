import type { HeaderMap } from "../calls/headers.js";

/** The header that carries a URL's user name and password, if it has them. */
export function credentialsOf({ username, password }: URL): HeaderMap {
  if (username === "" && password === "") return {};
  // A URL holds them in ASCII, with other bytes percent-encoded.
  const bytes = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return { authorization: `Basic ${btoa(bytes)}` };
}

/** The wait that a `Retry-After` header asks for, in seconds or until a date. */
export function retryAfterMsOf(header: string | null | undefined): number | undefined {
  if (!header) return undefined;
  if (/^\d{1,12}(?:\.\d+)?$/.test(header)) return Math.round(Number(header) * 1000);
  // Date.parse finds a date in nearly any text. All three of HTTP's forms are in GMT.
  if (!/^[a-z]{3,9},? .* \d\d:\d\d:\d\d /i.test(header)) return undefined;
  const time = Date.parse(header.endsWith("GMT") ? header : `${header} GMT`);
  return Number.isNaN(time) ? undefined : Math.max(0, time - Date.now());
}
