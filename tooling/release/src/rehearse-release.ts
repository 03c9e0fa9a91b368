import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { RELEASED_SCOPE, run, writeFiles } from "@x/checks";
import { linksOf } from "@x/manual";
import { behindGuardedRegistry } from "./guarded-registry.js";
import { type Registry, withLocalRegistry } from "./local-registry.js";
import { PACKAGES } from "./packages.js";
import { readRecipes } from "./recipes.js";
import { runExample } from "./run-example.js";
import { commitAll, readJson, runIn, userEnv } from "./sandbox.js";

const SCOPE = "@rehearsal";
const ADDRESS = "https://github.com/rehearsal/packages";
const NAMES = PACKAGES.map(({ id }) => `${SCOPE}/${id}`);
const CHANGED = "num-range";
const SUMMARY = "A change that only this rehearsal makes.";

/** A program whose configuration was written before the move. */
const STORED_CONFIGURATION = `
import { DAFactory, defineDA, parseConfig } from "${SCOPE}/da-factory";
const config = parseConfig(\`
  da.impl.classname = ${RELEASED_SCOPE}da-factory/decorators#CacheDA
  cache.methods = next
  da.decoree.da.impl.classname = counter
\`);
class Counter { count = 0; init() {} shutdown() {} async next() { return ++this.count; } }
const type = defineDA("Counter", { next: true });
const counter = await DAFactory.create(config, type, { implementations: { counter: Counter } });
console.log(await counter.next(), await counter.next());
await counter.shutdown();
`;

function versionIn(...folder: string[]): string {
  return readJson<{ version: string }>(...folder, "package.json").version;
}

async function moveToOwnScope(repository: string): Promise<void> {
  const { line } = readRecipes(repository, "docs/releasing.md", {
    "@acme https://github.com/acme/toolkit": `${SCOPE} ${ADDRESS}`,
  });
  await runIn(repository, "sh", "-ec", line(/ rescope /));
  await commitAll(repository, "Move to another scope");
}

/** Publishes all packages, and then a patch of one of them. */
async function publishTwice(repository: string, { url, env }: Registry): Promise<void> {
  const pnpm = (...args: string[]): Promise<string> =>
    run(["pnpm", ...args], { cwd: repository, env });
  const versionsOnRegistry = (): Promise<string[][]> =>
    Promise.all(
      NAMES.map(async (name) => {
        const metadata = await (await fetch(url + name.replace("/", "%2f"))).text();
        assert.doesNotMatch(metadata, /"workspace:/);
        return Object.keys(JSON.parse(metadata).versions ?? {});
      }),
    );

  // Pending changesets go out first, so that the next release holds only ours.
  await pnpm("changeset", "version");
  await runIn(repository, "git", "commit", "--quiet", "--all", "--allow-empty", "-m", "Version");
  await pnpm("release");
  const before = PACKAGES.map(({ id }) => [versionIn(repository, "packages", id)]);
  assert.deepEqual(await versionsOnRegistry(), before);

  const changed = join(repository, "packages", CHANGED);
  const next = versionIn(changed).replace(/\d+$/, (patch) => String(Number(patch) + 1));
  await writeFiles(repository, {
    ".changeset/rehearsal.md": `---\n"${SCOPE}/${CHANGED}": patch\n---\n\n${SUMMARY}\n`,
  });
  await pnpm("changeset", "version");
  assert.deepEqual((await runIn(repository, "git", "status", "--short")).split("\n"), [
    ` M packages/${CHANGED}/CHANGELOG.md`,
    ` M packages/${CHANGED}/package.json`,
    "",
  ]);
  const changelog = await readFile(join(changed, "CHANGELOG.md"), "utf8");
  assert(changelog.includes(`## ${next}\n`) && changelog.includes(SUMMARY), changelog);
  await commitAll(repository, "Version");
  await pnpm("release");
  assert.deepEqual(
    await versionsOnRegistry(),
    before.map((versions, index) =>
      PACKAGES[index]!.id === CHANGED ? [...versions, next] : versions,
    ),
  );
}

/** Installs by name, as from npm, and uses what came. */
async function installAndRun(repository: string, project: string, url: string): Promise<void> {
  await writeFiles(project, {
    "package.json": { name: "consumer", private: true },
    ".npmrc": `${SCOPE}:registry=${url}\n`,
    "stored.mjs": STORED_CONFIGURATION,
  });
  // Without @x/value in the list, it has to come as a dependency.
  const wanted = NAMES.filter((name) => name !== `${SCOPE}/value`);
  await behindGuardedRegistry(async ({ env }) => {
    await run(["npm", "install", ...wanted], { cwd: project, env: { ...userEnv, ...env } });
  });
  for (const { id } of PACKAGES) {
    const installed = join(project, "node_modules", SCOPE, id);
    assert.equal(versionIn(installed), versionIn(repository, "packages", id));
    const manifest = readJson<{ repository: { url: string } }>(installed, "package.json");
    assert.equal(manifest.repository.url, `git+${ADDRESS}.git`);

    const readme = await readFile(join(installed, "README.md"), "utf8");
    assert(readme.includes(`npm install ${SCOPE}/${id}`) && !readme.includes("not on npm"), id);
    const links = linksOf(readme);
    assert(links.some((link) => link.startsWith(`${ADDRESS}/blob/main/docs/`)));
    const relative = links.filter((link) => !URL.canParse(link) && !link.startsWith("#"));
    assert.deepEqual(relative, [], `The README of ${id} has links that npm cannot follow`);
    await runExample(project, `${SCOPE}/${id}`, "esm");
  }
  assert.equal(await runIn(project, process.execPath, "stored.mjs"), "1 1\n");
}

/** Moves a copy of the repository to another scope, releases it, and installs from that scope. */
export async function rehearseRelease(repository: string, folder: string): Promise<void> {
  await moveToOwnScope(repository);
  await withLocalRegistry(join(folder, "registry"), async (registry) => {
    await publishTwice(repository, registry);
    await installAndRun(repository, join(folder, "project"), registry.url);
  });
}
