/**
 * Reads the commonest numbers, up to 15 digits with at most one point, without making a `Value`.
 * Both sides of the division are exact, so it rounds as `Number` does.
 */
export function shortNumber(text: string, allowsPoint: boolean): number | undefined {
  if (text.length === 0 || text.length > 15) return undefined;
  let digits = 0;
  let scale = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 0x30 && code <= 0x39) {
      digits = digits * 10 + (code - 0x30);
      scale *= 10;
    } else if (code === 0x2e && allowsPoint && scale === 0 && index > 0) {
      scale = 1;
    } else {
      return undefined;
    }
  }
  return scale === 0 ? digits : digits / scale;
}
