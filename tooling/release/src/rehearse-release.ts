import assert from "node:assert/strict";
import { cp, readFile } from "node:fs/promises";
import { join } from "node:path";
import { run, writeFiles } from "@x/checks";
import { withLocalRegistry } from "./local-registry.js";
import { PACKAGES } from "./packages.js";
import { runExample } from "./run-example.js";
import { commitAll, readJson, runIn } from "./sandbox.js";

const CHANGED = PACKAGES.find(({ id }) => id === "num-range")!;
const NAME = `@x/${CHANGED.id}`;
const SUMMARY = "A change that only this rehearsal makes.";

function versionIn(folder: string): string {
  return readJson<{ version: string }>(folder, "package.json").version;
}

/** Releases a copy of the repository as it is, then one package again, and installs that one. */
export async function rehearseRelease(repository: string, folder: string): Promise<void> {
  await withLocalRegistry(join(folder, "registry"), async ({ url, env }) => {
    const pnpm = (...args: string[]): Promise<string> =>
      run(["pnpm", ...args], { cwd: repository, env });
    const versionsOnRegistry = (): Promise<string[][]> =>
      Promise.all(
        PACKAGES.map(async ({ id }) => {
          const metadata = await (await fetch(`${url}@x%2f${id}`)).text();
          assert.doesNotMatch(metadata, /"workspace:/);
          return Object.keys(JSON.parse(metadata).versions ?? {});
        }),
      );
    const changed = join(repository, "packages", CHANGED.id);

    // Pending changesets go out first, so that the next release holds only ours.
    await pnpm("changeset", "version");
    await runIn(repository, "git", "commit", "--quiet", "--all", "--allow-empty", "-m", "Version");
    await pnpm("release");
    const before = PACKAGES.map(({ id }) => [versionIn(join(repository, "packages", id))]);
    assert.deepEqual(await versionsOnRegistry(), before);

    const next = versionIn(changed).replace(/\d+$/, (patch) => String(Number(patch) + 1));
    await writeFiles(repository, {
      ".changeset/rehearsal.md": `---\n"${NAME}": patch\n---\n\n${SUMMARY}\n`,
    });
    await pnpm("changeset", "version");
    assert.deepEqual((await runIn(repository, "git", "status", "--short")).split("\n"), [
      ` M packages/${CHANGED.id}/CHANGELOG.md`,
      ` M packages/${CHANGED.id}/package.json`,
      "",
    ]);
    const changelog = await readFile(join(changed, "CHANGELOG.md"), "utf8");
    assert(changelog.includes(`## ${next}\n`) && changelog.includes(SUMMARY), changelog);
    await commitAll(repository, "Version");
    await pnpm("release");
    assert.deepEqual(
      await versionsOnRegistry(),
      before.map((versions, index) =>
        PACKAGES[index] === CHANGED ? [...versions, next] : versions,
      ),
    );

    // With its dependencies on the local registry too, the new project needs no other.
    for (const dependency of CHANGED.brings) {
      const cwd = join(folder, "dependencies", dependency);
      await cp(join(changed, "node_modules", dependency), cwd, {
        recursive: true,
        dereference: true,
      });
      await run(["npm", "publish", "--ignore-scripts", "--registry", url], { cwd, env });
    }
    const project = join(folder, "project");
    await writeFiles(project, { "package.json": { name: "consumer", private: true } });
    await run(["npm", "install", NAME], { cwd: project, env });
    assert.equal(versionIn(join(project, "node_modules", NAME)), next);
    await runExample(project, CHANGED.id, "esm");
  });
}
