// Packs built packages so that any package manager installs them from files alone.
import { execSync } from "node:child_process";
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { stageGuides } from "./guides.js";
import { folderOf, PACKAGE_IDS, readManifest, refuse, writeManifest } from "./workspace.js";

const CORE = "value";

/**
 * A manager looks a dependency up on the registry even when its tarball is installed beside, and
 * the name may be someone else's there. An optional peer is the one kind that none of them fetches.
 * @param {import("./workspace.js").Manifest} manifest
 * @returns {object}
 */
function withCoreAsPeer(manifest) {
  const { name, version } = readManifest(folderOf(CORE));
  if (manifest.dependencies?.[name] === undefined) return manifest;
  return {
    ...manifest,
    dependencies: { ...manifest.dependencies, [name]: undefined },
    peerDependencies: { [name]: `^${version}` },
    peerDependenciesMeta: { [name]: { optional: true } },
  };
}

/**
 * Copies a package as it is to be installed.
 * @param {string} id
 * @param {string} stage
 */
function stagePackage(id, stage) {
  const manifest = readManifest(folderOf(id));
  cpSync(folderOf(id), stage, {
    recursive: true,
    filter: (path) => basename(path) !== "node_modules",
  });
  stageGuides(stage);
  writeManifest(stage, {
    ...withCoreAsPeer(manifest),
    files: [...manifest.files, "docs"],
    scripts: undefined,
    devDependencies: undefined,
  });
}

/**
 * @param {string} id
 * @param {string} destination
 * @returns {string} the tarball's path
 */
function pack(id, destination) {
  const stage = mkdtempSync(join(tmpdir(), "tarball-"));
  try {
    stagePackage(id, stage);
    execSync("npm pack --loglevel=error", { cwd: stage, stdio: ["ignore", "ignore", "inherit"] });
    const name = readdirSync(stage).find((file) => file.endsWith(".tgz")) ?? "";
    copyFileSync(join(stage, name), join(destination, name));
    return join(destination, name);
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

const [folder, ...names] = process.argv.slice(2);
const choices = PACKAGE_IDS.join(", ");
if (folder === undefined || folder.startsWith("-") || PACKAGE_IDS.includes(folder)) {
  refuse(
    `Usage: pnpm tarballs <folder> [package…]\nThe packages are ${choices}; the default is all.`,
  );
}
const chosen = names.map(
  (name) =>
    PACKAGE_IDS.find((id) => name === id || name === readManifest(folderOf(id)).name) ??
    refuse(`Expected one of ${choices}, but found "${name}"`),
);

// pnpm runs a script in the root, and names the folder where it was called in INIT_CWD.
const destination = resolve(process.env.INIT_CWD ?? "", folder);
mkdirSync(destination, { recursive: true });
for (const id of new Set([CORE, ...(chosen.length > 0 ? chosen : PACKAGE_IDS)])) {
  console.log(pack(id, destination));
}
