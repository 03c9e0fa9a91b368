import assert from "node:assert/strict";
import { cp, readFile } from "node:fs/promises";
import { join } from "node:path";
import { run, writeFiles } from "@x/checks";
import { visible } from "@x/manual";
import { behindGuardedRegistry } from "./guarded-registry.js";
import { PACKAGES } from "./packages.js";
import { readRecipes } from "./recipes.js";
import { writeExample } from "./run-example.js";
import { firstExample, runIn } from "./sandbox.js";
import type { Tool } from "./user-tools.js";

const PAGE = "docs/installing.md";

/** Runs the page's pack command for a package, which fills the project's `vendor` folder. */
export async function packInto(repository: string, project: string, id: string): Promise<void> {
  const { line } = readRecipes(repository, PAGE, {
    "/path/to/project/vendor saxplus": `'${project}/vendor' ${id}`,
  });
  await runIn(repository, "sh", "-ec", line(/ tarballs /));
}

/** The two Yarns read none of npm's variables, and each refuses those of the other. */
function yarnSettings(manager: Tool, registry: string, cache: string): NodeJS.ProcessEnv {
  if (manager.command !== "yarn") return {};
  if (manager.title.startsWith("yarn 1.")) {
    return {
      YARN_REGISTRY: registry,
      YARN_CACHE_FOLDER: cache,
      YARN_DISABLE_SELF_UPDATE_CHECK: "true",
      YARN_SILENT: "1",
    };
  }
  return {
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_GLOBAL_FOLDER: cache,
    // Only because the guarded registry has no certificate.
    YARN_UNSAFE_HTTP_WHITELIST: "127.0.0.1",
  };
}

/**
 * Installs each package alone into a new project, by the page's line for this manager, and runs the
 * README's example there. `packed` gives the project that `packInto` filled for a package.
 */
export async function checkManager(
  manager: Tool,
  repository: string,
  packed: (id: string) => string,
  folder: string,
): Promise<void> {
  const { command } = manager;
  const recipe = readRecipes(repository, PAGE).line(new RegExp(`^${command} .*vendor/`));
  // Under Yarn 4 there is no node_modules for a plain node to look in.
  const node: [string, ...string[]] = command === "yarn" ? ["yarn", "node"] : [process.execPath];

  await behindGuardedRegistry(async (registry) => {
    const cache = join(folder, "cache");
    const env = {
      ...manager.env,
      ...registry.env,
      ...yarnSettings(manager, registry.env.npm_config_registry!, cache),
      BUN_INSTALL_CACHE_DIR: cache,
    };
    for (const { id } of PACKAGES) {
      const cwd = join(folder, id);
      // Without "type", Yarn 4 supports `import` only if a dependency asks for it.
      await writeFiles(cwd, { "package.json": { name: "consumer", private: true } });
      await cp(join(packed(id), "vendor"), join(cwd, "vendor"), { recursive: true });
      await run(["sh", "-ec", recipe], { cwd, env });

      const example = firstExample(
        await readFile(join(repository, "packages", id, "README.md"), "utf8"),
      );
      const script = join(await writeExample(cwd, example, "esm"), "example.js");
      assert.equal(visible(await run([...node, script], { cwd, env })), example.output);
    }
    if (command === "yarn") {
      const help = await run(["yarn", "saxplus", "--help"], { cwd: join(folder, "saxplus"), env });
      assert.match(help, /validate/);
    }
    assert.notDeepEqual(registry.requests, [], "The manager went round the guarded registry");
  });
}
