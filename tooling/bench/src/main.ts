import type { Suite } from "./comparison.js";

for (const name of process.argv.slice(2)) {
  const { suite } = (await import(`./${name}/suite.js`)) as { suite: Suite };
  console.log(JSON.stringify(await suite.run(), null, 1));
}
