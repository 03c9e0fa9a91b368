// Checks the packages as users get them. Arguments choose among the parts; the default is all.
import assert from "node:assert/strict";
import { join } from "node:path";
import { Checklist, inTemporaryFolder } from "@x/checks";
import { checkBrowser } from "./browser/check-browser.js";
import { measureBundles } from "./bundle.js";
import { checkCommand } from "./check-command.js";
import { checkGitInstall } from "./check-git-install.js";
import { checkDateFnsOnDemand, checkStackTrace } from "./check-loading.js";
import { checkManager, packInto } from "./check-managers.js";
import { checkTarball } from "./check-tarball.js";
import { PACKAGES } from "./packages.js";
import { rehearseRelease } from "./rehearse-release.js";
import { copyRepository, installTarballs } from "./sandbox.js";
import { installUserTools } from "./user-tools.js";

const PARTS = ["tarballs", "managers", "bundles", "git", "publish"];
const parts = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
assert(
  parts.every((part) => PARTS.includes(part)),
  `The parts are ${PARTS.join(", ")}`,
);
const list = new Checklist();

async function checkBundles(project: string): Promise<void> {
  for (const { title, kilobytes, budget } of await measureBundles(project)) {
    await list.check(`${title} bundles within ${budget} kB`, () => {
      assert(kilobytes <= budget, `It takes ${kilobytes} kB`);
      return `${kilobytes} kB`;
    });
  }
  await list.check("a stack trace names functions, and leads to readable lines", () =>
    checkStackTrace(project),
  );
  await list.check("Node loads date-fns at the first pattern", () => checkDateFnsOnDemand(project));
  await list.check("a bundled page works in a browser", () => checkBrowser(project));
}

await inTemporaryFolder(async (folder) => {
  const repository = join(folder, "repository");
  const projectFor = (id: string): string => join(folder, `uses-${id}`);
  await copyRepository(repository);

  if (parts.includes("tarballs") || parts.includes("managers")) {
    const tools = await installUserTools(join(folder, "tools"));
    for (const { id } of PACKAGES) await packInto(repository, projectFor(id), id);

    if (parts.includes("tarballs")) {
      for (const published of PACKAGES) {
        await installTarballs(projectFor(published.id));
        await checkTarball(list, published, projectFor(published.id), tools);
      }
      await list.check("the command saxplus runs from its tarball", () =>
        checkCommand(projectFor("saxplus")),
      );
    }
    for (const manager of parts.includes("managers") ? tools.managers : []) {
      await list.check(`${manager.title} installs each package from tarballs`, () =>
        checkManager(manager, repository, projectFor, join(folder, manager.title)),
      );
    }
  }

  if (parts.includes("bundles")) {
    await packInto(repository, projectFor("all"), "");
    await installTarballs(projectFor("all"));
    await checkBundles(projectFor("all"));
  }

  if (parts.includes("git")) {
    await list.check("another workspace installs a package from git", () =>
      checkGitInstall(repository, join(folder, "workspace")),
    );
  }

  // This comes last, since it changes the copy of the repository.
  if (parts.includes("publish")) {
    await list.check("the packages are released under another scope, and run from it", () =>
      rehearseRelease(repository, join(folder, "release")),
    );
  }
});
list.finish();
