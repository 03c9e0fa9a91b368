import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

/** The folders of the published packages, which are also their names after the scope. */
export const PACKAGE_IDS = readdirSync(join(ROOT, "packages"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);

/** How a package's README refers to the manual while the repository has no address. */
export const RELATIVE_DOCS = "](../../docs/";

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {string[]} files
 * @property {Record<string, string>} [dependencies]
 * @property {{ type: string, url: string, directory: string }} [repository]
 * @property {string} [homepage]
 */

/**
 * @param {string} id
 * @returns {string}
 */
export function folderOf(id) {
  return join(ROOT, "packages", id);
}

/**
 * @param {string} folder
 * @returns {Manifest}
 */
export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/**
 * @param {string} folder
 * @param {object} manifest
 */
export function writeManifest(folder, manifest) {
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}

/**
 * @param {string} path
 * @param {string} before
 * @param {string} after
 */
export function replaceInFile(path, before, after) {
  const text = readFileSync(path, "utf8");
  if (text.includes(before)) writeFileSync(path, text.split(before).join(after));
}

/**
 * Ends the command over a mistake in how it was called.
 * @param {string} message
 * @returns {never}
 */
export function refuse(message) {
  console.error(message);
  process.exit(1);
}
