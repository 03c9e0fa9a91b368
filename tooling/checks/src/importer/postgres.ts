// Runs the importer against a real PostgreSQL, directly and through servers that get killed.
import assert from "node:assert/strict";
import { join } from "node:path";
import pg from "pg";
import {
  Checklist,
  inTemporaryFolder,
  stop,
  waitUntil,
  withPostgres,
  writeFiles,
} from "../harness/index.js";
import {
  attemptImport,
  config,
  runImport,
  type Server,
  servers,
  startServer,
} from "./run-importer.js";

const COUNT = 20_000;

/** Entry n, from 1, is a credit of n cents with the reference Rn. */
function longStatement(): string {
  const entries = Array.from({ length: COUNT }, (_, index) => {
    const amount = String(index + 1)
      .padStart(3, "0")
      .replace(/\d\d$/, ".$&");
    const month = String((index % 12) + 1).padStart(2, "0");
    return `<Ntry><Amt Ccy="EUR">${amount}</Amt><CdtDbtInd>CRDT</CdtDbtInd><BookgDt><Dt>2025-${month}-28</Dt></BookgDt><AcctSvcrRef>R${index + 1}</AcctSvcrRef></Ntry>\n`;
  });
  return `<Document><BkToCstmrStmt><Stmt><Id>1</Id>${entries.join("")}</Stmt></BkToCstmrStmt></Document>`;
}
const TOTALS = { EUR: { credit: ((COUNT * (COUNT + 1)) / 200).toFixed(2), debit: "0.00" } };

async function checkAll(list: Checklist, url: string, file: string, sql: pg.Pool): Promise<void> {
  const through = (name: Parameters<typeof config>[0]): string[] => [file, ...config(name)];
  const start = (): Promise<Server> => startServer({ DATABASE_URL: url });
  const count = async (rows: string): Promise<number> =>
    Number((await sql.query(`select count(*) from ${rows}`)).rows[0].count);
  const assertEachOnce = async (): Promise<void> => {
    const { rows } = await sql.query("select reference from statement_entries order by amount");
    assert.deepEqual(
      rows.map((row) => row.reference),
      Array.from({ length: COUNT }, (_, index) => `R${index + 1}`),
    );
  };

  /** A lock keeps the import from finishing, so the kill cannot come too late. */
  async function killDuringImport(server: Server, sign: string): Promise<void> {
    const holder = await sql.connect();
    try {
      await holder.query("begin; lock statement_entries in share mode");
      const outcome = attemptImport(through("remote"), server.env);
      await waitUntil("the import is under way", async () => (await count(sign)) > 0);
      await stop(server.process, "SIGKILL");
      const { status, stdout, stderr } = await outcome;
      assert.deepEqual([status, stdout], [1, ""]);
      assert.match(stderr, /^.*long\.xml: .+\n$/);
    } finally {
      holder.release(true);
    }
    const busy =
      "pg_stat_activity where xact_start is not null and backend_type = 'client backend' and pid <> pg_backend_pid()";
    await waitUntil("the server's transaction has ended", async () => (await count(busy)) === 0);
    assert.equal(await count("statement_entries"), 0);
  }

  // Starting together, they also race to create the tables.
  const [first, second] = await Promise.all([start(), start()]);

  await list.check("a server killed while entries arrive stores none", () =>
    killDuringImport(first, "staged_entries"),
  );
  await list.check("a server killed in the commit stores none", async () =>
    killDuringImport(await start(), "pg_locks where not granted"),
  );
  await list.check("a wrong token stores none", async () => {
    const outcome = await attemptImport(through("remote"), {
      ...second.env,
      STATEMENTS_TOKEN: "x",
    });
    assert.match(outcome.stderr, /authori[sz]/i);
    assert.equal(await count("statement_entries"), 0);
  });
  await list.check("importing again through the other server stores each entry once", async () => {
    const result = await runImport(through("remote"), second.env);
    assert.deepEqual([result.import.added, result.totals], [COUNT, TOTALS]);
    await assertEachOnce();
  });
  await list.check("two imports at once store each entry once", async () => {
    await sql.query("truncate statement_entries");
    const [remote, direct] = await Promise.all([
      runImport(through("remote"), second.env),
      runImport(through("postgres"), { DATABASE_URL: url }),
    ]);
    assert.deepEqual([remote.import.added, direct.import.added].sort(), [0, COUNT]);
    await assertEachOnce();
  });
  await list.check("the three configurations report the same", async () => {
    const embedded = await runImport(through("embedded"));
    assert.deepEqual([embedded.entries, embedded.totals], [COUNT, TOTALS]);
    const again = { ...embedded, import: { ...embedded.import, added: 0, alreadyStored: COUNT } };
    assert.deepEqual(await runImport(through("postgres"), { DATABASE_URL: url }), again);
    assert.deepEqual(await runImport(through("remote"), second.env), again);
  });
  await list.check(
    "a server that is asked to stop finishes the commit under way, and ends",
    async () => {
      await sql.query("truncate statement_entries");
      const holder = await sql.connect();
      await holder.query("begin; lock statement_entries in share mode");
      const outcome = attemptImport(through("remote"), second.env);
      await waitUntil(
        "the commit waits",
        async () => (await count("pg_locks where not granted")) > 0,
      );
      const stopped = stop(second.process);
      const isRefusing = (): Promise<boolean> =>
        fetch(second.env.STATEMENTS_URL!).then(
          ({ status }) => status === 503,
          () => true,
        );
      await waitUntil("the server takes no calls", isRefusing).finally(() => holder.release(true));
      await stopped;
      assert.equal(second.process.exitCode, 0);
      await assertEachOnce();
      assert.match((await outcome).stderr, /^.*long\.xml: 20000 entries were added, but .+\n$/);
    },
  );
  await list.check("a server refuses arguments of the wrong kind", async () => {
    const { env } = await start();
    const response = await fetch(env.STATEMENTS_URL!, {
      method: "POST",
      headers: {
        "content-type": "application/json",
        authorization: `Bearer ${env.STATEMENTS_TOKEN}`,
      },
      body: JSON.stringify({
        jsonrpc: "2.0",
        id: 1,
        method: "StatementDA.commit",
        params: ["x", -1],
      }),
    });
    assert.match(await response.text(), /ValidationDAException/);
  });
}

const list = new Checklist();
await withPostgres((url) =>
  inTemporaryFolder(async (folder) => {
    await writeFiles(folder, { "long.xml": longStatement() });
    const sql = new pg.Pool({ connectionString: url }).on("error", () => {});
    try {
      await checkAll(list, url, join(folder, "long.xml"), sql);
    } finally {
      await Promise.all([sql.end(), ...servers.map((child) => stop(child, "SIGKILL"))]);
    }
  }),
);
list.finish();
