import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { createServer } from "node:net";
import { join } from "node:path";
import { freePort, listen, stop, waitUntil, writeFiles } from "@x/checks";
import { TOOLS, userEnv } from "./sandbox.js";

export interface Registry {
  url: string;
  /** In it, npm and pnpm know no other registry and have no other credentials. */
  env: NodeJS.ProcessEnv;
}

/**
 * Does a job with an empty verdaccio on loopback that has no upstream. The job's environment sends
 * every request for another host to a proxy that refuses it, and any such request fails the job.
 */
export async function withLocalRegistry(
  folder: string,
  job: (registry: Registry) => Promise<void>,
): Promise<void> {
  const address = `127.0.0.1:${await freePort()}`;
  const url = `http://${address}/`;
  await writeFiles(folder, {
    "verdaccio.json": {
      storage: "./storage",
      listen: address,
      web: { enable: false },
      packages: { "**": { access: "$all", publish: "$all" } },
      log: { type: "stdout", level: "error" },
    },
    // npm wants a token before it publishes, even where anyone may.
    npmrc: `registry=${url}\n//${address}/:_authToken=unused\n`,
  });

  const strays: string[] = [];
  const trap = createServer((socket) => {
    socket.on("error", () => {});
    socket.once("data", (request) => {
      strays.push(String(request).split("\r")[0]!);
      socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
    });
  });
  const proxy = `http://127.0.0.1:${await listen(trap)}`;
  const env = {
    ...Object.fromEntries(
      Object.entries(userEnv).filter(([name]) => !/registry|proxy|token|userconfig/i.test(name)),
    ),
    npm_config_userconfig: join(folder, "npmrc"),
    npm_config_registry: url,
    npm_config_cache: join(folder, "cache"),
    HTTP_PROXY: proxy,
    HTTPS_PROXY: proxy,
    NO_PROXY: "127.0.0.1",
  };

  const command = [join(TOOLS, "verdaccio/bin/verdaccio"), "--config", "verdaccio.json"];
  const verdaccio = spawn(process.execPath, command, { cwd: folder, env, stdio: "ignore" });
  try {
    await waitUntil("verdaccio answers", async () => (await fetch(`${url}-/ping`)).ok);
    await job({ url, env });
    assert.deepEqual(strays, [], `Requests left for other hosts: ${strays.join(", ")}`);
  } finally {
    trap.close();
    await stop(verdaccio);
  }
}
