import { join } from "node:path";
import { ROOT } from "@x/checks";

/** The manual's pages as VitePress gets them. */
export const PAGES = join(ROOT, "tooling/site/pages");
/** The finished site. */
export const BUILT = join(ROOT, "tooling/site/built");
/** The path under which the site is served, such as `/toolkit/` on GitHub Pages. */
export const BASE = process.env.SITE_BASE ?? "/";
