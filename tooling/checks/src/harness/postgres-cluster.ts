import { spawn } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { chown } from "node:fs/promises";
import { join } from "node:path";
import { attempt, installDebianPackage, run, stop } from "./commands.js";
import { inTemporaryFolder } from "./folders.js";
import { freePort, waitUntil } from "./loopback.js";

const DEBIAN_FOLDER = "/usr/lib/postgresql";

function findBinaries(): string | undefined {
  const versions = existsSync(DEBIAN_FOLDER) ? readdirSync(DEBIAN_FOLDER) : [];
  return versions
    .sort((a, b) => Number(b) - Number(a))
    .map((version) => join(DEBIAN_FOLDER, version, "bin"))
    .find((folder) => existsSync(join(folder, "initdb")));
}

async function binaries(): Promise<string> {
  const known = process.env.POSTGRES_BIN ?? findBinaries();
  if (known !== undefined) return known;
  await installDebianPackage("postgresql");
  const installed = findBinaries();
  if (installed === undefined) throw new Error("Found no initdb; set POSTGRES_BIN to its folder");
  return installed;
}

/** PostgreSQL refuses to run as root, so root hands the cluster to the postgres account. */
async function owner(folder: string): Promise<{ uid?: number; gid?: number }> {
  if (process.getuid?.() !== 0) return {};
  const uid = Number(await run(["id", "-u", "postgres"]));
  const gid = Number(await run(["id", "-g", "postgres"]));
  await chown(folder, uid, gid);
  return { uid, gid };
}

/** Does a job with the URL of a throw-away PostgreSQL cluster on a free loopback port. */
export async function withPostgres<T>(job: (url: string) => Promise<T>): Promise<T> {
  const bin = await binaries();
  return inTemporaryFolder(async (folder) => {
    const options = { ...(await owner(folder)), cwd: folder };
    const settings = ["--username=postgres", "--auth=trust", "--encoding=UTF8", "--locale=C"];
    await run([join(bin, "initdb"), "--no-sync", ...settings, "data"], options);
    const address = ["-h", "127.0.0.1", "-p", String(await freePort())];
    const server = spawn(join(bin, "postgres"), ["-D", "data", "-F", "-k", folder, ...address], {
      ...options,
      stdio: "ignore",
    });
    try {
      await waitUntil(
        "PostgreSQL is ready",
        async () => (await attempt([join(bin, "pg_isready"), ...address])).status === 0,
      );
      return await job(`postgres://postgres@127.0.0.1:${address[3]}/postgres`);
    } finally {
      await stop(server, "SIGINT");
    }
  });
}
