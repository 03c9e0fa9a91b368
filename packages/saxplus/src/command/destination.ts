import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileFault, UsageError } from "./failure.js";
import type { Input } from "./input.js";

/** Takes a piece of the output. Pieces are written in the order of the calls. */
export type Write = (text: string) => Promise<void> | void;

/** Whoever read the output has stopped, as `head` does. That is no failure. */
export class ClosedPipe extends Error {}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function outputFault(name: string, cause: unknown): Error {
  const isClosed = ["EPIPE", "ECONNRESET"].includes((cause as NodeJS.ErrnoException).code ?? "");
  return isClosed ? new ClosedPipe() : fileFault(name, cause);
}

export const writeToStandardOutput: Write = (text) =>
  new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => {
      if (error) reject(outputFault("standard output", process.stdout.errored ?? error));
      else resolve();
    });
  });

function attempt<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    throw outputFault(path, cause);
  }
}

function checkIsNoInput(path: string, existing: fs.Stats, inputs: Input[]): void {
  for (const input of inputs) {
    const { dev, ino } = input.path === "-" ? fs.fstatSync(0) : fs.statSync(input.path);
    if (dev !== existing.dev || ino !== existing.ino || ino === 0) continue;
    throw new UsageError(`${path}: expected an output that is not an input, but found one that is`);
  }
}

async function fill(
  file: string,
  flags: string,
  path: string,
  job: (write: Write) => Promise<void>,
): Promise<void> {
  const descriptor = attempt(path, () => fs.openSync(file, flags));
  try {
    await job((text) => attempt(path, () => fs.writeFileSync(descriptor, text)));
    if (fs.fstatSync(descriptor).isFile()) attempt(path, () => fs.fsyncSync(descriptor));
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * Runs a job that writes to `path`, or to standard output without one. A file is written beside
 * its place and then renamed, so that it is either what it was or the whole result.
 */
export async function writeTo(
  path: string | undefined,
  inputs: Input[],
  job: (write: Write) => Promise<void>,
): Promise<void> {
  if (path === undefined || path === "-") return job(writeToStandardOutput);
  if (/(?:^|[/\\])$/.test(path)) {
    throw new UsageError(`Expected the name of a file for --out, but found "${path}"`);
  }
  const existing = attempt(path, () => fs.statSync(path, { throwIfNoEntry: false }));
  // Neither a device nor a pipe may be replaced, nor a file that the shell has opened for us.
  const isOpenAlready = /^\/dev\/(?:stdout$|stderr$|fd\/)/.test(path);
  if (isOpenAlready || existing?.isFile() === false) return fill(path, "a", path, job);
  if (existing !== undefined) {
    checkIsNoInput(path, existing, inputs);
    attempt(path, () => fs.accessSync(path, fs.constants.W_OK));
  }
  const target = existing === undefined ? path : fs.realpathSync(path);
  const draft = join(dirname(target), `.${basename(target).slice(0, 64)}.${randomUUID()}.tmp`);
  function onSignal(signal: NodeJS.Signals): void {
    fs.rmSync(draft, { force: true });
    process.kill(process.pid, signal);
  }
  attempt(path, () => fs.mkdirSync(dirname(target), { recursive: true }));
  for (const signal of SIGNALS) process.once(signal, onSignal);
  try {
    await fill(draft, "wx", path, (write) => {
      if (existing !== undefined) attempt(path, () => fs.chmodSync(draft, existing.mode));
      return job(write);
    });
    attempt(path, () => fs.renameSync(draft, target));
  } finally {
    fs.rmSync(draft, { force: true });
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}
