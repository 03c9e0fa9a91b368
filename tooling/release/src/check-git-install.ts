import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { run, writeFiles } from "@x/checks";
import { behindGuardedRegistry } from "./guarded-registry.js";
import { readRecipes } from "./recipes.js";
import { runExample } from "./run-example.js";
import { readJson, runIn, userEnv } from "./sandbox.js";

/** Follows the git recipe, word for word, in a new workspace. */
export async function checkGitInstall(repository: string, workspace: string): Promise<void> {
  const commit = (await runIn(repository, "git", "rev-parse", "HEAD")).trim();
  const { files, line } = readRecipes(repository, "docs/installing.md", {
    "file:///path/to/repository": pathToFileURL(repository).href,
    "#COMMIT": `#${commit}`,
  });
  const { packageManager } = readJson<{ packageManager: string }>(repository, "package.json");
  await writeFiles(workspace, {
    ...files,
    "package.json": { private: true, packageManager },
    "apps/app/package.json": { name: "app", private: true },
  });
  await behindGuardedRegistry(async ({ env }) => {
    await run(["sh", "-ec", line(/git\+/)], { cwd: workspace, env: { ...userEnv, ...env } });
  });
  await runExample(join(workspace, "apps/app"), "@x/saxplus", "esm");
}
