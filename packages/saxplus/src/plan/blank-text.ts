import { isBlank } from "../syntax/strings.js";

/** Whether a text is empty, or has only spaces, tabs and line ends. */
export function isBlankText(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    if (!isBlank(text.charCodeAt(index))) return false;
  }
  return true;
}
