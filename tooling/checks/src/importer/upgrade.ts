// Builds each release's importer from git, and has it share stores and servers with today's.
// Arguments name checkouts of the releases which are already built.
import assert from "node:assert/strict";
import { mkdir } from "node:fs/promises";
import { join, resolve } from "node:path";
import {
  Checklist,
  inTemporaryFolder,
  RELEASED_SCOPE,
  RELEASES,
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
import { balances, credit, reference, statement } from "./statements.js";

const R1 = credit("10.00", "04", reference("R1"));
const R2 = credit("200", "05", reference("R2"));
const PAYER =
  "<NtryDtls><TxDtls><RltdPties><Dbtr><Nm>North</Nm></Dbtr></RltdPties></TxDtls></NtryDtls>";
const PAID = credit("50", "10", reference("ATM") + PAYER);
const FILES = {
  "a.xml": statement("A", [
    R1,
    R2,
    credit("200", "05", reference("R5")),
    credit("3", "04", "<NtryRef>1</NtryRef>"),
    credit("4", "04", reference("NOTPROVIDED")),
    credit("5", "06", "<AddtlNtryInf>Miete März</AddtlNtryInf>"),
    credit("5", "06", "<AddtlNtryInf>Miete März</AddtlNtryInf>"),
  ]),
  // The first release stores R1 a second time.
  "b.xml": statement("B", [R1]),
  "c.xml": statement("C", [R2, credit("1000", "07", reference("R3"))]),
  "d.xml": statement("D", [credit("20000", "08", reference("R4"))]),
  // The second release takes the second payment for a repeat.
  "e.xml": statement("E", [balances(0, 50, "10"), PAID]),
  "f.xml": statement("F", [balances(50, 100, "10"), PAID]),
  "by-path.properties": [
    "da.impl.classname = retry",
    "retry.methods = stage, bookedSpan",
    `da.decoree.da.impl.classname = ${DEMO}/dist/store/embedded-statements.js#EmbeddedStatements`,
    "da.decoree.data.dir = ${env:STATEMENTS_DIR}",
  ].join("\n"),
};

async function buildRelease(folder: string, commit: string): Promise<string> {
  const [archive, cwd] = [join(folder, `${commit}.tar`), join(folder, commit)];
  await mkdir(cwd);
  await run(["git", "archive", "--output", archive, commit], { cwd: ROOT });
  await run(["tar", "-xf", archive], { cwd });
  const demo = `--filter=${RELEASED_SCOPE}demo...`;
  await run(["pnpm", "install", "--frozen-lockfile", "--prefer-offline", demo], { cwd });
  await run(["pnpm", demo, "run", "build"], { cwd });
  return cwd;
}

function outcomeOf({ import: { added }, totals, warnings = [] }: Result): unknown[] {
  return [added, totals.EUR?.credit, ...warnings.map(({ code }) => code)];
}

async function checkFirst(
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
    assert.deepEqual(outcomeOf(again), [0, "437.00", "TAKEN_AS_STORED", "STORED_TWICE"]);
  }

  const inFolder = { STATEMENTS_DIR: join(folder, "store") };
  await list.check("the first release's PGlite folder opens whole, and its files add nothing", () =>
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
  await list.check(
    "the first release's PostgreSQL tables open whole, and their files add nothing",
    () => upgrade(config("postgres", released), direct),
  );
  await list.check(
    "today's importer works with the first release's server, and warns",
    async () => {
      const result = await runImport([file("a.xml"), ...remote], oldServer.env);
      assert.deepEqual(outcomeOf(result), [0, "437.00", "EARLIER_STORE"]);
    },
  );
  await list.check("the first release's importer works with today's server", async () => {
    const { env } = await startServer(direct);
    const asReleased = async (name: keyof typeof FILES): Promise<unknown[]> =>
      outcomeOf(await runImport([file(name), ...remote], env, released));
    assert.deepEqual(await asReleased("a.xml"), [0, "437.00"]);
    assert.deepEqual(await asReleased("d.xml"), [1, "20437.00"]);
    const result = await runImport([file("c.xml"), file("d.xml"), ...remote], env);
    assert.deepEqual(outcomeOf(result), [1, "21437.00"]);
    assert.deepEqual(await asReleased("c.xml"), [0, "21437.00"]);
  });
  await list.check("the first release refuses to open the migrated tables itself", async () => {
    const args = [file("a.xml"), ...config("postgres", released)];
    assert.match((await attemptImport(args, direct, released)).stderr, /use a later release/);
  });
}

async function checkSecond(
  list: Checklist,
  folder: string,
  released: string,
  url: string,
): Promise<void> {
  const files = (...names: string[]): string[] => names.map((name) => join(folder, `${name}.xml`));
  const direct = { DATABASE_URL: url };
  const remote = config("remote", released);

  async function upgrade(args: string[], env: NodeJS.ProcessEnv): Promise<void> {
    const before = await runImport([...files("a", "e", "f"), ...args], env, released);
    assert.equal(before.totals.EUR?.credit, "477.00");
    const opened = await runImport(args, env);
    assert.deepEqual(outcomeOf(opened), [0, "477.00", "BALANCE_MISMATCH"]);
    assert.deepEqual(opened.accounts, before.accounts);
    const again = await runImport([...files("a", "e", "f"), ...args], env);
    assert.deepEqual(outcomeOf(again), [1, "527.00"]);
  }

  await list.check("the second release's PGlite folder opens whole, and regains a payment", () =>
    upgrade(config("embedded", released), { STATEMENTS_DIR: join(folder, "second") }),
  );
  await list.check(
    "today's importer works with the second release's server, and warns",
    async () => {
      const { env } = await startServer(direct, [], released);
      const result = await runImport([...files("a"), ...remote], env);
      assert.deepEqual(outcomeOf(result), [7, "427.00", "EARLIER_STORE"]);
    },
  );
  await list.check("the second release's PostgreSQL tables open whole, and regain a payment", () =>
    upgrade(config("postgres", released), direct),
  );
  await list.check(
    "the second release's importer works with today's server, which lists all",
    async () => {
      const { env } = await startServer(direct);
      const result = await runImport([...files("c", "e", "f"), ...remote], env, released);
      assert.deepEqual(outcomeOf(result), [1, "1527.00"]);
      const csv = await run([process.execPath, join(DEMO, "dist/main.js"), "--csv", ...remote], {
        env: { ...process.env, ...env },
      });
      assert.equal(csv.match(/^A1,2026-03-10,,50\.00,EUR,North,/gm)?.length, 2);
    },
  );
}

const list = new Checklist();
await inTemporaryFolder(async (folder) => {
  await writeFiles(folder, FILES);
  const checks = [
    [RELEASES["1.0"], checkFirst],
    [RELEASES["1.1"], checkSecond],
  ] as const;
  const releases = await Promise.all(
    checks.map(async ([commit], index) => process.argv[2 + index] ?? buildRelease(folder, commit)),
  );
  for (const [index, [, check]] of checks.entries()) {
    await withPostgres(async (url) => {
      try {
        await check(list, folder, resolve(releases[index]!, "tooling/demo"), url);
      } finally {
        await Promise.all(servers.splice(0).map((child) => stop(child, "SIGKILL")));
      }
    });
  }
});
list.finish();
