/** The first release: the API that later ones keep, and version 1 of every format. */
export const RELEASED_COMMIT = "4f824c1";

/** Every release whose manual must still print what it printed, by version. */
export const RELEASES = { "1.0": RELEASED_COMMIT, "1.1": "54ce532" };

/** How those releases' package names begin, whatever scope the workspace has moved to since. */
export const RELEASED_SCOPE = "@x/";
