import { mkdir, readdir, realpath } from "node:fs/promises";
import { resolve } from "node:path";
import { DAException } from "@x/da-factory";
import { isClutter } from "../input/find-files.js";
import { isClaim, lockAgainstFirstRelease, lockFolder, type Unlock } from "./lock-folder.js";

/** A folder that a database is in is taken as it is, since the first release put one anywhere. */
async function refuseOtherFiles(folder: string): Promise<void> {
  const names = await readdir(folder);
  const other = names.find((name) => !isClaim(name) && !isClutter(name) && name !== "lost+found");
  if (other !== undefined && !names.includes("PG_VERSION")) {
    throw new DAException(
      `${folder} holds other files, such as ${other}, and no database; name an empty or a new folder`,
    );
  }
}

/** Makes the folder of an embedded store if need be, and locks it: two PGlites would ruin it. */
export async function openDataFolder(name: string): Promise<{ path: string; unlock: Unlock }> {
  const named = resolve(name);
  let unlock: Unlock | undefined;
  try {
    await mkdir(named, { recursive: true });
    // PGlite cannot mount a symbolic link.
    const path = await realpath(named);
    const unlockInside = (unlock = await lockFolder(path));
    await refuseOtherFiles(path);
    const unlockBeside = await lockAgainstFirstRelease(path);
    return { path, unlock: () => unlockBeside().finally(unlockInside) };
  } catch (error) {
    await unlock?.();
    if (error instanceof DAException) throw error;
    throw new DAException(`${named} cannot be used as the store's folder`, { cause: error });
  }
}
