// For editors, and for `jest` in this folder. Each project names the preset in its package.json.
import preset from "@x/config/jest-preset.js";

export default {
  projects: ["packages/*", "tooling/{demo,manual,release}"].map(
    (path) => `<rootDir>/${path}/package.json`,
  ),
  // Jest takes these for the whole run, and not from a project.
  testTimeout: preset.testTimeout,
  workerIdleMemoryLimit: preset.workerIdleMemoryLimit,
};
