import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "@x/checks";

/** Every page of the manual, by its path from the repository's root. */
export function allPages(): string[] {
  const inside = (folder: string): string[] =>
    readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);
  const readmes = [...inside("packages"), ...inside("tooling")].map((path) => `${path}/README.md`);
  return ["README.md", ...readmes, ...inside("docs")].filter(
    (path) => path.endsWith(".md") && existsSync(join(ROOT, path)),
  );
}
