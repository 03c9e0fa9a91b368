// Checks the packages as users get them. Arguments choose among the parts; the default is all.
import assert from "node:assert/strict";
import { join } from "node:path";
import { Checklist, inTemporaryFolder } from "@x/checks";
import { checkBrowser } from "./browser/check-browser.js";
import { measureBundles } from "./bundle.js";
import { checkGitInstall } from "./check-git-install.js";
import { checkTarball } from "./check-tarball.js";
import { PACKAGES } from "./packages.js";
import { rehearseRelease } from "./rehearse-release.js";
import { copyRepository, installTarballs, runIn } from "./sandbox.js";

const PARTS = ["tarballs", "bundles", "git", "publish"];
const parts = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
assert(
  parts.every((part) => PARTS.includes(part)),
  `The parts are ${PARTS.join(", ")}`,
);
const list = new Checklist();

await inTemporaryFolder(async (folder) => {
  const repository = join(folder, "repository");
  const tarball = (id: string): string => join(folder, `${id}.tgz`);
  await copyRepository(repository);

  if (parts.includes("tarballs") || parts.includes("bundles")) {
    for (const { id } of PACKAGES) {
      await runIn(join(repository, "packages", id), "pnpm", "pack", "--out", tarball(id));
    }
  }

  if (parts.includes("tarballs")) {
    for (const published of PACKAGES) {
      const project = join(folder, `uses-${published.id}`);
      await installTarballs(project, [...new Set(["value", published.id])].map(tarball));
      await checkTarball(list, published, tarball(published.id), project);
    }
  }

  if (parts.includes("bundles")) {
    const project = join(folder, "uses-all");
    await installTarballs(
      project,
      PACKAGES.map(({ id }) => tarball(id)),
    );
    for (const { title, kilobytes, budget } of await measureBundles(project)) {
      await list.check(`${title} bundles within ${budget} kB`, () => {
        assert(kilobytes <= budget, `It takes ${kilobytes} kB`);
        return `${kilobytes} kB`;
      });
    }
    await list.check("a bundled page works in a browser", () => checkBrowser(project));
  }

  if (parts.includes("git")) {
    await list.check("another workspace installs a package from git", () =>
      checkGitInstall(repository, join(folder, "workspace")),
    );
  }

  if (parts.includes("publish")) {
    await list.check("a changeset releases one package to a local registry", () =>
      rehearseRelease(repository, join(folder, "release")),
    );
  }
});
list.finish();
