// Streams a file of orders and keeps one record in 300. Usage: long-stream.js <file> <way>
import { createReadStream } from "node:fs";
import { streamXml } from "@x/saxplus";
import { report } from "../measure.js";
import { Order, OrderInShop } from "./records.js";

export interface LongStream {
  seconds: number;
  kept: number;
  peakHeapBytes: number;
}

export type Way = keyof typeof WAYS;

const [file, way] = process.argv.slice(2) as [string, Way];
const source = createReadStream(file);
const WAYS = {
  plain: () => streamXml(source, "order", Order),
  parents: () => streamXml(source, "order[@paid]", OrderInShop),
  many: () => streamXml(source, "order[@paid]", OrderInShop, { documents: "many" }),
};

const kept: unknown[] = [];
let count = 0;
let peakHeapBytes = 0;
const start = performance.now();
for await (const order of WAYS[way]()) {
  if (order.id !== count) throw new Error(`Expected order ${count}, but found ${order.id}`);
  if (count++ % 300 !== 0) continue;
  kept.push(order);
  peakHeapBytes = Math.max(peakHeapBytes, process.memoryUsage().heapUsed);
}
const seconds = (performance.now() - start) / 1000;
report({ seconds, kept: kept.length, peakHeapBytes } satisfies LongStream);
