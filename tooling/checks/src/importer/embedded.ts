// What the embedded store promises between processes: one user at a time, and no loss to a kill.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Checklist, inTemporaryFolder, run, stop, writeFiles } from "../harness/index.js";
import { attemptImport, config, DEMO, runImport, servers, startServer } from "./run-importer.js";
import { credit, reference, statement } from "./statements.js";

const TURNS = 25;

/** Takes the folder again and again, each time leaving a stale lock, and fails if it is not alone. */
const CONTENDER = `
  import { rmSync, writeFileSync } from "node:fs";
  import { setTimeout as sleep } from "node:timers/promises";
  import { openDataFolder } from "${pathToFileURL(join(DEMO, "dist/store/data-folder.js")).href}";
  const [folder, ended] = process.argv.slice(2);
  for (let turns = 0, tries = 0; turns < ${TURNS}; tries++) {
    if (tries > 2000) throw new Error("The folder never came free");
    const opened = await openDataFolder(folder).catch((error) => {
      if (error.name !== "LockedDAException") throw error;
    });
    if (!opened) continue;
    writeFileSync(folder + ".inside", "", { flag: "wx" });
    await sleep(2);
    rmSync(folder + ".inside");
    writeFileSync(folder + "/importer-" + ended + "-" + turns++ + ".lock", "");
    await opened.unlock();
  }`;

const FILES = {
  "contender.mjs": CONTENDER,
  "a.xml": statement("A", [credit("10", "04", reference("R1"))]),
  "b.xml": statement("B", [
    credit("10", "04", reference("R1")),
    credit("5", "05", reference("R2")),
  ]),
};

const list = new Checklist();
await inTemporaryFolder(async (folder) => {
  await writeFiles(folder, FILES);
  await list.check("processes that contend for a folder with stale locks take turns", async () => {
    await mkdir(join(folder, "contested"));
    const ended = String(spawnSync(process.execPath, ["-v"]).pid);
    const contend = (): Promise<string> =>
      run([process.execPath, "contender.mjs", "contested", ended], { cwd: folder });
    await Promise.all(Array.from({ length: 4 }, contend));
  });
  await list.check("an import outlasts the kill of the process that holds the folder", async () => {
    const inFolder = { STATEMENTS_DIR: join(folder, "store") };
    try {
      const server = await startServer(inFolder, config("embedded"));
      await runImport([join(folder, "a.xml"), ...config("remote")], server.env);
      const second = await attemptImport([join(folder, "b.xml")], inFolder);
      assert.match(second.stderr, new RegExp(`in use by process ${server.process.pid}`));
    } finally {
      await Promise.all(servers.map((child) => stop(child, "SIGKILL")));
    }
    const result = await runImport([join(folder, "b.xml")], inFolder);
    assert.deepEqual([result.import.added, result.totals.EUR?.credit], [1, "15.00"]);
  });
});
list.finish();
