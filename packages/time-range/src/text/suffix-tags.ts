/** The identifiers that Unicode's CLDR gives to calendars. */
// prettier-ignore
const CALENDARS = [
  "buddhist", "chinese", "coptic", "dangi", "ethioaa", "ethiopic", "ethiopic-amete-alem", "gregory",
  "hebrew", "indian", "islamic", "islamic-civil", "islamic-rgsa", "islamic-tbla",
  "islamic-umalqura", "islamicc", "iso8601", "japanese", "persian", "roc",
];

/**
 * Whether RFC 9557 lets a reader pass over these tags, such as `[u-ca=hebrew]`. One with "!" must be
 * understood and not contradicted. A known calendar is understood, as the date before it is always
 * an ISO one.
 */
export function canIgnoreTags(tags: string): boolean {
  if (!tags.includes("!")) return true;
  if (/\[!(?!u-ca=)/.test(tags)) return false;
  const named = Array.from(tags.matchAll(/\[!?u-ca=([^\]]+)/g), (tag) => tag[1]!.toLowerCase());
  return named.every((calendar) => calendar === named[0] && CALENDARS.includes(calendar));
}
