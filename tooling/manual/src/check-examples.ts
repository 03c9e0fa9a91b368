// Compiles and runs the examples of the given pages, or of all, and checks their output and links.
// With --released <version>, the pages are those of that release, run against today's packages.
import assert from "node:assert/strict";
import { symlink } from "node:fs/promises";
import { join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { Checklist, inTemporaryFolder, ROOT, run, withPostgres, writeFiles } from "@x/checks";
import { checkCurlLine, SERVING_PAGE } from "./curl-line.js";
import { type Example, readPageCode, visible } from "./examples.js";
import { brokenLinks } from "./links.js";
import { currentManual, releasedManual } from "./pages.js";
import { runSaxplusLines } from "./saxplus-lines.js";

const MODULES = join(ROOT, "tooling/manual/node_modules");
const compilerOptions = {
  strict: true,
  target: "es2022",
  lib: ["es2023", "dom", "dom.iterable", "dom.asynciterable"],
  module: "nodenext",
  types: ["node"],
  skipLibCheck: true,
};

const { values, positionals } = parseArgs({
  options: { released: { type: "string" } },
  allowPositionals: true,
});
const manual = values.released ? releasedManual(values.released) : currentManual;
const given = positionals.map((path) => relative(ROOT, resolve(path)));
const pages = given.length > 0 ? given : await manual.pages();
const list = new Checklist();

await inTemporaryFolder(async (folder) => {
  await symlink(MODULES, join(folder, "node_modules"));
  await writeFiles(folder, {
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions },
    "empty.ts": "",
  });

  const examples: (Example & { page: string })[] = [];
  for (const page of pages) {
    await list.check(`${page} has sound links and blocks`, async () => {
      const code = readPageCode(await manual.read(page));
      const programs = code.examples.map(({ line, code }) => [`line-${line}.ts`, code]);
      await writeFiles(join(folder, page), { ...code.files, ...Object.fromEntries(programs) });
      await runSaxplusLines(code, join(folder, page));
      examples.push(...code.examples.map((example) => ({ ...example, page })));
      if (manual === currentManual) assert.deepEqual(brokenLinks(join(ROOT, page)), []);
    });
  }

  await list.check("the examples compile under strict", async () => {
    await run([process.execPath, join(MODULES, "typescript/bin/tsc")], { cwd: folder });
  });

  if (pages.includes(SERVING_PAGE)) {
    await list.check("the curl line gets the replies that its page shows", () =>
      checkCurlLine(manual, folder),
    );
  }

  await withPostgres(async (url) => {
    const env = { ...process.env, DATABASE_URL: url, NO_COLOR: "1", FORCE_COLOR: "0" };
    for (const { page, line, output } of examples) {
      await list.check(`${page}:${line} prints what it shows`, async () => {
        const options = { cwd: join(folder, page), env, timeout: 60_000 };
        const printed = await run([process.execPath, `line-${line}.js`], options);
        assert.equal(visible(printed), visible(output));
      });
    }
  });
});
list.finish();
