// Moves the workspace to another npm scope and GitHub repository, ready to be published from there.
import { execFileSync, execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  folderOf,
  PACKAGE_IDS,
  readManifest,
  refuse,
  RELATIVE_DOCS,
  replaceInFile,
  ROOT,
  writeManifest,
} from "./workspace.js";

const USAGE = "Usage: pnpm rescope @scope https://github.com/owner/repository";

/** These hold what users of earlier releases have stored, so the old scope stays in them. */
const AS_RELEASED = /(^|\/)(released-names\.ts$|fixtures\/)/;

/**
 * @param {...string} args
 * @returns {string}
 */
function git(...args) {
  return execFileSync("git", args, { cwd: ROOT, encoding: "utf8" });
}

/**
 * @param {string} oldScope
 * @param {string} scope
 */
function renameScope(oldScope, scope) {
  const files = git("grep", "-I", "-l", "-z", "--fixed-strings", `${oldScope}/`).split("\0");
  for (const file of files.filter((name) => name !== "" && !AS_RELEASED.test(name))) {
    replaceInFile(join(ROOT, file), `${oldScope}/`, `${scope}/`);
  }
}

/**
 * npm compares `repository` with the origin of a provenance statement. It also shows a README away
 * from the repository, where only whole addresses lead to the manual.
 * @param {string} id
 * @param {string} address
 */
function linkToRepository(id, address) {
  const manifest = readManifest(folderOf(id));
  const directory = `packages/${id}`;
  const docsAt = (/** @type {string} */ url) => `](${url}/blob/main/docs/`;
  const oldAddress = manifest.repository?.url.replace(/^git\+|\.git$/g, "");
  const oldDocs = oldAddress === undefined ? RELATIVE_DOCS : docsAt(oldAddress);
  replaceInFile(join(folderOf(id), "README.md"), oldDocs, docsAt(address));
  writeManifest(folderOf(id), {
    ...manifest,
    homepage: `${address}/tree/main/${directory}#readme`,
    repository: { type: "git", url: `git+${address}.git`, directory },
  });
}

/**
 * Puts installing by name in the place of each README's notice that there are only tarballs.
 * @param {string} folder
 * @param {string} name the package that the README's command installs
 */
function offerByName(folder, name) {
  const byName = `Run \`npm install ${name}\`, or`;
  for (const notice of ["The package is not on npm:", "The packages are not on npm:"]) {
    replaceInFile(join(folder, "README.md"), notice, byName);
  }
}

const [scope, repository, ...rest] = process.argv.slice(2);
if (scope === undefined || repository === undefined || rest.length > 0) refuse(USAGE);
if (!/^@[a-z0-9][a-z0-9._-]*$/.test(scope)) {
  refuse(`Expected a scope in lower case, such as @acme, but found "${scope}"\n${USAGE}`);
}
const address = repository.replace(/(\.git)?\/?$/, "");
if (!/^https:\/\/github\.com\/[\w.-]+\/[\w.-]+$/.test(address)) {
  refuse(`Expected the address of a GitHub repository, but found "${repository}"\n${USAGE}`);
}
if (!existsSync(join(ROOT, ".git")) || git("status", "--porcelain") !== "") {
  refuse("Commit your changes to git first, so that you can review or undo the move on its own");
}

const [oldScope = ""] = readManifest(folderOf("value")).name.split("/");
if (
  scope !== oldScope &&
  readFileSync(join(ROOT, "pnpm-lock.yaml"), "utf8").includes(`${scope}/`)
) {
  refuse(`Expected a scope of your own, but this workspace installs other packages from ${scope}`);
}

renameScope(oldScope, scope);
for (const id of PACKAGE_IDS) {
  linkToRepository(id, address);
  offerByName(folderOf(id), `${scope}/${id}`);
}
offerByName(ROOT, `${scope}/saxplus`);
// The links in node_modules have the old names, and names of another length move line breaks.
execSync("pnpm install --frozen-lockfile", { cwd: ROOT, stdio: "inherit" });
execSync("pnpm format", { cwd: ROOT, stdio: "inherit" });
console.log(`The packages are in ${scope}. Review the change with git diff, and commit it.`);
