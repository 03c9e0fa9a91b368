import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { inFile } from "../program.js";

export interface FileOnDisk {
  path: string;
  /** Undefined for a pipe or a device. */
  size: number | undefined;
  /** The user named it, rather than a folder that holds it. */
  isNamed: boolean;
}

/** What systems leave in folders and archives without being asked. */
export function isClutter(name: string): boolean {
  return /^(\.(?!\.?$)|__MACOSX$|Thumbs\.db$|desktop\.ini$)/i.test(name);
}

/** The files at the paths, and for a folder those in it at any depth, in the order of their names. */
export async function findFiles(paths: string[]): Promise<FileOnDisk[]> {
  const files: FileOnDisk[] = [];
  // Links can lead in a circle.
  const folders = new Set<string>();

  async function visit(path: string, isNamed: boolean): Promise<void> {
    const fail = (error: unknown): never => {
      throw inFile(path, error);
    };
    const status = await stat(path).catch(fail);
    if (!status.isDirectory()) {
      const size = status.isFile() ? status.size : undefined;
      if (isNamed || status.isFile()) files.push({ path, size, isNamed });
      return;
    }
    const folder = await realpath(path).catch(fail);
    if (folders.has(folder)) return;
    folders.add(folder);
    for (const name of (await readdir(path).catch(fail)).sort()) {
      if (!isClutter(name)) await visit(join(path, name), false);
    }
  }

  for (const path of paths) await visit(path, true);
  return files;
}
