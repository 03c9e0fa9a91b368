import { randomInt, randomUUID } from "node:crypto";
import { readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { LockedDAException } from "@x/da-factory";

export type Unlock = () => Promise<void>;

const CLAIM = /^importer-(\d+)-[\da-f-]+\.lock$/;
const ATTEMPTS = 6;

/** The claims that this process has made. Any other with its id was left by an earlier process. */
const ownClaims = new Set<string>();

export function isClaim(name: string): boolean {
  return CLAIM.test(name);
}

function isOtherProcess(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function inUse(folder: string, pid: number, lock: string): Error {
  return new LockedDAException(`${folder} is in use by process ${pid}; if not, delete ${lock}`);
}

/** Removes the claims of processes that have ended, and gives the error for any other but `own`. */
async function findRival(folder: string, own: string): Promise<Error | undefined> {
  for (const name of await readdir(folder)) {
    if (name === own || !isClaim(name)) continue;
    const pid = Number(CLAIM.exec(name)![1]);
    if (ownClaims.has(name) || isOtherProcess(pid)) return inUse(folder, pid, join(folder, name));
    await rm(join(folder, name), { force: true });
  }
  return undefined;
}

/**
 * Takes a folder for one user alone. Each contender first leaves a claim and then looks for others,
 * so of two at least one sees the other. No name is ever used twice, so removing a dead process's
 * claim cannot hit a living one's, as it could with a single lock file.
 */
export async function lockFolder(folder: string): Promise<Unlock> {
  for (let attempt = 1; ; attempt++) {
    const name = `importer-${process.pid}-${randomUUID()}.lock`;
    const unlock: Unlock = async () => {
      await rm(join(folder, name), { force: true });
      ownClaims.delete(name);
    };
    ownClaims.add(name);
    await writeFile(join(folder, name), "");
    const rival = await findRival(folder, name);
    if (rival === undefined) return unlock;
    await unlock();
    if (attempt === ATTEMPTS) throw rival;
    // Two that came at once have both stepped back.
    await sleep(randomInt(10, 100));
  }
}

/**
 * The first release locks a folder through a file beside it. This heeds that file and, where it can
 * be written, holds it too. Call it only while holding `lockFolder`.
 */
export async function lockAgainstFirstRelease(folder: string): Promise<Unlock> {
  const lock = `${folder}.lock`;
  const holder = Number(await readFile(lock, "utf8").catch(() => 0));
  if (isOtherProcess(holder)) throw inUse(folder, holder, lock);
  try {
    if (holder > 0) await rm(lock);
    await writeFile(lock, String(process.pid), { flag: "wx" });
    return () => rm(lock, { force: true });
  } catch {
    // The first release cannot lock, and so cannot open, a folder whose parent is not writable.
    return async () => {};
  }
}
