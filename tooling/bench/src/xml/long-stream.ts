// Streams a file of orders and keeps one record in 300. Usage: long-stream.js <file>
import { createReadStream } from "node:fs";
import { streamXml } from "@x/saxplus";
import { report } from "../measure.js";
import { Order } from "./records.js";

export interface LongStream {
  seconds: number;
  kept: number;
  peakHeapBytes: number;
}

const kept: unknown[] = [];
let count = 0;
let peakHeapBytes = 0;
const start = performance.now();
for await (const order of streamXml(createReadStream(process.argv[2]!), "order", Order)) {
  if (order.id !== count) throw new Error(`Expected order ${count}, but found ${order.id}`);
  if (count++ % 300 !== 0) continue;
  kept.push(order);
  peakHeapBytes = Math.max(peakHeapBytes, process.memoryUsage().heapUsed);
}
const seconds = (performance.now() - start) / 1000;
report({ seconds, kept: kept.length, peakHeapBytes } satisfies LongStream);
