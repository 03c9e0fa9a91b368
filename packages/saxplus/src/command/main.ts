import { ClosedPipe, writeToStandardOutput } from "./destination.js";
import { ExitError, UsageError } from "./failure.js";
import { generate } from "./generate.js";
import { HELP } from "./help.js";
import { json } from "./json.js";
import { Terminal } from "./terminal.js";
import { validate } from "./validate.js";

/** It may give an exit code, which is otherwise 0. */
type Command = (args: string[], terminal: Terminal) => Promise<number | void>;

const COMMANDS = new Map<string, Command>([
  ["generate", generate],
  ["json", json],
  ["validate", validate],
]);

async function run(
  [name, ...args]: string[],
  version: string,
  terminal: Terminal,
): Promise<number | void> {
  const command = COMMANDS.get(name ?? "");
  if (command !== undefined) return command(args, terminal);
  if (name === "--version" || name === "-v") return writeToStandardOutput(`${version}\n`);
  if (name === "help" && COMMANDS.has(args[0] ?? ""))
    return run([args[0]!, "--help"], version, terminal);
  if (name === "--help" || name === "-h" || name === "help") return writeToStandardOutput(HELP);
  const found = name === undefined ? "none" : `"${name}"`;
  throw new UsageError(`Expected the command generate, json or validate, but found ${found}`);
}

/** Runs `saxplus`, and gives its exit code: 1 for a failure, and 2 for a wrong command line. */
export async function main(args: string[], version: string): Promise<number> {
  // Each write hears of its own fault, which as an unheard event would end the process.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const terminal = new Terminal();
  try {
    return (await run(args, version, terminal)) ?? 0;
  } catch (error) {
    if (error instanceof ClosedPipe) return 0;
    const help = `saxplus ${COMMANDS.has(args[0] ?? "") ? `${args[0]} ` : ""}--help`;
    terminal.report(error instanceof UsageError ? `${error.message}; see "${help}"` : error);
    if (error instanceof ExitError) return error.exitCode;
    return error instanceof UsageError ? 2 : 1;
  } finally {
    await terminal.flush();
  }
}
