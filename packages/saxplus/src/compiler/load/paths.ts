/** What the compiler needs of `node:path`, which a browser does not have. */
import { IS_WINDOWS } from "./host.js";

const SEPARATOR = IS_WINDOWS ? /[\\/]/ : /\//;
const ROOT = IS_WINDOWS ? /^(?:[a-z]:[\\/]|[\\/]{1,2})/i : /^\//;

export function nameOf(path: string): string {
  return path.split(SEPARATOR).at(-1)!;
}

/** With its last separator, or `""` for a bare name. */
export function folderOf(path: string): string {
  return path.slice(0, path.length - nameOf(path).length);
}

/** Without the steps `.` and `..`, as far as they can be taken. */
export function normalized(path: string): string {
  const root = ROOT.exec(path)?.[0] ?? "";
  const steps: string[] = [];
  for (const step of path.slice(root.length).split(SEPARATOR)) {
    if (step === ".." && steps.length > 0 && steps.at(-1) !== "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  const whole = root + steps.join("/");
  return IS_WINDOWS ? whole.replaceAll("/", "\\") : whole;
}

/** Where `path` leads from the folder of `file`. */
export function beside(file: string, path: string): string {
  return normalized(ROOT.test(path) ? path : folderOf(file) + path);
}
