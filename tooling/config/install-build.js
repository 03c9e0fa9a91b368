import { readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { isDeepStrictEqual } from "node:util";

/**
 * @param {string} folder
 * @returns {Map<string, Buffer>} its files by their relative paths
 */
function contentsOf(folder) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [relative(folder, path), readFileSync(path)]));
}

/**
 * Puts a finished build in the place of `dist`, unless that already holds the same files. Packages
 * are published side by side, and each one's prepack builds `@x/value` while another packs or
 * compiles against it.
 * @param {string} staging
 */
export function installBuild(staging) {
  const old = `${staging}-old`;
  for (let attempt = 1; ; attempt++) {
    try {
      return renameSync(staging, "dist");
    } catch (error) {
      if (attempt === 10) throw error;
    }
    try {
      if (isDeepStrictEqual(contentsOf(staging), contentsOf("dist"))) return;
      renameSync("dist", old);
    } catch {
      // Another build has just moved it.
    }
    rmSync(old, { recursive: true, force: true });
  }
}
