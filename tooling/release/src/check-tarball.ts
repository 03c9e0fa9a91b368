import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import type { Checklist } from "@x/checks";
import { brokenLinks } from "@x/manual";
import { runExampleOn, runExampleOnWorkerd } from "./check-runtimes.js";
import { checkTypes } from "./check-types.js";
import { type Published, specifiersOf } from "./packages.js";
import { runExample, runExampleInJest } from "./run-example.js";
import { readJson, runIn, tarballsOf, TOOLS } from "./sandbox.js";
import type { UserTools } from "./user-tools.js";

const SHIPPED = [
  /^(package\.json|README\.md|CHANGELOG\.md|LICENSE|docs\/[\w-]+\.md)$/,
  /^(bin\/saxplus\.mjs|saxes\.cjs|date-fns\/[\w.]+)$/,
  /^dist\/(cjs\/package\.json|(esm|cjs|node)\/.*\.(js|d\.ts))$/,
];

function checkContents(files: string[]): void {
  assert.deepEqual(
    files.filter((file) => !SHIPPED.some((kind) => kind.test(file))),
    [],
  );
  const builds = ["esm", "cjs"].flatMap((f) => [`dist/${f}/index.js`, `dist/${f}/index.d.ts`]);
  for (const file of ["README.md", "CHANGELOG.md", "LICENSE", ...builds])
    assert(files.includes(file), file);
}

function checkGuides(folder: string, files: string[]): void {
  const readme = readFileSync(join(folder, "README.md"), "utf8");
  const guides = files.filter((file) => file.startsWith("docs/"));
  assert.deepEqual(
    guides.filter((guide) => !readme.includes(guide)),
    [],
  );
  for (const page of ["README.md", ...guides])
    assert.deepEqual(brokenLinks(join(folder, page)), []);
}

function checkSize(folder: string, files: string[], { mostKilobytes }: Published): string {
  const counted = files.filter((file) => !file.startsWith("docs/"));
  const bytes = counted.reduce((sum, file) => sum + statSync(join(folder, file)).size, 0);
  const size = `${Math.ceil(bytes / 1000)} kB in ${counted.length} files, without guides`;
  assert(bytes <= mostKilobytes * 1000, `${size}, is over ${mostKilobytes} kB`);
  return size;
}

function installedNames(project: string): string[] {
  const { packages } = readJson<{ packages: object }>(project, "package-lock.json");
  return Object.keys(packages)
    .filter((path) => path !== "")
    .map((path) => path.replace("node_modules/", ""))
    .sort();
}

/** Checks a package in a project that has its tarball and that of `@x/value` installed. */
export async function checkTarball(
  list: Checklist,
  published: Published,
  project: string,
  { bun, deno, workerd, oldestTypeScript }: UserTools,
): Promise<void> {
  const { id, brings } = published;
  const name = `@x/${id}`;
  const folder = join(project, "node_modules", name);
  const tarball = tarballsOf(project).find((path) => basename(path).includes(`-${id}-`))!;

  await list.check(
    `${name} holds builds, types, a changelog, its guides and nothing else`,
    async () => {
      const listing = await runIn(project, "tar", "-tzf", tarball);
      const files = listing
        .trim()
        .replace(/^package\//gm, "")
        .split("\n");
      checkContents(files);
      checkGuides(folder, files);
      assert.doesNotMatch(readFileSync(join(folder, "package.json"), "utf8"), /workspace:/);
      assert.deepEqual(Object.keys(readJson<{ exports: object }>(folder, "package.json").exports), [
        ...specifiersOf(published).map((entry) => entry.replace(name, ".")),
        "./package.json",
      ]);
      return checkSize(folder, files, published);
    },
  );
  await list.check(`${name} brings only what it needs`, () => {
    assert.deepEqual(installedNames(project), [...new Set([name, "@x/value", ...brings])].sort());
    return brings.join(", ");
  });
  await list.check(`${name} runs its example from ESM`, () => runExample(project, name, "esm"));
  await list.check(`${name} runs its example from CommonJS`, async () => {
    await runExample(project, name, "cjs");
    // By default, Node gives require() the ESM build.
    await runExample(project, name, "cjs", "--no-experimental-require-module");
  });
  await list.check(`${name} runs its example in stock Jest`, () => runExampleInJest(project, name));
  await list.check(`${name} loads once for both import and require`, async () => {
    const script = `import("${name}").then((esm) => {
      const cjs = require("${name}");
      console.log(Object.keys(esm).every((key) => esm[key] === cjs[key]));
    })`;
    assert.equal(await runIn(project, process.execPath, "-e", script), "true\n");
  });
  await list.check(`${name} runs its example on ${bun.title}`, () =>
    runExampleOn(bun, ["--no-install"], project, name),
  );
  await list.check(`${name} runs its example on ${deno.title}`, () =>
    runExampleOn(deno, ["--cached-only", "--no-lock"], project, name),
  );
  await list.check(`${name} runs its example on ${workerd.title}`, () =>
    runExampleOnWorkerd(workerd, project, name),
  );
  await list.check(`${name} compiles under strict, also with ${oldestTypeScript.title}`, () =>
    checkTypes(project, published, oldestTypeScript),
  );
  await list.check(`${name} passes publint and attw`, async () => {
    await runIn(project, join(TOOLS, ".bin/publint"), "run", tarball, "--strict");
    await runIn(project, join(TOOLS, ".bin/attw"), tarball, "--no-definitely-typed");
  });
}
