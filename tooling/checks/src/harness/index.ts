export { Checklist } from "./checklist.js";
export { chromiumOptions } from "./chromium.js";
export { attempt, installDebianPackage, type Outcome, run, stop } from "./commands.js";
export { inTemporaryFolder, ROOT, writeFiles } from "./folders.js";
export { freePort, listen, waitUntil } from "./loopback.js";
export { withPostgres } from "./postgres-cluster.js";
export { RELEASED_COMMIT, RELEASED_SCOPE, RELEASES } from "./released-names.js";
