// Pipes generated orders from streamXml to writeXml. Usage: long-pipe.js <size>
import { streamXml, writeXml } from "@x/saxplus";
import { report } from "../measure.js";
import { generate } from "../xml/documents.js";
import { Order } from "../xml/records.js";
import { Orders } from "./jobs.js";

export interface LongPipe {
  bytesWritten: number;
  peakHeapBytes: number;
}

const START_TAG = "<order ";

function countOrders(chunk: Uint8Array): number {
  const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
  let count = 0;
  for (let at = -1; (at = bytes.indexOf(START_TAG, at + 1)) !== -1;) count++;
  return count;
}

let unwritten = 0;
function* source(): Generator<Uint8Array> {
  for (const chunk of generate("orders", Number(process.argv[2]))) {
    unwritten += countOrders(chunk);
    yield chunk;
  }
}

const pipe: LongPipe = { bytesWritten: 0, peakHeapBytes: 0 };
// Neither side ends a chunk inside a tag.
for await (const chunk of writeXml({ orders: streamXml(source(), "order", Order) }, Orders)) {
  unwritten -= countOrders(chunk);
  pipe.bytesWritten += chunk.length;
  pipe.peakHeapBytes = Math.max(pipe.peakHeapBytes, process.memoryUsage().heapUsed);
}
if (unwritten !== 0) throw new Error(`Expected every order, but found ${unwritten} missing`);
report(pipe);
