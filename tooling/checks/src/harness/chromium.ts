import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { installDebianPackage } from "./commands.js";

async function findChromium(): Promise<string | undefined> {
  const onPath = (): string | undefined =>
    (process.env.PATH ?? "")
      .split(delimiter)
      .map((folder) => join(folder, "chromium"))
      .find(existsSync);
  const known = process.env.CHROMIUM ?? onPath();
  if (known === undefined) await installDebianPackage("chromium");
  return known ?? onPath();
}

/** How Playwright launches this machine's Chromium, which is installed if there is none. */
export async function chromiumOptions(): Promise<{ executablePath?: string; args: string[] }> {
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking"];
  return { executablePath: await findChromium(), args };
}
