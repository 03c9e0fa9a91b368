// Builds the first release's importer from git, and has it share stores and servers with today's.
// An argument names a checkout of that release which is already built.
import assert from "node:assert/strict";
import { mkdir } from "node:fs/promises";
import { join, resolve } from "node:path";
import {
  Checklist,
  inTemporaryFolder,
  RELEASED_COMMIT,
  RELEASED_SCOPE,
  ROOT,
  run,
  stop,
  withPostgres,
  writeFiles,
} from "../harness/index.js";
import {
  attemptImport,
  config,
  DEMO,
  type Result,
  runImport,
  servers,
  startServer,
} from "./run-importer.js";
import { credit, reference, statement } from "./statements.js";

const R1 = credit("10.00", "04", reference("R1"));
const R2 = credit("200", "05", reference("R2"));
const FILES = {
  "a.xml": statement("A", [
    R1,
    R2,
    R2,
    credit("3", "04", "<NtryRef>1</NtryRef>"),
    credit("4", "04", reference("NOTPROVIDED")),
    credit("5", "06", "<AddtlNtryInf>Miete März</AddtlNtryInf>"),
    credit("5", "06", "<AddtlNtryInf>Miete März</AddtlNtryInf>"),
  ]),
  // The first release stores R1 a second time.
  "b.xml": statement("B", [R1]),
  "c.xml": statement("C", [R2, credit("1000", "07", reference("R3"))]),
  "d.xml": statement("D", [credit("20000", "08", reference("R4"))]),
  "by-path.properties": [
    "da.impl.classname = retry",
    "retry.methods = stage, bookedSpan",
    `da.decoree.da.impl.classname = ${DEMO}/dist/store/embedded-statements.js#EmbeddedStatements`,
    "da.decoree.data.dir = ${env:STATEMENTS_DIR}",
  ].join("\n"),
};

async function buildRelease(folder: string): Promise<string> {
  const [archive, cwd] = [join(folder, "release.tar"), join(folder, "release")];
  await mkdir(cwd);
  await run(["git", "archive", "--output", archive, RELEASED_COMMIT], { cwd: ROOT });
  await run(["tar", "-xf", archive], { cwd });
  const demo = `--filter=${RELEASED_SCOPE}demo...`;
  await run(["pnpm", "install", "--frozen-lockfile", "--prefer-offline", demo], { cwd });
  await run(["pnpm", demo, "run", "build"], { cwd });
  return cwd;
}

function outcomeOf({ import: { added }, totals, warnings = [] }: Result): unknown[] {
  return [added, totals.EUR?.credit, ...warnings.map(({ code }) => code)];
}

async function checkAll(
  list: Checklist,
  folder: string,
  released: string,
  url: string,
): Promise<void> {
  const file = (name: keyof typeof FILES): string => join(folder, name);

  async function upgrade(args: string[], env: NodeJS.ProcessEnv): Promise<void> {
    await runImport([file("a.xml"), ...args], env, released);
    const before = await runImport([file("b.xml"), ...args], env, released);
    assert.deepEqual(outcomeOf(before), [1, "437.00"]);
    const after = await runImport([file("b.xml"), ...args], env);
    // Every key of the release's JSON is there, with its value.
    const expected = { ...before, import: { ...before.import, added: 0, alreadyStored: 1 } };
    assert.deepEqual({ ...after, ...expected }, after);
    const again = await runImport([file("a.xml"), file("b.xml"), ...args], env);
    assert.deepEqual(outcomeOf(again), [0, "437.00", "STORED_TWICE", "TAKEN_AS_STORED"]);
  }

  const inFolder = { STATEMENTS_DIR: join(folder, "store") };
  await list.check("the release's PGlite folder opens whole, and its files add nothing", () =>
    upgrade(config("embedded", released), inFolder),
  );
  await list.check("a configuration may name a store's module, behind a decorator", async () => {
    const result = await runImport(
      [file("c.xml"), "--config", file("by-path.properties")],
      inFolder,
    );
    assert.deepEqual(outcomeOf(result), [1, "1437.00"]);
  });

  const direct = { DATABASE_URL: url };
  const remote = config("remote", released);
  const oldServer = await startServer(direct, [], released);
  await list.check("the release's PostgreSQL tables open whole, and their files add nothing", () =>
    upgrade(config("postgres", released), direct),
  );
  await list.check("today's importer works with the release's server, and warns", async () => {
    const result = await runImport([file("a.xml"), ...remote], oldServer.env);
    assert.deepEqual(outcomeOf(result), [0, "437.00", "EARLIER_STORE"]);
  });
  await list.check("the release's importer works with today's server", async () => {
    const { env } = await startServer(direct);
    const asReleased = async (name: keyof typeof FILES): Promise<unknown[]> =>
      outcomeOf(await runImport([file(name), ...remote], env, released));
    assert.deepEqual(await asReleased("a.xml"), [0, "437.00"]);
    assert.deepEqual(await asReleased("d.xml"), [1, "20437.00"]);
    const result = await runImport([file("c.xml"), file("d.xml"), ...remote], env);
    assert.deepEqual(outcomeOf(result), [1, "21437.00"]);
    assert.deepEqual(await asReleased("c.xml"), [0, "21437.00"]);
  });
  await list.check("the release refuses to open the migrated tables itself", async () => {
    const args = [file("a.xml"), ...config("postgres", released)];
    assert.match((await attemptImport(args, direct, released)).stderr, /use a later release/);
  });
}

const list = new Checklist();
await inTemporaryFolder(async (folder) => {
  await writeFiles(folder, FILES);
  const release = process.argv[2] ?? (await buildRelease(folder));
  await withPostgres(async (url) => {
    try {
      await checkAll(list, folder, resolve(release, "tooling/demo"), url);
    } finally {
      await Promise.all(servers.map((child) => stop(child, "SIGKILL")));
    }
  });
});
list.finish();
