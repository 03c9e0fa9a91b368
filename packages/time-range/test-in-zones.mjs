// Runs the tests once for each host zone, as no result may depend on it. Arguments go to Jest.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

// Each zone comes with a locale of its own, which no result may depend on either.
const hosts = {
  UTC: "en_US",
  "America/New_York": "de_DE",
  "Asia/Tokyo": "th_TH",
  "Pacific/Apia": "ar_EG",
};
const jest = createRequire(import.meta.url).resolve("jest/bin/jest");
// The suite that all range classes share takes longer than the other tests together, and has no wall
// times. It runs on the most awkward host alone.
const SHARED_SUITE_HOST = "Pacific/Apia";

for (const [zone, locale] of Object.entries(hosts)) {
  console.log(`Host zone ${zone}`);
  const skipped =
    zone === SHARED_SUITE_HOST ? [] : ["--testPathIgnorePatterns=range-suite", "--passWithNoTests"];
  const { status } = spawnSync(process.execPath, [jest, ...process.argv.slice(2), ...skipped], {
    stdio: "inherit",
    env: { ...process.env, TZ: zone, LC_ALL: `${locale}.UTF-8` },
  });
  if (status !== 0) process.exit(status ?? 1);
}
