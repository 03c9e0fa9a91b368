import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { lockFolder } from "./lock-folder.js";

const parent = mkdtempSync(join(tmpdir(), "importer-"));
const folder = join(parent, "store");
afterAll(() => rmSync(parent, { recursive: true }));

test("a folder has one user at a time", async () => {
  const unlock = await lockFolder(folder);
  await expect(lockFolder(folder)).rejects.toThrow(`in use by process ${process.pid}`);
  await unlock();
  expect(readdirSync(parent)).toEqual([]);
});

test("the lock of a process that has ended is taken over", async () => {
  writeFileSync(`${folder}.lock`, String(spawnSync(process.execPath, ["-v"]).pid));
  const unlock = await lockFolder(folder);
  await unlock();
  expect(readdirSync(parent)).toEqual([]);
});
