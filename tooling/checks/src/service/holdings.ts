import { subscribe } from "node:diagnostics_channel";
import type { Socket } from "node:net";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { waitUntil } from "../harness/loopback.js";

/** What a process holds when it is at rest. */
export interface Holdings {
  heap: number;
  /** The timers and handles that keep it alive. */
  resources: string[];
  /** Node warns of an emitter, such as a kept socket, whose listeners pile up. */
  warnings: string[];
}

/** Starts to watch this process. The result waits until all sockets are closed, and measures. */
export function watchHoldings(): () => Promise<Holdings> {
  const warnings: string[] = [];
  process.on("warning", (warning) => warnings.push(warning.message));
  let sockets = 0;
  for (const channel of ["net.client.socket", "net.server.socket"]) {
    subscribe(channel, (message) => {
      sockets++;
      (message as { socket: Socket }).socket.once("close", () => sockets--);
    });
  }
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;

  return async () => {
    await waitUntil("all sockets are closed", async () => sockets === 0);
    collect();
    collect();
    const resources = process.getActiveResourcesInfo().sort();
    return { heap: process.memoryUsage().heapUsed, resources, warnings };
  };
}
