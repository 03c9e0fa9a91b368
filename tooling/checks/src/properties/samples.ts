// Usage: node dist/properties/samples.js <samples folder>
// Reads each file of <folder>/properties in every way we offer, and compares with the JDK's reading.
import assert from "node:assert/strict";
import { createReadStream, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type ConfigSource, DAFactory, type GenericDA, parseConfig } from "@x/da-factory";
import type { ValueMap } from "@x/value";
import { Checklist } from "../harness/checklist.js";

/** What the factory hands to `init`, without the key that we add to choose the class. */
async function throughFactory(source: ConfigSource): Promise<Map<string, unknown>> {
  let received: Map<string, unknown> | undefined;
  class Recorder implements GenericDA {
    init(config: ValueMap): void {
      received = contentOf(config);
    }
    shutdown(): void {}
  }
  await DAFactory.create(source, Recorder, { implementations: { Recorder } });
  received!.delete(DAFactory.DA_IMPLEMENTATION_CLASSNAME);
  return received!;
}

function contentOf(config: ValueMap): Map<string, unknown> {
  return new Map([...config].map(([key, value]) => [key, value.getObject()]));
}

async function* inSmallChunksWithClass(file: string): AsyncIterable<Uint8Array> {
  yield* createReadStream(file, { highWaterMark: 7 });
  yield Buffer.from(`\n\n${DAFactory.DA_IMPLEMENTATION_CLASSNAME}=Recorder`);
}

const readings: Record<string, (file: string) => Promise<Map<string, unknown>>> = {
  "default dialect": async (file) => contentOf(parseConfig(readFileSync(file))),
  "properties dialect": async (file) =>
    contentOf(parseConfig(readFileSync(file), { dialect: "properties" })),
  "factory, in chunks": (file) => throughFactory(inSmallChunksWithClass(file)),
};

const samples = process.argv[2];
if (samples === undefined) {
  console.error("Expected the samples folder as the argument");
  process.exit(2);
}
const folder = join(samples, "properties");
const checks = new Checklist({ isQuiet: true });
for (const name of readdirSync(folder).filter((file) => file.endsWith(".properties"))) {
  const answers = join(folder, "expected", `${basename(name, ".properties")}.json`);
  for (const [way, read] of Object.entries(readings)) {
    await checks.check(`${name} (${way})`, async () => {
      const expected = new Map(Object.entries(JSON.parse(readFileSync(answers, "utf8"))));
      assert.deepEqual(await read(join(folder, name)), expected);
    });
  }
}
checks.finish();
