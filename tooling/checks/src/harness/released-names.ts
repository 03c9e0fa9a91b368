/** The first release: the API that later ones keep, and version 1 of every format. */
export const RELEASED_COMMIT = "4f824c1";

/** How that release's package names begin, whatever scope the workspace has moved to since. */
export const RELEASED_SCOPE = "@x/";
