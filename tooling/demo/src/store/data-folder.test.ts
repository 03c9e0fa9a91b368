import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openDataFolder } from "./data-folder.js";

const ended = spawnSync(process.execPath, ["-v"]).pid;
let parent, folder;
beforeEach(() => {
  parent = realpathSync(mkdtempSync(join(tmpdir(), "importer-")));
  folder = join(parent, "store");
  mkdirSync(folder);
});
afterEach(() => rmSync(parent, { recursive: true }));

async function expectToOpenAndLeave(...names) {
  const { unlock } = await openDataFolder(folder);
  await unlock();
  expect(readdirSync(parent, { recursive: true }).sort()).toEqual(["store", ...names]);
}

test("a folder has one user at a time, by whichever path", async () => {
  symlinkSync(folder, join(parent, "link"));
  const { path, unlock } = await openDataFolder(join(parent, "link"));
  expect(path).toBe(folder);
  await expect(openDataFolder(folder)).rejects.toThrow(`in use by process ${process.pid}`);
  await unlock();
  expect(readdirSync(folder)).toEqual([]);
});

test.each([
  ["a process that has ended", ended],
  ["an earlier process with our own id", process.pid],
])("the locks of %s are taken over", async (_, pid) => {
  writeFileSync(join(folder, `importer-${pid}-0.lock`), "");
  writeFileSync(`${folder}.lock`, String(pid));
  await expectToOpenAndLeave();
});

test("of many that find a stale lock at once, no two get the folder", async () => {
  writeFileSync(join(folder, `importer-${ended}-0.lock`), "");
  writeFileSync(`${folder}.lock`, String(ended));
  const results = await Promise.allSettled(Array.from({ length: 6 }, () => openDataFolder(folder)));
  const winners = results.filter(({ status }) => status === "fulfilled");
  expect(winners).toHaveLength(1);
  await winners[0].value.unlock();
});

test("the first release's lock is heeded, and held against it", async () => {
  const { unlock } = await openDataFolder(folder);
  expect(readFileSync(`${folder}.lock`, "utf8")).toBe(String(process.pid));
  await unlock();
  writeFileSync(`${folder}.lock`, String(process.ppid));
  await expect(openDataFolder(folder)).rejects.toThrow(`in use by process ${process.ppid}`);
  expect(readdirSync(folder)).toEqual([]);
});

test("a folder opens although nothing can be written beside it", async () => {
  // Unlike a parent without permission, this stops root too.
  mkdirSync(`${folder}.lock`);
  await expectToOpenAndLeave("store.lock");
});

test("a folder with other files is refused, unless a database is among them", async () => {
  writeFileSync(join(folder, "notes.txt"), "");
  await expect(openDataFolder(folder)).rejects.toThrow("holds other files, such as notes.txt");
  writeFileSync(join(folder, "PG_VERSION"), "");
  await expectToOpenAndLeave("store/PG_VERSION", "store/notes.txt");
});

test("a file is refused as the folder", async () => {
  writeFileSync(join(parent, "file"), "");
  await expect(openDataFolder(join(parent, "file"))).rejects.toThrow("cannot be used as");
});
