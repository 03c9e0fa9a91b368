import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import sirv from "sirv";
import { BASE, BUILT } from "./folders.js";

/** Serves the built site as plain files under its base, as GitHub Pages does. */
export function createSiteServer(): Server {
  if (!existsSync(BUILT)) throw new Error("There is no site yet: run `pnpm site` first");
  const files = sirv(BUILT, { dev: true });
  return createServer((request, response) => {
    if (!request.url!.startsWith(BASE)) return void response.writeHead(404).end();
    request.url = request.url!.slice(BASE.length - 1);
    files(request, response);
  });
}
