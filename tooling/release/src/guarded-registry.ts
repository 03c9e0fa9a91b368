import assert from "node:assert/strict";
import { createServer } from "node:http";
import { listen, ROOT } from "@x/checks";
import { runIn } from "./sandbox.js";

/** A loopback registry that sends every request on to the user's own, but for our packages. */
export interface GuardedRegistry {
  /** Variables that make it the registry of every package manager. */
  env: NodeJS.ProcessEnv;
  /** The paths asked for so far. */
  requests: string[];
}

/** Does a job behind a new guarded registry. The job fails if it asked for one of our packages. */
export async function behindGuardedRegistry(
  job: (registry: GuardedRegistry) => Promise<void>,
): Promise<void> {
  const upstream = (await runIn(ROOT, "npm", "config", "get", "registry")).trim();
  const isOurs = (path: string): boolean => path.includes("@x/");
  const requests: string[] = [];
  const server = createServer(({ url = "/" }, response) => {
    const path = decodeURIComponent(url);
    requests.push(path);
    if (isOurs(path)) response.writeHead(403).end();
    else response.writeHead(307, { location: upstream.replace(/\/$/, "") + url }).end();
  });
  const url = `http://127.0.0.1:${await listen(server)}/`;
  const env = {
    npm_config_registry: url,
    pnpm_config_registry: url,
    BUN_CONFIG_REGISTRY: url,
  };
  try {
    await job({ env, requests });
    assert.deepEqual(requests.filter(isOurs), [], "The registry was asked for our packages");
  } finally {
    server.close().closeAllConnections();
  }
}
