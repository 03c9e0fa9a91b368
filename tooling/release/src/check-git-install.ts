import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { writeFiles } from "@x/checks";
import { readPageCode } from "@x/manual";
import { runExample } from "./run-example.js";
import { readJson, runIn } from "./sandbox.js";

/** Follows the recipe of `docs/installing.md`, word for word, in a new workspace. */
export async function checkGitInstall(repository: string, workspace: string): Promise<void> {
  const commit = (await runIn(repository, "git", "rev-parse", "HEAD")).trim();
  const page = (await readFile(join(repository, "docs/installing.md"), "utf8"))
    .replaceAll("file:///path/to/repository", pathToFileURL(repository).href)
    .replaceAll("#COMMIT", `#${commit}`);
  const { files, commands } = readPageCode(page);
  const recipe = commands.find((command) => command.includes("git+"));
  assert(recipe && files["pnpm-workspace.yaml"], "docs/installing.md has no git recipe");

  const { packageManager } = readJson<{ packageManager: string }>(repository, "package.json");
  await writeFiles(workspace, {
    ...files,
    "package.json": { private: true, packageManager },
    "apps/app/package.json": { name: "app", private: true },
  });
  await runIn(workspace, "sh", "-ec", recipe);
  await runExample(join(workspace, "apps/app"), "saxplus", "esm");
}
