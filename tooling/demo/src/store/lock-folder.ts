import { link, readFile, rm, writeFile } from "node:fs/promises";
import { LockedDAException } from "@x/da-factory";

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/**
 * Takes a folder for this process alone, through a file beside it, and gives the release. The lock
 * of a process that has ended is taken over.
 */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const lock = `${folder}.lock`;
  const own = `${lock}-${process.pid}`;
  await writeFile(own, String(process.pid));
  try {
    for (;;) {
      try {
        // Unlike writing, linking makes the lock appear with its content.
        await link(own, lock);
        return () => rm(lock, { force: true });
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
      }
      const holder = Number(await readFile(lock, "utf8").catch(() => 0));
      if (holder > 0 && isRunning(holder)) {
        throw new LockedDAException(
          `${folder} is in use by process ${holder}; if not, delete ${lock}`,
        );
      }
      await rm(lock, { force: true });
    }
  } finally {
    await rm(own);
  }
}
