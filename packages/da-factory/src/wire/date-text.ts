function two(number: number): string {
  return number < 10 ? `0${number}` : `${number}`;
}

/** What `toJSON` gives, which is null for an invalid date. V8's own is nearly twice as slow. */
export function dateText(date: Date): string | null {
  const year = date.getUTCFullYear();
  if (!(year >= 1000 && year <= 9999)) return date.toJSON();
  const day = `${year}-${two(date.getUTCMonth() + 1)}-${two(date.getUTCDate())}`;
  const time = `${two(date.getUTCHours())}:${two(date.getUTCMinutes())}:${two(date.getUTCSeconds())}`;
  return `${day}T${time}.${String(date.getUTCMilliseconds()).padStart(3, "0")}Z`;
}
